package display

const (
	// sureRun is how many cells must match before a run that may match by chance is worth moving.
	sureRun = 8
	// shortestFixedTail is the length from which the unchanged end of a row, such as a right prompt, is kept in place.
	shortestFixedTail = 5
)

// A move is a run of cells that is on the screen already, in other columns.
type move struct {
	first, end int // cells of the new row
	by         int // columns to the right
}

// shift has the terminal move the rest of the row aside or close it up, in place of writing it again. That is
// fewer bytes, and a screen reader speaks only what is new. It leaves in e what is still to be written.
func (w *writer) shift(e *rowEdit) (shifted bool) {
	was, now := e.was, e.now
	start := now.colAt(e.first)
	switch {
	case e.first == e.end, e.first >= len(was.cells), string(was.text) == " ": // there is nothing to move
		return false
	case e.linked && start == 0: // only a character can make the link
		return false
	}
	end, edge := len(now.cells), w.cols
	fixedTail := end-e.end >= shortestFixedTail
	if fixedTail {
		end, edge = e.end, now.colAt(e.end)
	}
	m, found := findMove(was, now, e.first, end, fixedTail)
	if !found || !m.fits(was, edge, fixedTail) {
		return false
	}
	if fixedTail && m.by > 0 {
		w.reach(place{e.index, edge - m.by}, was)
		w.deleteCells(m.by)
	}
	w.reach(place{e.index, start}, was)
	if m.by > 0 {
		w.csi(m.by, '@')
	}
	w.put(now, e.first, m.first)
	if m.by < 0 {
		w.deleteCells(-m.by)
	}
	if fixedTail && m.by < 0 {
		w.reach(place{e.index, now.colAt(m.end)}, now)
		w.csi(-m.by, '@')
	}
	if !fixedTail {
		e.used = min(e.used+m.by, w.cols)
	}
	e.first, e.end = m.end, end
	return true
}

// fits reports whether the move cuts no character in half at the column edge, where cells are lost.
func (m move) fits(was *row, edge int, fixedTail bool) bool {
	lost := edge - m.by
	switch {
	case m.by <= 0:
		return m.by < 0
	case was.disputed() && !fixedTail: // it may be shorter than it seems, so nothing is sure to be pushed out
		return lost > was.width()
	}
	return lost >= was.width() || was.colAt(was.cellAt(lost)) == lost
}

// findMove looks for a run of was that ends the cells of now from first up to end. With fixedTail,
// the cells after end are in both rows, and are not looked at.
func findMove(was, now *row, first, end int, fixedTail bool) (m move, found bool) {
	wasEnd := len(was.cells) - (len(now.cells) - end)
	// try looks for the run that has moved right by so many cells.
	try := func(cells, shortest int) bool {
		last := min(end, wasEnd+cells)
		earliest := first + max(cells, 0)
		// The last cell may be the blank that stands in for a wide character at the margin.
		for runEnd := last; runEnd >= last-1 && runEnd-earliest >= shortest; runEnd-- {
			n := now.alikeBefore(runEnd, was, runEnd-cells, runEnd-earliest)
			if n >= sureRun || n == runEnd-earliest && runEnd == last {
				m = move{runEnd - n, runEnd, now.colAt(runEnd) - was.colAt(runEnd-cells)}
				return true
			}
		}
		return false
	}
	shortest := 1
	if fixedTail {
		shortest = 2 // or else two letters that change places would pass for a move
	}
	if end != wasEnd && try(end-wasEnd, shortest) || try(1, shortest) || try(-1, shortest) {
		return m, true
	}
	for cells := 2; cells+sureRun <= max(end, wasEnd)-first; cells++ {
		if try(cells, sureRun) || try(-cells, sureRun) {
			return m, true
		}
	}
	return m, false
}

func (w *writer) deleteCells(n int) {
	w.drew = true
	w.use(0) // the blanks that come in at the margin take the pen's background
	w.csi(n, 'P')
}
