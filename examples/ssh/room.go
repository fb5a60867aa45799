package main

import (
	"fmt"
	"io"
	"slices"
	"sync"
	"sync/atomic"
)

// backlog is how many messages may wait for a slow terminal.
const backlog = 256

// A room passes each member's lines to the others.
type room struct {
	mu      sync.Mutex
	members map[*member]bool
	joined  chan struct{} // nil unless someone waits for the next member
}

// A member has a queue and a goroutine of its own, so that a stalled client holds up nobody else.
type member struct {
	name      string
	inbox     chan string
	missed    atomic.Int64
	delivered sync.WaitGroup
}

// join has the room's messages written to out. An editor shows them above its prompt.
func (r *room) join(name string, out io.Writer) *member {
	m := &member{name: name, inbox: make(chan string, backlog)}
	m.delivered.Go(func() {
		for message := range m.inbox {
			fmt.Fprintln(out, message)
			if len(m.inbox) == 0 && m.missed.Load() > 0 {
				fmt.Fprintf(out, "* %d messages came too fast for this terminal\n", m.missed.Swap(0))
			}
		}
	})
	r.mu.Lock()
	r.members[m] = true
	if r.joined != nil {
		close(r.joined)
		r.joined = nil
	}
	r.mu.Unlock()
	r.tell(m, "* "+name+" has joined")
	return m
}

// nextJoin returns a channel that is closed when another member joins.
func (r *room) nextJoin() <-chan struct{} {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.joined == nil {
		r.joined = make(chan struct{})
	}
	return r.joined
}

func (r *room) leave(m *member) {
	r.mu.Lock()
	delete(r.members, m)
	r.mu.Unlock()
	r.tell(m, "* "+m.name+" has left")
	close(m.inbox)
	m.delivered.Wait()
}

// tell never blocks.
func (r *room) tell(from *member, message string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for m := range r.members {
		if m == from {
			continue
		}
		select {
		case m.inbox <- message:
		default:
			m.missed.Add(1)
		}
	}
}

func (r *room) names() (names []string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for m := range r.members {
		names = append(names, m.name)
	}
	slices.Sort(names)
	return names
}
