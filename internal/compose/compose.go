// Package compose joins letters with their combining marks, so that text can be compared whether it is stored
// composed, as keyboards type it, or decomposed, as macOS has stored file names. It is not a full normalization:
// marks are not reordered. golang.org/x/text/unicode/norm would add its tables to every program.
package compose

import (
	_ "embed"
	"strings"
	"unicode"
	"unicode/utf8"
)

// pairs has a line for each canonical decomposition into two characters: those two, then the composed one.
// It is from the Unicode Character Database 15.0, © Unicode, Inc., under the Unicode License.
//
//go:generate go run generate.go /usr/share/unicode/UnicodeData.txt
//go:embed pairs.txt
var pairs string

// A Hangul syllable is computed from its leading consonant, its vowel and its trailing consonant, if it has one.
const (
	firstSyllable, syllables = 0xac00, leads * vowels * trails
	firstLead, leads         = 0x1100, 19
	firstVowel, vowels       = 0x1161, 21
	noTrail, trails          = 0x11a7, 28
)

// Matters reports whether typed could match more than it does byte for byte, once both sides are composed.
func Matters(typed string) bool {
	for i := range len(typed) {
		if typed[i] >= utf8.RuneSelf {
			return true
		}
	}
	return false
}

// String returns text with its characters composed. If there is nothing to compose, it does not allocate.
func String(text string) string {
	var out []byte // all before text[copied:]
	copied, start, last := 0, 0, rune(0)
	for i, r := range text {
		joined, ok := join(last, r)
		if !ok {
			start, last = i, r
			continue
		}
		if start < copied { // last is the result of the join before
			out = out[:len(out)-utf8.RuneLen(last)]
		} else {
			out = append(out, text[copied:start]...)
		}
		out, copied, last = utf8.AppendRune(out, joined), i+utf8.RuneLen(r), joined
	}
	if out == nil {
		return text
	}
	return string(out) + text[copied:]
}

func join(a, b rune) (rune, bool) {
	within := func(r, first, n rune) bool { return first <= r && r < first+n }
	switch {
	case b < '\u0300':
		return 0, false
	case within(a, firstLead, leads) && within(b, firstVowel, vowels):
		return firstSyllable + ((a-firstLead)*vowels+b-firstVowel)*trails, true
	case within(a, firstSyllable, syllables) && (a-firstSyllable)%trails == 0 && within(b, noTrail+1, trails-1):
		return a + b - noTrail, true
	case !unicode.IsMark(b):
		return 0, false
	}
	_, after, found := strings.Cut(pairs, "\n"+string(a)+string(b))
	joined, _ := utf8.DecodeRuneInString(after)
	return joined, found
}
