package menu

import (
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// A Listing prints candidates as GNU Readline does: in columns that read downward, and stay on the screen.
type Listing struct {
	Theme
	Across      bool        // the columns read across
	PrefixStyle style.Style // for the start that the candidates share
	PrefixLimit int         // a shared start longer than this is shortened, unless it is 0
}

// A Sheet is the listing of some matches. It makes its rows when they are wanted, since there may be millions.
type Sheet struct {
	listing               Listing
	matches               Matches
	widest, columns, rows int
}

// Lay measures the listing of m.
func (g *Listing) Lay(m *Matches) *Sheet {
	list, widest := m.List(), 0
	var cell view.Line
	for i := range list {
		var room int
		cell, room = g.cell(cell[:0], m, &list[i])
		widest = max(widest, room)
	}
	columns := columnsIn(g.Cols, widest)
	if anyDescribed(list) {
		columns = 1
	}
	return &Sheet{*g, *m, widest, columns, (len(list) + columns - 1) / columns}
}

// Len returns the number of rows.
func (s *Sheet) Len() int { return s.rows }

// Rows returns the rows from first up to end.
func (s *Sheet) Rows(first, end int) []view.Line {
	g, list, rows := &s.listing, s.matches.all, make([]view.Line, end-first)
	for row := first; row < end; row++ {
		i, step, limit := row, s.rows, len(list)
		if g.Across {
			i, step, limit = row*s.columns, 1, min((row+1)*s.columns, limit)
		}
		for ; i < limit; i += step {
			cell, _ := g.cell(nil, &s.matches, &list[i])
			cell = append(cell, view.Piece{Text: markOf(&list[i])})
			width := max(s.widest+columnGap, g.width(cell)+1)
			switch {
			case list[i].Description != "":
				cell = append(g.padded(cell, width, ""), g.describe(&list[i]))
			case i+step < limit:
				cell = g.padded(cell, width, "")
			}
			rows[row-first] = append(rows[row-first], cell...)
		}
	}
	return rows
}

// cell fills an empty cell. It shortens or colours the start that the candidates share, and returns the room that it asks of a column.
// As in GNU Readline, a candidate that is nothing but a start to be shortened is shown whole, and asks for none.
func (g *Listing) cell(cell view.Line, m *Matches, c *completion.Candidate) (_ view.Line, room int) {
	text, base := label(c), g.of(c)
	shared := 0
	if hidden, ok := strings.CutSuffix(c.Text, text); ok && !m.Single && (g.PrefixLimit > 0 || g.PrefixStyle != "") {
		shared = max(m.query.Shared(c.Text, m.Prefix)-len(hidden), 0)
	}
	// With a colour for the start too, GNU Readline shortens even what is no longer than the ellipsis, and colours nothing.
	both := g.PrefixLimit > 0 && g.PrefixStyle != "" && shared > 0
	if both {
		base = ""
	}
	shortened := g.PrefixLimit > 0 && shared > g.PrefixLimit && (both || shared > len("..."))
	switch {
	case shortened && shared < len(text):
		ellipsis := "..."
		if strings.HasPrefix(text[shared:], ".") {
			ellipsis = "___"
		}
		cell = append(cell, view.Piece{Text: ellipsis + text[shared:], Style: base})
		return cell, g.width(cell) - max(len(ellipsis)-shared, 0)
	case shortened:
		return append(cell, view.Piece{Text: text, Style: base}), 0
	case g.PrefixLimit == 0 && g.PrefixStyle != "" && shared > 0:
		cell = append(cell, view.Piece{Text: text[:shared], Style: g.PrefixStyle}, view.Piece{Text: text[shared:], Style: base})
	default:
		cell = append(cell, view.Piece{Text: text, Style: base})
	}
	return cell, g.width(cell)
}
