package display

import (
	"slices"

	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/view"
)

// This file draws the deprecated View.Menu, which the editor does not set.

// menuRows returns how many rows the menu could fill.
func (l *layout) menuRows() int {
	if m := l.view.Menu; m != nil {
		return len(m.Rows) + 1
	}
	return 0
}

// withMenu returns lines followed by the menu, in at most room rows.
func (l *layout) withMenu(lines []view.Line, room int) []view.Line {
	if l.view.Menu == nil {
		l.menuTop = 0
		return lines
	}
	const leastMenu = 2
	lines = slices.Clip(lines[:max(min(len(lines), room-leastMenu), 0)])
	theme := menu.Theme{Cols: l.cols, Metrics: l.metrics, ASCII: l.basis.bytewise}
	return append(lines, menu.GivenRows(l.view.Menu, theme, room-len(lines), &l.menuTop)...)
}

func dropMenu(v *view.View) { v.Menu = nil }
