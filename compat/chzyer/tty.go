package readline

import (
	"os"
	"sync"
	"sync/atomic"

	xterm "golang.org/x/term"

	"github.com/readline/readline/compat/internal/tty"
	"github.com/readline/readline/term"
)

const clearScreen = "\x1b[H\x1b[2J"

// IsTerminal reports whether fd is a terminal.
func IsTerminal(fd int) bool { return xterm.IsTerminal(fd) }

// DefaultIsTerminal reports whether the standard input is a terminal, and the output or the error output is too.
func DefaultIsTerminal() bool { return streamsAreTerminal(os.Stdin, os.Stdout, os.Stderr) }

// GetStdin returns the descriptor of the standard input.
func GetStdin() int { return int(os.Stdin.Fd()) }

// GetSize returns the columns and rows of the terminal fd.
func GetSize(fd int) (width, height int, err error) { return xterm.GetSize(fd) }

// GetScreenWidth returns the columns of the standard output or else of the error output, or -1 if neither is a terminal.
func GetScreenWidth() int {
	for _, file := range []*os.File{os.Stdout, os.Stderr} {
		if fd, ok := tty.Descriptor(file); ok {
			if width, _, err := GetSize(int(fd)); err == nil {
				return width
			}
		}
	}
	return -1
}

var (
	onWidthChanged atomic.Pointer[func()]
	watchingWidth  sync.Once
)

// DefaultOnWidthChanged has f called when the window's size changes, in place of any earlier function.
func DefaultOnWidthChanged(f func()) {
	onWidthChanged.Store(&f)
	watchingWidth.Do(func() { watchWidth(func() { (*onWidthChanged.Load())() }) })
}

// SuspendMe stops the process as C-z does, and returns when it is continued. It needs a terminal with job control.
func SuspendMe() { _ = term.New(os.Stdin, os.Stdout).Suspend() }

// ReadPassword reads a line from the terminal fd without echo.
func ReadPassword(fd int) ([]byte, error) { return xterm.ReadPassword(fd) }
