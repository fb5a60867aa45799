package source

import (
	"errors"
	"io"
	"os"
	"time"

	"github.com/readline/readline/internal/device"
)

const (
	// cancelTimeout is how long a cancelled read may take to return before
	// the reader's deadlines are taken to be a pretence.
	cancelTimeout = time.Second
	// cancelGrace is how long it may take once the reader's context is done.
	cancelGrace   = 10 * time.Millisecond
	maxEmptyReads = 100
	largeBuffer   = 32 << 10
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
	woken    chan struct{}
	done     chan struct{} // signalled when the pending read has set result
	readOnce func()        // s.readInBackground, bound once to spare an allocation
	timer    *time.Timer

	buf       []byte // the goroutine's while pending
	pending   bool
	cancelled bool       // a deadline error from the pending read is our own
	result    readResult // the goroutine's too; then it waits to be taken
	filled    bool       // the last read used all of buf
}

type readResult struct {
	n   int
	err error
}

// NewStream returns the source that reads any reader, by a goroutine.
func NewStream(in io.Reader) device.Source {
	s := &streamSource{in: in, woken: make(chan struct{}, 1), done: make(chan struct{}, 1)}
	s.deadline, _ = in.(deadliner)
	s.readOnce = s.readInBackground
	return s
}

// IsStream reports whether s came from NewStream, so that bytes which were sent together may arrive apart.
func IsStream(s device.Source) bool {
	_, ok := s.(*streamSource)
	return ok
}

func (s *streamSource) readInBackground() {
	s.result = readResult{err: io.ErrNoProgress}
	for range maxEmptyReads {
		n, err := s.in.Read(s.buf)
		if n > 0 || err != nil {
			s.result = readResult{max(n, 0), err}
			break
		}
	}
	s.done <- struct{}{}
}

func (s *streamSource) start() {
	switch {
	case s.buf == nil:
		s.buf = make([]byte, smallBuffer)
	case s.filled && len(s.buf) < largeBuffer:
		s.buf = make([]byte, 2*len(s.buf))
	}
	s.pending = true
	go s.readOnce()
}

func (s *streamSource) accept() {
	if s.cancelled && isTimeout(s.result.err) {
		s.result.err = nil
	}
	s.pending, s.cancelled, s.filled = false, false, s.result.n == len(s.buf)
}

func isTimeout(err error) bool {
	if err == nil {
		return false
	}
	var timeout interface{ Timeout() bool }
	return errors.Is(err, os.ErrDeadlineExceeded) || errors.As(err, &timeout) && timeout.Timeout()
}

func (s *streamSource) arrived() bool { return !s.pending && (s.result.n > 0 || s.result.err != nil) }

func (s *streamSource) Idle() bool { return !s.pending && !s.arrived() }

func (s *streamSource) Ready() bool {
	select {
	case <-s.done:
		s.accept()
	default:
	}
	return !s.pending && s.result.n > 0
}

func (s *streamSource) Await(timeout time.Duration) bool {
	if s.Ready() || s.arrived() {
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
	case <-s.done:
		s.accept()
	case <-s.woken:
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

func (s *streamSource) Take(device.Demand) ([]byte, error) {
	r := s.result
	s.result = readResult{}
	return s.buf[:r.n], r.err
}

func (s *streamSource) Interrupt() {
	select {
	case s.woken <- struct{}{}:
	default:
	}
}

func (*streamSource) Forget() {}

func (s *streamSource) Rest(done <-chan struct{}) {
	if s.pending && s.deadline != nil {
		s.cancel(done)
	}
	if s.Idle() && len(s.buf) > smallBuffer {
		s.buf = nil
	}
}

func (s *streamSource) cancel(done <-chan struct{}) {
	reader := s.deadline
	if reader.SetReadDeadline(time.Unix(1, 0)) != nil {
		s.deadline = nil
		return
	}
	s.cancelled = true
	select {
	case <-s.done:
		s.accept()
	case <-done:
		if _, ok := device.Linger(s.done, cancelGrace); ok {
			s.accept()
		}
	case <-s.startTimer(cancelTimeout):
		s.deadline = nil
	}
	s.timer.Stop()
	_ = reader.SetReadDeadline(time.Time{}) // fails only if closed, which the next read reports
}
