package commands

import (
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

const (
	openBrackets  = "([{"
	closeBrackets = ")]}"
)

// insertNewline indents only for a person: text that arrives in a burst brings its own indentation.
// Between an empty pair of brackets, the closer goes on a line of its own.
func insertNewline(s *State) {
	l := s.line
	s.inBurst = oneOf(s.pressed, lineEnds) && s.host.InputWaits()
	switch {
	case s.inBurst:
		l.Insert("\n")
	case opensPair(s):
		start, inner, outer := l.Point(), "\n"+nextIndentation(s), "\n"+indentationAt(l, l.Point())
		l.Insert(inner + outer)
		l.MoveTo(min(start+len(inner), l.Point()))
	default:
		l.Insert("\n" + nextIndentation(s))
	}
}

// opensPair reports whether the cursor is between an empty pair of brackets that a new line would open.
func opensPair(s *State) bool {
	i := strings.IndexRune(openBrackets, s.line.Before())
	if i < 0 || s.line.Under() != rune(closeBrackets[i]) || !pairing(s) && s.allows.IndentUnit == "" {
		return false
	}
	_, inLiteral := codeBefore(s, closeBrackets[i:i+1]).ChipAt(s.Point())
	return !inLiteral
}

// codeBefore returns the text before the cursor followed by next. Each string and comment in it is a chip,
// so that motions see no bracket there.
func codeBefore(s *State, next string) motion.Text {
	text, literals := s.line.Slice(0, s.Point())+next, s.allows.Literals
	if literals == nil {
		literals = motion.Literals
	}
	t, end := s.line.CharsOf(text), 0
	for _, span := range literals(text) {
		if start := max(span.Start, end); start < min(span.End, len(text)) {
			end = min(span.End, len(text))
			t.Chips = append(t.Chips, cluster.Chip{Start: start, End: end})
		}
	}
	return t
}

// opensBlock reports whether the last code before the cursor is an opening bracket, and the next line would be code too.
func opensBlock(s *State) bool {
	t, pos := codeBefore(s, "\n "), s.Point()
	if _, inLiteral := t.ChipAt(pos + 1); inLiteral {
		return false
	}
	for pos > 0 && (t.Byte(pos-1) == 0 || motion.IsBlank(rune(t.Byte(pos-1)))) {
		pos = t.Prev(pos)
	}
	return strings.ContainsRune(openBrackets, t.Before(pos))
}

// nextIndentation returns what a line that is begun at the cursor starts with.
func nextIndentation(s *State) string {
	l := s.line
	switch {
	case s.allows.Indent != nil:
		return s.allows.Indent(s.Text()[:s.Point()])
	case s.allows.IndentUnit == "":
		return ""
	case opensBlock(s):
		return indentationAt(l, l.Point()) + s.allows.IndentUnit
	}
	return indentationAt(l, l.Point())
}

// indentationAt returns the blanks that begin the line of pos, as far as pos.
func indentationAt(l *line.Line, pos int) string {
	start := motion.LineStart(l.Plain(), pos)
	return l.Slice(start, min(motion.Skip(l.Plain(), start, motion.IsBlank), pos))
}

// inIndentation returns the blanks before the cursor, if its line has nothing else there and levels are in use.
func inIndentation(s *State) (blanks string, ok bool) {
	l := s.line
	if s.allows.IndentUnit == "" || s.inBurst || s.HasCount() {
		return "", false
	}
	start := motion.SkipBack(l.Chars(), l.Point(), motion.IsBlank)
	return l.Slice(start, l.Point()), start == 0 || l.Chars().Before(start) == '\n'
}

// indent goes on to the next level, and reports whether the cursor was in the indentation.
func indent(s *State) bool {
	blanks, ok := inIndentation(s)
	if unit := s.allows.IndentUnit; ok {
		s.line.Insert(unit[len(blanks)%len(unit):])
	}
	return ok
}

// dedent goes back to the last level, and reports whether there was one.
func dedent(s *State) bool {
	blanks, ok := inIndentation(s)
	if !ok || blanks == "" {
		return false
	}
	l := s.line
	l.Delete(l.Point()-1-(len(blanks)-1)%len(s.allows.IndentUnit), l.Point())
	return true
}

// alignCloser gives a line that a closing bracket is about to begin the indentation of its opener's.
func alignCloser(s *State) {
	if !oneOf(s.key, closeBrackets) {
		return
	}
	blanks, ok := inIndentation(s)
	if !ok {
		return
	}
	l := s.line
	code := codeBefore(s, s.key)
	opener, found := motion.Partner(code, l.Point())
	switch {
	case code.Byte(l.Point()) == 0:
	case !found:
		dedent(s)
	case indentationAt(l, opener) != blanks:
		l.Replace(l.Start(), l.Point(), indentationAt(l, opener))
	}
}
