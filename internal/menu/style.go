package menu

import (
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// columnGap is the space between the columns of a menu or a listing.
const columnGap = 2

// A Theme is the screen, and the user's settings for candidates.
type Theme struct {
	Cols                   int
	Metrics                cluster.Metrics
	Separator              string // between a candidate and its description
	Selection, Description style.Style
	NoColor                bool
	ASCII                  bool // the terminal may not know UTF-8
}

// A Style arranges candidates on a screen. It is given the width of the widest label.
type Style func(widest int, theme *Theme) Layout

// A Layout is how a Style has arranged them.
type Layout struct {
	Columns    int  // candidates in a row
	Width      int  // given to each label
	Described  bool // the description follows the label
	KeepsStart bool // a label that is too wide is cut at its end, wherever it matches
}

// Grid is the Style that puts as many candidates in a row as fit.
func Grid(widest int, theme *Theme) Layout {
	return Layout{Columns: columnsIn(theme.Cols+columnGap, widest), Width: min(widest, theme.Cols-1)}
}

// Described is the Style that gives each candidate a row, with its description.
func Described(widest int, theme *Theme) Layout {
	return Layout{Columns: 1, Width: min(widest, theme.Cols*2/3), Described: true}
}

// Table is Described for labels that are rows of a table, which take the room before the descriptions do.
func Table(widest int, theme *Theme) Layout {
	return Layout{Columns: 1, Width: min(widest, theme.Cols-1), Described: true, KeepsStart: true}
}

// List is the Style that gives each candidate a row to itself.
func List(widest int, theme *Theme) Layout {
	return Layout{Columns: 1, Width: min(widest, theme.Cols-1)}
}

// columnsIn returns how many labels fit in a row, each with its gap. The last column of the screen stays free.
func columnsIn(cols, widest int) int { return max((cols-1)/(widest+columnGap), 1) }

func anyDescribed(list []completion.Candidate) bool {
	return slices.ContainsFunc(list, func(c completion.Candidate) bool { return c.Description != "" })
}

func (k *Theme) of(c *completion.Candidate) style.Style {
	if k.NoColor && c.Style != "" {
		return escape.WithoutColor(c.Style)
	}
	return c.Style
}

func (k *Theme) describe(c *completion.Candidate) view.Piece {
	return view.Piece{Text: k.Separator + " " + c.Description, Style: k.Description}
}

// symbol returns a sign, or its stand-in where it cannot be drawn.
func (k *Theme) symbol(sign, ascii string) string {
	if k.ASCII {
		return ascii
	}
	return sign
}

func (k *Theme) width(row view.Line) (width int) {
	for _, piece := range row {
		width += k.Metrics.Columns(piece.Text)
	}
	return width
}

// padded returns row with blanks after it, up to a width.
func (k *Theme) padded(row view.Line, width int, theme style.Style) view.Line {
	return append(row, view.Piece{Text: strings.Repeat(" ", max(width-k.width(row), 0)), Style: theme})
}

// clipped returns row cut to a width, with an ellipsis if it was wider.
func (k *Theme) clipped(row view.Line, width int) view.Line {
	if k.width(row) <= width {
		return row
	}
	room := width - 1
	for i := range row {
		whole := k.Metrics.Columns(row[i].Text)
		if whole > room {
			drawn, _ := k.Metrics.Fit(row[i].Text, room)
			row[i].Text = drawn + k.symbol("…", "~")
			return row[:i+1]
		}
		room -= whole
	}
	return row
}
