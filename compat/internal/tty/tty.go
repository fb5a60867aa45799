// Package tty finds the terminal behind a program's streams, and sets the modes that the editor leaves alone.
package tty

import (
	"io"
	"syscall"

	xterm "golang.org/x/term"
)

// Descriptor returns the file behind a stream. It avoids File.Fd, which makes a file blocking.
func Descriptor[Stream comparable](stream Stream) (fd uintptr, ok bool) {
	switch file := any(stream).(type) {
	case syscall.Conn:
		conn, err := file.SyscallConn()
		ok = err == nil && conn.Control(func(own uintptr) { fd = own }) == nil
	case interface{ Fd() uintptr }:
		fd, ok = file.Fd(), true
	}
	return fd, ok
}

// Is reports whether a stream is a terminal.
func Is[Stream comparable](stream Stream) bool {
	fd, ok := Descriptor(stream)
	return ok && xterm.IsTerminal(int(fd))
}

// A Wrapper gives package term the descriptor of the terminal that a stream leads to.
type Wrapper struct {
	io.Reader
	io.Writer
	Descriptor uintptr
}

// Fd returns the Descriptor.
func (w Wrapper) Fd() uintptr { return w.Descriptor }
