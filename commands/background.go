package commands

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"time"

	"github.com/readline/readline/keymap"
)

// patience is how long a wait goes unannounced. Until then nothing is read past a key that ends the line.
const patience = 500 * time.Millisecond

// A task is work for another goroutine. What it returns, if not nil, is done on the editor's own.
type task func(ctx context.Context) (apply func())

// background starts a task. Its result is dropped once cancel has been called.
// A panic in it is raised again on the editor's goroutine, so that the terminal is restored.
func (s *State) background(work task) (cancel func()) {
	ctx, cancel := context.WithCancel(context.Background())
	post, owner := s.host.Post, s.read
	go func() {
		var apply func()
		defer func() {
			if cause := recover(); cause != nil {
				stack := debug.Stack()
				post(func() { panic(fmt.Sprintf("%v\n\n%s", cause, stack)) })
				return
			}
			var deliver func()
			deliver = func() {
				switch {
				case ctx.Err() != nil || apply == nil:
				case s.read != owner:
					owner.held = append(owner.held, deliver)
				default:
					cancel()
					apply()
				}
			}
			post(deliver)
		}()
		apply = work(ctx)
	}()
	return cancel
}

// waiting holds the keys that are typed while a command's task goes on.
type waiting struct {
	reading
	what   string
	slow   bool
	yields bool   // once it is slow, it is given up for any key but one that ends the line
	typed  string // the text that the held keys begin with, which is shown already
	edits  bool   // a held key is not text
	cancel func()
	queued []func() // the rest of the command that waits, and the commands that have been run meanwhile
}

// await is background for the rest of a command.
func (s *State) await(what string, work task) *waiting {
	w, interrupted := &waiting{what: what}, s.suspend()
	w.cancel = s.background(func(ctx context.Context) func() {
		apply := work(ctx)
		return func() {
			s.leave(w)
			interrupted.resume(s, apply)
			for _, run := range w.queued {
				run()
			}
			s.afterKey()
			s.settle()
			s.run()
		}
	})
	s.enter(w)
	s.alarm = alarm{patience, func() { w.slow = true }}
	w.edits = s.keys.Pending()
	return w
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
	switch {
	case key == ctrlG || s.signal(key) != "":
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
