//go:build unix && !aix

package output

import (
	"errors"
	"io"
	"time"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device"
)

// awaitWritable reports whether a write that failed with err is worth trying
// again, which is so if another process has left the descriptor non-blocking.
func awaitWritable(w io.Writer, err error) bool {
	if !errors.Is(err, unix.EAGAIN) {
		return false
	}
	fd, ok := device.Descriptor(w)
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
