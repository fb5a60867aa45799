package readline

import (
	"bytes"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/readline/readline/term"
)

const (
	// maxPartial is how long a line of output may grow before it is printed unfinished.
	maxPartial = 1 << 20
	// maxQueued is how far writers may run ahead of a terminal that has stopped reading.
	maxQueued = 64 << 10
	// lingerTime is how long an unfinished line waits for the next read, in which it can go on.
	lingerTime = 100 * time.Millisecond
)

// A mailbox carries what other goroutines send to the one that reads.
type mailbox struct {
	term   *term.Terminal
	screen *screen // for the calls that the reading goroutine makes
	// entered says that the read has ended with a line, so another is likely to follow. It is the reading goroutine's.
	entered bool
	guard   signalGuard
	closed  atomic.Bool
	// printing is held while output goes to the terminal, which keeps writers from running far ahead.
	// No callback runs then, so a writer that waits for it cannot be waiting for itself.
	printing sync.Mutex

	mu      sync.Mutex
	ended   chan struct{} // of the read in progress; nil if there is none
	holding bool          // a frame is on the screen, so output is queued
	output  []byte        // while not holding: an unfinished line that lingers
	linger  *time.Timer   // prints that line
	calls   []func()
	prompt  string
	// Any number of these requests costs no more than one.
	refreshWanted, flushWanted bool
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
	m.ended, m.calls, m.refreshWanted, m.flushWanted = nil, nil, false, false
}

// close returns a channel that is closed once the read has ended and all is printed, or nil if that is so already.
func (m *mailbox) close() <-chan struct{} {
	m.closed.Store(true)
	m.term.Wake()
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.ended != nil || len(m.output) == 0 {
		return m.ended
	}
	printed := make(chan struct{})
	go func() {
		m.printLingering()
		close(printed)
	}()
	return printed
}

// editing needs mu held. A read of plain lines collects no mail.
func (m *mailbox) editing() bool { return m.ended != nil && m.term.Interactive() }

func (m *mailbox) post(call func()) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.editing() {
		m.calls = append(m.calls, call)
		m.term.Wake()
	}
}

// refresh is Editor.Refresh.
func (m *mailbox) refresh() { m.request(&m.refreshWanted) }

// flush is Editor.Flush.
func (m *mailbox) flush() {
	m.request(&m.flushWanted)
	if m.lingers() {
		m.printLingering()
	}
}

func (m *mailbox) lingers() bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	return !m.holding && len(m.output) > 0
}

func (m *mailbox) request(wanted *bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.editing() {
		*wanted = true
		m.term.Wake()
	}
}

func (m *mailbox) setPrompt(prompt string) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.prompt = prompt
	if m.holding {
		m.term.Wake()
	}
}

func (m *mailbox) write(p []byte) (int, error) {
	m.printing.Lock()
	defer m.printing.Unlock()
	link := m.term.Traits()
	if link.Redirected != nil && link.Drain == nil { // a file, which cannot disturb the frame
		return link.Redirected.Write(p)
	}
	if m.queued()+len(p) > maxQueued {
		_, _ = m.term.Write(nil) // it waits for a paint that is stuck, and has nothing to fail at
	}
	due, queued := m.queue(p)
	if !queued {
		return m.destination().Write(p)
	}
	if len(due) > 0 {
		if _, err := m.destination().Write(due); err != nil {
			return 0, err
		}
	}
	return len(p), nil
}

// destination returns where the program's output goes.
func (m *mailbox) destination() io.Writer {
	redirected := m.term.Traits().Redirected
	if redirected != nil {
		return redirected
	}
	return m.term
}

func (m *mailbox) queued() int {
	m.mu.Lock()
	defer m.mu.Unlock()
	return len(m.output)
}

// queue keeps p if a frame is on the screen or a line lingers. It returns the lines that need not wait.
func (m *mailbox) queue(p []byte) (due []byte, queued bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if !m.holding && len(m.output) == 0 {
		return nil, false
	}
	m.output = append(m.output, p...)
	if !m.holding {
		return m.takeLines(), true
	}
	m.term.Wake()
	return nil, true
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
	d := delivery{calls: m.calls, prompt: m.prompt}
	if m.term.Traits().Redirected == nil {
		d.lines = m.takeLines()
		d.partial = string(m.output)
	} else if bytes.IndexByte(m.output, '\n') >= 0 || len(m.output) > maxPartial {
		m.flushWanted = true
	}
	if m.refreshWanted {
		d.calls = append(d.calls, func() { m.screen.stale = true })
	}
	if m.flushWanted {
		d.calls = append(d.calls, m.printQueue)
	}
	m.calls, m.refreshWanted, m.flushWanted = nil, false, false
	return d
}

// takeLines leaves the unfinished line in the queue. It needs mu held.
func (m *mailbox) takeLines() []byte {
	whole := bytes.LastIndexByte(m.output, '\n') + 1
	if len(m.output)-whole > maxPartial {
		m.output = append(m.output, '\n')
		whole = len(m.output)
	}
	lines := m.output[:whole:whole]
	m.output = bytes.Clone(m.output[whole:])
	return lines
}

// printQueue takes the frame away while all that is queued is printed. Output that is redirected to a pipe goes
// this way too, since the pipe's reader may show it on the same screen.
func (m *mailbox) printQueue() {
	m.screen.printAbove(nil)
	m.release()
	m.hold()
	drain := m.term.Traits().Drain
	if drain != nil {
		drain()
	}
	m.screen.restart()
}

// hold makes output queue from now on.
func (m *mailbox) hold() {
	m.printing.Lock()
	defer m.printing.Unlock()
	m.mu.Lock()
	defer m.mu.Unlock()
	m.holding = true
	if m.linger != nil {
		m.linger.Stop()
		m.linger = nil
		m.term.Wake()
	}
}

// release prints what is queued, and lets output through from now on. After a line has been entered an unfinished
// line lingers, so that a stream of words is not broken by the gap between two reads.
func (m *mailbox) release() {
	m.print(func() (output []byte) {
		lingers := m.entered && !m.closed.Load() && m.term.Traits().Redirected == nil
		m.holding, m.entered = false, false
		if !lingers {
			output, m.output = m.output, nil
			return output
		}
		output = m.takeLines()
		if len(m.output) > 0 {
			m.linger = time.AfterFunc(lingerTime, m.printLingering)
		}
		return output
	})
}

func (m *mailbox) printLingering() {
	m.print(func() (output []byte) {
		if !m.holding {
			output, m.output = m.output, nil
		}
		return output
	})
}

// print writes what take returns. It calls take with mu held.
func (m *mailbox) print(take func() []byte) {
	m.printing.Lock()
	defer m.printing.Unlock()
	m.mu.Lock()
	output := take()
	m.mu.Unlock()
	if len(output) > 0 {
		_, _ = m.destination().Write(output) // its writers have been answered; the next write meets the fault
	}
}
