package menu

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/readline/readline/internal/fuzzy"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

const (
	matchedStyle = style.Bold + style.Underline
	headingStyle = style.Bold + style.Underline
	// leastList is the rows that a list keeps however long the selected candidate is.
	leastList = 3
	// maxCaption is the most bytes of a label that are looked at.
	maxCaption = 4096
)

// Rows returns at most room rows that show the menu. The last says where the user is, if that is not plain to see.
func (u *Menu) Rows(theme *Theme, room int) (rows []view.Line) {
	if room < 1 {
		return nil
	}
	t := u.tableFor(theme)
	full := u.selectedInFull(theme, room-leastList)
	room -= len(full)
	height := min(t.rows, room, cmp.Or(u.Height, room))
	counted := height < t.rows || t.rows == 0 || u.Searching || u.Height > 0
	if counted && height == room && room > 1 {
		height--
	}
	t.scroll(u.selected, height)
	pattern, visible := u.pattern(), 0
	for row := t.top; row < t.top+height; row++ {
		heading, first, end := t.row(row)
		cells := view.Line{{Text: heading, Style: headingStyle}}
		for i := first; i < end; i++ {
			cells = append(theme.padded(cells, (i-first)*(t.Width+columnGap), ""), u.cell(i, pattern, theme)...)
		}
		rows, visible = append(rows, cells), visible+end-first
	}
	if counted && height < room {
		rows = append(rows, u.status(visible, theme))
	}
	return append(rows, full...)
}

// selectedInFull returns at most room rows with the whole of the selected candidate, if its own row cuts it.
func (u *Menu) selectedInFull(theme *Theme, room int) []view.Line {
	c := u.Selected()
	if !u.Pointer || c == nil {
		return nil
	}
	var rows []view.Line
	if theme.Metrics.Columns(u.caption(u.selected, theme)) > u.table.Width || strings.Contains(label(c), "\n") {
		rows = theme.wrapped(label(c), "", room)
	}
	if c.Description != "" && u.table.Width+1+theme.Metrics.Columns(theme.describe(c).Text) >= theme.Cols {
		rows = append(rows, theme.wrapped(c.Description, theme.Description, room-len(rows))...)
	}
	return rows
}

// DocRows returns the rows of a candidate's documentation. Of the room that it shares with the menu
// it takes half, and what the menu does not need.
func (u *Menu) DocRows(doc string, theme *Theme, room int) []view.Line {
	const maxBytes, tab = 4 * maxCaption, "    "
	most := min(max(room/2, room-u.tableFor(theme).rows-1), room-leastList)
	doc = strings.TrimRight(doc[:min(len(doc), maxBytes)], " \t\r\n")
	doc = strings.ReplaceAll(strings.ReplaceAll(doc, "\r\n", "\n"), "\t", tab)
	bar, narrower := view.Piece{Text: theme.symbol("│ ", "| "), Style: style.Dim}, *theme
	narrower.Cols -= 2
	rows := narrower.wrapped(doc, "", most+1)
	if most < 1 {
		return nil
	}
	if len(rows) > most {
		rows = rows[:most]
		rows[most-1] = append(rows[most-1], view.Piece{Text: " " + theme.symbol("…", "..."), Style: style.Dim})
	}
	for i := range rows {
		rows[i] = append(view.Line{bar}, rows[i]...)
	}
	return rows
}

// wrapped returns text on at most so many rows, broken between words where it can be.
func (k *Theme) wrapped(text string, s style.Style, most int) (rows []view.Line) {
	for line := range strings.Lines(text) {
		for line = strings.TrimSuffix(line, "\n"); len(rows) < most; {
			chars, end, width, blank := k.Metrics.Text(line[:min(len(line), maxCaption)]), 0, 0, 0
			for ; end < chars.Len(); end = chars.Next(end) {
				width += k.Metrics.Columns(line[end:chars.Next(end)])
				if width >= k.Cols && end > 0 {
					break
				}
				if line[end] == ' ' {
					blank = end + 1
				}
			}
			if end < len(line) && len(rows) == most-1 {
				end = chars.Len() // the painter ends it with an ellipsis
			} else if end < len(line) && blank > 0 {
				end = blank
			}
			rows, line = append(rows, view.Line{{Text: line[:end], Style: s}}), line[end:]
			if line == "" {
				break
			}
		}
	}
	return rows
}

// status tells of the filter and the count, and gives the help.
func (u *Menu) status(visible int, theme *Theme) (row view.Line) {
	if u.Searching && !u.FilterShown {
		row = view.Line{{Text: "search: " + u.filter + "  "}}
	}
	total := strconv.Itoa(len(u.shown))
	if u.more {
		total += "+"
	}
	count := total + " matches"
	switch {
	case len(u.shown) == 0:
		count = "no matches"
	case u.selected != None:
		count = strconv.Itoa(u.selected+1) + " of " + total
	case len(u.shown) == 1:
		count = "1 match"
	case visible < len(u.shown):
		count = strconv.Itoa(visible) + " of " + count + " shown"
	}
	if marked := u.Checked(); len(marked) > 0 && (u.filter != "" || visible < len(u.shown)) { // some may be out of sight
		count += "; " + strconv.Itoa(len(marked)) + " marked:"
		for _, i := range marked[:min(len(marked), theme.Cols)] {
			count += " " + label(&u.matches.all[i]) + ","
		}
		count = strings.TrimSuffix(count, ",")
	} else if u.Help != "" && len(u.shown) > 0 {
		count += "; " + u.Help
	}
	return append(row, view.Piece{Text: count, Style: style.Dim})
}

// caption returns the text that stands for a candidate, on one row.
func (u *Menu) caption(i int, theme *Theme) string {
	c := &u.shown[i]
	text := label(c)
	text = text[:min(len(text), maxCaption)]
	if strings.Contains(text, "\n") {
		lines := strings.Split(text, "\n")
		for i := range lines {
			lines[i] = strings.TrimSpace(lines[i])
		}
		text = strings.Join(lines, theme.symbol(" ↵ ", ` \n `))
	}
	switch {
	case u.checked[u.originOf(i)]:
		text = "[x] " + text
	case u.Checks:
		text = "[ ] " + text
	}
	switch {
	case u.Pointer && i == u.selected:
		text = "> " + text
	case u.Pointer:
		text = "  " + text
	}
	return text + markOf(c)
}

func (u *Menu) cell(i int, pattern string, theme *Theme) view.Line {
	c, layout := &u.shown[i], u.table.Layout
	base, standsOut := theme.of(c), i == u.selected || i == 0 && u.selected == None && u.FirstStandsOut
	if standsOut {
		base += theme.Selection
	}
	cell := theme.highlighted(u.caption(i, theme), pattern, base)
	if !layout.KeepsStart {
		cell = theme.scrolledToMatch(cell, layout.Width)
	}
	cell = theme.clipped(cell, layout.Width)
	if standsOut {
		cell = theme.padded(cell, layout.Width, base)
	}
	if layout.Described && c.Description != "" && layout.Width+columnGap < theme.Cols-1 {
		cell = append(theme.padded(cell, layout.Width+1, ""), theme.describe(c))
	}
	return cell
}

// scrolledToMatch cuts the start off a row from highlighted if its last match would be out of sight.
func (k *Theme) scrolledToMatch(row view.Line, width int) view.Line {
	upToMatch := k.width(row[:len(row)-1])
	if upToMatch < width || k.width(row) <= width {
		return row
	}
	excess := min(k.width(row), upToMatch+width/2) - width + 1
	for i := range row {
		chars, pos := k.Metrics.Text(row[i].Text), 0
		for ; excess > 0 && pos < chars.Len(); pos = chars.Next(pos) {
			excess -= k.Metrics.Columns(row[i].Text[pos:chars.Next(pos)])
		}
		row[i].Text = row[i].Text[pos:]
	}
	row[0].Text = k.symbol("…", "~") + row[0].Text
	return row
}

// highlighted marks the characters of text that match. The label of a path may be its last part alone.
func (k *Theme) highlighted(text, pattern string, base style.Style) (pieces view.Line) {
	matched := fuzzy.New(pattern).Positions(text)
	if matched == nil {
		matched = fuzzy.New(pattern[strings.LastIndexByte(pattern, '/')+1:]).Positions(text)
	}
	chars, done := k.Metrics.Text(text), 0
	for _, pos := range matched {
		if pos >= done {
			start, end := chars.Snap(pos), chars.Next(chars.Snap(pos))
			pieces = append(pieces, view.Piece{Text: text[done:start], Style: base}, view.Piece{Text: text[start:end], Style: base + matchedStyle})
			done = end
		}
	}
	return append(pieces, view.Piece{Text: text[done:], Style: base})
}
