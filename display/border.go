package display

import (
	"bytes"
	"strings"

	"github.com/readline/readline/internal/drawing"
)

// An application can draw on all four sides of the text: rows above and below it, and a prompt at each end of every row.
// Rows that have such prompts end with a newline, since a terminal would rewrap the prompts into the text.

// leastText is the fewest columns that a row's prompts must leave for the text, or else they are left out.
const leastText = 4

// A border is what stands round the text of the loaded view.
type border struct {
	bare        prompt // the view's prompt by itself
	left, right prompt // of the row that was last asked for
	rows        prompt // the rows above or below
	above       int    // how many rows above the text the layout's prompt holds
	aboveEnd    int    // the row of that prompt after them
}

// rowPrompts returns the prompts at the two ends of a row. Both are valid until the next call.
func (l *layout) rowPrompts(at rowStart) (left, right *row) {
	var leftText, rightText string
	b, d := &l.border, &l.view.Drawing
	if l.basis.rowPrompts || d.RowPrompt != nil && d.Final && at.opens {
		leftText, rightText = d.RowPrompt(drawing.TextRow{Line: at.line, Start: min(at.pos, l.textLen), Wrapped: !at.opens})
	}
	if d.Final {
		rightText = ""
	}
	if at.opens && at.line > 1 && l.view.Continuation != nil {
		leftText += l.view.Continuation(at.line)
	}
	l.layPrompt(&b.left, leftText, noWrap)
	l.layPrompt(&b.right, rightText, noWrap)
	free := l.cols - b.left.last().width() - b.right.last().width()
	if free < 1 || l.basis.rowPrompts && free <= leastText {
		l.layPrompt(&b.left, "", noWrap)
		l.layPrompt(&b.right, "", noWrap)
	}
	return b.left.last(), b.right.last()
}

// textEdge returns the column where the text of a row must end, given the prompt at its right.
// The last column stays free, since terminals differ in what they do after it, unless it is the only one.
func (l *layout) textEdge(right *row, disputed bool) int {
	if l.basis.rowPrompts {
		return max(l.cols-1-right.width(), 1)
	}
	return max(margin(l.cols, disputed), 1)
}

// addRightEdge ends r with the prompt at its right.
func (l *layout) addRightEdge(r, right *row) {
	if right.width() == 0 {
		return
	}
	edge := l.textEdge(right, false)
	l.markDisputed(r)
	r.padTo(edge)
	if r.disputed() && !l.rendering {
		r.realign()
	}
	r.addRow(right, l.cols)
}

// layViewPrompt lays out the view's prompt. The rows above the text go before the prompt's last line, so that
// its other lines, and output that has no newline yet, stay outside a box.
func (l *layout) layViewPrompt(cols int) {
	b, d, p := &l.border, &l.view.Drawing, &l.prompt
	b.above, b.aboveEnd = 0, 0
	if d.Above == "" && d.RowPrompt == nil {
		l.layPrompt(p, l.view.Prompt, cols)
		return
	}
	l.layPrompt(&b.bare, l.view.Prompt, cols)
	rows := p.rows[:0]
	*p = b.bare
	p.rows, p.cols = rows, 0 // it is not what layPrompt makes of its source
	for i := range b.bare.lastLine {
		p.copyRow(&b.bare.rows[i])
	}
	b.above = l.addBorderRows(&p.frame, d.Above)
	b.aboveEnd = len(p.rows)
	lastLine := b.bare.rows[b.bare.lastLine:]
	if d.RowPrompt == nil || l.basis.scroll && !d.Final {
		for i := range lastLine {
			p.copyRow(&lastLine[i])
		}
		return
	}
	l.layBetweenRowPrompts(lastLine, cols)
}

// layBetweenRowPrompts adds the prompt's last line to the layout's prompt, as the start of the text's first line.
func (l *layout) layBetweenRowPrompts(line []row, cols int) {
	p := &l.prompt
	var right *row
	begin := func(opens bool) {
		var left *row
		left, right = l.rowPrompts(rowStart{line: 1, opens: opens})
		p.addRow().addRow(left, cols)
		l.markDisputed(p.last())
	}
	makeRoom := func(width int, disputed bool) {
		switch {
		case !l.basis.rowPrompts:
			p.makeRoom(width, disputed, cols)
		case p.last().width()+width > l.textEdge(right, false):
			l.addRightEdge(p.last(), right)
			p.wrapped = true
			begin(false)
		}
	}
	begin(true)
	for i := range line {
		from := &line[i]
		for j := range from.cells {
			_, disputed := l.disputes(from.bytesOf(j))
			disputed = disputed && from.widthOf(j) > 0
			makeRoom(from.widthOf(j), disputed)
			p.last().addCell(from, j)
			if disputed {
				p.last().dispute(len(p.last().cells) - 1)
			}
		}
	}
	makeRoom(1, false)
}

// addBorderRows adds a row for each line of source, cut at the margin, and returns their number.
func (l *layout) addBorderRows(f *frame, source string) int {
	if source == "" {
		return 0
	}
	p := &l.border.rows
	l.layPrompt(p, strings.TrimSuffix(source, "\n"), noWrap)
	for i := range p.rows {
		f.addRow().addRow(&p.rows[i], l.cols-1)
	}
	return len(p.rows)
}

// firstToMeasure returns the offset from which rows must be measured again because their prompts may have changed.
// The window cannot reach more lines above the cursor than it has rows, and where a line begins depends on no prompt.
func (l *layout) firstToMeasure(valid int) int {
	if l.view.Drawing.Final {
		return 0
	}
	pos := min(l.view.Point, valid)
	for range l.rows {
		if pos = bytes.LastIndexByte(l.text.Bytes[:pos], '\n'); pos < 0 {
			return 0
		}
	}
	return pos + 1
}
