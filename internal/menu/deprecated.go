package menu

import (
	"github.com/readline/readline/completion"
	"github.com/readline/readline/view"
)

// GivenRows is Menu.Rows for a view.Menu, which a host of its own has arranged. top is the first row on show.
func GivenRows(m *view.Menu, theme Theme, room int, top *int) []view.Line {
	theme.Separator, theme.Selection, theme.Description = m.Separator, m.SelectionStyle, m.DescriptionStyle
	u := &Menu{matches: &Matches{}, selected: None}
	layout, group := Layout{Columns: 1, Width: min(m.ItemWidth, theme.Cols-1), Described: true}, ""
	for _, row := range m.Rows {
		if row.Heading != "" {
			group = row.Heading
		}
		layout.Columns = max(layout.Columns, row.End-row.First)
		for i := row.First; i < row.End; i++ {
			if i == m.Selected {
				u.selected = len(u.shown)
			}
			item := m.Items[i]
			u.shown = append(u.shown, completion.Candidate{Text: item.Text, Description: item.Description, Style: item.Style, Group: group})
		}
	}
	u.table = newTable(u.shown, layout, theme.Cols)
	u.table.top = *top
	if m.Filter != "" {
		u.Help, u.Height = m.Filter, room
	}
	rows := u.Rows(&theme, room)
	*top = u.table.top
	return rows
}
