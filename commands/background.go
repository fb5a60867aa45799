package commands

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"time"

	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/keymap"
)

// slowWait is how long a wait goes unannounced. Until then nothing is read past a key that ends the line.
const slowWait = 500 * time.Millisecond

// maxHeld is how much may be typed during a wait before it is given up.
const maxHeld = 1 << 20

// A task is work for another goroutine. What it returns, if not nil, is done on the editor's own.
type task func(ctx context.Context) (apply func())

// background starts a task. Its result is dropped once cancel has been called.
func (s *State) background(work task) (cancel func()) {
	ctx, cancel := context.WithCancel(context.Background())
	s.host.Go(func() (result engine.Result) {
		defer func() {
			if cause := recover(); cause != nil {
				result.Panic = fmt.Errorf("%v\n\n%s", cause, debug.Stack())
			}
		}()
		apply := work(ctx)
		return engine.Result{Apply: func() {
			if ctx.Err() == nil && apply != nil {
				cancel()
				apply()
			}
		}}
	})
	return cancel
}

// waiting holds the keys that are typed while a command's task goes on.
type waiting struct {
	reading
	resumption
	what   string
	held   int // the bytes of the held keys
	slow   bool
	yields bool   // once it is slow, it is given up for any key but one that ends the line
	typed  string // the text that the held keys begin with, which is shown already
	edits  bool   // a held key is not text
	cancel func()
	queued []func() // the rest of the command that waits, and the commands that have been run meanwhile
}

// wait holds the keys until finish is called.
func (s *State) wait(what string) *waiting {
	w := &waiting{resumption: s.suspend(), what: what, cancel: func() {}, edits: s.keys.Pending()}
	s.enter(w)
	s.alarm = alarm{slowWait, func() { w.slow = true }}
	return w
}

// finish goes on with the rest of the command, and then with what has been held.
func (w *waiting) finish(s *State, rest func()) {
	s.leave(w)
	w.resume(s, rest)
	for _, run := range w.queued {
		run()
	}
	s.afterKey()
	s.settle()
	s.run()
}

// await is background for the rest of a command.
func (s *State) await(what string, work task) *waiting {
	w := s.wait(what)
	w.cancel = s.background(func(ctx context.Context) func() {
		apply := work(ctx)
		return func() { w.finish(s, apply) }
	})
	return w
}

// briefIO does work at once, and then what it returns. Inside another program's loop, which must do no I/O, it awaits it.
func (s *State) briefIO(what string, work func() (apply func())) {
	if s.allows.Embedded {
		s.await(what, func(context.Context) func() { return work() })
	} else {
		work()()
	}
}

// afterWaiting runs then once the wait that is going on has ended, or at once if there is none.
func afterWaiting(s *State, then func()) {
	if w := s.awaited(); w != nil {
		w.queued = append(w.queued, then)
	} else {
		then()
	}
}

// awaited returns the wait that is going on, or nil.
func (s *State) awaited() *waiting {
	for _, m := range s.modes {
		if w, ok := m.(*waiting); ok {
			return w
		}
	}
	return nil
}

func (s *State) busy() bool { return s.awaited() != nil }

// hold is told of each key that comes during the wait.
func (w *waiting) hold(s *State, key string) {
	w.held += len(key)
	switch {
	case key == ctrlG || s.signal(key) != "" || w.held > min(s.allows.MaxBytes, maxHeld):
		s.keys.DiscardFrom(lineEnds) // a line that was not completed must not run
	case !w.yields || !w.slow || oneOf(key, lineEnds+"\t") || s.keys.Holds(lineEnds):
		w.edits = w.edits || !keymap.IsText(key)
		if !w.edits {
			w.typed += key
		}
		return
	}
	s.leave(w)
	s.settle()
}

func (w *waiting) kind() Mode { return ModeWaiting }

// takeCommand keeps the depth, so that a command which waits and runs itself still comes to an end.
func (w *waiting) takeCommand(s *State, c *command) bool {
	interrupted, depth := s.suspend(), s.calls.depth
	w.queued = append(w.queued, func() {
		if s.done {
			return
		}
		s.calls.depth += depth
		interrupted.resume(s, func() { s.execute(c) })
		s.calls.depth -= depth
		s.calls.runaway = false
	})
	return true
}

func (w *waiting) leave(s *State) {
	w.cancel()
	s.alarm = alarm{}
}

func (w *waiting) show(s *State, p *picture) {
	if w.yields && w.typed != "" && !s.line.HasChips() {
		p.Text = slices.Concat(p.Text[:p.Point], []byte(w.typed), p.Text[p.Point:])
		p.Point, p.Unchanged, p.Suggestion = p.Point+len(w.typed), 0, ""
		s.line.Covered()
	}
	if w.slow {
		p.Below = append(p.Below, dim(w.what+"... (C-g cancels)")...)
	}
}

func awaitClosed(ctx context.Context, ch <-chan struct{}) {
	select {
	case <-ch:
	case <-ctx.Done():
	}
}

// isClosed counts a nil channel as closed.
func isClosed(ch <-chan struct{}) bool {
	select {
	case <-ch:
		return true
	default:
		return ch == nil
	}
}
