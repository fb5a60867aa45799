package readline

import (
	"errors"
	"io"
	"os"
	"sync"
	"sync/atomic"

	xterm "golang.org/x/term"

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
		if fd, ok := descriptor(file); ok {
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

// State is the modes of a terminal.
type State struct {
	modes *xterm.State
	held  *term.Terminal
}

// GetState returns the modes of the terminal fd, for Restore.
func GetState(fd int) (*State, error) {
	modes, err := xterm.GetState(fd)
	if err != nil {
		return nil, err
	}
	return &State{modes: modes}, nil
}

// MakeRaw turns off echo, line editing and the signal keys of the terminal fd, and returns its modes for Restore.
// A newline in the output still returns the carriage.
func MakeRaw(fd int) (*State, error) {
	state, err := GetState(fd)
	if err != nil {
		return nil, err
	}
	state.held = term.New(namedStream{fd: uintptr(fd)}, io.Discard)
	if err := state.held.Acquire(term.Modes{}); err != nil {
		return nil, err
	}
	state.held.SetExactReturn(true)
	return state, nil
}

// Restore gives the terminal fd the modes in state.
func Restore(fd int, state *State) error {
	if state == nil || state.modes == nil {
		return errors.New("readline: the State to restore is empty")
	}
	var err error
	if state.held != nil {
		err = state.held.Restore()
	}
	return errors.Join(err, xterm.Restore(fd, state.modes))
}

// rawMode is the default FuncMakeRaw and FuncExitRaw. They matter when a Config's Stdin hides the tty that it reads.
type rawMode struct {
	in           io.Reader
	leftToEditor atomic.Bool // which must find the usual modes, to put them back for C-z and $EDITOR

	mu    sync.Mutex
	fd    int
	found *State
}

func newRawMode(in io.Reader) *rawMode { return &rawMode{in: unwrap(in)} }

func (m *rawMode) enter() (err error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.found != nil || m.leftToEditor.Load() {
		return nil
	}
	fd, isFile := descriptor(m.in)
	if !isFile {
		fd, _ = descriptor(os.Stdin)
	}
	m.fd = int(fd)
	m.found, err = MakeRaw(m.fd)
	return err
}

func (m *rawMode) exit() error {
	m.mu.Lock()
	defer m.mu.Unlock()
	found := m.found
	if m.found = nil; found == nil {
		return nil
	}
	return Restore(m.fd, found)
}
