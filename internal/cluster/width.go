package cluster

import (
	"fmt"
	"sort"
	"unicode"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
)

// A Ruler measures characters by an application's policy. The nil Ruler uses Width.
type Ruler func(character string) int

const (
	joiner        = '\u200d'
	textSelector  = '\ufe0e'
	emojiSelector = '\ufe0f'
)

// Width returns the columns that a printable character takes on most terminals: the sum of its code points.
func Width(char []byte) int {
	first, size := utf8.DecodeRune(char)
	width := runeWidth(first)
	if width == 0 || size == len(char) {
		return width
	}
	for _, r := range string(char[size:]) {
		if !isInvisible(r) && !isHangulTail(r) {
			width += max(runeWidth(r), 1)
		}
	}
	return width
}

// Disputed reports whether terminals disagree on the width of a printable character.
// If they do, it returns the least and the most columns that one is known to give it.
func Disputed(char []byte) (least, most int, disputed bool) {
	first, size := utf8.DecodeRune(char)
	recent := first >= recentlyWide[0][0] && commonWidth(first) == 0 && isRecentlyWide(first)
	if len(char) < utf8.UTFMax && !recent { // one common code point, or a letter and an accent
		return 0, 0, false
	}
	least = max(runeWidth(first), 1)
	most = least
	if isFlagHalf(first) || recent {
		least, most, disputed = 1, 2, true
	}
	for _, r := range string(char[size:]) {
		switch {
		case r == joiner: // Vim spells it out
			most += len("<200d>")
		case r == emojiSelector: // kitty widens the character
			most = max(most, 2)
		case r == textSelector: // and narrows it
			least = 1
		case isFlagHalf(r): // Vim makes each half wide
			most += 2
		case r == '\u3099' || r == '\u309a': // a kana's voicing mark is both combining and wide
			most += 2
		case !isInvisible(r):
			most += max(runeWidth(r), 1)
		case !isIndic(r): // an accent takes no room anywhere, but a virama may fuse two letters
			continue
		}
		disputed = true
	}
	return least, most, disputed
}

func runeWidth(r rune) int {
	if width := commonWidth(r); width > 0 {
		return width
	}
	narrowAmbiguous := runewidth.Condition{}
	return narrowAmbiguous.RuneWidth(r)
}

func isInvisible(r rune) bool {
	return isAccent(r) || unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf)
}

func isIndic(r rune) bool { return 0x900 <= r && r < 0xe00 }

// isHangulTail reports whether r is the vowel or the final of a syllable that is spelled in letters.
func isHangulTail(r rune) bool { return 0x1160 <= r && r <= 0x11ff }

// recentlyWide holds the ranges that Unicode has added as wide, or made wide, since version 11, which is the table that
// VS Code has. A terminal with an older table gives these one column.
var recentlyWide = [...][2]rune{
	{0x2630, 0x2637}, {0x268a, 0x268f}, {0x2ffc, 0x2fff}, {0x31e4, 0x31e5}, {0x31ef, 0x31ef},
	{0x4dc0, 0x4dff},
	{0x1d300, 0x1d376}, {0x1f6d5, 0x1f6df}, {0x1f6fa, 0x1f6fc}, {0x1f7e0, 0x1f7ff}, {0x1f90c, 0x1f90f},
	{0x1f93f, 0x1f93f}, {0x1f971, 0x1f972}, {0x1f977, 0x1f979}, {0x1f97b, 0x1f97b}, {0x1f9a3, 0x1f9af},
	{0x1f9ba, 0x1f9bf}, {0x1f9c3, 0x1f9cf}, {0x1fa70, 0x1faff},
}

func isRecentlyWide(r rune) bool {
	i := sort.Search(len(recentlyWide), func(i int) bool { return r <= recentlyWide[i][1] })
	return i < len(recentlyWide) && recentlyWide[i][0] <= r
}

// Glyph returns what to draw in place of char, or "" if char can be drawn as it is, and the columns it takes.
func (ruler Ruler) Glyph(char []byte) (standIn string, width int) {
	r, size := utf8.DecodeRune(char)
	switch {
	case ' ' <= r && r < 0x7f && len(char) == 1:
		return "", 1
	case r < ' ' || r == 0x7f:
		return "^" + string(r^0x40), 2
	case r == utf8.RuneError && size == 1:
		return Octal(char), 4
	case !IsControl(r) && ruler != nil:
		width = ruler(string(char))
	case !IsControl(r):
		width = Width(char)
	}
	if width <= 0 { // the cursor needs a cell to stand on
		standIn = fmt.Sprintf("<%04x>", r)
		width = len(standIn)
	}
	return standIn, width
}

// Octal spells each byte as a backslash and three digits.
func Octal(char []byte) string {
	var spelled []byte
	for _, b := range char {
		spelled = fmt.Appendf(spelled, `\%03o`, b)
	}
	return string(spelled)
}

// Fit is Metrics.Fit on a UTF-8 terminal.
func (ruler Ruler) Fit(s string, limit int) (drawn string, width int) {
	return Metrics{Ruler: ruler}.Fit(s, limit)
}

// Columns is Metrics.Columns on a UTF-8 terminal.
func (ruler Ruler) Columns(s string) int { return Metrics{Ruler: ruler}.Columns(s) }

// Visible is Metrics.Visible on a UTF-8 terminal.
func Visible(s string) string { return Metrics{}.Visible(s) }
