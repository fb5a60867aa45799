package term

import (
	"strconv"

	"github.com/readline/readline/internal/libonly"
)

// An Event is one thing that has happened at the terminal.
type Event struct {
	Kind EventKind
	Text string // of a Key, Paste, Line or Interrupt
}

// EventKind says what an Event is. The zero Event, which comes with an error,
// has none of these kinds.
type EventKind int

const (
	// Key is one character, control byte or invalid byte, or one whole escape
	// sequence. ESC before an ordinary key is a Key of its own. A sequence that
	// a control byte cuts short is one Key, and one over 4 KiB is replaced by
	// "\x1b[?~", which no keyboard sends.
	Key EventKind = iota + 1
	// Paste is the raw content of a bracketed paste.
	Paste
	// PasteTooLong stands for a paste over 64 MiB, which has been discarded.
	PasteTooLong
	// Partial says that the start of a key has come and nothing more is
	// waiting. See [Terminal.Held] and [Terminal.TakeHeld].
	Partial
	// Resize says that the size may have changed.
	Resize
	// Continue says that the process was stopped from outside and has been
	// continued. The modes are in force again, but the screen may show anything.
	Continue
	// Wake answers one or more calls of [Terminal.Wake].
	Wake
	// Timeout says that the time given has passed.
	Timeout
	// Line is a line from [Terminal.ReadLine], without its line end.
	Line
	// Interrupt is the text that the Interrupt key abandoned in
	// [Terminal.ReadLine], where no driver turns that key into a signal.
	Interrupt
	cursorReport EventKind = libonly.CursorReport
)

// String returns the name of the constant.
func (k EventKind) String() string {
	names := [...]string{
		Key: "Key", Paste: "Paste", PasteTooLong: "PasteTooLong", Partial: "Partial", Resize: "Resize",
		Continue: "Continue", Wake: "Wake", Timeout: "Timeout", Line: "Line", Interrupt: "Interrupt",
		cursorReport: "CursorReport",
	}
	if k < Key || int(k) >= len(names) {
		return "EventKind(" + strconv.Itoa(int(k)) + ")"
	}
	return names[k]
}
