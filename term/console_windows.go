package term

import (
	"errors"
	"io"
	"os"
	"sync"

	"golang.org/x/sys/windows"
)

func openLocal(in io.Reader, out io.Writer, t *Terminal) (driver, source) {
	var screen screen
	screen.out, screen.isConsole = consoleOf(out)
	if screen.isConsole {
		screen.obeysEscapes = sync.OnceValue(screen.probeEscapes)
	}
	if handle, ok := consoleOf(in); ok {
		source := &consoleSource{in: in, handle: handle, api: newKernelAPI(), post: t.post}
		return &console{screen: screen, in: handle, dumb: isDumbName(t.name)}, source
	}
	file := newFileSource(in)
	if file != nil {
		return screen, file
	}
	if file, ok := in.(*os.File); ok {
		in = &pipeReader{file: file, api: newKernelAPI()}
		if isCygwinTerminal(file) {
			t.traits.CannotHide = true
			return cygwinTerminal{screen}, newStreamSource(in, t.noticed)
		}
	}
	return screen, newStreamSource(in, t.noticed)
}

func consoleOf[Stream any](stream Stream) (windows.Handle, bool) {
	fd, ok := descriptorOf(stream)
	var mode uint32
	return windows.Handle(fd), ok && windows.GetConsoleMode(windows.Handle(fd), &mode) == nil
}

func awaitWritable(io.Writer, error) bool { return false }

const escapesOutputMode = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_WRAP_AT_EOL_OUTPUT |
	windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING

// screen is the device when only the output may be a console. os.File writes
// to a console in UTF-16, whatever its code page.
type screen struct {
	noDevice
	out          windows.Handle
	isConsole    bool
	obeysEscapes func() bool
}

// probeEscapes changes the mode for an instant: a console has no other way to
// say what it can do.
func (s screen) probeEscapes() bool {
	var mode uint32
	if windows.GetConsoleMode(s.out, &mode) != nil {
		return false
	}
	if mode&windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING != 0 {
		return true
	}
	return windows.SetConsoleMode(s.out, mode|escapesOutputMode) == nil && windows.SetConsoleMode(s.out, mode) == nil
}

func (s screen) size() Size {
	var info windows.ConsoleScreenBufferInfo
	if !s.isConsole || windows.GetConsoleScreenBufferInfo(s.out, &info) != nil {
		return Size{}
	}
	// Lines wrap at the buffer's edge, which can lie beyond the window's.
	return Size{Cols: int(info.Size.X), Rows: int(info.Window.Bottom-info.Window.Top) + 1}
}

// needsReturns is true because the host may have set DISABLE_NEWLINE_AUTO_RETURN.
func (s screen) needsReturns() bool { return s.isConsole }

// console is the device when the input is a console.
type console struct {
	screen
	in   windows.Handle
	dumb bool

	changedIn, changedOut bool
	foundIn, foundOut     uint32
}

func (*console) attended() bool      { return true }
func (c *console) interactive() bool { return c.isConsole && !c.dumb && c.obeysEscapes() }

// enter makes the input raw for plain lines too, or the console would turn C-c into a signal.
func (c *console) enter(m Modes) error {
	if !c.changedIn {
		if err := windows.GetConsoleMode(c.in, &c.foundIn); err != nil {
			return os.NewSyscallError("GetConsoleMode", err)
		}
		c.changedIn = true
	}
	if err := c.processEscapes(!m.Plain && c.interactive()); err != nil {
		return err
	}
	const cooked = windows.ENABLE_LINE_INPUT | windows.ENABLE_ECHO_INPUT | windows.ENABLE_PROCESSED_INPUT
	raw := c.foundIn&^(cooked|windows.ENABLE_VIRTUAL_TERMINAL_INPUT) | windows.ENABLE_WINDOW_INPUT
	// The brackets of a paste get through only if the console translates keys
	// itself, which an old one refuses to do.
	if m.Paste && !m.Plain && setConsoleMode(c.in, raw|windows.ENABLE_VIRTUAL_TERMINAL_INPUT) == nil {
		return nil
	}
	return setConsoleMode(c.in, raw)
}

// processEscapes has the output obey escape sequences, or puts back the mode that it had.
func (c *console) processEscapes(on bool) error {
	switch {
	case on == c.changedOut:
		return nil
	case !on:
		c.changedOut = false
		return setConsoleMode(c.out, c.foundOut)
	}
	if err := windows.GetConsoleMode(c.out, &c.foundOut); err != nil {
		return os.NewSyscallError("GetConsoleMode", err)
	}
	c.changedOut = true
	return setConsoleMode(c.out, c.foundOut|escapesOutputMode)
}

func (c *console) leaveInput() error {
	if !c.changedIn {
		return nil
	}
	c.changedIn = false
	return setConsoleMode(c.in, c.foundIn)
}

func (c *console) leave() error { return errors.Join(c.leaveInput(), c.processEscapes(false)) }

func setConsoleMode(handle windows.Handle, mode uint32) error {
	return os.NewSyscallError("SetConsoleMode", windows.SetConsoleMode(handle, mode))
}

// echo goes to the console even if the output is redirected. The console's own
// line editing is not used, because a read in it cannot be cancelled cleanly.
func (c *console) echo(out io.Writer) io.Writer {
	if c.isConsole {
		return out
	}
	return activeScreen{}
}

// activeScreen writes to the process's console, holding no handle in between.
type activeScreen struct{}

func (activeScreen) Write(p []byte) (int, error) { return writeDevice(consoleOutput, p) }
