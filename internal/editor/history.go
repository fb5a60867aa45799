package editor

import (
	"errors"
	"sync"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/cluster"
)

// The methods here do the history's I/O before and after a read, for its host. Any goroutine may call them.

// A historyTask is something that is done with a history at each read.
type historyTask struct {
	history *history.History
	name    string
}

// SyncHistory takes in what other processes have added, unless the history is still loading.
func (p *Profile) SyncHistory(o *Options, report func(error)) {
	select {
	case <-o.History.Loaded():
		p.warnOfEncoding(o, report)
		p.reportOnce(historyTask{o.History, "load"}, errors.Join(o.History.Err(), o.History.Sync()), report)
	default:
	}
}

// Remember adds the line that a read has returned, if that is not empty or left to the application.
func (p *Profile) Remember(o *Options, line string, report func(error)) {
	if line != "" && !o.ManualHistory && p.Config.Number("history-size") != 0 {
		p.reportOnce(historyTask{o.History, "add"}, o.History.Add(line), report)
	}
	p.warnOfEncoding(o, report) // the file may have been loading when the read began, and this read may be the last
}

// warnOfEncoding tells, once, of a history file that is not in the encoding of the terminal.
// Its bytes stay as they are, since another program may own the file.
func (p *Profile) warnOfEncoding(o *Options, report func(error)) {
	if p.Config.On("byte-oriented") || cluster.MayBeLegacy(cluster.Locale(p.Config.Getenv)) {
		return
	}
	if err := o.History.TakeWarning(); err != nil {
		report(err)
	}
}

// reportOnce tells of a failure, and not again until the task has succeeded or failed in another way.
func (p *Profile) reportOnce(task historyTask, err error, report func(error)) {
	p.failuresMu.Lock()
	fresh := err != nil && p.failures[task] != err.Error()
	if err == nil {
		delete(p.failures, task)
	} else {
		p.failures[task] = err.Error()
	}
	p.failuresMu.Unlock()
	if fresh {
		report(err)
	}
}

// BoundedHistory returns a history in memory whose oldest entries go once they outweigh a few lines of maxBytes.
func BoundedHistory(maxBytes int) *history.History {
	const entryWeight = 32
	budget := max(maxBytes, 64<<10)
	var h *history.History
	var mu sync.Mutex
	weight := 0
	h = history.NewWith(history.Options{Filter: func(entry string) bool {
		mu.Lock()
		defer mu.Unlock()
		if weight += len(entry) + entryWeight; weight <= 3*budget {
			return true
		}
		gone := h.Len()
		for weight = len(entry) + entryWeight; gone > 0 && weight+len(h.At(gone-1))+entryWeight <= 2*budget; gone-- {
			weight += len(h.At(gone-1)) + entryWeight
		}
		_ = h.ForgetFunc(func(history.Record) bool { gone--; return gone >= 0 }) // it has no file to fail at
		return true
	}})
	return h
}
