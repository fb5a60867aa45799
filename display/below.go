package display

import (
	"fmt"
	"sort"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// itemGap is the space between the columns of a menu.
const itemGap = 2

func (l *layout) wantedBelow() int {
	if m := l.view.Menu; m != nil {
		return len(l.view.Below) + len(m.Rows) + 1
	}
	return len(l.view.Below)
}

// layBelow adds the hints and the menu in the rows that are left.
func (l *layout) layBelow(f *frame) {
	hints := l.view.Below
	if l.view.Menu != nil {
		hints = hints[:max(min(len(hints), l.rows-len(f.rows)-2), 0)]
	}
	for _, line := range hints[:min(len(hints), l.rows-len(f.rows))] {
		r := f.addRow()
		for _, piece := range line {
			l.addClipped(r, piece.Text, l.cols-1, l.pens.ofStyle(piece.Style))
		}
	}
	if l.view.Menu != nil {
		l.layMenu(f, l.view.Menu, l.rows-len(f.rows))
	} else {
		l.menuTop = 0
	}
}

func (l *layout) layMenu(f *frame, m *view.Menu, room int) {
	footer := room > 1 && (len(m.Rows) > room || m.Filter != "")
	if footer {
		room--
	}
	at := sort.Search(len(m.Rows), func(i int) bool { return m.Rows[i].End > m.Selected })
	highest := at
	if at > 0 && room > 1 && m.Rows[at-1].Heading != "" {
		highest--
	}
	l.menuTop = max(min(l.menuTop, highest, len(m.Rows)-room), at-room+1, 0)
	for i := l.menuTop; i < min(l.menuTop+room, len(m.Rows)); i++ {
		l.addMenuRow(f.addRow(), m, m.Rows[i])
	}
	if footer {
		r := f.addRow()
		l.addClipped(r, fmt.Sprintf("%d/%d  ", m.Selected+1, len(m.Items)), l.cols-1, l.pens.ofStyle(style.Dim))
		l.addClipped(r, m.Filter, l.cols-1, 0)
	}
}

func (l *layout) addMenuRow(r *row, m *view.Menu, menuRow view.MenuRow) {
	edge := l.cols - 1
	l.addClipped(r, menuRow.Heading, edge, l.pens.ofStyle(style.Bold+style.Underline))
	for i, item := range m.Items[menuRow.First:menuRow.End] {
		start := min(i*(m.ItemWidth+itemGap), edge)
		end := min(start+m.ItemWidth, edge)
		pen, selected := l.pens.ofStyle(item.Style), menuRow.First+i == m.Selected
		r.padTo(start, 0)
		if selected {
			pen = l.pens.mix(pen, l.pens.ofStyle(m.SelectionStyle))
		}
		l.addClipped(r, item.Text, end, pen)
		if selected {
			r.padTo(end, pen)
		}
		if item.Description != "" && end+itemGap < edge {
			r.padTo(end+1, 0)
			l.addClipped(r, m.Separator+" "+item.Description, edge, l.pens.ofStyle(m.DescriptionStyle))
		}
	}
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
