//go:build (unix && !aix) || windows

package term

import (
	"errors"
	"os"
	"syscall"
	"time"
)

// pasteReserve is how many of the queued bytes a long paste still reads with
// care. Type-ahead after the paste is safe if it is no longer than this.
const pasteReserve = 128

// of returns how much to read when so much is queued.
func (d demand) of(queued int) int {
	if d.bulk {
		return max(d.certain, queued-pasteReserve)
	}
	return d.certain
}

// roundedMilliseconds rounds up, so that a wait does not end early and spin. It
// stops at a day, which every system accepts; the caller then waits again.
func roundedMilliseconds(timeout time.Duration) int {
	return int((min(timeout, 24*time.Hour) + time.Millisecond - 1) / time.Millisecond)
}

// writeDevice writes to a device by its name, and holds nothing open afterwards.
func writeDevice(name string, p []byte) (int, error) {
	file, err := os.OpenFile(name, os.O_RDWR, 0)
	if err != nil {
		return 0, err
	}
	n, err := file.Write(p)
	return n, errors.Join(err, file.Close())
}

// descriptorOf returns the descriptor behind a reader or a writer. It prefers
// SyscallConn, because File.Fd makes a file blocking.
func descriptorOf[Stream any](stream Stream) (fd uintptr, ok bool) {
	switch s := any(stream).(type) {
	case syscall.Conn:
		conn, err := s.SyscallConn()
		if err != nil {
			return 0, false
		}
		err = conn.Control(func(d uintptr) { fd = d })
		return fd, err == nil
	case interface{ Fd() uintptr }:
		return s.Fd(), true
	}
	return 0, false
}
