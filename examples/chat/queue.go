package main

import (
	"context"
	"sync"
)

// A queue handles messages one at a time, in order, and never makes their sender wait.
type queue struct {
	handle  func(ctx context.Context, message string)
	changed func() // is called when a message is done

	worker  sync.WaitGroup
	mu      sync.Mutex
	pending []job
	busy    bool // the first is in hand
}

type job struct {
	run    func()
	cancel context.CancelFunc
}

// add puts a message at the end. An idle queue leaves it until resume.
func (q *queue) add(ctx context.Context, message string) {
	ctx, cancel := context.WithCancel(ctx)
	q.mu.Lock()
	defer q.mu.Unlock()
	q.pending = append(q.pending, job{func() { q.handle(ctx, message) }, cancel})
}

// resume starts on the first message, unless it is in hand already.
func (q *queue) resume() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.busy || len(q.pending) == 0 {
		return
	}
	q.busy = true
	first := q.pending[0]
	q.worker.Go(func() {
		first.run()
		first.cancel()
		q.mu.Lock()
		q.pending, q.busy = q.pending[1:], false
		q.mu.Unlock()
		q.changed()
		q.resume()
	})
}

// stop cancels the message in hand, and reports whether there is one. Those behind it go on.
func (q *queue) stop() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.pending) > 0 {
		q.pending[0].cancel()
	}
	return len(q.pending) > 0
}

func (q *queue) len() int {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.pending)
}

// drain returns when every message is done.
func (q *queue) drain() {
	q.resume()
	q.worker.Wait()
}
