package device

import (
	"context"
	"errors"
	"io"
	"os"
)

// Size is term.Size.
type Size struct{ Cols, Rows int }

// SpecialKeys is term.SpecialKeys.
type SpecialKeys struct {
	Interrupt, Quit, Suspend, EOF, Erase, Kill, WordErase, LiteralNext string
}

// Modes are the fields of term.Modes and of Reader that concern a Driver.
type Modes struct{ Plain, NoEcho, Paste, SevenBit, SignalKeys bool }

// A Host is what a device needs of the Terminal that opens it.
type Host struct {
	// Name is the terminal's TERM.
	Name string
	// ObeysEscapes reports whether that TERM takes ANSI's sequences. It may read files.
	ObeysEscapes func() bool
	// Resized and Continued post those events, from any goroutine.
	Resized, Continued func()
}

// A Device is the parts of an opened terminal.
type Device struct {
	Driver Driver
	Source Source
	Output io.Writer
	Traits Traits // those that only the device knows
}

// A Driver is what the operating system keeps of a terminal: its modes, its size and its signals.
// The Terminal's lock orders the calls that change modes.
type Driver interface {
	Attended() bool
	Interactive() bool
	// Size is zero where it is unknown.
	Size() Size
	SpecialKeys() SpecialKeys
	Found() Found

	// AwaitForeground blocks while the process is a job in the background, unless ctx, which may be nil, ends.
	AwaitForeground(ctx context.Context) error
	// Enter applies m. The first call since Leave saves the modes found.
	Enter(m Modes) error
	// Reenter applies the same modes again, after someone else has changed them.
	Reenter() error
	// Leave puts back what Enter found, and gives up its signals.
	Leave() error
	Suspend() error
	Quit() error

	// SetExactReturn is that of term.Terminal.
	SetExactReturn(exact bool)
	// AsTyped undoes what the driver did to a key after which so many bytes are read but not decoded.
	// It must see every event; a paste is "".
	AsTyped(key string, unread int) string
	// PutBack returns p, and then all that is queued, to the front of the input. It returns what did not go back.
	PutBack(p []byte) (kept []byte)

	// NeedsReturns reports whether a written LF leaves the carriage where it is.
	NeedsReturns() bool
	// TryWrite writes as much of p as it can without blocking, which may be nothing. Any goroutine may call it.
	TryWrite(p []byte) int
	// Raw reports whether this is a tty in raw mode, whose driver no longer acts on keys.
	Raw() bool
	// Stalled is called now and then, from any goroutine, while a write blocks.
	Stalled()
	// Echo returns where a plain line's typing is shown, or nil if the driver edits that line itself.
	Echo(out io.Writer, signalKeys bool) io.Writer
	// Screen returns a file that writes to the terminal that the input reads, or nil.
	Screen() *os.File
	// Drainer returns the Drain of Traits for a redirected output.
	Drainer(out *os.File) func()
}

// NoDriver returns the Driver of input that is not a terminal. Other drivers embed it for its defaults.
func NoDriver() Driver { return none{} }

type none struct{}

func (none) Attended() bool                        { return false }
func (none) Interactive() bool                     { return false }
func (none) Size() Size                            { return Size{} }
func (none) Found() Found                          { return Found{} }
func (none) AwaitForeground(context.Context) error { return nil }
func (none) Enter(Modes) error                     { return nil }
func (none) Reenter() error                        { return nil }
func (none) Leave() error                          { return nil }
func (none) Suspend() error                        { return errors.ErrUnsupported }
func (none) Quit() error                           { return errors.ErrUnsupported }
func (none) SetExactReturn(bool)                   {}
func (none) AsTyped(key string, _ int) string      { return key }
func (none) PutBack(p []byte) []byte               { return p }
func (none) NeedsReturns() bool                    { return false }
func (none) TryWrite([]byte) int                   { return 0 }
func (none) Raw() bool                             { return false }
func (none) Stalled()                              {}
func (none) Echo(io.Writer, bool) io.Writer        { return nil }
func (none) Screen() *os.File                      { return nil }
func (none) Drainer(*os.File) func()               { return nil }

func (none) SpecialKeys() SpecialKeys {
	return SpecialKeys{
		Interrupt: "\x03", EOF: "\x04", Erase: "\x7f", Kill: "\x15", WordErase: "\x17", LiteralNext: "\x16",
	}
}

// RemoteDriver returns the Driver of a terminal that its own end of the transport keeps raw.
func RemoteDriver(interactive bool) Driver { return remote{interactive: interactive} }

type remote struct {
	none
	interactive bool
}

func (remote) Attended() bool                       { return true }
func (d remote) Interactive() bool                  { return d.interactive }
func (remote) NeedsReturns() bool                   { return true }
func (remote) Echo(out io.Writer, _ bool) io.Writer { return out }
