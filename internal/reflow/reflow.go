// Package reflow finds a frame again after the terminal has been resized.
package reflow

// A Tracker follows a frame through a resize of a terminal whose reflow behaviour is not known.
type Tracker interface {
	// NoteSize takes a size, and reports whether the frame must now be found again.
	NoteSize(cols, rows int) (moved bool)
	// Unsettled reports whether the frame has yet to be found again.
	Unsettled() bool
	// InDoubt reports whether terminals differ on where the frame's top now is.
	InDoubt() bool
	// Settle takes the terminal's answer to a cursor query.
	Settle(row, col int, identity string)
}
