package wincon

import (
	"errors"
	"io"
	"os"

	"golang.org/x/sys/windows"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/quirks"
	"github.com/readline/readline/internal/device/source"
)

// Open finds out whether in and out are consoles. It changes nothing.
func Open(in io.Reader, out io.Writer, host device.Host) device.Device {
	screen := screen{Driver: device.NoDriver()}
	if handle, ok := consoleOf(out); ok {
		screen.out = newConsoleOutput(out, handle)
		out = screen.out
	}
	if handle, ok := consoleOf(in); ok {
		driver := &console{screen: screen, in: handle, dumb: quirks.IsDumbName(host.Name)}
		records := newConsoleSource(in, handle, host.Resized)
		return device.Device{Driver: driver, Source: records, Output: out, Traits: device.Traits{Console: true}}
	}
	if file, ok := in.(*os.File); ok && isCygwinTerminal(file) {
		return device.Device{Driver: cygwinTerminal{screen}, Source: source.New(in), Output: out, Traits: device.Traits{CannotHide: true}}
	}
	return device.Device{Driver: screen, Source: source.New(in), Output: out}
}

func consoleOf[Stream any](stream Stream) (windows.Handle, bool) {
	fd, ok := device.Descriptor(stream)
	var mode uint32
	return windows.Handle(fd), ok && windows.GetConsoleMode(windows.Handle(fd), &mode) == nil
}

// screen is the driver when only the output may be a console.
type screen struct {
	device.Driver
	out *consoleOutput // nil if it is none
}

func (s screen) Size() device.Size {
	var info windows.ConsoleScreenBufferInfo
	if s.out == nil || windows.GetConsoleScreenBufferInfo(s.out.handle, &info) != nil {
		return device.Size{}
	}
	// Lines wrap at the buffer's edge, which can lie beyond the window's.
	return device.Size{Cols: int(info.Size.X), Rows: int(info.Window.Bottom-info.Window.Top) + 1}
}

// NeedsReturns is true because the host may have set DISABLE_NEWLINE_AUTO_RETURN.
func (s screen) NeedsReturns() bool { return s.out != nil }

// console is the driver when the input is a console. It remembers the mode that it found, until it has put it back.
type console struct {
	screen
	in   windows.Handle
	dumb bool

	changedIn, changedOut bool
	foundIn               uint32
}

func (*console) Attended() bool      { return true }
func (c *console) Interactive() bool { return c.out != nil && !c.dumb && c.out.obeysEscapes() }

// Enter makes the input raw for plain lines too, or the console would turn C-c into a signal.
func (c *console) Enter(m device.Modes) error {
	if !c.changedIn {
		if err := windows.GetConsoleMode(c.in, &c.foundIn); err != nil {
			return os.NewSyscallError("GetConsoleMode", err)
		}
		c.changedIn = true
	}
	if err := c.processEscapes(!m.Plain && c.Interactive()); err != nil {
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

// processEscapes keeps the output obeying escape sequences between writes too, or stops that.
func (c *console) processEscapes(on bool) error {
	if on == c.changedOut {
		return nil
	}
	if c.changedOut = on; on {
		return c.out.begin()
	}
	return c.out.end()
}

func (c *console) leaveInput() error {
	if !c.changedIn {
		return nil
	}
	c.changedIn = false
	return setConsoleMode(c.in, c.foundIn)
}

func (c *console) Leave() error { return errors.Join(c.leaveInput(), c.processEscapes(false)) }

func setConsoleMode(handle windows.Handle, mode uint32) error {
	return os.NewSyscallError("SetConsoleMode", windows.SetConsoleMode(handle, mode))
}

// Echo goes to the console even if the output is redirected. The console's own
// line editing is not used, because a read in it cannot be cancelled cleanly.
func (c *console) Echo(out io.Writer, _ bool) io.Writer {
	if c.out != nil {
		return out
	}
	return activeScreen{}
}

// activeScreen writes to the process's console, holding no handle in between.
type activeScreen struct{}

func (activeScreen) Write(p []byte) (int, error) { return device.WriteFile(screenName, p) }

const screenName = "CONOUT$"

func (*console) Screen() *os.File {
	screen, _ := os.OpenFile(screenName, os.O_RDWR, 0) // nil says that it failed
	return screen
}
