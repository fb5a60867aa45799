package reflow

import "slices"

// In xterm.js and kitty, a resize lets the rows under the cursor move it off its character.

// driftedRowsUp returns how far the frame's top is above the cursor in xterm.js, or the least that it can be.
// That terminal cuts the cursor's line, rewraps the others, and moves the cursor by every row gained or lost.
func (z *resize) driftedRowsUp(after *Frame, o *outcomes) int {
	before := &z.before
	if z.widthChanges > 1 {
		return z.draggedRowsUp(after, o.cols)
	}
	// A shorter window has first dropped rows from the bottom, of which some may have been the frame's.
	fewest := max(len(before.Rows)-z.rowsLost, before.Cursor.Row+1)
	if o.rows == z.height-z.rowsLost { // it has not grown since
		fewest = max(fewest, before.Cursor.Row+1+o.rowsUnder)
	}
	up := before.drift(after, len(before.Rows))
	for kept := fewest; kept < len(before.Rows); kept++ {
		up = min(up, before.drift(after, kept))
	}
	return up
}

// drift returns the cursor's row after one change of width, which has met only the first kept rows of f.
func (f *Frame) drift(after *Frame, kept int) int {
	heights := after.lineHeights()
	cursor, end := f.Cursor.Row, len(f.Rows)
	for i, height := range slices.Backward(f.lineHeights()) {
		first, gain := end-height, heights[i]-height
		// Narrowing goes from the bottom up, and spares whichever line the cursor has reached by then.
		spared := cursor
		if gain < 0 {
			spared = f.Cursor.Row
		}
		dropped := first >= kept || end > kept && gain > 0
		if !dropped && (spared < first || spared >= end) {
			cursor += gain
		}
		end = first
	}
	return cursor
}

// draggedRowsUp gives only a bound, since nobody knows at which step of the drag the rows under the cursor were erased.
func (z *resize) draggedRowsUp(after *Frame, cols int) int {
	before := &z.before
	if before.wrapsBelowCursorLine() {
		return -before.softRows()
	}
	wasFirst, wasEnd := before.lineAround(before.Cursor.Row)
	first, _ := after.lineAround(after.Cursor.Row)
	inLine, widestUnder := before.Cursor.Row-wasFirst, 0
	for i := wasEnd; i < len(before.Rows); i++ {
		widestUnder = max(widestUnder, before.Rows[i].width())
	}
	if widestUnder <= z.narrowest {
		return first + inLine
	}
	// The cursor may have been pushed off its line, and what was left of that line then rewrapped.
	leftInLine := inLine * z.narrowest / cols
	if z.trimmed && z.rowsLost == 0 && before.Cursor.Row == wasEnd-1 { // the first push was enough, and nothing pulled it back
		leftInLine = inLine*widestUnder/cols + 1
	}
	return first + min(inLine, leftInLine)
}

// maySink reports whether the rows under the cursor may no longer fit in the window.
func (z *resize) maySink(o *outcomes) bool {
	rows := o.rewrapped[0].rowsFromCursor()
	return rows > z.before.rowsFromCursor() || rows > 1 && z.rowsLost > 0
}

// allowForSinking is for kitty. When the rows under the cursor no longer fit, it scrolls them up and leaves
// the cursor behind. How far is known after one change of width, but not after a drag.
func (z *resize) allowForSinking(o *outcomes) {
	under := o.rewrapped[len(o.rewrapped)-1].rowsFromCursor() - 1
	if z.widthChanges > 1 {
		o.intact = o.intact && !z.before.goesOnAfterCursor()
		return
	}
	o.sunk = max(under-o.rowsUnder, 0)
	o.intact = o.intact && o.sunk == 0
}

// lineHeights returns the rows that each line takes.
func (f *Frame) lineHeights() (heights []int) {
	for first := 0; first < len(f.Rows); {
		_, end := f.lineAround(first)
		heights, first = append(heights, end-first), end
	}
	return heights
}
