package readline

import (
	"cmp"
	"io"
	"os"

	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/compat/internal/tty"
	"github.com/readline/readline/term"
)

// A device is the Terminal that a Config's streams amount to.
type device struct {
	*term.Terminal
	in     io.Reader
	screen io.Writer
	shown  bool       // the prompt and the line are drawn
	keys   *keyStream // nil if the editor reads a tty itself

	backlog *adapter.Backlog
}

func (c *Config) interactive() bool {
	return c.ForceUseInteractive || c.FuncIsTerminal != nil && c.FuncIsTerminal()
}

// screen returns where the line is drawn: on Stdout, unless that is redirected and Stderr is not.
func (c *Config) screen() io.Writer {
	_, isFile := tty.Descriptor(c.Stdout)
	if isFile && !tty.Is(c.Stdout) && tty.Is(c.Stderr) {
		return c.Stderr
	}
	return c.Stdout
}

func (c *Config) size() term.Size {
	size := term.Size{Cols: c.FuncGetWidth()}
	if c.fork.Rows != nil {
		size.Rows = c.fork.Rows()
	}
	return size
}

// deviceFor returns old if it still fits cfg, and in any case keeps what old has read ahead from the same input.
func deviceFor(cfg *Config, old *device) *device {
	d := &device{in: unwrap(cfg.Stdin), screen: cfg.screen(), shown: cfg.interactive()}
	sameInput := old != nil && same(d.in, old.in)
	if sameInput && d.shown == old.shown && same(d.screen, old.screen) {
		return old
	}
	d.backlog = adapter.BacklogOf(d.in)
	if sameInput {
		d.backlog = old.backlog
	}
	if d.shown && tty.Is(d.in) {
		d.Terminal = term.New(d.in, asTTY(d.screen, d.in))
	}
	// A dumb terminal gets plain lines, which are of no use to a program that listens for keys.
	if d.Terminal == nil || !d.Interactive() && (d.Name() != "dumb" || cfg.Listener != nil) {
		d.keys = newKeyStream(d.in)
		if sameInput && old.keys != nil {
			d.keys = old.keys
		}
		d.Terminal = d.overStream()
	}
	if d.shown {
		resize := func() { d.Resize(cfg.size()) }
		resize()
		cfg.FuncOnWidthChanged(resize)
	}
	return d
}

// overStream returns a Terminal that edits the keys of a stream as if a remote terminal had typed them.
func (d *device) overStream() *term.Terminal {
	const ansi = "xterm"
	if !d.shown {
		return term.NewRemote(d.keys, io.Discard, ansi, term.Size{})
	}
	name := cmp.Or(os.Getenv("TERM"), ansi)
	if name == "dumb" {
		name = ansi
	}
	return term.NewRemote(d.keys, wrappedScreen{d.screen}, name, term.Size{})
}

// shows reports whether what is written to w lands where the line is drawn.
func (d *device) shows(w io.Writer) bool { return same(w, d.screen) || tty.Is(w) && tty.Is(d.screen) }

// disableFlowControl lets C-s search, as it does in chzyer/readline.
func (d *device) disableFlowControl() (restore func()) {
	if !d.shown || !d.Interactive() {
		return func() {}
	}
	return tty.DisableFlowControl(d.in)
}

// makeRaw runs the Config's hooks round a read. Their errors are not the read's: they fail wherever there is no tty.
func (d *device) makeRaw(cfg *Config) (undo func()) {
	cfg.raw.leftToEditor.Store(d.keys == nil)
	_ = cfg.FuncMakeRaw()
	return func() {
		_ = cfg.FuncExitRaw()
		cfg.raw.leftToEditor.Store(false)
	}
}
