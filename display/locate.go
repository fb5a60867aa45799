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

// LastRow is that of drawing.Geometry. A suggestion's rows do not count.
func (l *layout) LastRow(most int) int {
	if l.basis.scroll {
		return min(most, 0)
	}
	if l.measure(most + 1); 0 <= most && most+1 < len(l.starts) && l.starts[most+1].pos < l.textLen {
		return most
	}
	return min(most, l.rowOf(l.textLen))
}

// OffsetAt is that of drawing.Geometry.
func (l *layout) OffsetAt(row, col int) (pos int, ok bool) {
	if row < 0 || l.LastRow(row) < row {
		return 0, false
	}
	end := l.textLen
	if !l.basis.scroll && row+1 < len(l.starts) { // the text after that need not be measured
		end = min(l.text.Next(l.starts[row+1].pos), end)
	}
	beyond := sort.Search(end+1, func(pos int) bool {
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
