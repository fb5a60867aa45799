package term

import (
	"errors"
	"io"
	"syscall"
)

// A driver is what the operating system keeps of a terminal: its modes, its
// size and its signals.
type driver interface {
	attended() bool
	interactive() bool
	// size is zero where it is unknown.
	size() Size
	specialKeys() SpecialKeys

	// awaitForeground blocks while the process is a job in the background, unless stopped, which may be nil,
	// gives it an error to return.
	awaitForeground(stopped func() error) error
	// enter applies m. The first call since leave saves the modes found.
	enter(m Modes) error
	// reenter applies the same modes again, after someone else has changed them.
	reenter() error
	// leaveInput puts back the modes of the input, and may put back those of the output if escapes do not need them.
	leaveInput() error
	// leave puts back what enter found, and gives up its signals.
	leave() error

	// mapReturns changes what the driver does to CR and LF, and returns the
	// number of bytes that were queued before the change.
	mapReturns(returnMapping) (queued int, err error)
	// needsReturns reports whether a written LF leaves the carriage where it is.
	needsReturns() bool
	// echo is where ReadLine shows typing if no driver edits the line, or nil.
	echo(out io.Writer) io.Writer

	suspend() error
	quit() error
}

// noDevice stands for input that is not a terminal.
type noDevice struct{}

func (noDevice) attended() bool                        { return false }
func (noDevice) interactive() bool                     { return false }
func (noDevice) size() Size                            { return Size{} }
func (noDevice) enter(Modes) error                     { return nil }
func (noDevice) reenter() error                        { return nil }
func (noDevice) leave() error                          { return nil }
func (noDevice) leaveInput() error                     { return nil }
func (noDevice) awaitForeground(func() error) error    { return nil }
func (noDevice) mapReturns(returnMapping) (int, error) { return 0, errors.ErrUnsupported }
func (noDevice) needsReturns() bool                    { return false }
func (noDevice) echo(io.Writer) io.Writer              { return nil }
func (noDevice) suspend() error                        { return errors.ErrUnsupported }
func (noDevice) quit() error                           { return errors.ErrUnsupported }

func (noDevice) specialKeys() SpecialKeys {
	return SpecialKeys{
		Interrupt: "\x03", EOF: "\x04", Erase: "\x7f", Kill: "\x15", WordErase: "\x17", LiteralNext: "\x16",
	}
}

// remoteDevice is a terminal that its own end of the transport keeps raw.
type remoteDevice struct {
	noDevice
	capable bool
}

func (remoteDevice) attended() bool               { return true }
func (d remoteDevice) interactive() bool          { return d.capable }
func (remoteDevice) needsReturns() bool           { return true }
func (remoteDevice) echo(out io.Writer) io.Writer { return out }

// hungUp reports whether err says that the terminal has gone away.
func hungUp(err error) bool { return errors.Is(err, syscall.EIO) }
