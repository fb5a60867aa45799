package vi

import (
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// A selection is visual mode. It runs from the mark to the cursor, and holds the characters at both ends.
type selection struct{ linewise bool }

// Selecting reports whether there is a selection.
func (e *Editor) Selecting() bool { return e.selection != nil }

// Deselect ends the selection.
func (e *Editor) Deselect() { e.selection = nil }

// Select begins a selection of characters or of lines, or changes its kind, or ends one of that kind.
func (e *Editor) Select(linewise bool) {
	switch {
	case e.selection == nil:
		e.EndInsertion()
		e.host.SetCommandMode(true)
		e.line.SetMark(min(e.line.Point(), e.lastStop()))
		e.selection = &selection{linewise}
	case e.selection.linewise == linewise:
		e.selection = nil
	default:
		e.selection.linewise = linewise
	}
}

// Selected returns the text of the selection, which there must be.
func (e *Editor) Selected() line.Range {
	region := e.line.Region()
	if e.selection.linewise {
		return e.linesOf(region)
	}
	return line.Between(region.Start, e.line.Chars().Next(region.End))
}

// An extent is the size of a selection, for Repeat to select as much again.
type extent struct {
	selection
	lines  int // after the first
	column int // of its end: in one line, from its start
}

func (e *Editor) reselect(x extent) {
	l, t := e.line, e.line.Chars()
	e.selection = &x.selection
	l.SetMark(l.Point())
	if x.lines > 0 {
		l.MoveDown(x.lines, 0)
		l.MoveTo(l.Start())
	}
	t.Bytes = t.Bytes[:l.End()]
	l.MoveTo(t.Step(l.Point(), x.column))
}

// SelectLines makes the selection one of whole lines.
func (e *Editor) SelectLines() { e.selection.linewise = true }

// takeSelection ends the selection and returns it.
func (e *Editor) takeSelection() target {
	l, region := e.line, e.line.Region()
	t := target{e.Selected(), e.selection.linewise && (l.MultiLine || e.vim), region.Start}
	if e.selection.linewise && !e.repeated {
		t.origin = min(l.StartOf(l.Mark()), l.Point())
	}
	e.extent = &extent{*e.selection, motion.Lines(l.Chars(), region.Start, region.End), l.Chars().Count(max(region.Start, l.StartOf(region.End)), region.End)}
	if e.goalColumn() == lineEnd {
		e.extent.column = lineEnd
	}
	e.selection = nil
	return t
}

// Take gives a text object to the pending operator, or in command mode selects it. Otherwise it reports false.
func (e *Editor) Take(object line.Range) bool {
	switch {
	case e.operator != nil:
		e.operator.object = &object
	case e.host.InCommandMode():
		e.selection = &selection{}
		e.line.SetMark(object.Start)
		e.line.MoveTo(max(e.line.Chars().Prev(object.End), object.Start))
	default:
		return false
	}
	return true
}

// WordObject returns n words from the cursor's, with their blanks if around. It makes a selection longer, at the cursor's end.
func (e *Editor) WordObject(words motion.Classifier, n int, around bool) (line.Range, bool) {
	l, t := e.line, e.line.Chars()
	from, extends := l.Point(), e.selection != nil && l.Mark() != l.Point()
	if extends && from < l.Mark() {
		e.selection.linewise = false
		l.MoveTo(words.ObjectBack(t, from, n, around))
		return line.Range{}, false
	}
	if extends {
		if from = t.Next(from); t.Rune(from) == '\n' && from > l.StartOf(from) {
			from++
		}
	}
	start, end := words.Object(t, from, n, around)
	if from == t.Len() || around && e.vim && motion.Skip(t, from, motion.IsSpace) == t.Len() {
		e.noTarget()
		return line.Range{}, false
	}
	if extends {
		start = l.Mark()
	}
	return line.Between(start, end), true
}

// ShellWordObject returns the shell word at the cursor, with its quotes if around.
func (e *Editor) ShellWordObject(around bool) (line.Range, bool) {
	start, end, ok := motion.ShellWordAt(e.line.Chars(), e.line.Point())
	if !ok {
		e.noTarget()
		return line.Range{}, false
	}
	first := e.line.Chars().Rune(start)
	quoted := end-start > 1 && (first == '"' || first == '\'') && first == e.line.Chars().Before(end)
	if quoted && !around {
		start, end = start+1, end-1
	}
	return line.Between(start, end), true
}

// PairObject returns what the nth pair of quotes or brackets that key names holds, with the pair if around.
// As in Vim, quotes bring the blanks after them, or else those before.
func (e *Editor) PairObject(key string, n int, around bool) (line.Range, bool) {
	t := e.line.Chars()
	from := e.line.Point()
	if e.selection != nil {
		from = e.line.Region().Start
	}
	first, last, ok := motion.Enclosing(t, from, max(n, 1), key)
	opener, closer := motion.Pair(key)
	switch {
	case !ok:
		e.noTarget()
		return line.Range{}, false
	case !around:
		return e.inside(first, last), true
	case opener != closer:
		return line.Between(first, last+1), true
	case motion.IsBlank(t.Rune(last + 1)):
		return line.Between(first, motion.Skip(t, last+1, motion.IsBlank)), true
	}
	return line.Between(motion.SkipBack(t, first, motion.IsBlank), last+1), true
}

// inside returns what lies between two brackets. As in Vim, one that has a line to itself keeps it.
func (e *Editor) inside(first, last int) line.Range {
	t, r := e.line.Chars(), line.Between(first+1, last)
	if e.vim && t.Rune(r.Start) == '\n' {
		r.Start++
	}
	if e.vim && motion.FirstPrint(t, last) == last {
		r.End = motion.LineStart(t, last)
	}
	return r
}
