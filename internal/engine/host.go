package engine

import (
	"fmt"
	"time"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/view"
)

// A Host carries out the effects of one read. It is all that the read knows of the screen, the clock and other
// goroutines. Its methods are called by whoever is giving the read an event.
type Host interface {
	Size() (cols, rows int)
	// Now is for showing the ages of history entries. No timeout depends on it.
	Now() time.Time
	// Geometry returns where the present view's characters are drawn, or nil if that is not known.
	Geometry() drawing.Geometry
	// InputWaits reports whether more input has come already.
	InputWaits() bool
	// Stopped reports whether a long command should give up, because the read is ending or the user has interrupted.
	Stopped() bool

	Bell()
	// Leave keeps the present view on the screen for good, followed by ending, which is sent as it is.
	Leave(ending string)
	// Print puts lines where the view is, and the view under them.
	Print(lines []view.Line)
	// Clear blanks the screen, and Redraw only the view.
	Clear(scrollback bool)
	Redraw()

	// Lend gives the terminal to f.
	Lend(f func() error) error
	// Edit has the user's editor change text. It calls then before it returns, or later as an event.
	Edit(text string, then func(edited string, err error))
	// Suspend and Quit do what the terminal driver does for those keys.
	Suspend() error
	Quit() error

	// Go runs work on another goroutine, and later applies its result as an event.
	Go(work func() Result)

	// EnterCallback and LeaveCallback enclose the application's code, during which another read may run.
	EnterCallback(Callback)
	LeaveCallback()
}

// A Result is what background work has made. At most one field is set.
type Result struct {
	Apply func()
	// Panic is raised again if the read is still going on, so that the terminal is restored, and else reported.
	Panic error
}

// LateError returns the Panic as it is reported.
func (r Result) LateError() error {
	return fmt.Errorf("readline: panic after the read had ended: %w", r.Panic)
}

// Deliver gives the result to its read.
func (r Result) Deliver() {
	switch {
	case r.Panic != nil:
		panic(r.Panic.Error())
	case r.Apply != nil:
		r.Apply()
	}
}

// A Callback is a kind of application code.
type Callback uint8

const (
	// Drawing computes a part of the view. It may ask a question, but not read a line.
	Drawing Callback = iota
	// Unprompted runs while the user may be typing, as a function given to Do or a hook on a letter does.
	Unprompted
	// Prompted runs because of a key that was not text, so the user expects what it asks.
	Prompted
)
