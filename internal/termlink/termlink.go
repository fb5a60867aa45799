// Package termlink holds what an editor and its term.Terminal tell each other beyond the API.
package termlink

import (
	"io"

	"github.com/readline/readline/internal/cluster"
)

// A Read is what the editor says of the read in progress. Between reads it is zero.
type Read struct {
	// Stopped returns why the read must end, or nil. A job that waits in the background asks it.
	Stopped func() error
	// SignalKeys has a tty give plain lines key by key, so that C-c, C-z and C-\ come as events.
	SignalKeys bool
	// Charset keeps characters of several bytes whole where the input is not UTF-8.
	Charset cluster.Charset
	// OnLegacyByte, if set, makes the first byte that is not UTF-8 switch the input to eight-bit, and is called then.
	OnLegacyByte func()
}

// A Link is the two sides' part. Read and EchoOff belong to the reading goroutine; the rest never changes.
type Link struct {
	Read

	// Local says that the input is a terminal of this process, whose signals are the user's concern.
	Local bool
	// EchoOff says that the hold began on a tty whose user had turned echo off.
	EchoOff bool
	// CannotHide says that typing is echoed by something out of our reach.
	CannotHide bool
	// Redirected is the standard output, if the terminal is drawn on elsewhere.
	Redirected io.Writer
	// Drain is set if Redirected is a pipe. It gives the pipe's reader a moment to show what it has been sent.
	Drain func()
}

// An End is embedded in term.Terminal under an unexported alias, as package hidden describes.
// It is a type of its own because a struct can embed only one hidden.Field.
type End struct{ link Link }

func (e *End) linkOf() *Link { return &e.link }

// Of returns the Link of a terminal.
func Of(terminal interface{ linkOf() *Link }) *Link { return terminal.linkOf() }
