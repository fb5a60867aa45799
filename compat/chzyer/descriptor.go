package readline

import (
	"io"
	"os"
	"reflect"

	"github.com/readline/readline/compat/internal/tty"
)

// same is == for streams. Two of one type that cannot be compared are taken for the same.
func same[Stream comparable](a, b Stream) bool {
	if !reflect.ValueOf(a).Comparable() {
		return reflect.TypeOf(a) == reflect.TypeOf(b)
	}
	return a == b
}

// leadsToTTY takes a stream that has no file for a wrapper round the process's own.
func leadsToTTY[Stream comparable](stream Stream, own *os.File) bool {
	if _, isFile := tty.Descriptor(stream); isFile {
		return tty.Is(stream)
	}
	return tty.Is(own)
}

func streamsAreTerminal(in io.Reader, out, errOut io.Writer) bool {
	return leadsToTTY(unwrap(in), os.Stdin) && (leadsToTTY(out, os.Stdout) || leadsToTTY(errOut, os.Stderr))
}

// asTTY returns screen as a tty, which for a wrapper is the process's output or else the keyboard's.
func asTTY(screen io.Writer, keyboard io.Reader) io.Writer {
	if file, ok := screen.(*os.File); ok && tty.Is(file) {
		return file
	}
	fd, _ := tty.Descriptor(keyboard)
	isOwn := same[io.Reader](keyboard, os.Stdin)
	switch {
	case tty.Is(screen):
		fd, _ = tty.Descriptor(screen)
	case isOwn && tty.Is(os.Stdout):
		fd, _ = tty.Descriptor(os.Stdout)
	case isOwn && tty.Is(os.Stderr):
		fd, _ = tty.Descriptor(os.Stderr)
	}
	return tty.Wrapper{Writer: wrappedScreen{screen}, Descriptor: fd}
}
