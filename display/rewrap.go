package display

import (
	"slices"
	"strings"

	"github.com/readline/readline/internal/cluster"
)

// A measure is one opinion on the width of a disputed character.
type measure func(char []byte) int

func leastWidth(char []byte) int {
	least, _, _ := cluster.Disputed(char)
	return least
}

func twoColumns([]byte) int { return 2 }

// measuredWidth is widthOf by one opinion.
func (r *row) measuredWidth(i int, disputedWidth measure) int {
	_, _, disputed := cluster.Disputed(r.bytesOf(i))
	if disputed && r.disputed() && r.widthOf(i) > 0 {
		return disputedWidth(r.bytesOf(i))
	}
	return r.widthOf(i)
}

func (f *frame) cursorColumn(disputedWidth measure) (col int) {
	r := &f.rows[f.cursor.row]
	for i := range r.cellAt(f.cursor.col) {
		col += r.measuredWidth(i, disputedWidth)
	}
	return col
}

// putCursorIn reports whether a terminal could give the cursor's column as col. Where a line ends at the margin,
// tmux and VTE keep the cursor on the full row and GNU Screen begins another; it moves the cursor to match.
func (f *frame) putCursorIn(col, cols int) bool {
	switch at := f.cursor; {
	case at.col >= cols && col == 0:
		f.rows = slices.Insert(slices.Clone(f.rows), at.row+1, row{})
		f.rows[at.row].soft, f.cursor = true, place{at.row + 1, 0}
	case at.col == 0 && col >= cols-1 && at.row > 0 && f.rows[at.row-1].soft:
		f.cursor = place{at.row - 1, cols}
	default:
		return col == at.col || at.col >= cols && col >= cols-1
	}
	return true
}

func (f *frame) disputed() bool {
	return slices.ContainsFunc(f.rows, func(r row) bool { return r.disputed() })
}

func (f *frame) goesOnAfterCursor() bool {
	return f.cursor.row < len(f.rows)-1 || f.cursor.col < f.rows[f.cursor.row].width()
}

// wrapsBelowCursorLine reports whether widening can take rows away there. xterm.js then moves the cursor up,
// perhaps out of the frame.
func (f *frame) wrapsBelowCursorLine() bool {
	_, end := f.lineAround(f.cursor.row)
	below := frame{rows: f.rows[end:]}
	return below.softRows() > 0
}

// rowsFromCursor leaves out the empty rows at the end, which a terminal cannot tell from unused ones.
func (f *frame) rowsFromCursor() int {
	end := len(f.rows)
	for end > f.cursor.row+1 && len(f.rows[end-1].cells) == 0 {
		end--
	}
	return end - f.cursor.row
}

func (f *frame) softRows() (n int) {
	for i := range f.rows {
		if f.rows[i].soft {
			n++
		}
	}
	return n
}

// lineAround returns the rows, from first up to end, that soft wraps join with row i.
func (f *frame) lineAround(i int) (first, end int) {
	first, end = i, i+1
	for first > 0 && f.rows[first-1].soft {
		first--
	}
	for end < len(f.rows) && f.rows[end-1].soft {
		end++
	}
	return first, end
}

// rewrapped returns f as a terminal that carries the cursor shows it at a new width.
func (f *frame) rewrapped(cols int, disputedWidth measure) (out frame) {
	var to *row
	makeRoom := func(width int) {
		if to.width() > 0 && to.width()+width > cols {
			to.soft = true
			to = out.addRow()
		}
	}
	for i := range f.rows {
		from := &f.rows[i]
		if i == 0 || !f.rows[i-1].soft {
			to = out.addRow()
		} else if len(from.cells) == 0 {
			makeRoom(1) // the row holds the blank that made the terminal wrap
		}
		for j := range from.cells {
			width := from.measuredWidth(j, disputedWidth)
			// GNU Screen makes no row for the blanks that end a line, and to count too few rows is the safe mistake.
			// Rows under the cursor matter only in kitty and xterm.js, which do make one.
			if to.width()+width > cols && i < f.cursor.row && !from.soft && from.blankFrom(j) {
				break
			}
			makeRoom(width)
			if i == f.cursor.row && from.colAt(j) <= f.cursor.col {
				out.cursor = place{len(out.rows) - 1, to.width()}
			}
			to.add(from.bytesOf(j), width, from.cells[j].pen)
		}
		if i == f.cursor.row && from.width() <= f.cursor.col {
			out.cursor = place{len(out.rows) - 1, to.width()}
		}
	}
	return out
}

func (r *row) blankFrom(i int) bool { return strings.Trim(string(r.text[r.offsetAt(i):]), " ") == "" }
