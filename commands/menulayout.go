package commands

import (
	"slices"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/view"
)

// A menuLayout arranges candidates for one width of the screen: in a grid, or a row each if any has a description.
type menuLayout struct {
	view.Menu
	cols int
	list bool // a row each regardless
}

func (l *menuLayout) fit(s *State, list []completion.Candidate) *menuLayout {
	cols := s.host.Size().Cols
	if l.cols == cols {
		return l
	}
	l.cols, l.Menu = cols, view.Menu{
		Items: make([]view.Item, len(list)), Selected: -1, Separator: s.config.Text("completion-list-separator"),
		SelectionStyle: s.setting("completion-selection-style"), DescriptionStyle: s.setting("completion-description-style"),
	}
	described := false
	for i := range list {
		c := &list[i]
		l.Items[i] = view.Item{Text: label(c) + markOf(c), Description: c.Description, Style: s.look(c.Style)}
		_, width := cluster.Ruler(s.setup.Width).Fit(l.Items[i].Text, cols)
		l.ItemWidth, described = max(l.ItemWidth, width), described || c.Description != ""
	}
	columns := max((cols-1+columnGap)/(l.ItemWidth+columnGap), 1)
	if described {
		l.ItemWidth = min(l.ItemWidth, cols*2/3)
	}
	if described || l.list {
		columns = 1
	}
	for i := range list {
		opens := i == 0 || list[i].Group != list[i-1].Group
		if opens && list[i].Group != "" {
			l.Rows = append(l.Rows, view.MenuRow{Heading: list[i].Group, First: i, End: i})
		}
		if opens || i-l.Rows[len(l.Rows)-1].First == columns {
			l.Rows = append(l.Rows, view.MenuRow{First: i})
		}
		l.Rows[len(l.Rows)-1].End = i + 1
	}
	return l
}

// below returns the item n rows under item i, coming round at either end.
func (l *menuLayout) below(i, n int) int {
	rows := slices.DeleteFunc(slices.Clone(l.Rows), func(r view.MenuRow) bool { return r.First == r.End })
	at := slices.IndexFunc(rows, func(r view.MenuRow) bool { return i < r.End })
	to := rows[modulo(at+n, len(rows))]
	return min(to.First+i-rows[at].First, to.End-1)
}
