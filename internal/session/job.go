package session

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/term"
)

// Interruptible returns a context that C-c cancels until stop is called.
func (s *Session) Interruptible(ctx context.Context) (job context.Context, stop func()) {
	job, cancel := context.WithCancelCause(ctx)
	interrupt := func() { cancel(commands.ErrInterrupt) }
	var unwatch func()
	if _, _, isFile := s.term.Files(); s.term.Interactive() || s.term.Attended() && !s.term.Traits().Local {
		unwatch = s.watchKeys(ctx, interrupt)
	} else if isFile || s.term.Traits().Local {
		unwatch = watchSignal(interrupt)
	}
	return job, sync.OnceFunc(func() {
		if unwatch != nil {
			unwatch()
		}
		cancel(context.Canceled)
	})
}

// watchSignal is for a program whose input is not a terminal that we can read keys from, as in a pipeline.
func watchSignal(interrupt func()) (stop func()) {
	signals := subscribe([]os.Signal{os.Interrupt})
	go func() {
		for range signals {
			interrupt()
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}

// watchKeys has a goroutine read the terminal whenever no read does.
func (s *Session) watchKeys(ctx context.Context, interrupt func()) (stop func()) {
	t, err := s.join(ctx, jobWatch, nil)
	if err != nil {
		return nil
	}
	s.mu.Lock()
	t.interrupt = interrupt
	alone := len(s.turns) == 1
	s.mu.Unlock()
	if alone { // so that a C-c which follows at once is a key already
		if role, _ := t.await(true); role == standingIn {
			_ = s.take(watching) // the watch meets the error again
		}
	}
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		defer t.remove()
		defer func() { _ = t.leave() }() // the next read meets a broken terminal
		for {
			role, _ := t.await(true)
			if t.stopped() != nil || role == standingIn && t.ownError(t.standIn()) != nil {
				return
			}
		}
	}()
	return func() {
		t.cancel(context.Canceled)
		<-ended
	}
}

// read returns the terminal's next event. C-c cancels every job, and then goes no further, except to a question.
func (s *Session) read(timeout time.Duration, forQuestion bool) (term.Event, error) {
	event, err := s.input.next(timeout)
	if isKey(event, s.term.SpecialKeys().Interrupt) && s.interruptJobs() && !forQuestion {
		return nothing, err
	}
	return event, err
}

// interruptJobs reports whether there was a job that had not been interrupted before.
func (s *Session) interruptJobs() (found bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, t := range s.turns {
		if t.interrupt != nil && !t.left {
			t.interrupt()
			found = found || !t.interrupted || s.front() == nil
			t.interrupted = true
		}
	}
	return found
}
