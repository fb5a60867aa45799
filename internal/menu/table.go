package menu

import (
	"sort"

	"github.com/readline/readline/completion"
)

// maxMeasured is how many labels decide the width of a column. Any wider one among the rest is cut.
const maxMeasured = 5000

// A table places candidates in rows, for one width of the screen. It keeps nothing for each, since there may be millions.
type table struct {
	Layout
	cols     int
	sections []section
	rows     int
	top      int // the first row on show
	height   int // the number of rows on show
}

// A section is a group of candidates. It begins with a heading if the group has a name.
type section struct {
	heading    string
	first, end int
	row        int // of the first candidate
}

func (u *Menu) tableFor(theme *Theme) *table {
	if u.table.cols == theme.Cols {
		return &u.table
	}
	measured, widest := u.shown[:min(len(u.shown), maxMeasured)], 0
	for i := range measured {
		_, width := theme.Metrics.Fit(u.caption(i, theme), theme.Cols)
		widest = max(widest, width)
	}
	arrange := u.Style
	switch {
	case arrange != nil:
	case anyDescribed(measured):
		arrange = Described
	case u.Undescribed != nil:
		arrange = u.Undescribed
	default:
		arrange = Grid
	}
	u.table = newTable(u.shown, arrange(widest, theme), theme.Cols)
	return &u.table
}

func newTable(list []completion.Candidate, layout Layout, cols int) table {
	t := table{Layout: layout, cols: cols}
	for first, end := 0, 0; first < len(list); first = end {
		group := list[first].Group
		for end < len(list) && list[end].Group == group {
			end++
		}
		if group != "" {
			t.rows++
		}
		t.sections = append(t.sections, section{group, first, end, t.rows})
		t.rows += (end - first + t.Columns - 1) / t.Columns
	}
	return t
}

// place returns the row and the column of candidate i.
func (t *table) place(i int) (row, column int) {
	s := t.sections[sort.Search(len(t.sections), func(n int) bool { return t.sections[n].end > i })]
	return s.row + (i-s.first)/t.Columns, (i - s.first) % t.Columns
}

// row returns the heading that is on a row, or else its candidates.
func (t *table) row(row int) (heading string, first, end int) {
	s := t.sections[sort.Search(len(t.sections), func(n int) bool {
		last, _ := t.place(t.sections[n].end - 1)
		return last >= row
	})]
	if row < s.row {
		return s.heading, s.first, s.first
	}
	first = s.first + (row-s.row)*t.Columns
	return "", first, min(first+t.Columns, s.end)
}

// below returns the candidate n rows under candidate i, passing over headings and coming round at either end.
func (t *table) below(i, n int) int {
	row, column := t.place(i)
	step := max(min(n, 1), -1)
	for n != 0 {
		row = modulo(row+step, t.rows)
		if _, first, end := t.row(row); first < end {
			i, n = min(first+column, end-1), n-step
		}
	}
	return i
}

// scroll moves a window of so many rows as little as it takes to hold candidate i, with its heading.
func (t *table) scroll(i, height int) {
	row := 0
	if i != None {
		row, _ = t.place(i)
	}
	highest := row
	if row > 0 && height > 1 {
		if heading, _, _ := t.row(row - 1); heading != "" {
			highest--
		}
	}
	t.height = height
	t.top = max(min(t.top, highest, t.rows-height), row-height+1, 0)
}
