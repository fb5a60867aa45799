package vi

import (
	"math"

	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// InLines reports whether keys are commands for a text of several lines. Then they all follow Vim.
func (e *Editor) InLines() bool { return e.host.InCommandMode() && e.line.HasLines() }

// A goal is the column that moves between lines aim for, until the cursor or the text changes otherwise.
type goal struct{ column, point, version int }

// lineEnd is the goal that $ sets.
const lineEnd = math.MaxInt

func (e *Editor) goalColumn() int {
	if e.goal.point == e.line.Point() && e.goal.version == e.line.Version() {
		return e.goal.column
	}
	return e.line.Column()
}

func (e *Editor) aimFor(column int) {
	e.keepOnCharacter()
	e.goal = goal{column, e.line.Point(), e.line.Version()}
}

// Down moves n lines down, as far as there are any, and reports false if there is none.
// For the keys + and - it goes to the first character that is not a blank.
func (e *Editor) Down(n int, key string) bool {
	column := e.goalColumn()
	if e.line.MoveDown(n, column) == 0 {
		return false
	}
	e.byLines()
	if key == "+" || key == "-" {
		e.FirstPrint()
	} else {
		e.aimFor(column)
	}
	return true
}

// byLines makes the motion of the pending operator, if there is one, take whole lines.
func (e *Editor) byLines() {
	if e.operator != nil {
		e.operator.linewise = true
	}
}

// EndOfLine moves to the end of the nth line from the cursor's. Moves between lines then keep to their ends.
func (e *Editor) EndOfLine(n int) {
	l := e.line
	if e.vim && n > 1 && l.MoveDown(n-1, 0) == 0 {
		e.noTarget()
		return
	}
	l.MoveTo(l.End())
	e.include(e.vim)
	e.aimFor(lineEnd)
}

// GoToLine moves to line n, counted from 1, or to the last if there are fewer.
func (e *Editor) GoToLine(n int) {
	start, _ := motion.Line(e.line.Chars(), 0, max(n-1, 0))
	e.line.MoveTo(start)
	e.byLines()
	e.FirstPrint()
}

// Paragraph moves past n paragraphs.
func (e *Editor) Paragraph(n int) {
	t := e.line.Chars()
	to, ok := motion.Paragraph(t, e.line.Point(), n)
	if !ok {
		e.noTarget()
		return
	}
	if to == t.Len() && !motion.IsEmptyLine(t, to) {
		to = t.Prev(to)
		e.include(true)
	}
	e.line.MoveTo(to)
}

// ParagraphObject takes n blocks of lines, as Vim's ip does, or if around n paragraphs with their blank lines.
// It makes a selection of several lines longer.
func (e *Editor) ParagraphObject(n int, around bool) {
	l, t := e.line, e.line.Chars()
	if n = max(n, 1); around {
		n *= 2
	}
	first := motion.Block(t, l.Point(), -1)
	last, missing := motion.Blocks(t, l.Point(), n-1, 1)
	if e.selection != nil && (l.StartOf(l.Mark()) != l.Start() || e.selection.linewise && last == first) {
		e.extendByBlocks(n)
		return
	}
	if around && missing == 1 && !motion.IsBlankLine(t, first) { // with no blank lines after it, it takes those before
		first, _ = motion.Blocks(t, first, 1, -1)
		missing = 0
	}
	if missing > 0 || !e.Take(line.Between(first, last)) {
		e.noTarget()
		return
	}
	if e.byLines(); e.selection != nil {
		e.selection.linewise = true
		l.MoveTo(last)
	}
}

func (e *Editor) extendByBlocks(n int) {
	l, step := e.line, 1
	if l.Start() < l.StartOf(l.Mark()) {
		step = -1
	}
	next, missing := motion.Line(l.Chars(), l.Point(), step)
	if missing == 0 {
		next, missing = motion.Blocks(l.Chars(), next, n-1, step)
	}
	if l.MoveTo(next); missing != 0 {
		e.host.Bell()
	}
}

// Undo reverses a step, or with redo an Undo, and reports whether there was one.
// As in Vim, the cursor goes to where it was when that change began.
func (e *Editor) Undo(redo bool) bool {
	l := e.line
	if !redo && !l.Undo() {
		return false
	}
	at, ok := l.Buffer().UndoneAt()
	if !ok {
		return false
	}
	l.MoveTo(at)
	if redo {
		row, offset := motion.Lines(l.Chars(), 0, l.Point()), l.Point()-l.Start()
		l.Redo()
		start, missing := motion.Line(l.Chars(), 0, row)
		if l.MoveTo(min(start+offset, l.EndOf(start))); missing > 0 {
			e.FirstPrint()
		}
	}
	return true
}
