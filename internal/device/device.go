// Package device holds the types by which a term.Terminal talks to its session, beyond the public API, and to its
// parts. Those are the packages below this one.
package device

import (
	"context"
	"io"
	"time"

	"github.com/readline/readline/internal/cluster"
)

// A Reader describes whoever is using the terminal. While nobody is, it is zero.
type Reader struct {
	// Context bounds the terminal's waits. Its end brings one Wake event. From then on the waits for output, for
	// an answer and for the foreground last about 50 ms in all, and output that the terminal has not taken by then
	// is queued for it. It may be nil.
	Context context.Context
	// SignalKeys has a tty give plain lines key by key, so that C-c, C-z and C-\ come as events.
	SignalKeys bool
	// Charset keeps characters of several bytes whole where the input is not UTF-8.
	Charset cluster.Charset
	// OnLegacyByte, if set, makes the first byte that is not UTF-8 switch the input to eight-bit, and is called then.
	OnLegacyByte func()
	// MaxPaste is the longest paste that is kept, in bytes. Zero means 64 MiB.
	MaxPaste int
}

// Traits are the facts about a terminal that never change.
type Traits struct {
	// Local says that the input is a terminal of this process, whose signals are the user's concern.
	Local bool
	// Console says that the input is a Windows console. Its text is Unicode whatever the locale says, and it sends
	// LF for Control-Enter.
	Console bool
	// Queue is the input, if that can tell what it holds.
	Queue Queue
	// CannotHide says that typing is echoed by something out of our reach.
	CannotHide bool
	// Redirected is the standard output, if the terminal is drawn on elsewhere.
	Redirected io.Writer
	// Drain is set if Redirected is a pipe. It gives the pipe's reader a moment to show what it has been sent.
	Drain func()
}

// Found is how the user had set the terminal when it was acquired.
type Found struct {
	// EchoOff says that echo was off, as after stty -echo.
	EchoOff bool
}

// A CursorReport is a terminal's answer to a query. It counts rows and columns from 0.
type CursorReport struct {
	Row, Col int
	Identity string // the parameters of the secondary device attributes
}

// A CursorQuery asks a terminal where its cursor is. At most one query is open.
type CursorQuery interface {
	// Ask returns what to send to the terminal, unless it should not be asked now.
	Ask() (sequence string, ok bool)
	// Age returns the time since the last query.
	Age() time.Duration
	// Report returns the answer that the last CursorReport event announced.
	Report() CursorReport
	// Collect waits a moment for an answer that is still to come, which would otherwise go to a child or the shell.
	// Call it before the terminal is released.
	Collect()
}

// Typed is input that has been taken from a terminal, and is given back to it.
type Typed []byte

// A Queue is an input that can show what it holds before that is read, as a test's keyboard can.
type Queue interface{ Queued() Typed }
