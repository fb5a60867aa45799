package prompt

import (
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/readline/readline/style"
)

// padding is the space on each side of a cell, and ellipsis ends a text that has been cut short.
const (
	padding  = 2
	ellipsis = "..."
)

// columns are the widths of the widest text and description of all suggestions, so that scrolling changes neither.
type columns struct {
	text, description int
	measured          bool
}

func (l *suggestions) measure() columns {
	if !l.columns.measured {
		for _, suggest := range l.suggestions {
			l.columns.text = max(l.columns.text, widthOf(suggest.Text))
			l.columns.description = max(l.columns.description, widthOf(suggest.Description))
		}
		l.columns.measured = true
	}
	return l.columns
}

// oneRow returns text as a cell shows it: without line ends, and with other control characters spelled out.
func oneRow(text string) string {
	return style.Visible(strings.ReplaceAll(strings.ReplaceAll(text, "\n", ""), "\r", ""))
}

func widthOf(text string) int { return runewidth.StringWidth(oneRow(text)) }

// cellWidth returns the columns of a cell for a text of that width, or 0 if too little of it would fit.
func cellWidth(text, free int) int {
	if text == 0 || free < min(text, len(ellipsis)+1)+padding {
		return 0
	}
	return min(text+padding, free)
}

// An area is where the list may be drawn.
type area struct {
	cols, rows int
	prefix     int // the columns that the list leaves free at the left
	column     int // under which it begins, if it fits there
}

// A drawing is styled text that grows.
type drawing struct {
	strings.Builder
	spans []style.Span
}

func (d *drawing) add(text string, s style.Style) {
	d.spans = append(d.spans, style.Span{Start: d.Len(), End: d.Len() + len(text), Style: s})
	d.WriteString(text)
}

func (d *drawing) addCell(text string, width int, s style.Style) {
	if width > 0 {
		inner := width - padding
		d.add(" "+runewidth.FillRight(runewidth.Truncate(oneRow(text), inner, ellipsis), inner)+" ", s)
	}
}

// draw returns the rows of the list, with a scrollbar at their right.
func (l *suggestions) draw(in area, t theme) (string, []style.Span) {
	const scrollbar = 1
	start, end := l.window(in.rows)
	widest, free := l.measure(), in.cols-min(in.prefix, in.cols/2)-scrollbar
	left := cellWidth(widest.text, free)
	right := cellWidth(widest.description, free-left)
	if start == end || left == 0 {
		return "", nil
	}
	indent := strings.Repeat(" ", min(in.column, in.cols-left-right-scrollbar))
	rows, total := end-start, len(l.suggestions)
	thumbTop, thumbRows := rows*start/total, (rows*rows+total-1)/total
	if end == total {
		thumbTop = rows - thumbRows
	}
	var d drawing
	for row, suggest := range l.suggestions[start:end] {
		text, description, bar := t.suggestion.style(), t.description.style(), t.scrollbar.style()
		if start+row == l.selected-1 {
			text, description = style.Bold+t.selected.style(), t.selectedDescription.style()
		}
		if thumbTop <= row && row < thumbTop+thumbRows {
			bar = t.thumb.style()
		}
		d.WriteString(indent)
		d.addCell(suggest.Text, left, text)
		d.addCell(suggest.Description, right, description)
		d.add(" ", bar)
		d.WriteString("\n")
	}
	return d.String(), d.spans
}
