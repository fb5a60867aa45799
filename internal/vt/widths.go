package vt

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	joiner        = '\u200d'
	emojiSelector = '\ufe0f'
)

// printRune draws one character on a terminal that knows no clusters.
func (s *Screen) printRune(char string) {
	r, _ := utf8.DecodeRuneInString(char)
	if r == joiner && s.model.Widths == VimWidths {
		for _, c := range "<200d>" {
			s.place(cell{text: string(c), style: s.cursor.pen})
		}
		return
	}
	x, hasPrevious := s.previousColumn()
	afterJoiner := hasPrevious && strings.HasSuffix(s.row().cells[x].text, string(joiner))
	width := s.model.Widths.ofRune(r, afterJoiner)
	switch {
	case width > 0:
		s.place(cell{text: char, style: s.cursor.pen, wide: width == 2})
	case hasPrevious && r == emojiSelector && s.model.Widths == KittyWidths:
		s.extend(x, char, 2)
	case hasPrevious:
		s.extend(x, char, 0)
	}
}

// ofRune returns 0 for a code point that goes into the cell before it.
func (w Widths) ofRune(r rune, afterJoiner bool) int {
	switch {
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		return 0
	case w == KittyWidths && unicode.Is(unicode.Mc, r):
		return 0
	case w == KonsoleWidths && afterJoiner && r > 0x2000:
		return 0
	case 0x1f3fb <= r && r <= 0x1f3ff && (w == KittyWidths || w == KonsoleWidths): // a skin tone
		return 0
	case 0x1160 <= r && r <= 0x11ff && (w == Sum || w == KonsoleWidths): // a vowel or final of Hangul
		return 0
	case 0x1f1e6 <= r && r <= 0x1f1ff && w == VimWidths: // half of a flag
		return 2
	}
	return max(clusterWidth(string(r)), 1)
}
