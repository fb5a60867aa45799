package display

import (
	"strings"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/view"
)

func (l *layout) wantedBelow() int {
	rows := len(l.view.Below) + l.menuRows()
	if border := l.view.Drawing.Below; border != "" {
		rows += strings.Count(strings.TrimSuffix(border, "\n"), "\n") + 1
	}
	return rows
}

// layBelow adds the border, the hints and the menu in the rows that are left.
func (l *layout) layBelow(f *frame) {
	l.addBorderRows(f, l.view.Drawing.Below)
	f.rows = f.rows[:min(len(f.rows), l.rows)]
	room := l.rows - len(f.rows)
	lines := l.withMenu(l.view.Below, room)
	list := l.view.Drawing.List
	lines = lines[:min(len(lines), room)]
	indent := l.indentOf(list, lines)
	for i, line := range lines {
		r := f.addRow()
		if inList(list, i) {
			r.padTo(indent)
		}
		for _, piece := range line {
			l.addClipped(r, piece.Text, l.cols-1, l.pens.ofStyle(piece.Style))
		}
	}
}

func inList(list drawing.Anchor, row int) bool { return list.First <= row && row < list.End }

// indentOf returns the column of a list: that of its word, or as far left of it as its widest row on show needs.
func (l *layout) indentOf(list drawing.Anchor, shown []view.Line) int {
	widest := 0
	for i, line := range shown {
		if inList(list, i) {
			widest = max(widest, l.widthOf(line))
		}
	}
	if widest == 0 || list.AtEdge {
		return 0
	}
	return max(min(l.columnOf(list.Pos), l.cols-1-widest), 0)
}

func (l *layout) widthOf(line view.Line) (width int) {
	for _, piece := range line {
		width += l.metrics.Columns(piece.Text)
	}
	return width
}

// addClipped adds s to r as far as column limit, with an ellipsis if it is cut.
func (l *layout) addClipped(r *row, s string, limit int, pen penID) {
	room := limit - r.width()
	if room <= 0 {
		return
	}
	drawn, width := l.metrics.Fit(s, room+tabStop)
	if width > room {
		ellipsis := "…"
		if l.basis.bytewise || l.basis.sevenBit {
			ellipsis = "~"
		}
		drawn, _ = l.metrics.Fit(s, room-l.metrics.Columns(ellipsis))
		drawn += ellipsis
	}
	t := l.metrics.Text(drawn)
	for pos, next := 0, 0; pos < t.Len(); pos = next {
		next = t.Next(pos)
		standIn, w := l.metrics.Glyph(t, t.Bytes[pos:next])
		if standIn == "" && r.width()+w <= limit {
			r.add(t.Bytes[pos:next], w, pen)
		}
	}
}
