package readline

import (
	"cmp"
	"fmt"
	"os"
	"sync/atomic"

	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
)

// An archive is the history of one Config.
type archive struct {
	path  string
	limit int

	saved    *history.History
	recalled *history.History // the same, until ResetHistory
	err      error            // why the file is not in use
	warned   *atomic.Bool
}

// openHistory returns the history that the Config's fields now ask for.
func (c *Config) openHistory() *archive {
	path, limit := c.HistoryFile, cmp.Or(c.HistoryLimit, defaultHistoryLimit)
	if a := c.history; a != nil && a.path == path && a.limit == limit {
		return a
	}
	c.history.close()
	a := &archive{path: path, limit: limit, warned: new(atomic.Bool)}
	if path != "" && limit > 0 {
		// Programs read the file themselves, even before the first entry. Add reports one that cannot be made.
		file, err := os.OpenFile(path, os.O_RDONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if err == nil {
			_ = file.Close()
		}
		a.saved, a.err = history.OpenWith(path, a.options())
	}
	if a.saved == nil {
		a.saved = history.NewWith(a.options())
	}
	a.recalled, c.history = a.saved, a
	return a
}

func (a *archive) options() history.Options {
	return history.Options{Limit: a.limit, SkipRepeats: true}
}

func (a *archive) add(entry string) error {
	if entry == "" || a.limit < 0 {
		return nil
	}
	if a.recalled != a.saved {
		_ = a.recalled.Add(entry) // memory cannot refuse
	}
	return cmp.Or(a.saved.Add(entry), a.err)
}

// close trims the file. Whatever could not be saved has been reported by add.
func (a *archive) close() {
	if a != nil {
		_ = a.saved.Close()
	}
}

func (o *Operation) archive() *archive {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.cfg.openHistory()
}

// SaveHistory adds an entry, unless it is empty or a repeat. An error means that only memory has it.
func (o *Operation) SaveHistory(entry string) error {
	if o.historyPaused.Load() {
		return nil
	}
	return o.archive().add(entry)
}

// SetHistoryPath switches to the history in the file at path, or for "" to one in memory.
func (o *Operation) SetHistoryPath(path string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.cfg.HistoryFile = path
	o.cfg.openHistory()
}

// ResetHistory makes the entries so far unavailable from the next read on. The file keeps them.
func (o *Operation) ResetHistory() {
	o.mu.Lock()
	defer o.mu.Unlock()
	fresh := *o.cfg.openHistory()
	fresh.recalled = history.NewWith(fresh.options())
	o.cfg.history = &fresh
}

// warn tells a person, once, that the history is not being kept.
func (r *read) warn(err error) {
	if err != nil && r.device.shown && !r.op.archive().warned.Swap(true) {
		fmt.Fprintln(r.op.Stderr(), style.Visible(err.Error()))
	}
}
