package cluster

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
)

// A Ruler measures characters by an application's policy. The nil Ruler uses Width.
type Ruler func(character string) int

// Width returns the columns that a printable character takes on a terminal that knows clusters.
func Width(char []byte) int {
	r, size := utf8.DecodeRune(char)
	if second, _ := utf8.DecodeRune(char[size:]); isFlagHalf(second) || bytes.Contains(char[size:], []byte("\ufe0f")) {
		return 2
	}
	narrowAmbiguous := runewidth.Condition{}
	return narrowAmbiguous.RuneWidth(r)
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

// Fit returns s as it is drawn, cut to at most limit columns, and its width.
// The result holds nothing that a terminal would obey.
func (ruler Ruler) Fit(s string, limit int) (drawn string, width int) {
	plain := 0
	for plain < len(s) && plain <= limit && ' ' <= s[plain] && s[plain] < 0x7f {
		plain++
	}
	if plain == len(s) || plain > limit {
		plain = max(min(plain, limit), 0)
		return s[:plain], plain
	}
	t := Text{Bytes: []byte(s)}
	var out []byte
	for pos, next := 0, 0; pos < len(s); pos = next {
		next = t.Next(pos)
		standIn, w := ruler.Glyph(t.Bytes[pos:next])
		if width+w > limit {
			break
		}
		if standIn == "" {
			standIn = s[pos:next]
		}
		out, width = append(out, standIn...), width+w
	}
	return string(out), width
}

const unlimited = 1 << 30

// Columns returns the width of s as it is drawn.
func (ruler Ruler) Columns(s string) int {
	_, width := ruler.Fit(s, unlimited)
	return width
}

// Visible returns s with its control characters spelled out.
func Visible(s string) string {
	drawn, _ := Ruler(nil).Fit(s, unlimited)
	return drawn
}
