package display

import (
	"sort"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/view"
)

// Geometry is for the library's own use, and is not part of the API.
func (p *Painter) Geometry(v *view.View) drawing.Geometry {
	p.load(v)
	return &p.layout
}

// columnOf returns the column of the screen where the character at pos is drawn.
func (l *layout) columnOf(pos int) int {
	_, col := l.Locate(pos)
	if l.basis.scroll {
		left, _ := l.sidewaysEnds()
		return min(left.width()+max(col-l.left, 0), l.cols-1)
	}
	return col
}

// Locate counts columns from the prompt's start if the text scrolls sideways.
func (l *layout) Locate(pos int) (row, col int) {
	pos = l.text.Snap(pos)
	if l.basis.scroll {
		return 0, l.seek(func(s columnStop) bool { return s.pos <= pos }).col
	}
	row = l.rowOf(pos)
	return row, l.walk(l.starts[row], pos, nil).pointCol
}

// OffsetAt is that of drawing.Geometry.
func (l *layout) OffsetAt(row, col int) (pos int, ok bool) {
	lastRow, _ := l.Locate(l.textLen) // a suggestion's rows do not count
	if row < 0 || row > lastRow {
		return 0, false
	}
	beyond := sort.Search(l.textLen+1, func(pos int) bool {
		r, c := l.Locate(pos)
		return r > row || r == row && c > col
	})
	pos = l.text.Snap(beyond - 1)
	foundRow, _ := l.Locate(pos)
	if foundRow < row { // col is in the prompt, or in a character that began on the row above
		pos = min(beyond, l.textLen)
	}
	return pos, true
}
