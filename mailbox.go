package readline

import (
	"bytes"
	"sync"
	"sync/atomic"

	"github.com/readline/readline/term"
)

// maxPartial is how long a line of output may grow before it is printed unfinished.
const maxPartial = 1 << 20

// A mailbox carries what other goroutines send to the one that reads.
type mailbox struct {
	term   *term.Terminal
	closed atomic.Bool
	// printing is held while output goes to the terminal, which keeps writers from running far ahead.
	// No callback runs then, so a writer that waits for it cannot be waiting for itself.
	printing sync.Mutex

	mu      sync.Mutex
	ended   chan struct{} // of the read in progress; nil if there is none
	holding bool          // a frame is on the screen, so output is queued
	output  []byte
	calls   []func()
	prompt  string
}

func (m *mailbox) open(prompt string) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	switch {
	case m.closed.Load():
		return ErrClosed
	case m.ended != nil:
		return errBusy
	}
	m.ended, m.prompt = make(chan struct{}), prompt
	return nil
}

func (m *mailbox) shut() {
	m.mu.Lock()
	defer m.mu.Unlock()
	close(m.ended)
	m.ended, m.calls = nil, nil
}

// close returns the channel of the read in progress, or nil.
func (m *mailbox) close() <-chan struct{} {
	m.closed.Store(true)
	m.term.Wake()
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.ended
}

func (m *mailbox) post(call func()) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.ended != nil {
		m.calls = append(m.calls, call)
		m.term.Wake()
	}
}

func (m *mailbox) setPrompt(prompt string) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.prompt = prompt; m.holding {
		m.term.Wake()
	}
}

func (m *mailbox) write(p []byte) (int, error) {
	m.printing.Lock()
	defer m.printing.Unlock()
	if !m.queue(p) {
		return m.term.Write(p)
	}
	return len(p), nil
}

func (m *mailbox) queue(p []byte) bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.holding {
		m.output = append(m.output, p...)
		m.term.Wake()
	}
	return m.holding
}

// A delivery is the mail since the last one.
type delivery struct {
	lines   []byte // whole lines of output
	partial string // the unfinished line after them, which stays queued
	calls   []func()
	prompt  string
}

func (m *mailbox) collect() delivery {
	m.mu.Lock()
	defer m.mu.Unlock()
	whole := bytes.LastIndexByte(m.output, '\n') + 1
	if len(m.output)-whole > maxPartial {
		m.output = append(m.output, '\n')
		whole = len(m.output)
	}
	d := delivery{m.output[:whole:whole], string(m.output[whole:]), m.calls, m.prompt}
	m.output, m.calls = []byte(d.partial), nil
	return d
}

// hold makes output queue from now on.
func (m *mailbox) hold() {
	m.printing.Lock()
	defer m.printing.Unlock()
	m.mu.Lock()
	defer m.mu.Unlock()
	m.holding = true
}

// release prints what is queued, and lets output through from now on.
func (m *mailbox) release() {
	m.printing.Lock()
	defer m.printing.Unlock()
	m.mu.Lock()
	output := m.output
	m.holding, m.output = false, nil
	m.mu.Unlock()
	if len(output) > 0 {
		_, _ = m.term.Write(output) // its writers have been answered; the next write meets the fault
	}
}
