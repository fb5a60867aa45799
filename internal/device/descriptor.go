package device

import (
	"errors"
	"os"
	"syscall"
)

// WriteFile writes to a device by its name, and holds nothing open afterwards.
func WriteFile(name string, p []byte) (int, error) {
	file, err := os.OpenFile(name, os.O_RDWR, 0)
	if err != nil {
		return 0, err
	}
	n, err := file.Write(p)
	return n, errors.Join(err, file.Close())
}

// Descriptor returns the descriptor behind a reader or a writer. It prefers
// SyscallConn, because File.Fd makes a file blocking.
func Descriptor[Stream any](stream Stream) (fd uintptr, ok bool) {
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
