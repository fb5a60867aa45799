package display

import (
	"math"
	"slices"
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/reflow"
)

// A resize is a change of size, or a drag's run of them, after which the frame's top must be found again.
//
// How far above the cursor that is depends on the terminal's habit. Going up too far erases the program's output,
// while going up too little leaves a stale copy; so in doubt the painter takes the least. The editor asks where
// the cursor is, and the answer removes the doubt, or else the copy.
type resize struct {
	before       frame // as it was drawn; it has no rows if no resize is under way
	widthChanges int
	narrowest    int
	height       int  // of the window, before
	rowsLost     int  // by the window, at its shortest
	trimmed      bool // what followed the cursor has been erased
	marked       bool // the prompt has an OSC 133 mark, at which kitty blanks it
	promptCut    bool // before does not begin with the prompt
	textAbove    bool // lines of the text, and not only of the prompt, are above the cursor's line

	guessed   bool // the frame has been drawn again without an answer
	guessedUp int  // the rows above the cursor at which it then began
}

func (z *resize) unsettled() bool { return len(z.before.rows) > 0 && !z.guessed }

// Resize notes a new size. reflowed says that the terminal has rewrapped what it shows.
func (p *Painter) Resize(cols, rows int, reflowed bool) {
	p.noteSize(cols, rows)
	if !p.resize.unsettled() {
		return
	}
	o := p.outcomes(cutsRows)
	if reflowed {
		o.habits, o.intact = []habit{carriesCursor}, true
	}
	p.settle(o, 0)
	p.resize = resize{}
}

// noteSize reports whether the size is new.
func (p *Painter) noteSize(cols, rows int) bool {
	l, z := &p.layout, &p.resize
	cols, rows = min(max(cols, 1), noWrap), max(rows, 1)
	if cols == l.cols && rows == l.rows {
		return false
	}
	if !z.unsettled() {
		*z = resize{
			before: p.shown, narrowest: l.cols, height: l.rows,
			marked: strings.Contains(l.prompt.source, "\x1b]133;A"), promptCut: l.top > 0 || p.unsureRows > 0,
		}
		if len(p.shown.rows) > 0 {
			lineTop, _ := p.shown.lineAround(p.shown.cursor.row)
			z.textAbove = lineTop >= len(l.prompt.rows)
		}
		z.before.rows = z.before.rows[p.unsureRows:] // they must not be counted, so they are given up
		z.before.cursor.row -= p.unsureRows
		p.shown, p.unsureRows = frame{}, 0
	}
	if cols != l.cols {
		z.narrowest, z.widthChanges = min(z.narrowest, cols), z.widthChanges+1
	}
	z.rowsLost = max(z.rowsLost, z.height-rows)
	l.cols, l.rows, p.writer.cols = cols, rows, cols
	return true
}

// tracker is the reflow.Tracker of a Painter.
type tracker struct{ painter *Painter }

// Reflow is for the library's own use, and is not part of the API.
func (p *Painter) Reflow() reflow.Tracker { return tracker{p} }

// NoteSize takes a size from a terminal whose habit is not known, and reports whether the frame must now be found
// again. Settle does that by an answer. Whatever draws before then does it by a safe guess.
func (c tracker) NoteSize(cols, rows int) (moved bool) {
	p, z := c.painter, &c.painter.resize
	if !p.noteSize(cols, rows) || !z.unsettled() {
		return false
	}
	// In xterm.js and kitty, what follows the cursor pushes it about at each step of a drag.
	// Erasing from a row's start would cut the cursor off its line, so that waits for another step.
	trims := !z.trimmed && z.widthChanges > 0 && z.before.goesOnAfterCursor() && !z.before.wrapsBelowCursorLine()
	if trims && z.before.cursor.col > 0 && z.before.rewrapped(p.layout.cols, cluster.Width).cursor.col > 0 {
		p.writer.erase(eraseBelow)
		z.trimmed = true
	}
	return true
}

// Unsettled reports whether the frame has yet to be found again.
func (c tracker) Unsettled() bool { return c.painter.resize.unsettled() }

// InDoubt reports whether terminals differ on where the frame's top now is.
func (c tracker) InDoubt() bool {
	if !c.Unsettled() {
		return false
	}
	z, o := &c.painter.resize, c.painter.outcomes(everyHabit()...)
	least, most := z.rowsUp(o)
	return least != most || z.maySink(&o)
}

// guess finds the frame again, if it must, without an answer.
func (p *Painter) guess() {
	z := &p.resize
	if !z.unsettled() {
		return
	}
	o := p.outcomes(p.habit)
	switch {
	case z.widthChanges == 0:
		o.habits, o.intact = []habit{carriesCursor}, !z.maySink(&o)
	case p.habit == unknownHabit:
		o.habits = everyHabit()
	case p.habit == carriesCursor && z.marked:
		o.habits = append(o.habits, cutsRows)
	}
	for i := 0; z.trimmed && i < len(o.rewrapped); i++ {
		o.rewrapped[i].putCursorIn(p.layout.cols-1, p.layout.cols) // the line now ends at the cursor, perhaps at the margin
	}
	z.guessed = true
	z.guessedUp = p.settle(o, 0)
}

// Settle takes the answer to a question that was sent after the last NoteSize and before anything was drawn: the
// cursor's row and column on the screen, from 0, and the parameters of the secondary device attributes, or "".
func (c tracker) Settle(row, col int, identity string) {
	p, z := c.painter, &c.painter.resize
	if p.habit == unknownHabit {
		p.habit = habitOf(identity)
	}
	if len(z.before.rows) == 0 {
		return
	}
	o := p.explain(col, identity)
	o.rowsUnder = p.layout.rows - 1 - row
	if isKitty(identity) && !z.marked {
		z.allowForSinking(&o)
	}
	least, most := z.rowsUp(o)
	switch {
	case !z.guessed:
		p.settle(o, row)
	case least > z.guessedUp: // the guess has left a stale copy
		p.writer.moveTo(place{})
		p.restartAbove(least-z.guessedUp, least == most)
	}
	*z = resize{}
}

// Outcomes are what a resize may have made of the frame.
type outcomes struct {
	cols, rows int
	habits     []habit
	rewrapped  []frame // one for each opinion on its widths
	intact     bool    // the screen shows the one rewrapped frame
	cursorSeen bool    // and the cursor has been seen in its place
	sunk       int     // rows by which the cursor is below its place
	rowsUnder  int     // that an answer has shown the window to have under the cursor
}

func (p *Painter) outcomes(habits ...habit) outcomes {
	o := outcomes{cols: p.layout.cols, rows: p.layout.rows, habits: habits}
	for _, m := range p.resize.measures() {
		o.rewrapped = append(o.rewrapped, p.resize.before.rewrapped(p.layout.cols, m))
	}
	return o
}

func (z *resize) measures() []measure {
	if z.before.disputed() {
		return []measure{cluster.Width, twoColumns, leastWidth}
	}
	return []measure{cluster.Width}
}

// explain returns the outcomes that leave the cursor in column col, and learns the terminal's habit if it can.
func (p *Painter) explain(col int, identity string) outcomes {
	z, o := &p.resize, p.outcomes(carriesCursor, cutsRows)
	var matching []frame
	for i := range o.rewrapped {
		if o.rewrapped[i].putCursorIn(col, p.layout.cols) {
			matching = append(matching, o.rewrapped[i])
		}
	}
	carried := len(matching) > 0
	above := frame{rows: z.before.rows[:z.before.cursor.row]}
	if carried && !above.disputed() { // the column says nothing about other rows
		o.rewrapped = matching
	}
	stayed := slices.ContainsFunc(z.measures(), func(m measure) bool { return col == min(z.before.cursorColumn(m), z.narrowest-1) })
	drift := col - o.rewrapped[0].cursor.col
	shiftedRight := 0 < drift && drift <= 2 // kitty moves a cursor that has text after it to the right
	sure := !z.before.disputed()

	switch {
	case z.marked && col == 0 && isKitty(identity): // it has blanked the prompt, and kept its rows
		o.habits = []habit{cutsRows}
	case col == 0 && !carried && z.trimmed && (p.habit == unknownHabit || p.habit == carriesCursor):
		// The erasing met another width than it was meant for, and cut the cursor off its line.
	case carried && (!stayed || p.habit == carriesCursor):
		o.habits = []habit{carriesCursor}
		o.intact, o.cursorSeen = true, o.rewrapped[0].cursor.col == col && col > 0
		if sure {
			p.habit = carriesCursor
		}
	case stayed && !carried && p.habit == unknownHabit:
		o.habits = []habit{cutsRows}
		if sure {
			p.habit = cutsRows
		}
	case p.habit != unknownHabit && p.habit != carriesCursor, p.habit == carriesCursor && shiftedRight && !stayed:
		o.habits = []habit{p.habit}
	case !carried && !stayed && sure: // the terminal may have a size that it has not told yet
		o.habits = everyHabit()
	}
	return o
}

// rowsUp returns how far the frame's top can be above the cursor.
func (z *resize) rowsUp(o outcomes) (least, most int) {
	if z.widthChanges == 0 {
		return z.before.cursor.row + o.sunk, z.before.cursor.row + o.sunk
	}
	least, most = math.MaxInt, math.MinInt
	for _, h := range o.habits {
		for i := range o.rewrapped {
			up := h.rowsUp(z, &o.rewrapped[i], &o) + o.sunk
			least, most = min(least, up), max(most, up)
		}
	}
	return least, most
}

// settle erases what the next frame cannot build on, and returns how far above the cursor that frame begins.
// The cursor has at least reach rows of the screen above it.
func (p *Painter) settle(o outcomes, reach int) (up int) {
	z, w, after := &p.resize, &p.writer, o.rewrapped[0]
	least, most := z.rowsUp(o)
	lineTop, _ := after.lineAround(after.cursor.row)
	wasLineTop, _ := z.before.lineAround(z.before.cursor.row)
	inLine := after.cursor.row - lineTop
	// Lines of text may end in blanks, for which some terminals make rows and others do not.
	predictable := !z.marked && !z.promptCut && !z.before.disputed() && (!z.textAbove || z.widthChanges == 0) &&
		after.cursor.row < p.layout.rows && p.layout.cols > 1
	switch {
	case predictable && o.intact:
		// Rows that the terminal has rewrapped are not drawn again. That would leave a second copy of any that
		// it pushed into the scrollback, and could erase output if the drag went on while we went up.
		if !o.cursorSeen || z.before.goesOnAfterCursor() {
			p.eraseFromAbove(0)
			after.cutAt(after.cursor.row)
		}
		p.frozenRows = max(after.cursor.row-reach, 0)
	case predictable && least < most && slices.Equal(o.habits, []habit{carriesCursor, cutsRows}) && inLine == z.before.cursor.row-wasLineTop:
		// Only the first lines of the prompt are in doubt, and they can stay as they are.
		p.eraseFromAbove(inLine)
		after.cutAt(lineTop)
		p.frozenRows, p.unsureRows = lineTop, lineTop+inLine-least
	default:
		return p.restartAbove(least, least == most)
	}
	p.shown, w.at, w.height = after, after.cursor, len(after.rows)
	return least
}

// restartAbove makes room for a whole frame so many rows above the cursor, and returns how far above it will begin.
// Unless that is surely the old frame's top, it leaves one row blank. The new frame would otherwise continue
// the stale line above it, and be rewrapped with it at the next resize.
func (p *Painter) restartAbove(up int, sure bool) int {
	p.eraseFromAbove(up)
	if sure {
		return up
	}
	p.writer.send("\r\n")
	p.startOver()
	return up - 1
}

// eraseFromAbove erases the screen from so many rows above the cursor, and begins the frame there.
func (p *Painter) eraseFromAbove(rows int) {
	w := &p.writer
	w.use(0)
	w.send("\r")
	if rows > 0 {
		w.csi(rows, 'A')
	}
	w.send(strings.Repeat("\n", max(-rows, 0))) // CSI B would stop at the bottom, and spoil the count
	// The blank keeps tmux from ending the line above, and from saving the screen to its scrollback.
	w.send(" " + eraseBelow + "\r")
	p.startOver()
	p.shown.cutAt(0)
	w.height = 1
}

// cutAt makes f what eraseFromAbove leaves of it when it goes to row i.
func (f *frame) cutAt(i int) {
	f.rows, f.cursor = f.rows[:i], place{i, 0}
	f.addRow().addByte(' ', 0)
}
