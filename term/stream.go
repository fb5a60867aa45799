package term

import (
	"errors"
	"io"
	"os"
	"time"
)

const (
	// cancelPatience is how long a cancelled read may take to return before
	// the reader's deadlines are taken to be a pretence.
	cancelPatience = time.Second
	maxEmptyReads  = 100
)

// A deadliner is a reader whose pending read can be ended.
type deadliner interface {
	SetReadDeadline(time.Time) error
}

// streamSource reads from any reader. A goroutine makes one read when input is
// awaited, and the result stays here until it is taken.
type streamSource struct {
	in       io.Reader
	deadline deadliner // nil if in has none that works
	noticed  <-chan struct{}
	done     chan readResult
	readOnce func() // s.readInBackground, bound once to spare an allocation
	timer    *time.Timer

	buf       []byte // the goroutine's while pending
	pending   bool
	cancelled bool       // a deadline error from the pending read is our own
	result    readResult // arrived, and not yet taken
	filled    bool       // the last read used all of buf
}

type readResult struct {
	n   int
	err error
}

func newStreamSource(in io.Reader, noticed <-chan struct{}) *streamSource {
	s := &streamSource{in: in, noticed: noticed, done: make(chan readResult, 1)}
	s.deadline, _ = in.(deadliner)
	s.readOnce = s.readInBackground
	return s
}

func (s *streamSource) readInBackground() {
	for range maxEmptyReads {
		n, err := s.in.Read(s.buf)
		if n > 0 || err != nil {
			s.done <- readResult{max(n, 0), err}
			return
		}
	}
	s.done <- readResult{err: io.ErrNoProgress}
}

func (s *streamSource) start() {
	switch {
	case s.buf == nil:
		s.buf = make([]byte, smallBuffer)
	case s.filled && len(s.buf) < maxKeptBuffer:
		s.buf = make([]byte, 2*len(s.buf))
	}
	s.pending = true
	go s.readOnce()
}

func (s *streamSource) accept(r readResult) {
	if s.cancelled && isTimeout(r.err) {
		r.err = nil
	}
	s.result, s.filled = r, r.n == len(s.buf)
	s.pending, s.cancelled = false, false
}

func isTimeout(err error) bool {
	if err == nil {
		return false
	}
	var timeout interface{ Timeout() bool }
	return errors.Is(err, os.ErrDeadlineExceeded) || errors.As(err, &timeout) && timeout.Timeout()
}

func (s *streamSource) arrived() bool { return s.result.n > 0 || s.result.err != nil }

func (s *streamSource) idle() bool { return !s.pending && !s.arrived() }

func (s *streamSource) ready() bool {
	select {
	case r := <-s.done:
		s.accept(r)
	default:
	}
	return s.result.n > 0
}

func (s *streamSource) await(timeout time.Duration) bool {
	if s.ready() || s.arrived() {
		return true
	}
	if !s.pending {
		s.start()
	}
	var expired <-chan time.Time
	if timeout >= 0 {
		expired = s.startTimer(timeout)
		defer s.timer.Stop()
	}
	select {
	case r := <-s.done:
		s.accept(r)
	case <-s.noticed:
	case <-expired:
	}
	return s.arrived()
}

func (s *streamSource) startTimer(timeout time.Duration) <-chan time.Time {
	if s.timer == nil {
		s.timer = time.NewTimer(timeout)
	} else {
		s.timer.Reset(timeout)
	}
	return s.timer.C
}

func (s *streamSource) read(demand) ([]byte, error) {
	r := s.result
	s.result = readResult{}
	return s.buf[:r.n], r.err
}

// interrupt has nothing to add: await watches the Terminal's own channel.
func (*streamSource) interrupt() {}
func (*streamSource) forget()    {}

func (s *streamSource) rest() {
	if s.pending && s.deadline != nil {
		s.cancel()
	}
	if s.idle() && len(s.buf) > smallBuffer {
		s.buf = nil
	}
}

func (s *streamSource) cancel() {
	reader := s.deadline
	if reader.SetReadDeadline(time.Unix(1, 0)) != nil {
		s.deadline = nil
		return
	}
	s.cancelled = true
	select {
	case r := <-s.done:
		s.accept(r)
	case <-s.startTimer(cancelPatience):
		s.deadline = nil
	}
	s.timer.Stop()
	_ = reader.SetReadDeadline(time.Time{}) // fails only if closed, which the next read reports
}
