// Package reflow finds a frame again after the terminal has been resized.
//
// How far above the cursor the frame's top then is depends on the terminal's reflow behaviour. Going up too far erases
// the program's output, while going up too little leaves a stale copy; so in doubt it takes the least. A cursor report
// removes the doubt, or else the copy.
//
// A [Watcher] decides when to query the terminal and when to draw. Its [Tracker] predicts, and has no clock.
package reflow

import (
	"slices"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/device"
)

// A Screen is the painter, as a Tracker needs it.
type Screen interface {
	// TakeFrame returns what is drawn, after which the screen builds on none of it.
	TakeFrame() Drawn
	// SetSize gives the size for which to draw from now on.
	SetSize(cols, rows int)
	// Send adds a sequence to the output.
	Send(sequence string)
	// EraseAfterCursor blanks the screen from the cursor on.
	EraseAfterCursor()
	// MoveToTop moves the cursor to the top of a frame that has been drawn since TakeFrame.
	MoveToTop()
	// EraseFrom blanks the screen from so many rows above the cursor, but for one space, and begins the frame there.
	// With gap, the frame begins a row lower.
	EraseFrom(up int, gap bool)
	// Resume says that the screen shows f. Its top frozen rows are not to be drawn in, since they may be
	// in the scrollback, and the first unsure of those may not even exist.
	Resume(f Frame, frozen, unsure int)
}

// Drawn is what a Screen showed before a resize.
type Drawn struct {
	Frame
	PromptRows int  // how many rows the whole prompt takes
	PromptCut  bool // the frame does not begin with the prompt
	Marked     bool // the prompt has an OSC 133 mark, at which kitty blanks it
}

// A Tracker follows the frames of one Screen through resizes, and learns how the terminal reflows.
// Only the goroutine that paints may call it.
type Tracker struct {
	screen     Screen
	cols, rows int
	resize     resize
	behaviour  behaviour
	identity   string // the parameters of the terminal's secondary device attributes
}

// NewTracker returns a Tracker that knows no size yet.
func NewTracker(screen Screen) *Tracker { return &Tracker{screen: screen} }

// A resize is a change of size, or a drag's run of them, after which the frame's top must be found again.
type resize struct {
	before            Drawn // it has no rows if no resize is under way
	widthChanges      int
	narrowest, widest int
	height            int  // of the window, before
	rowsLost          int  // by the window, at its shortest
	trimmed           bool // what followed the cursor has been erased

	guessed   bool // the frame has been drawn again without a report
	guessedUp int  // the rows above the cursor at which it then began
}

// Unsettled reports whether the frame has yet to be found again.
func (t *Tracker) Unsettled() bool { return len(t.resize.before.Rows) > 0 && !t.resize.guessed }

// Forget says that the next frame may be elsewhere, so that nothing above it may be erased.
func (t *Tracker) Forget() { t.resize = resize{} }

// setSize reports whether the size is new and has moved a frame.
func (t *Tracker) setSize(cols, rows int) bool {
	z := &t.resize
	cols, rows = max(cols, 1), max(rows, 1)
	if cols == t.cols && rows == t.rows {
		return false
	}
	if !t.Unsettled() {
		*z = resize{before: t.screen.TakeFrame(), narrowest: t.cols, widest: t.cols, height: t.rows}
	}
	if cols != t.cols {
		z.narrowest, z.widest, z.widthChanges = min(z.narrowest, cols), max(z.widest, cols), z.widthChanges+1
	}
	z.rowsLost = max(z.rowsLost, z.height-rows)
	t.cols, t.rows = cols, rows
	t.screen.SetSize(cols, rows)
	return t.Unsettled()
}

// NoteSize takes a size, and reports whether the frame must now be found again, by Settle or by Guess.
func (t *Tracker) NoteSize(cols, rows int) (moved bool) {
	if !t.setSize(cols, rows) {
		return false
	}
	// In xterm.js and kitty, what follows the cursor pushes it about at each step of a drag.
	// Erasing from a row's start would cut the cursor off its line, so that waits for another step.
	z, before := &t.resize, &t.resize.before
	trims := !z.trimmed && z.widthChanges > 0 && before.goesOnAfterCursor() && !before.wrapsBelowCursorLine()
	if trims && before.Cursor.Col > 0 && before.rewrapped(t.cols, cluster.Width).Cursor.Col > 0 {
		t.screen.EraseAfterCursor()
		z.trimmed = true
	}
	return true
}

// Assume takes a size from a caller who knows whether the terminal has rewrapped what it shows, and finds the frame at once.
func (t *Tracker) Assume(cols, rows int, reflowed bool) {
	t.setSize(cols, rows)
	if !t.Unsettled() {
		return
	}
	o := t.outcomes(cutsRows)
	if reflowed {
		o.behaviours, o.intact = []behaviour{carriesCursor}, true
	}
	t.repair(o, 0)
	t.Forget()
}

// InDoubt reports whether terminals differ on where the frame's top now is.
func (t *Tracker) InDoubt() bool {
	if !t.Unsettled() {
		return false
	}
	o := t.outcomes(everyBehaviour()...)
	least, most := t.resize.rowsUp(o)
	return least != most || t.resize.maySink(&o)
}

// Guess finds the frame again, if it must, without a report. Whatever draws calls it first.
func (t *Tracker) Guess() {
	if !t.Unsettled() {
		return
	}
	z, o := &t.resize, t.outcomes(t.behaviour)
	switch {
	case z.widthChanges == 0:
		o.behaviours, o.intact = []behaviour{carriesCursor}, !z.maySink(&o)
	case t.behaviour == unknownBehaviour:
		o.behaviours = everyBehaviour()
	case t.behaviour == carriesCursor && z.before.Marked:
		o.behaviours = append(o.behaviours, cutsRows)
	}
	t.allowForSlipping(&o)
	for i := 0; z.trimmed && i < len(o.rewrapped); i++ {
		o.rewrapped[i].putCursorIn(t.cols-1, t.cols) // the line now ends at the cursor, perhaps at the margin
	}
	z.guessed = true
	z.guessedUp = t.repair(o, 0)
}

// Settle takes the report for a query that was sent after the last NoteSize and before anything was drawn.
func (t *Tracker) Settle(report device.CursorReport) {
	z := &t.resize
	t.identity = report.Identity
	if t.behaviour == unknownBehaviour {
		t.behaviour = behaviourOf(t.identity)
	}
	if len(z.before.Rows) == 0 {
		return
	}
	o := t.explain(report.Col)
	o.rowsUnder = t.rows - 1 - report.Row
	if isKitty(t.identity) && !z.before.Marked {
		z.allowForSinking(&o)
	}
	least, most := z.rowsUp(o)
	switch {
	case !z.guessed:
		t.repair(o, report.Row)
	case least > z.guessedUp: // the guess has left a stale copy
		t.screen.MoveToTop()
		t.restartAbove(least-z.guessedUp, least == most)
	}
	t.Forget()
}

// repair erases what the next frame cannot build on, and returns how far above the cursor that frame begins.
// The cursor has at least reach rows of the screen above it.
func (t *Tracker) repair(o outcomes, reach int) (up int) {
	z, before, after := &t.resize, &t.resize.before, o.rewrapped[0]
	least, most := z.rowsUp(o)
	lineTop, _ := after.lineAround(after.Cursor.Row)
	wasLineTop, _ := before.lineAround(before.Cursor.Row)
	inLine := after.Cursor.Row - lineTop
	// Lines of text may end in blanks, for which some terminals make rows and others do not.
	textAbove := wasLineTop >= before.PromptRows
	predictable := !before.Marked && !before.PromptCut && !before.disputed() && (!textAbove || z.widthChanges == 0) &&
		after.Cursor.Row < t.rows && t.cols > 1
	switch {
	case predictable && o.intact:
		// Rows that the terminal has rewrapped are not drawn again. That would leave a second copy of any that
		// it pushed into the scrollback, and could erase output if the drag went on while we went up.
		if !o.cursorSeen || before.goesOnAfterCursor() {
			t.screen.EraseFrom(0, false)
			after.cutAt(after.Cursor.Row)
		}
		t.screen.Resume(after, max(after.Cursor.Row-reach, 0), 0)
	case predictable && least < most && slices.Equal(o.behaviours, []behaviour{carriesCursor, cutsRows}) && inLine == before.Cursor.Row-wasLineTop:
		// Only the first lines of the prompt are in doubt, and they can stay as they are.
		t.screen.EraseFrom(inLine, false)
		after.cutAt(lineTop)
		t.screen.Resume(after, lineTop, lineTop+inLine-least)
	default:
		return t.restartAbove(least, least == most)
	}
	return least
}

// restartAbove makes room for a whole frame so many rows above the cursor, and returns how far above it will begin.
// Unless that is surely the old frame's top, it leaves one row blank. The new frame would otherwise continue
// the stale line above it, and be rewrapped with it at the next resize.
func (t *Tracker) restartAbove(up int, sure bool) int {
	t.screen.EraseFrom(up, !sure)
	if sure {
		return up
	}
	return up - 1
}
