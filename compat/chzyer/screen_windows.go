package readline

import (
	"io"

	"golang.org/x/sys/windows"

	"github.com/readline/readline/compat/internal/tty"
)

// ClearScreen blanks the screen that w writes to, or for nil that of Stdout. On other systems it also returns a count.
func ClearScreen(w io.Writer) error {
	if w == nil {
		w = Stdout
	}
	_, err := writeEscapes(w, []byte(clearScreen))
	return err
}

// writeEscapes has a console obey the escape sequences in p, which between reads it may not be set to do.
func writeEscapes(w io.Writer, p []byte) (int, error) {
	const obey = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING
	var mode uint32
	fd, isFile := tty.Descriptor(w)
	console := windows.Handle(fd)
	if isFile && windows.GetConsoleMode(console, &mode) == nil && mode&obey != obey && windows.SetConsoleMode(console, mode|obey) == nil {
		defer func() { _ = windows.SetConsoleMode(console, mode) }() // it has just taken a mode
	}
	return w.Write(p)
}
