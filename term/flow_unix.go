//go:build unix && !aix

package term

import (
	"bytes"
	"slices"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

const (
	// stallPatience is how long a write must block before the output is taken to be stopped.
	stallPatience = 100 * time.Millisecond
	maxReadAhead  = 1 << 20
)

// ttySource is the input of a tty. The driver restarts output that C-s has stopped when it sees a key that
// signals, but in raw mode it sees none, and the reader is stuck in a write. So while a write blocks, a timer
// reads ahead for such a key.
type ttySource struct {
	*pollSource
	returns *returnTracker

	readMu sync.Mutex // orders the timer's reads with the owner's
	ahead  []byte
	keys   []byte // that signal; none unless the tty is raw and has flow control

	watchMu  sync.Mutex
	watching bool
	timer    *time.Timer
	armed    bool
	writing  bool
	stalled  bool // the write in progress was so at the last check too
}

// watch starts looking out for keys, or with none, stops.
func (s *ttySource) watch(keys []byte) {
	if len(keys) > 0 { // Restore, which stops, must not wait for a read
		s.readMu.Lock()
		s.keys = keys
		s.readMu.Unlock()
	}
	s.watchMu.Lock()
	defer s.watchMu.Unlock()
	s.watching = len(keys) > 0
	if !s.watching && s.armed {
		s.armed = false
		s.timer.Stop()
	}
}

// setWriting brackets each write. It leaves a running timer alone, so that fast typing does not pay for one a key.
func (s *ttySource) setWriting(writing bool) {
	s.watchMu.Lock()
	defer s.watchMu.Unlock()
	s.writing, s.stalled = writing, false
	if !writing || !s.watching || s.armed {
		return
	}
	s.armed = true
	if s.timer == nil {
		s.timer = time.AfterFunc(stallPatience, s.checkStall)
	} else {
		s.timer.Reset(stallPatience)
	}
}

func (s *ttySource) checkStall() {
	s.watchMu.Lock()
	defer s.watchMu.Unlock()
	s.armed = s.watching && s.writing
	if !s.armed {
		return
	}
	if s.stalled && s.readMu.TryLock() {
		s.readAhead()
		s.readMu.Unlock()
	}
	s.stalled = true
	s.timer.Reset(stallPatience)
}

func (s *ttySource) readAhead() {
	typed := make([]byte, min(queuedBytes(s.fd), maxReadAhead-len(s.ahead)))
	if len(typed) == 0 {
		return
	}
	n, _ := unix.Read(s.fd, typed) // the owner's next read meets any fault
	from := len(s.ahead)
	s.ahead = append(s.ahead, typed[:max(n, 0)]...)
	i := s.indexOfKey(s.ahead[from:])
	if i >= 0 {
		s.dropBlindLines(from + i)
		restartOutput(s.fd)
	}
	s.interrupt()
}

// dropBlindLines keeps what was entered on the frozen screen from running, as the driver's flush would.
func (s *ttySource) dropBlindLines(key int) {
	lineEnd := bytes.IndexAny(s.ahead[:key], "\r\n")
	if lineEnd >= 0 && !bytes.Contains(s.ahead, []byte(pasteEnd)) {
		s.ahead = slices.Delete(s.ahead, lineEnd, key)
	}
}

func (s *ttySource) indexOfKey(p []byte) int {
	return slices.IndexFunc(p, func(b byte) bool { return b < ' ' && slices.Contains(s.keys, b) })
}

func (s *ttySource) aheadLength() int {
	s.readMu.Lock()
	defer s.readMu.Unlock()
	return len(s.ahead)
}

// waiting returns how many bytes have passed the driver and are not yet taken.
func (s *ttySource) waiting() int { return s.aheadLength() + queuedBytes(s.fd) }

func (s *ttySource) ready() bool { return s.aheadLength() > 0 || s.pollSource.ready() }
func (s *ttySource) idle() bool  { return s.aheadLength() == 0 }

func (s *ttySource) await(timeout time.Duration) bool {
	return s.aheadLength() > 0 || s.pollSource.await(timeout)
}

func (s *ttySource) read(d demand) (p []byte, err error) {
	s.readMu.Lock()
	defer s.readMu.Unlock()
	if len(s.ahead) > 0 {
		p, s.ahead = s.ahead, nil
		s.queued, s.drained = 0, false
		s.eofs.restore(p)
	} else {
		p, err = s.pollSource.read(d)
		if len(p) == 1 && s.indexOfKey(p) == 0 { // it may have come before any write could block
			restartOutput(s.fd)
		}
	}
	s.returns.unswap(p)
	return p, err
}
