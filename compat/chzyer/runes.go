package readline

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline/compat/chzyer/runes"
)

// TabWidth is the width of a tab for [Runes]. The editor does not use it.
var TabWidth = 4

// IsPrintable reports whether a key is a character from the space up.
func IsPrintable(key rune) bool { return key >= ' ' && utf8.ValidRune(key) }

// IsWordBreak reports whether r is anything but an ASCII letter or digit.
func IsWordBreak(r rune) bool {
	return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r)
}

// Runes has the functions of package [runes] as methods, and some that fold the case of ASCII letters.
type Runes struct{}

// Width is [runes.Width], but for a tab it is TabWidth.
func (Runes) Width(r rune) int {
	if r == '\t' {
		return TabWidth
	}
	return runes.Width(r)
}

// WidthAll returns the sum of the widths of text.
func (rs Runes) WidthAll(text []rune) (width int) {
	for _, r := range text {
		width += rs.Width(r)
	}
	return width
}

// Backspace returns the backspaces that move the cursor back over text.
func (rs Runes) Backspace(text []rune) []byte { return bytes.Repeat([]byte{'\b'}, rs.WidthAll(text)) }

// Aggregate is [runes.Aggregate].
func (Runes) Aggregate(candidates [][]rune) (shared []rune, size int) {
	return runes.Aggregate(candidates)
}

// ColorFilter is [runes.ColorFilter].
func (Runes) ColorFilter(text []rune) []rune { return runes.ColorFilter(text) }

// Copy is [runes.Copy].
func (Runes) Copy(text []rune) []rune { return runes.Copy(text) }

// TrimSpaceLeft returns text without the white space at its start.
func (Runes) TrimSpaceLeft(text []rune) []rune {
	for len(text) > 0 && unicode.IsSpace(text[0]) {
		text = text[1:]
	}
	return text
}

// Equal is [runes.Equal].
func (Runes) Equal(a, b []rune) bool { return runes.Equal(a, b) }

// EqualFold is Equal without regard to case.
func (rs Runes) EqualFold(a, b []rune) bool { return slices.EqualFunc(a, b, rs.EqualRuneFold) }

// EqualRune reports whether a is b, without regard to case if fold is set.
func (rs Runes) EqualRune(a, b rune, fold bool) bool { return a == b || fold && rs.EqualRuneFold(a, b) }

// EqualRuneFold reports whether a is b, without regard to case.
func (Runes) EqualRuneFold(a, b rune) bool { return lowerASCII(a) == lowerASCII(b) }

// HasPrefix is [runes.HasPrefix].
func (Runes) HasPrefix(text, prefix []rune) bool { return runes.HasPrefix(text, prefix) }

// HasPrefixFold is HasPrefix without regard to case.
func (rs Runes) HasPrefixFold(text, prefix []rune) bool {
	return len(text) >= len(prefix) && rs.EqualFold(text[:len(prefix)], prefix)
}

// Index is [runes.Index].
func (Runes) Index(r rune, text []rune) int { return runes.Index(r, text) }

// IndexAll is [runes.IndexAll].
func (Runes) IndexAll(text, sub []rune) int { return runes.IndexAll(text, sub) }

// IndexAllEx is IndexAll, without regard to case if fold is set.
func (Runes) IndexAllEx(text, sub []rune, fold bool) int {
	if fold {
		text, sub = folded(text), folded(sub)
	}
	return runes.IndexAll(text, sub)
}

// IndexAllBck is [runes.IndexAllBck].
func (Runes) IndexAllBck(text, sub []rune) int { return runes.IndexAllBck(text, sub) }

// IndexAllBckEx is IndexAllBck, without regard to case if fold is set.
func (Runes) IndexAllBckEx(text, sub []rune, fold bool) int {
	if fold {
		text, sub = folded(text), folded(sub)
	}
	return runes.IndexAllBck(text, sub)
}

func folded(text []rune) []rune {
	lower := make([]rune, len(text))
	for i, r := range text {
		lower[i] = lowerASCII(r)
	}
	return lower
}

func lowerASCII(r rune) rune {
	if r > unicode.MaxASCII {
		return r
	}
	return unicode.ToLower(r)
}

// runesBefore returns line up to pos, which a program may have put outside it.
func runesBefore(line []rune, pos int) []rune { return line[:min(max(pos, 0), len(line))] }
