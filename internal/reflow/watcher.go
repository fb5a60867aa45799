package reflow

import (
	"time"

	"github.com/readline/readline/internal/device"
)

const (
	// stillTime is how long the size must stay the same for a drag to be over.
	// What is drawn during one reaches the terminal at another width than it was made for.
	// tmux passes a new size on only every 250 ms.
	stillTime = 300 * time.Millisecond
	// reportTime is how long the line may stay as the resize left it, for want of a report.
	reportTime = 500 * time.Millisecond
)

// A Terminal is the device, as a Watcher needs it.
type Terminal interface {
	CursorQuery() device.CursorQuery
	// Wake ends the reader's wait for input. It is called from another goroutine.
	Wake()
}

// A Watcher times the repair after a resize. It waits until the size is still, queries the cursor's place if terminals
// differ on that, and settles by the report. A key waits for none of this: it is drawn by a safe guess, which the
// report then mends. Only the goroutine that paints may call it.
type Watcher struct {
	tracker  *Tracker
	terminal Terminal
	due      time.Time // when waiting ends, for a still size or for the report
	timer    *time.Timer
	queried  bool // the open query is about the present size
}

// NewWatcher returns a Watcher for the frames that tracker follows on terminal.
func NewWatcher(tracker *Tracker, terminal Terminal) *Watcher {
	return &Watcher{tracker: tracker, terminal: terminal}
}

// Resized takes the terminal's size, which need not be new.
func (w *Watcher) Resized(cols, rows int) {
	if w.tracker.NoteSize(cols, rows) {
		w.queried = false
		w.waitFor(stillTime)
	}
}

// Reported takes the terminal's cursor report. Call Resized first, for a report about another size is of no use.
func (w *Watcher) Reported() {
	if w.queried {
		w.queried = false
		w.tracker.Settle(w.terminal.CursorQuery().Report())
	}
}

// Hurry ends the waiting, since a key has come.
func (w *Watcher) Hurry() { w.due = time.Time{} }

// Waits sends the query when its time has come, and reports whether drawing should wait. So should output: printed by
// a guess, it would leave a stale copy above it that no report could mend. The terminal is woken when the wait is over.
func (w *Watcher) Waits() bool {
	switch {
	case !w.tracker.Unsettled():
		return false
	case time.Now().Before(w.due):
		return true
	case w.queried || !w.tracker.InDoubt():
		return false
	}
	hurried, query := w.due.IsZero(), w.terminal.CursorQuery()
	if sequence, ok := query.Ask(); ok {
		w.tracker.screen.Send(sequence)
		w.queried = true
	}
	switch {
	case hurried:
		return false
	case w.queried:
		w.waitFor(reportTime)
	case query.Age() < reportTime: // the report about an earlier size is on its way
		w.waitFor(stillTime)
	default:
		return false
	}
	return true
}

func (w *Watcher) waitFor(d time.Duration) {
	w.due = time.Now().Add(d)
	if w.timer == nil {
		w.timer = time.AfterFunc(d, w.terminal.Wake)
	} else {
		w.timer.Reset(d)
	}
}

// Stop leaves no timer and no report to whoever has the terminal next. It may wait a moment for the report.
func (w *Watcher) Stop() {
	if w.timer != nil {
		w.timer.Stop()
	}
	w.due, w.queried = time.Time{}, false
	w.terminal.CursorQuery().Collect()
}
