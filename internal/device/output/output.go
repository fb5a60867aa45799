// Package output writes to a terminal that may stop taking bytes, and keeps track of the modes that it has enabled there.
package output

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/readline/readline/internal/device"
)

const (
	// Grace is how long writes wait for the terminal, in all, once their context is done.
	Grace = 40 * time.Millisecond
	// stallTimeout is how long a write must block before the driver hears of it.
	stallTimeout = 100 * time.Millisecond
	// maxBacklog bounds the memory of the queue, to which writes that no longer wait could add without end.
	maxBacklog = 4 << 20
	// pieceCost is about what a piece takes besides its bytes.
	pieceCost = 512
	// maxKeptBuffer bounds the buffer that is kept for reuse.
	maxKeptBuffer = 32 << 10
)

var errBacklog = errors.New("the terminal has stopped taking output, and over 4 MiB are waiting for it")

// A Writer sends bytes in the order of its calls, which may come from any goroutine.
//
// A blocked write cannot be cancelled. So one that may have to be given up is made by a goroutine, which ends when the
// queue is empty. A driver's TryWrite spares that goroutine while the terminal keeps up.
type Writer struct {
	out    io.Writer
	driver device.Driver
	inline bool   // a write with no context is made by its caller, who cannot give it up later
	drain  func() // w.writeQueue, bound once to spare an allocation

	mu         sync.Mutex // never held while blocked
	queue      []*piece   // the first is being written
	abandoned  int        // the cost of the pieces in it for which nobody waits
	spare      *piece
	done       <-chan struct{} // of the context
	newDone    chan struct{}   // closed to tell those who wait that done has changed
	grace      time.Duration   // what is left of it for that context
	addReturns bool
	afterCR    bool
	held       bool // the modes may be changed
	modes      Modes
	cursor     int
}

// A piece is the bytes of one call, and their fate.
type piece struct {
	data    []byte
	sent    int
	err     error
	cost    int           // its share of the Writer's abandoned
	written chan struct{} // signalled when sent and err are final
	stall   *time.Timer
}

// New returns a Writer. If it is shared with a person's reads, their contexts also end the writes that began earlier.
func New(out io.Writer, driver device.Driver, shared bool) *Writer {
	w := &Writer{out: out, driver: driver, inline: !shared, newDone: make(chan struct{})}
	w.drain = w.writeQueue
	return w
}

// SetDone gives the Done channel of the context that bounds all waits from now on, or nil.
func (w *Writer) SetDone(done <-chan struct{}) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if done == w.done {
		return
	}
	w.done, w.grace = done, Grace
	if len(w.queue) > 0 {
		close(w.newDone)
		w.newDone = make(chan struct{})
	}
}

// AddReturns says whether an LF that does not follow a CR is sent as CR LF.
func (w *Writer) AddReturns(on bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.addReturns = on
}

// Backlog reports whether the terminal has yet to take some bytes.
func (w *Writer) Backlog() bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return len(w.queue) > 0
}

// Write blocks until p is written, or the context is done and its Grace used up. Then p stays queued, and counts as written.
func (w *Writer) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if len(p) == 0 {
		if len(w.queue) > 0 { // it waits its turn like any other
			w.enqueue(w.newPiece(), false)
		}
		return 0, nil
	}
	if w.abandoned > maxBacklog && w.grace == 0 {
		return 0, errBacklog
	}
	next := w.newPiece()
	for line := range bytes.Lines(p) {
		text, ended := bytes.CutSuffix(line, []byte("\n"))
		if len(text) > 0 {
			w.afterCR = text[len(text)-1] == '\r'
		}
		if ended && w.addReturns && !w.afterCR {
			next.data, line = append(append(next.data, text...), '\r'), line[len(text):]
		}
		next.data, w.afterCR = append(next.data, line...), w.afterCR && !ended
	}
	if err := w.send(next, false); err != nil {
		return originalLength(p, next.data[:next.sent]), err
	}
	return len(p), nil
}

// originalLength returns how much of p lies in expanded, which is the start of p with CRs added.
func originalLength(p, expanded []byte) int {
	i := 0
	for _, b := range expanded {
		if b == p[i] {
			i++
		}
	}
	return i
}

func (w *Writer) newPiece() *piece {
	p := w.spare
	if p == nil {
		return &piece{written: make(chan struct{}, 1)}
	}
	w.spare, p.data, p.sent, p.err = nil, p.data[:0], 0, nil
	return p
}

// send needs mu held, and releases it while it waits. With hurry it waits for Grace, whatever the context.
func (w *Writer) send(p *piece, hurry bool) error {
	if len(w.queue) == 0 && len(p.data) > 0 {
		p.sent = w.driver.TryWrite(p.data)
	}
	if p.sent < len(p.data) && !w.enqueue(p, hurry) {
		return nil
	}
	if cap(p.data) <= maxKeptBuffer {
		w.spare = p
	}
	return p.err
}

// enqueue reports whether p was written before its caller had to give up.
func (w *Writer) enqueue(p *piece, hurry bool) bool {
	w.queue = append(w.queue, p)
	if len(w.queue) == 1 {
		w.start(w.inline && w.done == nil && !hurry)
	}
	if !hurry && w.await(p) {
		return true
	}
	done, grace := w.done, w.grace
	if hurry {
		grace = Grace
	}
	w.mu.Unlock()
	left, written := device.Linger(p.written, grace)
	w.mu.Lock()
	if done == w.done && !hurry {
		w.grace = min(w.grace, left)
	}
	if !written && len(p.written) == 0 {
		p.cost = len(p.data) + pieceCost
		w.abandoned += p.cost
	}
	return written
}

// start has the queue written. It needs mu held, and with inline releases it while it writes the first piece.
func (w *Writer) start(inline bool) {
	if inline {
		w.mu.Unlock()
		defer w.mu.Lock()
	}
	if !inline || w.writeFirst() {
		go w.drain()
	}
}

// await reports whether p was written before the context was done. It needs mu held, and releases it while it waits.
func (w *Writer) await(p *piece) bool {
	if p.stall == nil {
		p.stall = time.NewTimer(stallTimeout)
	}
	defer p.stall.Stop()
	for written, ended := false, false; ; {
		done, newDone := w.done, w.newDone
		w.mu.Unlock()
		p.stall.Reset(stallTimeout)
		select {
		case <-p.written:
			written = true
		case <-done:
			ended = true
		case <-newDone:
		case <-p.stall.C:
			w.driver.Stalled()
		}
		w.mu.Lock()
		if written || ended {
			return written
		}
	}
}

func (w *Writer) writeQueue() {
	for w.writeFirst() {
	}
}

// writeFirst writes the first piece of the queue, and reports whether there is another.
func (w *Writer) writeFirst() bool {
	w.mu.Lock()
	p := w.queue[0]
	w.mu.Unlock()
	p.writeTo(w.out)
	w.mu.Lock()
	defer w.mu.Unlock()
	w.queue[0], w.abandoned = nil, w.abandoned-p.cost
	if len(w.queue) > 1 {
		w.queue = w.queue[1:]
	} else {
		w.queue = w.queue[:0] // so that the next piece needs no allocation
	}
	p.written <- struct{}{}
	return len(w.queue) > 0
}

func (p *piece) writeTo(out io.Writer) {
	// Nobody could recover this goroutine's panic, and some writers panic once their handler has returned.
	defer func() {
		if cause := recover(); cause != nil {
			p.err = fmt.Errorf("the terminal's writer panicked: %v", cause)
		}
	}()
	for p.sent < len(p.data) && p.err == nil {
		n, err := out.Write(p.data[p.sent:])
		p.sent += max(n, 0)
		switch {
		case err != nil && !awaitWritable(out, err):
			p.err = err
		case err == nil && n <= 0:
			p.err = io.ErrShortWrite
		}
	}
}
