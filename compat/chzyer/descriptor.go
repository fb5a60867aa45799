package readline

import (
	"io"
	"os"
	"reflect"
	"syscall"
)

// same is == for streams. Two of one type that cannot be compared are taken for the same.
func same[Stream comparable](a, b Stream) bool {
	if !reflect.ValueOf(a).Comparable() {
		return reflect.TypeOf(a) == reflect.TypeOf(b)
	}
	return a == b
}

// descriptor returns the file behind a stream. It avoids File.Fd, which makes a file blocking.
func descriptor[Stream comparable](stream Stream) (fd uintptr, ok bool) {
	switch file := any(stream).(type) {
	case syscall.Conn:
		conn, err := file.SyscallConn()
		ok = err == nil && conn.Control(func(own uintptr) { fd = own }) == nil
	case interface{ Fd() uintptr }:
		fd, ok = file.Fd(), true
	}
	return fd, ok
}

func isTTY[Stream comparable](stream Stream) bool {
	fd, ok := descriptor(stream)
	return ok && IsTerminal(int(fd))
}

// leadsToTTY takes a stream that has no file for a wrapper round the process's own.
func leadsToTTY[Stream comparable](stream Stream, own *os.File) bool {
	if _, isFile := descriptor(stream); isFile {
		return isTTY(stream)
	}
	return isTTY(own)
}

func streamsAreTerminal(in io.Reader, out, errOut io.Writer) bool {
	return leadsToTTY(unwrap(in), os.Stdin) && (leadsToTTY(out, os.Stdout) || leadsToTTY(errOut, os.Stderr))
}

// A namedStream gives package term the descriptor of the tty that a stream leads to.
type namedStream struct {
	io.Reader
	io.Writer
	fd uintptr
}

func (s namedStream) Fd() uintptr { return s.fd }

// asTTY returns screen as a tty, which for a wrapper is the process's output or else the keyboard's.
func asTTY(screen io.Writer, keyboard io.Reader) io.Writer {
	if file, ok := screen.(*os.File); ok && isTTY(file) {
		return file
	}
	fd, _ := descriptor(keyboard)
	isOwn := same[io.Reader](keyboard, os.Stdin)
	switch {
	case isTTY(screen):
		fd, _ = descriptor(screen)
	case isOwn && isTTY(os.Stdout):
		fd, _ = descriptor(os.Stdout)
	case isOwn && isTTY(os.Stderr):
		fd, _ = descriptor(os.Stderr)
	}
	return namedStream{Writer: wrappedScreen{screen}, fd: fd}
}
