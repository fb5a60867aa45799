package session

import (
	"time"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/view"
)

// A turn is the engine.Host of its editor. Its effects on the screen are dropped while the terminal is lent.

func (t *turn) Size() (cols, rows int) { return t.s.screen.size.Cols, t.s.screen.size.Rows }

func (t *turn) Now() time.Time { return time.Now() }

func (t *turn) Geometry() drawing.Geometry { return t.s.screen.geometry(t, t.view()) }

func (t *turn) InputWaits() bool { return !t.s.aheadOf(t).empty() || t.s.input.waiting() }

func (t *turn) Stopped() bool {
	const pollsPerLook = 4096
	t.polls++
	return t.ctx.Err() != nil || t.polls%pollsPerLook == 0 && t.isInFront() && t.s.holding == editing && t.s.input.interrupted()
}

func (t *turn) Bell() { t.s.screen.ringing = true }

func (t *turn) Leave(ending string) {
	if v := t.view(); t.s.holding == editing {
		t.s.screen.leave(t, v, ending)
	}
}

func (t *turn) Print(lines []view.Line) {
	if t.s.holding == editing {
		t.s.screen.print(lines)
	}
}

func (t *turn) Clear(scrollback bool) {
	if t.s.holding == editing {
		t.s.screen.painter.Clear(scrollback)
	}
}

func (t *turn) Redraw() {
	if t.s.holding == editing {
		t.s.screen.erase()
	}
}

func (t *turn) Lend(f func() error) error {
	return t.lend(lentWithOutput, nil, func() error { return t.s.shielded(f) })
}

func (t *turn) Edit(text string, then func(string, error)) { then(t.editExternally(text)) }

func (t *turn) Suspend() error { return t.signal("^Z", t.s.term.Suspend) }

func (t *turn) Quit() error { return t.signal(`^\`, t.s.term.Quit) }

func (t *turn) signal(key string, send func() error) error {
	return t.lend(lentAlone, func() { t.Leave(t.s.echo(key)) }, send)
}

func (t *turn) Go(work func() engine.Result) {
	go func() {
		result, s := work(), t.s
		s.mu.Lock()
		left := t.left
		if !left {
			t.queue.results = append(t.queue.results, result)
			s.notify(t)
		}
		s.mu.Unlock()
		if left {
			t.reportPanic(result)
		}
	}()
}

func (t *turn) reportPanic(result engine.Result) {
	if result.Panic != nil {
		t.report(result.LateError())
	}
}

// call runs the application's code, or code that may block for long, and lets other turns run meanwhile.
func call[R any](t *turn, f func() R) R {
	t.EnterCallback(engine.Drawing)
	defer t.LeaveCallback()
	return f()
}
