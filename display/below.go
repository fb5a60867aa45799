package display

import (
	"slices"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/hidden"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/scene"
)

func (l *layout) wantedBelow() int {
	if m := l.view.Menu; m != nil {
		return len(l.view.Below) + len(m.Rows) + 1
	}
	return len(l.view.Below)
}

// layBelow adds the hints and the menu in the rows that are left.
func (l *layout) layBelow(f *frame) {
	lines, room := l.view.Below, l.rows-len(f.rows)
	if m := l.view.Menu; m != nil {
		const leastMenu = 2
		lines = slices.Clip(lines[:max(min(len(lines), room-leastMenu), 0)])
		look := menu.Look{Cols: l.cols, Ruler: l.ruler, ASCII: l.basis.bytewise}
		lines = append(lines, menu.GivenRows(m, look, room-len(lines), &l.menuTop)...)
	} else {
		l.menuTop = 0
	}
	list := hidden.Of(l.view).List
	indent := l.indentOf(list)
	for i, line := range lines[:min(len(lines), room)] {
		r := f.addRow()
		if list.First <= i && i < list.End {
			r.padTo(indent, 0)
		}
		for _, piece := range line {
			l.addClipped(r, piece.Text, l.cols-1, l.pens.ofStyle(piece.Style))
		}
	}
}

// indentOf returns the column of a list: that of its word, or as far left of it as its widest row needs.
func (l *layout) indentOf(list scene.Anchor) int {
	if list.First == list.End || list.End > len(l.view.Below) { // a final frame has dropped the list
		return 0
	}
	indent := l.columnOf(list.Pos)
	for _, line := range l.view.Below[list.First:list.End] {
		width := 0
		for _, piece := range line {
			width += l.ruler.Columns(piece.Text)
		}
		indent = min(indent, l.cols-1-width)
	}
	return max(indent, 0)
}

// addClipped adds s to r as far as column limit, with an ellipsis if it is cut.
func (l *layout) addClipped(r *row, s string, limit int, pen penID) {
	room := limit - r.width()
	if room <= 0 {
		return
	}
	drawn, width := l.ruler.Fit(s, room+tabStop)
	if width > room {
		ellipsis := "…"
		if l.basis.bytewise || l.basis.sevenBit {
			ellipsis = "~"
		}
		drawn, _ = l.ruler.Fit(s, room-l.ruler.Columns(ellipsis))
		drawn += ellipsis
	}
	t := cluster.Text{Bytes: []byte(drawn)}
	for pos, next := 0, 0; pos < t.Len(); pos = next {
		next = t.Next(pos)
		if standIn, w := l.ruler.Glyph(t.Bytes[pos:next]); standIn == "" && r.width()+w <= limit {
			r.add(t.Bytes[pos:next], w, pen)
		}
	}
}
