//go:build unix && !aix

package tty

import (
	"bytes"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/source"
)

const maxReadAhead = 1 << 20

// ttySource is the input of a tty. The driver restarts output that C-s has stopped when it sees a key that
// signals, but in raw mode it sees none, and the owner is stuck in a write. So whoever waits for that write
// reads ahead for such a key.
type ttySource struct {
	*source.Poll
	fd      int
	returns returnTracker
	eofs    typedEOFs

	readMu sync.Mutex // orders reading ahead with the owner's reads
	ahead  []byte
	keys   atomic.Pointer[[]byte] // that signal; none unless the tty is raw and has flow control
}

// watch starts looking out for keys, or with none, stops.
func (s *ttySource) watch(keys []byte) { s.keys.Store(&keys) }

func (s *ttySource) readAhead() {
	keys := s.keys.Load()
	if keys == nil || len(*keys) == 0 || !s.readMu.TryLock() {
		return
	}
	defer s.readMu.Unlock()
	typed := make([]byte, min(source.Queued(s.fd), maxReadAhead-len(s.ahead)))
	if len(typed) == 0 {
		return
	}
	n, _ := unix.Read(s.fd, typed) // the owner's next read meets any error
	from := len(s.ahead)
	s.ahead = append(s.ahead, typed[:max(n, 0)]...)
	i := s.indexOfKey(s.ahead[from:])
	if i >= 0 {
		s.dropBlindLines(from + i)
		restartOutput(s.fd)
	}
	s.Interrupt()
}

// dropBlindLines keeps what was entered on the frozen screen from running, as the driver's flush would.
func (s *ttySource) dropBlindLines(key int) {
	lineEnd := bytes.IndexAny(s.ahead[:key], "\r\n")
	if lineEnd >= 0 && !bytes.Contains(s.ahead, []byte(decode.PasteEnd)) {
		s.ahead = slices.Delete(s.ahead, lineEnd, key)
	}
}

func (s *ttySource) indexOfKey(p []byte) int {
	keys := s.keys.Load()
	return slices.IndexFunc(p, func(b byte) bool { return b < ' ' && keys != nil && slices.Contains(*keys, b) })
}

func (s *ttySource) aheadLength() int {
	s.readMu.Lock()
	defer s.readMu.Unlock()
	return len(s.ahead)
}

// waiting returns how many bytes have passed the driver and are not yet taken.
func (s *ttySource) waiting() int { return s.aheadLength() + source.Queued(s.fd) }

func (s *ttySource) Ready() bool { return s.aheadLength() > 0 || s.Poll.Ready() }
func (s *ttySource) Idle() bool  { return s.aheadLength() == 0 }

func (s *ttySource) Await(timeout time.Duration) bool {
	return s.aheadLength() > 0 || s.Poll.Await(timeout)
}

func (s *ttySource) Take(d device.Demand) (p []byte, err error) {
	s.readMu.Lock()
	defer s.readMu.Unlock()
	if len(s.ahead) > 0 {
		p, s.ahead = s.ahead, nil
		s.Poll.Forget()
	} else {
		p, err = s.Poll.Take(d)
		if len(p) == 1 && s.indexOfKey(p) == 0 { // it may have come before any write could block
			restartOutput(s.fd)
		}
	}
	s.eofs.restore(p)
	s.returns.take(p)
	return p, err
}

func (s *ttySource) Forget() {
	s.Poll.Forget()
	s.eofs = typedEOFs{}
}

func (s *ttySource) Rest(done <-chan struct{}) {
	s.Poll.Rest(done)
	s.eofs = typedEOFs{}
	s.returns.end()
}
