package display

import (
	"sort"

	"github.com/readline/readline/view"
)

// Locate returns the row and column where the character at pos of v is drawn. Rows count from the text's first.
func (c *controls) Locate(v *view.View, pos int) (row, col int) {
	c.painter.load(v)
	return c.painter.layout.locate(pos)
}

// OffsetAt returns the character of v that is drawn in a row at col, or else the nearest one.
// It reports whether the text has that row.
func (c *controls) OffsetAt(v *view.View, row, col int) (pos int, ok bool) {
	c.painter.load(v)
	return c.painter.layout.offsetAt(row, col)
}

// columnOf returns the column of the screen where the character at pos is drawn.
func (l *layout) columnOf(pos int) int {
	_, col := l.locate(pos)
	if l.basis.scroll {
		return min(max(col-l.left, 0), l.cols-1)
	}
	return col
}

// locate counts columns from the prompt's start if the text scrolls sideways.
func (l *layout) locate(pos int) (row, col int) {
	pos = l.text.Snap(pos)
	if l.basis.scroll {
		return 0, l.seek(func(s columnStop) bool { return s.pos <= pos }).col
	}
	row = l.rowOf(pos)
	return row, l.walk(l.starts[row], pos, nil).pointCol
}

func (l *layout) offsetAt(row, col int) (pos int, ok bool) {
	lastRow, _ := l.locate(l.textLen) // a suggestion's rows do not count
	if row < 0 || row > lastRow {
		return 0, false
	}
	beyond := sort.Search(l.textLen+1, func(pos int) bool {
		r, c := l.locate(pos)
		return r > row || r == row && c > col
	})
	pos = l.text.Snap(beyond - 1)
	foundRow, _ := l.locate(pos)
	if foundRow < row { // col is in the prompt, or in a character that began on the row above
		pos = min(beyond, l.textLen)
	}
	return pos, true
}
