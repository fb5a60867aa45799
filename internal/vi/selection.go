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
		return e.linesOf(region).Range
	}
	return line.Between(region.Start, e.line.Chars().Next(region.End))
}

// takeSelection ends the selection and returns it. A change to it is not repeated.
func (e *Editor) takeSelection() target {
	selected := e.Selected()
	t := target{selected, e.selection.linewise && e.line.MultiLine, selected.Start}
	e.selection, e.steps = nil, nil
	return t
}

// Take gives a text object to the pending operator, or in command mode selects it. Otherwise it reports false.
func (e *Editor) Take(object line.Range) bool {
	switch {
	case e.operator != nil:
		e.operator.object = &object
	case e.host.InCommandMode():
		if e.selection == nil {
			e.selection = &selection{}
		}
		e.line.SetMark(object.Start)
		e.line.MoveTo(max(e.line.Chars().Prev(object.End), object.Start))
	default:
		return false
	}
	return true
}

// WordObject returns n words from the cursor's, with their blanks if around. It makes a selection longer.
func (e *Editor) WordObject(words motion.Classifier, n int, around bool) (line.Range, bool) {
	l := e.line
	if l.AtEnd() {
		e.noTarget()
		return line.Range{}, false
	}
	if e.selection != nil && l.Mark() < l.Point() {
		_, end := words.Object(l.Chars(), min(l.Step(1), l.Chars().Prev(l.Len())), n, around)
		return line.Between(l.Mark(), end), true
	}
	return line.Between(words.Object(l.Chars(), l.Point(), n, around)), true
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
	first, last, ok := motion.Enclosing(t, e.line.Point(), max(n, 1), key)
	opener, closer := motion.Pair(key)
	switch {
	case !ok:
		e.noTarget()
		return line.Range{}, false
	case !around:
		return line.Between(first+1, last), true
	case opener != closer:
		return line.Between(first, last+1), true
	case motion.IsBlank(t.Rune(last + 1)):
		return line.Between(first, motion.Skip(t, last+1, motion.IsBlank)), true
	}
	return line.Between(motion.SkipBack(t, first, motion.IsBlank), last+1), true
}
