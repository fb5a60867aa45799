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

// Rows returns the listing of m.
func (g *Listing) Rows(m *Matches) []view.Line {
	list := m.List()
	cells, widest := make([]view.Line, len(list)), 0
	for i := range list {
		cell, room := g.cell(m, &list[i])
		widest = max(widest, room)
		cells[i] = append(cell, view.Piece{Text: markOf(&list[i])})
	}
	columns := columnsIn(g.Cols, widest)
	if anyDescribed(list) {
		columns = 1
	}
	rows := make([]view.Line, (len(list)+columns-1)/columns)
	for i, cell := range cells {
		row, next := i%len(rows), i+len(rows)
		if g.Across {
			row, next = i/columns, i+1
		}
		width := max(widest+columnGap, g.width(cell)+1)
		switch {
		case list[i].Description != "":
			cell = append(g.padded(cell, width, ""), g.describe(&list[i]))
		case next < len(cells) && (!g.Across || next%columns > 0):
			cell = g.padded(cell, width, "")
		}
		rows[row] = append(rows[row], cell...)
	}
	return rows
}

// cell shortens or colours the start that the candidates share, and returns the room that it asks of a column.
// As in GNU Readline, a candidate that is nothing but a start to be shortened is shown whole, and asks for none.
func (g *Listing) cell(m *Matches, c *completion.Candidate) (cell view.Line, room int) {
	text, theme := label(c), g.of(c)
	shared := 0
	if hidden, ok := strings.CutSuffix(c.Text, text); ok && !m.Single {
		shared = max(m.query.Shared(c.Text, m.Prefix)-len(hidden), 0)
	}
	// With a colour for the start too, GNU Readline shortens even what is no longer than the ellipsis, and colours nothing.
	both := g.PrefixLimit > 0 && g.PrefixStyle != "" && shared > 0
	if both {
		theme = ""
	}
	shortened := g.PrefixLimit > 0 && shared > g.PrefixLimit && (both || shared > len("..."))
	switch {
	case shortened && shared < len(text):
		ellipsis := "..."
		if strings.HasPrefix(text[shared:], ".") {
			ellipsis = "___"
		}
		cell = view.Line{{Text: ellipsis + text[shared:], Style: theme}}
		return cell, g.width(cell) - max(len(ellipsis)-shared, 0)
	case shortened:
		return view.Line{{Text: text, Style: theme}}, 0
	case g.PrefixLimit == 0 && g.PrefixStyle != "" && shared > 0:
		cell = view.Line{{Text: text[:shared], Style: g.PrefixStyle}, {Text: text[shared:], Style: theme}}
	default:
		cell = view.Line{{Text: text, Style: theme}}
	}
	return cell, g.width(cell)
}
