package readline

import (
	"cmp"
	"io"
	"os"
	"reflect"
	"syscall"

	"github.com/readline/readline/term"
)

// A device is the Terminal that a Config's streams amount to.
type device struct {
	*term.Terminal
	in     io.Reader
	screen io.Writer
	shown  bool       // the prompt and the line are drawn
	keys   *keyStream // nil if the editor reads a tty itself
}

func (c *Config) interactive() bool {
	return c.ForceUseInteractive || c.FuncIsTerminal != nil && c.FuncIsTerminal()
}

// screen returns where the line is drawn: on Stdout, unless that is redirected and Stderr is not.
func (c *Config) screen() io.Writer {
	if _, isFile := descriptor(c.Stdout); isFile && !isTTY(c.Stdout) && isTTY(c.Stderr) {
		return c.Stderr
	}
	return c.Stdout
}

// deviceFor returns old if it still fits cfg, and in any case keeps what old has read ahead from the same input.
func deviceFor(cfg *Config, old *device) *device {
	d := &device{in: unwrap(cfg.Stdin), screen: cfg.screen(), shown: cfg.interactive()}
	sameInput := old != nil && same(d.in, old.in)
	if sameInput && d.shown == old.shown && same(d.screen, old.screen) {
		return old
	}
	if d.shown && isTTY(d.in) {
		d.Terminal = term.New(d.in, asTTY(d.screen, d.in))
	}
	// A dumb terminal gets plain lines, which are of no use to a program that listens for keys.
	if d.Terminal == nil || !d.Interactive() && (d.Name() != "dumb" || cfg.Listener != nil) {
		if d.keys = newKeyStream(d.in); sameInput && old.keys != nil {
			d.keys = old.keys
		}
		d.Terminal = d.overStream()
	}
	if d.shown {
		resize := func() { d.Resize(term.Size{Cols: cfg.FuncGetWidth()}) }
		resize()
		cfg.FuncOnWidthChanged(resize)
	}
	return d
}

func (d *device) overStream() *term.Terminal {
	const ansi = "xterm"
	if !d.shown {
		return term.NewRemote(d.keys, io.Discard, ansi, term.Size{})
	}
	name := cmp.Or(os.Getenv("TERM"), ansi)
	if name == "dumb" {
		name = ansi
	}
	return term.NewRemote(d.keys, d.screen, name, term.Size{})
}

// shows reports whether what is written to w lands where the line is drawn.
func (d *device) shows(w io.Writer) bool { return same(w, d.screen) || isTTY(w) && isTTY(d.screen) }

// makeRaw runs the Config's hooks round a read. Their errors are not the read's: they fail wherever there is no tty.
func (d *device) makeRaw(cfg *Config) (undo func()) {
	cfg.raw.leftToEditor.Store(d.keys == nil)
	_ = cfg.FuncMakeRaw()
	return func() {
		_ = cfg.FuncExitRaw()
		cfg.raw.leftToEditor.Store(false)
	}
}

// same is == for streams, whose types need not be comparable.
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
	if isTTY(screen) {
		return screen
	}
	fd, _ := descriptor(keyboard)
	for _, own := range []*os.File{os.Stderr, os.Stdout} {
		if isTTY(own) && same[io.Reader](keyboard, os.Stdin) {
			fd, _ = descriptor(own)
		}
	}
	return namedStream{Writer: screen, fd: fd}
}
