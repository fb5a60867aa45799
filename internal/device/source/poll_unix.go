//go:build unix && !aix

package source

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

	"github.com/readline/readline/internal/device"
)

// worthPeeking is how many reads of a byte cost as much as a peek.
const worthPeeking = 8

// A Poll is the device.Source that reads a descriptor that others share. It waits for readiness and
// then takes only what is demanded.
type Poll struct {
	in  io.Reader // keeps fd from being collected
	fd  int
	buf [blockSize]byte

	queued  int   // so many bytes are known to be readable
	drained bool  // the last thing done was to find none
	opaque  bool  // the input cannot be peeked at
	err     error // from Await, for Take to report

	wakeMu sync.Mutex // keeps Interrupt from writing to a closed pipe
	wakeOn bool
	wake   [2]int // the pipe's ends
}

// NewPoll returns the Poll of in, whose descriptor is fd.
func NewPoll(in io.Reader, fd int) *Poll { return &Poll{in: in, fd: fd} }

func newPipe(file *os.File) device.Source {
	fd, ok := device.Descriptor(file)
	if !ok {
		return NewStream(file)
	}
	return NewPoll(file, int(fd))
}

// CheckOpen guards against a closed file's number having gone to another.
func (s *Poll) CheckOpen() error {
	fd, ok := device.Descriptor(s.in)
	if !ok || int(fd) != s.fd {
		return os.ErrClosed
	}
	return nil
}

// Ready asks the system only when no byte is known to be queued.
func (s *Poll) Ready() bool {
	if s.queued == 0 {
		s.queued = Queued(s.fd)
		s.drained = s.queued == 0
	}
	return s.queued > 0
}

// Await opens the pipe through which Interrupt ends it.
func (s *Poll) Await(timeout time.Duration) bool {
	if s.queued > 0 {
		return true
	}
	if !s.wakeOn {
		s.err = s.CheckOpen()
		if s.err != nil {
			return true
		}
	}
	if !s.drained && s.Ready() {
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
	readable, woken, err := AwaitEither(s.fd, s.wake[0], timeout)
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

// Take reads no more than d allows.
func (s *Poll) Take(d device.Demand) ([]byte, error) {
	if err := s.err; err != nil {
		s.err = nil
		return nil, err
	}
	if d.Bulk && s.queued <= device.PasteReserve { // more may have come since it was counted
		s.queued = Queued(s.fd)
	}
	if d.Line && s.queued > worthPeeking && !s.opaque {
		ahead := peek(s.fd, s.buf[:])
		line, _, ended := bytes.Cut(ahead, []byte("\n"))
		s.opaque, d.Certain = len(ahead) == 0, max(len(line), 1)
		if ended {
			d.Certain = len(line) + 1
		}
	}
	n, err := unix.Read(s.fd, s.buf[:min(d.Of(s.queued), len(s.buf))])
	s.drained = false
	if n > 0 {
		s.queued = max(s.queued-n, 0)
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

func (s *Poll) openWakePipe() error {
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

// Interrupt ends the current or next Await.
func (s *Poll) Interrupt() {
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	if s.wakeOn {
		_, _ = unix.Write(s.wake[1], []byte{0}) // a full pipe wakes as well
	}
}

// Idle is always true: a Poll holds no bytes.
func (*Poll) Idle() bool { return true }

// Forget drops the count of queued bytes.
func (s *Poll) Forget() { s.queued, s.drained = 0, false }

// Rest closes the pipe.
func (s *Poll) Rest(<-chan struct{}) {
	s.Forget()
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	if s.wakeOn {
		s.wakeOn = false
		_ = unix.Close(s.wake[0])
		_ = unix.Close(s.wake[1])
	}
}

// AwaitEither waits until one of two descriptors can be read or has failed.
func AwaitEither(a, b int, timeout time.Duration) (aReady, bReady bool, err error) {
	// On macOS, poll does not work on /dev/tty.
	if runtime.GOOS == "darwin" && max(a, b) < unix.FD_SETSIZE {
		return selectEither(a, b, timeout)
	}
	milliseconds := -1
	if timeout >= 0 {
		milliseconds = device.Milliseconds(timeout)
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
		value := unix.NsecToTimeval(int64(device.Milliseconds(timeout)) * int64(time.Millisecond))
		limit = &value
	}
	_, err = unix.Select(max(a, b)+1, &set, nil, nil, limit)
	if err != nil {
		return false, false, err
	}
	return set.IsSet(a), set.IsSet(b), nil
}

// IoctlInt reads a C int. IoctlGetInt has it stored at the start of a Go int,
// which on a big-endian machine is the upper half.
func IoctlInt(v int, err error) (int, bool) {
	return int(int32(v) | int32(int64(v)>>32)), err == nil
}

// Queued returns how many bytes can be read without blocking.
func Queued(fd int) int {
	n, _ := IoctlInt(unix.IoctlGetInt(fd, ioctlQueued))
	return n
}
