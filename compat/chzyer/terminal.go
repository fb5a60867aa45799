package readline

import (
	"io"

	"github.com/readline/readline/commands"
)

// A Terminal is the device of an Instance. Its methods may be called from any goroutine, and from callbacks.
type Terminal struct{ op *Operation }

// GetConfig returns the Config in force.
func (t *Terminal) GetConfig() *Config { return t.op.GetConfig() }

// IsReading reports whether a read is in progress.
func (t *Terminal) IsReading() bool { return t.op.current() != nil }

// Bell rings the bell.
func (t *Terminal) Bell() {
	screen := t.GetConfig().Stdout
	if r := t.op.onScreen(); r != nil {
		screen = r.device
	}
	_, _ = io.WriteString(screen, bell) // nothing is lost with a bell
}

// Write is [Instance.Write].
func (t *Terminal) Write(p []byte) (int, error) { return t.op.Stdout().Write(p) }

// Print is Write for a string, without its results.
func (t *Terminal) Print(text string) { _, _ = io.WriteString(t, text) }

// PrintRune is Print for a rune.
func (t *Terminal) PrintRune(r rune) { t.Print(string(r)) }

// WriteStdin is [Instance.WriteStdin].
func (t *Terminal) WriteStdin(keys []byte) (int, error) { return t.GetConfig().typeahead.Write(keys) }

// EnterRawMode calls Config.FuncMakeRaw. During a read it undoes ExitRawMode, and has the line drawn again.
func (t *Terminal) EnterRawMode() error {
	r := t.op.onTTY()
	if r != nil && r.released.Swap(false) {
		// The editor sets its modes whenever it gets the terminal back. If it cannot, the read reports that.
		r.editor.Do(func(s *commands.State) { _ = s.Lend(func() error { return nil }) })
	}
	return t.GetConfig().FuncMakeRaw()
}

// ExitRawMode calls Config.FuncExitRaw. During a read it gives the terminal the modes that the read found.
func (t *Terminal) ExitRawMode() error {
	if r := t.op.onTTY(); r != nil {
		r.released.Store(true)
		if err := r.device.Restore(); err != nil {
			return err
		}
		r.restoreFlow()
	}
	return t.GetConfig().FuncExitRaw()
}

// Close is [Instance.Close].
func (t *Terminal) Close() error { return t.op.close() }

// onTTY returns the read whose editor itself holds the modes of a tty, or nil.
func (o *Operation) onTTY() *read {
	if r := o.onScreen(); r != nil && r.device.keys == nil {
		return r
	}
	return nil
}
