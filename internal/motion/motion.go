// Package motion finds positions in text. Each function is pure; moves, kills and
// vi operators are all built from them.
package motion

import (
	"bytes"
	"cmp"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline/internal/cluster"
)

// Text is what motions read.
type Text = cluster.Text

// IsWord reports whether r belongs to a word in the emacs sense.
func IsWord(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || '0' <= r && r <= '9'
	}
	return unicode.IsLetter(r) || unicode.IsDigit(r)
}

// IsIdentifier reports whether r is a letter, a digit or an underscore.
func IsIdentifier(r rune) bool { return IsWord(r) || r == '_' }

// IsBlank reports whether r is a space or a tab.
func IsBlank(r rune) bool { return r == ' ' || r == '\t' }

// IsSpace reports whether r is a blank or a newline.
func IsSpace(r rune) bool { return IsBlank(r) || r == '\n' }

// IsNotSpace reports whether r is anything else.
func IsNotSpace(r rune) bool { return !IsSpace(r) }

func not(f func(rune) bool) func(rune) bool { return func(r rune) bool { return !f(r) } }

// Skip returns the first position from pos whose character fails while.
func Skip(t Text, pos int, while func(rune) bool) int {
	text, plain := t.Bytes, len(t.Chips) == 0
	for pos < len(text) {
		if plain && pos+1 < len(text) && text[pos]|text[pos+1] < utf8.RuneSelf && while(rune(text[pos])) {
			pos++ // the common case, at a third of the cost
			continue
		}
		if !while(t.Rune(pos)) {
			break
		}
		pos = t.Next(pos)
	}
	return pos
}

// SkipBack returns the start of the run of characters before pos that satisfy while.
func SkipBack(t Text, pos int, while func(rune) bool) int {
	for plain := len(t.Chips) == 0 && t.Charset == 0; plain && pos > 0 && t.Bytes[pos-1] < utf8.RuneSelf; pos-- {
		if !while(rune(t.Bytes[pos-1])) {
			return pos
		}
	}
	for prev := range t.Backward(pos) {
		if !while(t.Rune(prev)) {
			break
		}
		pos = prev
	}
	return pos
}

// Runs passes n runs of characters that satisfy in: to the end of the last, or if n is negative to its start.
func Runs(t Text, pos, n int, in func(rune) bool) int {
	for ; n > 0 && pos < t.Len(); n-- {
		pos = Skip(t, Skip(t, pos, not(in)), in)
	}
	for ; n < 0 && pos > 0; n++ {
		pos = SkipBack(t, SkipBack(t, pos, not(in)), in)
	}
	return pos
}

// Word passes n emacs words.
func Word(t Text, pos, n int) int { return Runs(t, pos, n, IsWord) }

// BigWord passes n words that white space separates.
func BigWord(t Text, pos, n int) int { return Runs(t, pos, n, IsNotSpace) }

// PathPart passes back over -n words that white space and slashes separate.
// As in GNU Readline, slashes that stand by themselves are such a word too.
func PathPart(t Text, pos, n int) int {
	for ; n < 0 && pos > 0; n++ {
		pos = SkipBack(t, pos, IsSpace)
		pos = SkipBack(t, pos, func(r rune) bool { return r == '/' })
		pos = SkipBack(t, pos, func(r rune) bool { return r != '/' && !IsSpace(r) })
	}
	return pos
}

// LineStart returns the start of the line that holds pos.
func LineStart(t Text, pos int) int {
	for {
		at := bytes.LastIndexByte(t.Bytes[:pos], '\n')
		chip, hidden := t.ChipAt(at)
		if !hidden {
			return at + 1
		}
		pos = chip.Start
	}
}

// LineEnd returns the position of the newline after pos, or the end of the text.
func LineEnd(t Text, pos int) int {
	for {
		ahead := bytes.IndexByte(t.Bytes[pos:], '\n')
		if ahead < 0 {
			return t.Len()
		}
		chip, hidden := t.ChipAt(pos + ahead)
		if !hidden {
			return pos + ahead
		}
		pos = chip.End
	}
}

// Line returns the start of the line n lines below that of pos, and how many of the n were not there.
func Line(t Text, pos, n int) (start, missing int) {
	start = LineStart(t, pos)
	for at := start - 2; n < 0 && at >= -1; at-- {
		if at < 0 || t.Bytes[at] == '\n' && t.Byte(at) == '\n' {
			start, n = at+1, n+1
		}
	}
	for at := start; n > 0 && at < len(t.Bytes); at++ {
		if t.Bytes[at] == '\n' && t.Byte(at) == '\n' {
			start, n = at+1, n-1
		}
	}
	return start, n
}

// Lines returns how many newlines lie from start up to end.
func Lines(t Text, start, end int) int {
	t.Bytes = t.Bytes[:end]
	_, missing := Line(t, start, end)
	return end - missing
}

// Find returns the nth occurrence of char after pos, or before it if n is negative.
// If there are fewer, it returns the last that there is, or pos, and false.
func Find(t Text, pos, n int, char string) (int, bool) {
	for from := pos; n != 0; {
		var at int
		if n > 0 {
			from = t.Next(from)
			at = bytes.Index(t.Bytes[from:], []byte(char))
			from += at
		} else {
			at = bytes.LastIndex(t.Bytes[:from], []byte(char))
			from = at
		}
		if at < 0 || from == t.Len() {
			return pos, false
		}
		start := t.Snap(from)
		if _, hidden := t.ChipAt(from); start == from && !hidden {
			pos, n = from, n-cmp.Compare(n, 0)
		}
		from = start
	}
	return pos, true
}
