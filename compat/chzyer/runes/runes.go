// Package runes has the API of github.com/chzyer/readline/runes: measuring, comparing and searching slices of runes.
package runes

import (
	"bytes"
	"slices"

	"github.com/mattn/go-runewidth"
)

// Width returns the columns that r takes on a terminal: 0 for a control character or a combining mark,
// 2 for a wide character, and otherwise 1.
func Width(r rune) int {
	// The default Condition widens ambiguous characters in East Asian locales, which the editor does not.
	return (&runewidth.Condition{StrictEmojiNeutral: true}).RuneWidth(r)
}

// WidthAll returns the sum of the widths of text.
func WidthAll(text []rune) (width int) {
	for _, r := range text {
		width += Width(r)
	}
	return width
}

// Backspace returns the backspaces that move the cursor back over text.
func Backspace(text []rune) []byte { return bytes.Repeat([]byte{'\b'}, WidthAll(text)) }

// ColorFilter returns text without its colours and other sequences that begin with ESC [.
func ColorFilter(text []rune) []rune {
	isFinal := func(r rune) bool { return '@' <= r && r <= '~' }
	plain := make([]rune, 0, len(text))
	for {
		start := IndexAll(text, []rune("\x1b["))
		if start < 0 {
			return append(plain, text...)
		}
		plain, text = append(plain, text[:start]...), text[start+2:]
		text = text[slices.IndexFunc(text, isFinal)+1:]
	}
}

// Copy returns a copy of text, which is never nil.
func Copy(text []rune) []rune { return append([]rune{}, text...) }

// Equal reports whether a and b hold the same runes.
func Equal(a, b []rune) bool { return slices.Equal(a, b) }

// HasPrefix reports whether text begins with prefix.
func HasPrefix(text, prefix []rune) bool {
	return len(text) >= len(prefix) && Equal(text[:len(prefix)], prefix)
}

// Index returns the index of the first r in text, or -1.
func Index(r rune, text []rune) int { return slices.Index(text, r) }

// IndexAll returns the index of the first sub in text, or -1.
func IndexAll(text, sub []rune) int {
	for i := range text {
		if HasPrefix(text[i:], sub) {
			return i
		}
	}
	return -1
}

// IndexAllBck returns the index of the last sub in text, or -1.
func IndexAllBck(text, sub []rune) int {
	for i := len(text) - len(sub); i >= 0; i-- {
		if HasPrefix(text[i:], sub) {
			return i
		}
	}
	return -1
}

// Aggregate cuts the start that all candidates share off each of them, and returns it with its length.
func Aggregate(candidates [][]rune) (shared []rune, size int) {
	if len(candidates) == 0 {
		return nil, 0
	}
	first := candidates[0]
	size = len(first)
	for _, other := range candidates[1:] {
		matched := 0
		for matched < min(size, len(other)) && other[matched] == first[matched] {
			matched++
		}
		size = matched
	}
	if size == 0 {
		return nil, 0
	}
	for i, candidate := range candidates {
		candidates[i] = Copy(candidate[size:])
	}
	return Copy(first[:size]), size
}
