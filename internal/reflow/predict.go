package reflow

import (
	"math"
	"slices"

	"github.com/readline/readline/internal/cluster"
)

// Outcomes are what a resize may have made of the frame.
type outcomes struct {
	cols, rows int
	behaviours []behaviour
	rewrapped  []Frame // one for each opinion on its widths
	intact     bool    // the screen shows the one rewrapped frame
	cursorSeen bool    // and the cursor has been seen in its place
	sunk       int     // rows by which the cursor is below its place
	rowsUnder  int     // that a report has shown the window to have under the cursor
}

func (t *Tracker) outcomes(behaviours ...behaviour) outcomes {
	o := outcomes{cols: t.cols, rows: t.rows, behaviours: behaviours}
	for _, m := range t.resize.measures() {
		o.rewrapped = append(o.rewrapped, t.resize.before.rewrapped(t.cols, m))
	}
	return o
}

func (z *resize) measures() []measure {
	if z.before.disputed() {
		return []measure{cluster.Width, twoColumns, leastWidth}
	}
	return []measure{cluster.Width}
}

// explain returns the outcomes that leave the cursor in column col, and learns the terminal's reflow behaviour if it can.
func (t *Tracker) explain(col int) outcomes {
	z, o := &t.resize, t.outcomes(carriesCursor, cutsRows)
	var matching []Frame
	for i := range o.rewrapped {
		matching = append(matching, t.carriedTo(col, &o.rewrapped[i])...)
	}
	after, carried := o.rewrapped[0], len(matching) > 0
	above := Frame{Rows: z.before.Rows[:z.before.Cursor.Row]}
	if carried && !above.disputed() { // the column says nothing about other rows
		o.rewrapped = matching
	}
	stayed := slices.ContainsFunc(z.measures(), func(m measure) bool { return col == min(z.before.cursorColumn(m), z.narrowest-1) })
	drift := col - o.rewrapped[0].Cursor.Col
	shiftedRight := 0 < drift && drift <= 2 // kitty moves a cursor that has text after it to the right
	sure := !z.before.disputed()

	switch {
	case z.before.Marked && col == 0 && isKitty(t.identity): // it has blanked the prompt, and kept its rows
		o.behaviours = []behaviour{cutsRows}
	case col == 0 && !carried && z.trimmed && (t.behaviour == unknownBehaviour || t.behaviour == carriesCursor):
		// The erasing met another width than it was meant for, and cut the cursor off its line.
	case carried && (!stayed || t.behaviour == carriesCursor):
		o.behaviours = []behaviour{carriesCursor}
		o.intact = len(o.rewrapped) == 1
		o.cursorSeen = o.rewrapped[0].Cursor == after.Cursor && after.Cursor.Col == col && col > 0
		if sure {
			t.behaviour = carriesCursor
		}
	case stayed && !carried && t.behaviour == unknownBehaviour:
		o.behaviours = []behaviour{cutsRows}
		if sure {
			t.behaviour = cutsRows
		}
	case t.behaviour != unknownBehaviour && t.behaviour != carriesCursor, t.behaviour == carriesCursor && shiftedRight && !stayed:
		o.behaviours = []behaviour{t.behaviour}
	case !carried && !stayed && sure: // the terminal may have a size that it has not told yet
		o.behaviours = everyBehaviour()
	}
	// With prompt marks, Ghostty blanks the cursor's row at each step, so that a drag eats the line from there up.
	if !carried || !sure || z.before.Marked && z.widthChanges > 1 {
		t.allowForSlipping(&o)
	}
	return o
}

// allowForSlipping is for Ghostty, when no column tells how far its cursor has slipped: at most to the line's first row.
func (t *Tracker) allowForSlipping(o *outcomes) {
	if isGhostty(t.identity) && t.resize.endsAtCursor() {
		o.behaviours = append(o.behaviours, dropsCursor)
	}
}

// carriedTo returns after with each place at which a terminal that carries the cursor can have it in column col.
// A cursor that has no character under it may slip back onto one, and then stays with that.
func (t *Tracker) carriedTo(col int, after *Frame) (found []Frame) {
	z, slip := &t.resize, 0
	switch {
	case !z.endsAtCursor():
	case isGhostty(t.identity) && z.widthChanges > 1:
		slip = z.widest
	case isGhostty(t.identity): // it stops the cursor at the first new margin that splits its row
		slip = z.before.Cursor.Col
	case t.identity == libvterm && z.widthChanges > 1: // Neovim puts it on the last character at a width that the text fills
		slip = 1
	}
	top, _ := after.lineAround(after.Cursor.Row)
	for row := top; row <= after.Cursor.Row; row++ {
		if by := (after.Cursor.Row-row)*t.cols + after.Cursor.Col - col; 0 < by && by <= slip {
			found = append(found, Frame{after.Rows, Place{row, col}})
		}
	}
	if len(found) > 0 && z.widthChanges == 1 && col == t.cols-1 {
		return found[:1]
	}
	if after.putCursorIn(col, t.cols) {
		found = append(found, *after)
	}
	return found
}

// endsAtCursor reports whether the terminal has rewrapped a line with the cursor after its last character,
// or may have made it so.
func (z *resize) endsAtCursor() bool {
	r := &z.before.Rows[z.before.Cursor.Row]
	return z.widthChanges > 0 && (z.trimmed || z.before.Marked || !r.Soft && z.before.Cursor.Col >= r.width())
}

// rowsUp returns how far the frame's top can be above the cursor.
func (z *resize) rowsUp(o outcomes) (least, most int) {
	if z.widthChanges == 0 {
		return z.before.Cursor.Row + o.sunk, z.before.Cursor.Row + o.sunk
	}
	least, most = math.MaxInt, math.MinInt
	for _, h := range o.behaviours {
		for i := range o.rewrapped {
			up := h.rowsUp(z, &o.rewrapped[i], &o) + o.sunk
			least, most = min(least, up), max(most, up)
		}
	}
	return least, most
}
