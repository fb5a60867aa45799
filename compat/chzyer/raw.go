package readline

import (
	"errors"
	"io"
	"os"
	"sync"
	"sync/atomic"

	xterm "golang.org/x/term"

	"github.com/readline/readline/compat/internal/tty"
	"github.com/readline/readline/term"
)

// State is the modes of a terminal.
type State struct {
	modes *xterm.State
	// release ends the hold of MakeRaw, and is nil for GetState. It is a pointer so that States can be compared.
	release *func() error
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
	held := term.New(tty.Wrapper{Descriptor: uintptr(fd)}, io.Discard)
	if err := held.Acquire(term.Modes{}); err != nil {
		return nil, err
	}
	held.SetExactReturn(true)
	release := sync.OnceValue(held.Release)
	state.release = &release
	return state, nil
}

// Restore gives the terminal fd the modes in state.
func Restore(fd int, state *State) error {
	if state == nil || state.modes == nil {
		return errors.New("readline: the State to restore is empty")
	}
	var err error
	if state.release != nil {
		err = (*state.release)()
	}
	return errors.Join(err, xterm.Restore(fd, state.modes))
}

// A RawMode switches the standard input between raw mode and the modes that it had. The zero RawMode is ready to use.
type RawMode struct {
	in io.Reader // is switched instead, if it is a file

	mu    sync.Mutex
	fd    int
	found *State
}

// Enter is [MakeRaw]. It does nothing if Exit has not followed the last call.
func (m *RawMode) Enter() (err error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.found != nil {
		return nil
	}
	fd, isFile := tty.Descriptor(m.in)
	if !isFile {
		fd, _ = tty.Descriptor(os.Stdin)
	}
	m.fd = int(fd)
	m.found, err = MakeRaw(m.fd)
	return err
}

// Exit puts back the modes that Enter found, if any.
func (m *RawMode) Exit() error {
	m.mu.Lock()
	defer m.mu.Unlock()
	found := m.found
	if found == nil {
		return nil
	}
	m.found = nil
	return Restore(m.fd, found)
}

// rawHooks are the default FuncMakeRaw and FuncExitRaw. A read needs them only if its Stdin hides the tty under it.
type rawHooks struct {
	RawMode
	// leftToEditor is set while the editor reads the tty itself. It must find the usual modes, to put them back
	// for C-z and $EDITOR.
	leftToEditor atomic.Bool
}

func (h *rawHooks) makeRaw() error {
	if h.leftToEditor.Load() {
		return nil
	}
	return h.Enter()
}

func (h *rawHooks) exitRaw() error {
	if h.leftToEditor.Load() {
		return nil
	}
	return h.Exit()
}
