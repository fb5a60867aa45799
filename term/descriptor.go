//go:build (unix && !aix) || windows

package term

import "syscall"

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
