package commands

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"time"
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
	cancel func()
	queued []func() // commands that have been run meanwhile
}

// await is background for the rest of a command.
func (s *State) await(what string, work task) {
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
}

func (s *State) busy() bool {
	return slices.ContainsFunc(s.modes, func(m mode) bool { return m.kind() == ModeWaiting })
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

func (w *waiting) show(_ *State, p *picture) {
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

// cancelWait gives up the task that is awaited.
func cancelWait(s *State) {
	s.leave(s.modes[slices.IndexFunc(s.modes, func(m mode) bool { return m.kind() == ModeWaiting })])
	s.settle()
}
