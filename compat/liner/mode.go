package liner

import (
	"os"
	"runtime"
	"strings"

	xterm "golang.org/x/term"
)

// A ModeApplier is a mode of the terminal, which ApplyMode puts in force.
type ModeApplier interface {
	ApplyMode() error
}

type mode struct {
	fd    int
	state *xterm.State
}

func (m mode) ApplyMode() error { return xterm.Restore(m.fd, m.state) }

// TerminalMode returns the present mode of the standard input. It fails if that is not a terminal.
func TerminalMode() (ModeApplier, error) {
	fd := int(os.Stdin.Fd())
	state, err := xterm.GetState(fd)
	if err != nil {
		return nil, err
	}
	return mode{fd, state}, nil
}

// TerminalSupported reports whether TERM names a terminal on which a line can be edited. It ignores redirection.
func TerminalSupported() bool {
	name := strings.ToLower(os.Getenv("TERM"))
	return name != "dumb" && name != "cons25" && (name != "" || runtime.GOOS == "windows")
}
