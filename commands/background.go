package commands

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/readline/readline/view"
)

// patience is how long a wait goes unannounced. Until then nothing is read past a key that ends the line.
const patience = 500 * time.Millisecond

// background runs work in a goroutine, and then what work returns on the editor's own, unless cancel was called.
// A panic in work is raised again there, so that the terminal is restored.
func (s *State) background(work func(ctx context.Context) (apply func())) (cancel func()) {
	ctx, cancel := context.WithCancel(context.Background())
	post := s.host.Post
	go func() {
		var apply func()
		defer func() {
			if cause := recover(); cause != nil {
				stack := debug.Stack()
				post(func() { panic(fmt.Sprintf("%v\n\n%s", cause, stack)) })
				return
			}
			post(func() {
				if ctx.Err() == nil && apply != nil {
					cancel()
					apply()
				}
			})
		}()
		apply = work(ctx)
	}()
	return cancel
}

// waiting holds the keys that are typed while a command's work goes on in the background.
type waiting struct {
	reading
	what   string
	slow   bool
	cancel func()
}

// await is background for the rest of a command.
func (s *State) await(what string, work func(ctx context.Context) (apply func())) {
	w := &waiting{what: what}
	w.cancel = s.background(func(ctx context.Context) func() {
		apply := work(ctx)
		return func() {
			s.leaveMode()
			apply()
			s.afterKey()
			s.settle()
			s.run()
		}
	})
	s.enter(w)
	s.alarm = alarm{patience, func() { w.slow = true }}
}

func (s *State) busy() bool {
	_, ok := s.top().(*waiting)
	return ok
}

func (w *waiting) leave(s *State) {
	w.cancel()
	s.alarm = alarm{}
}

func (w *waiting) show(_ *State, v *view.View, _ *promptParts) {
	if w.slow {
		v.Below = append(v.Below, dim(w.what+"... (C-g cancels)")...)
	}
}

func awaitClosed(ctx context.Context, ch <-chan struct{}) {
	select {
	case <-ch:
	case <-ctx.Done():
	}
}
