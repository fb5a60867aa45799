package cluster

import "unicode/utf8"

// Metrics say how a terminal draws a string such as a prompt, a hint or a candidate.
// The zero Metrics are those of a UTF-8 terminal.
type Metrics struct {
	Ruler    Ruler
	EightBit bool    // the terminal draws bytes above 127 in a legacy encoding
	Charset  Charset // that encoding, if it has characters of several bytes
}

// Text returns s as the characters that the terminal will make of it.
func (m Metrics) Text(s string) Text {
	// A person may set byte-oriented on a UTF-8 terminal, and Latin-1 is hardly ever valid UTF-8 by chance.
	// GBK and Big5 often are.
	bytewise := m.EightBit && (m.Charset != 0 || !utf8.ValidString(s))
	return Text{Bytes: []byte(s), Bytewise: bytewise, Charset: m.Charset}
}

// Glyph is Ruler.Glyph for a character of t.
func (m Metrics) Glyph(t Text, char []byte) (standIn string, width int) {
	switch {
	case t.Bytewise && len(char) > 1:
		return "", t.Charset.Columns(char)
	case t.Bytewise && char[0] >= 0xa0 && t.Charset.standsAlone(char[0]):
		return "", 1
	}
	return m.Ruler.Glyph(char)
}

// standsAlone reports whether a byte from 0xa0 up is a whole character. The terminal would join any other
// to what follows it, such as the ESC of our next sequence.
func (c Charset) standsAlone(b byte) bool { return c == 0 || c == ShiftJIS && 0xa1 <= b && b <= 0xdf }

// Fit returns s as it is drawn, cut to at most limit columns, and its width.
// Control characters are escaped.
func (m Metrics) Fit(s string, limit int) (drawn string, width int) {
	plain := 0
	for plain < len(s) && plain <= limit && ' ' <= s[plain] && s[plain] < 0x7f {
		plain++
	}
	if plain == len(s) || plain > limit {
		plain = max(min(plain, limit), 0)
		return s[:plain], plain
	}
	t := m.Text(s)
	var out []byte
	for pos, next := 0, 0; pos < len(s); pos = next {
		next = t.Next(pos)
		standIn, w := m.Glyph(t, t.Bytes[pos:next])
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
func (m Metrics) Columns(s string) int {
	_, width := m.Fit(s, unlimited)
	return width
}

// Visible returns s with its control characters and stray bytes spelled out.
func (m Metrics) Visible(s string) string {
	drawn, _ := m.Fit(s, unlimited)
	return drawn
}
