// Package line holds the text being edited, with its point, its mark, its chips and its undo log.
// Every position that it is given is snapped to a character, so no caller can damage the text.
//
// A chip is one character to the point, the mark and deletion. Replace and Slice reach into it,
// so that a command which rewrites text gives the same text with a chip as without.
package line

import (
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/motion"
)

// Rules say how a text falls into characters and lines.
type Rules struct {
	Bytewise bool // the text is not UTF-8
	Charset  cluster.Charset
	// MultiLine makes a newline end a line. Without it, as in GNU Readline, it is a character like any other.
	MultiLine bool
	Limit     int // on the bytes of a line; 0 means 64 MiB
}

// CharsOf returns any text as characters.
func (r Rules) CharsOf(text string) cluster.Text { return r.charsIn([]byte(text)) }

func (r Rules) charsIn(text []byte) cluster.Text {
	return cluster.Text{Bytes: text, Bytewise: r.Bytewise, Charset: r.Charset}
}

// A Range is the bytes from Start up to End.
type Range struct{ Start, End int }

// Between returns the range between two positions, in either order.
func Between(a, b int) Range { return Range{min(a, b), max(a, b)} }

// A Line is a text with a cursor in it.
type Line struct {
	Rules
	// Refuse is told when an edit is refused for a limit. New sets it to do nothing.
	Refuse func(error)
	// ByLines, if set, reports whether a newline ends a line for now, even without MultiLine.
	ByLines func() bool

	buf         *buffer.Buffer
	point, mark int
	version     int
	text        string // of textVersion
	textVersion int
	shown       bool // the display has seen buf
}

// New returns a Line that edits buf, with the point at its end.
func New(buf *buffer.Buffer, rules Rules) *Line {
	buf.Budget = rules.Budget()
	return &Line{Rules: rules, Refuse: func(error) {}, buf: buf, point: buf.Len(), version: 1}
}

// Buffer returns the text with its chips and undo log, for keeping while another is edited.
func (l *Line) Buffer() *buffer.Buffer { return l.buf }

// Switch edits another buffer, with the point at its end.
func (l *Line) Switch(buf *buffer.Buffer) {
	if buf != l.buf {
		l.buf.EndAll()
		l.buf, buf.Budget, l.shown = buf, l.Budget(), false
		l.version++
	}
	l.point, l.mark = l.Len(), min(l.mark, l.Len())
}

// Version returns a number that differs after every change of the text.
func (l *Line) Version() int { return l.version }

// TakeUnchanged returns how many leading bytes are as they were at its last call.
func (l *Line) TakeUnchanged() int {
	unchanged := l.buf.TakeUnchanged()
	if !l.shown {
		unchanged = 0
	}
	l.shown = true
	return unchanged
}

// Covered notes that the display has shown something else, so that nothing counts as unchanged.
func (l *Line) Covered() { l.shown = false }

// Text returns the text.
func (l *Line) Text() string {
	if l.textVersion != l.version {
		l.text, l.textVersion = string(l.buf.Bytes()), l.version
	}
	return l.text
}

// Chars returns the text as characters. It is valid until the next change.
func (l *Line) Chars() cluster.Text {
	t := l.Plain()
	t.Chips = l.buf.Chips()
	return t
}

// Plain is Chars as if there were no chips.
func (l *Line) Plain() cluster.Text { return l.charsIn(l.buf.Bytes()) }

// Len returns the length of the text in bytes.
func (l *Line) Len() int { return l.buf.Len() }

// Range returns the whole characters between two positions. It may begin or end inside a chip.
func (l *Line) Range(a, b int) Range { return Between(l.snapInside(a), l.snapInside(b)) }

func (l *Line) snapInside(pos int) int {
	start := l.Chars().Snap(pos)
	if start < pos && l.HasChips() {
		return max(start, l.Plain().Snap(pos))
	}
	return start
}

// Slice returns the text between two positions.
func (l *Line) Slice(a, b int) string { return l.Copy(a, b).Text }

// Copy is Slice with the chips that lie wholly in it.
func (l *Line) Copy(a, b int) buffer.Clip {
	r := l.Range(a, b)
	return l.buf.Copy(r.Start, r.End)
}

// HasAt reports whether text stands at pos.
func (l *Line) HasAt(pos int, text string) bool {
	return 0 <= pos && pos+len(text) <= l.Len() && string(l.buf.Bytes()[pos:pos+len(text)]) == text
}

// Point returns the position of the cursor.
func (l *Line) Point() int { return l.point }

// AtEnd reports whether the cursor is at the end of the text.
func (l *Line) AtEnd() bool { return l.point == l.Len() }

// MoveTo moves the cursor to the character that holds pos.
func (l *Line) MoveTo(pos int) { l.point = l.Chars().Snap(pos) }

// MovePast is MoveTo, but from inside a character it goes to that character's end.
func (l *Line) MovePast(pos int) {
	l.MoveTo(pos)
	if l.point < pos {
		l.point = l.Chars().Next(l.point)
	}
}

// Step returns the position n characters from the cursor.
func (l *Line) Step(n int) int { return l.Chars().Step(l.point, n) }

// Under returns the first code point of the character at the cursor, or 0 at the end.
func (l *Line) Under() rune { return l.Chars().Rune(l.point) }

// Before returns the first code point of the character before the cursor, or 0 at the start.
func (l *Line) Before() rune { return l.Chars().Before(l.point) }

// Mark returns the position of the mark.
func (l *Line) Mark() int { return l.Chars().Snap(l.mark) }

// SetMark moves the mark. As in GNU Readline, it keeps its offset when the text changes.
func (l *Line) SetMark(pos int) { l.mark = l.Chars().Snap(pos) }

// Region returns the range between the point and the mark.
func (l *Line) Region() Range { return Between(l.point, l.Mark()) }

func (l *Line) hasBreaks() bool { return l.MultiLine || l.ByLines != nil && l.ByLines() }

// StartOf returns the start of the line that holds pos.
func (l *Line) StartOf(pos int) int {
	if !l.hasBreaks() {
		return 0
	}
	return motion.LineStart(l.Chars(), l.Chars().Snap(pos))
}

// EndOf returns the end of the line that holds pos.
func (l *Line) EndOf(pos int) int {
	if !l.hasBreaks() {
		return l.Len()
	}
	return motion.LineEnd(l.Chars(), l.Chars().Snap(pos))
}

// Start returns the start of the cursor's line.
func (l *Line) Start() int { return l.StartOf(l.point) }

// End returns the end of the cursor's line.
func (l *Line) End() int { return l.EndOf(l.point) }

// HasLines reports whether the text is of several lines.
func (l *Line) HasLines() bool { return l.hasBreaks() && motion.LineEnd(l.Chars(), 0) < l.Len() }

// Column returns how many characters stand between the last newline and the cursor.
func (l *Line) Column() int { return l.Chars().Count(motion.LineStart(l.Chars(), l.point), l.point) }

// MoveDown moves the cursor n newlines down, to a column, and returns how many of them were there.
func (l *Line) MoveDown(n, column int) (moved int) {
	t := l.Chars()
	start, missing := motion.Line(t, l.point, n)
	if missing != n {
		t.Bytes = t.Bytes[:motion.LineEnd(t, start)]
		l.point = t.Step(start, column)
	}
	return n - missing
}
