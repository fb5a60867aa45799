//go:build unix && !aix

package term

import (
	"bytes"
	"errors"
	"io"
	"os"
	"runtime"
	"sync"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// worthPeeking is how many reads of a byte cost as much as a peek.
const worthPeeking = 8

// pollSource reads a descriptor that others share. It waits for readiness and
// then takes only what is demanded.
type pollSource struct {
	in  io.Reader // keeps fd from being collected
	fd  int
	buf [blockSize]byte

	queued  int   // so many bytes are known to be readable
	drained bool  // the last thing done was to find none
	opaque  bool  // the input cannot be peeked at
	err     error // from await, for read to report
	eofs    typedEOFs

	wakeMu sync.Mutex // keeps interrupt from writing to a closed pipe
	wakeOn bool
	wake   [2]int // the pipe's ends
}

func newPollSource(in io.Reader, fd int) *pollSource { return &pollSource{in: in, fd: fd} }

// checkOpen guards against a closed file's number having gone to another.
func (s *pollSource) checkOpen() error {
	fd, ok := descriptorOf(s.in)
	if !ok || int(fd) != s.fd {
		return os.ErrClosed
	}
	return nil
}

func (s *pollSource) ready() bool {
	if s.queued == 0 {
		s.queued = queuedBytes(s.fd)
		s.drained = s.queued == 0
	}
	return s.queued > 0
}

func (s *pollSource) await(timeout time.Duration) bool {
	if s.queued > 0 {
		return true
	}
	if !s.wakeOn {
		s.err = s.checkOpen()
		if s.err != nil {
			return true
		}
	}
	if !s.drained && s.ready() {
		return true
	}
	s.drained = false
	if !s.wakeOn {
		s.err = s.openWakePipe()
		if s.err != nil {
			return true
		}
		timeout = 0 // a notice posted before now did not reach the pipe
	}
	readable, woken, err := awaitEither(s.fd, s.wake[0], timeout)
	if err != nil && !errors.Is(err, unix.EINTR) {
		s.err = os.NewSyscallError("poll", err)
		return true
	}
	if woken {
		_, _ = unix.Read(s.wake[0], s.buf[:]) // only to empty it
		return readable && timeout == 0
	}
	return readable
}

func (s *pollSource) read(d demand) ([]byte, error) {
	if err := s.err; err != nil {
		s.err = nil
		return nil, err
	}
	if d.bulk && s.queued <= pasteReserve { // more may have come since it was counted
		s.queued = queuedBytes(s.fd)
	}
	if d.line && s.queued > worthPeeking && !s.opaque {
		ahead := peek(s.fd, s.buf[:])
		line, _, ended := bytes.Cut(ahead, []byte("\n"))
		s.opaque, d.certain = len(ahead) == 0, max(len(line), 1)
		if ended {
			d.certain = len(line) + 1
		}
	}
	n, err := unix.Read(s.fd, s.buf[:min(d.of(s.queued), len(s.buf))])
	s.drained = false
	if n > 0 {
		s.queued = max(s.queued-n, 0)
		s.eofs.restore(s.buf[:n])
		return s.buf[:n], nil
	}
	s.queued = 0
	switch {
	case err == nil, errors.Is(err, unix.ENXIO): // the BSDs' word for a hang-up
		return nil, io.EOF
	case errors.Is(err, unix.EINTR), errors.Is(err, unix.EAGAIN):
		return nil, nil
	}
	return nil, os.NewSyscallError("read", err)
}

func (s *pollSource) openWakePipe() error {
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	// macOS has no pipe2, so keep a fork from seeing the ends unmarked.
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	if err := unix.Pipe(s.wake[:]); err != nil {
		return os.NewSyscallError("pipe", err)
	}
	for _, fd := range s.wake {
		unix.CloseOnExec(fd)
		_ = unix.SetNonblock(fd, true) // cannot fail on a new pipe
	}
	s.wakeOn = true
	return nil
}

func (s *pollSource) interrupt() {
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	if s.wakeOn {
		_, _ = unix.Write(s.wake[1], []byte{0}) // a full pipe wakes as well
	}
}

func (*pollSource) idle() bool { return true }

func (s *pollSource) forget() { s.queued, s.drained, s.eofs = 0, false, typedEOFs{} }

func (s *pollSource) rest() {
	s.forget()
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	if s.wakeOn {
		s.wakeOn = false
		_ = unix.Close(s.wake[0])
		_ = unix.Close(s.wake[1])
	}
}

// awaitEither waits until one of two descriptors can be read or has failed.
func awaitEither(a, b int, timeout time.Duration) (aReady, bReady bool, err error) {
	// On macOS, poll does not work on /dev/tty.
	if runtime.GOOS == "darwin" && max(a, b) < unix.FD_SETSIZE {
		return selectEither(a, b, timeout)
	}
	milliseconds := -1
	if timeout >= 0 {
		milliseconds = roundedMilliseconds(timeout)
	}
	fds := [...]unix.PollFd{{Fd: int32(a), Events: unix.POLLIN}, {Fd: int32(b), Events: unix.POLLIN}}
	_, err = unix.Poll(fds[:], milliseconds)
	if err != nil {
		return false, false, err
	}
	return fds[0].Revents != 0, fds[1].Revents != 0, nil
}

func selectEither(a, b int, timeout time.Duration) (aReady, bReady bool, err error) {
	var set unix.FdSet
	set.Set(a)
	set.Set(b)
	var limit *unix.Timeval
	if timeout >= 0 {
		value := unix.NsecToTimeval(int64(roundedMilliseconds(timeout)) * int64(time.Millisecond))
		limit = &value
	}
	_, err = unix.Select(max(a, b)+1, &set, nil, nil, limit)
	if err != nil {
		return false, false, err
	}
	return set.IsSet(a), set.IsSet(b), nil
}

// awaitWritable reports whether a write that failed with err is worth trying
// again, which is so if another process has left the descriptor non-blocking.
func awaitWritable(w io.Writer, err error) bool {
	if !errors.Is(err, unix.EAGAIN) {
		return false
	}
	fd, ok := descriptorOf(w)
	if !ok {
		return false
	}
	fds := [...]unix.PollFd{{Fd: int32(fd), Events: unix.POLLOUT}}
	_, err = unix.Poll(fds[:], -1)
	if fds[0].Revents&unix.POLLNVAL != 0 {
		time.Sleep(time.Millisecond) // macOS cannot poll /dev/tty
	}
	return err == nil || errors.Is(err, unix.EINTR)
}
