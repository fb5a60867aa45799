package cluster

import "unicode/utf8"

// The functions here know the common scripts, which spares them the tables and the full rules of Unicode.

// commonWidth returns the columns of a code point that always begins a character and whose width no terminal disputes.
// It returns 0 for any other, and for those that it does not know.
func commonWidth(r rune) int {
	switch {
	case r < 0x483:
		if ' ' <= r && r < 0x7f || 0xae <= r && r < 0x300 || 0x370 <= r { // Latin, Greek, Cyrillic
			return 1
		}
	case 0x4e00 <= r && r < 0xa000, 0xac00 <= r && r < 0xd7a4, 0x3041 <= r && r < 0x3097, 0x30a0 <= r && r < 0x3100, // Han, Hangul, kana
		0x3000 <= r && r < 0x302a, 0xff01 <= r && r < 0xff61: // their punctuation
		return 2
	case 0x2010 <= r && r < 0x2028, 0x2500 <= r && r < 0x25a0: // dashes, quotes, boxes
		return 1
	}
	return 0
}

// begins reports whether rest surely begins a character.
func begins(rest []byte) bool {
	if len(rest) == 0 || rest[0] < utf8.RuneSelf {
		return true
	}
	r, size := utf8.DecodeRune(rest)
	return size == 1 || r < 0x300 || commonWidth(r) > 0
}

// isAccent reports whether r is one of the combining marks of Latin, Greek and Cyrillic.
func isAccent(r rune) bool { return 0x300 <= r && r < 0x370 }

// accents returns how many bytes of those text begins with.
func accents(text []byte) (size int) {
	for {
		r, n := utf8.DecodeRune(text[size:])
		if !isAccent(r) {
			return size
		}
		size += n
	}
}

// CommonRun returns the bytes and the columns of the common characters that a UTF-8 text begins with,
// as far as they are within so many of each. Such a character is one printable code point of undisputed width.
func CommonRun(text []byte, mostBytes, mostColumns int) (size, columns int) {
	lastSize, lastColumns := 0, 0
	for {
		r, n := utf8.DecodeRune(text[size:])
		width := commonWidth(r)
		switch {
		case width == 0 && !begins(text[size:]):
			return lastSize, lastColumns
		case width == 0 || n > mostBytes-size || width > mostColumns-columns:
			return size, columns
		}
		lastSize, lastColumns, size, columns = size, columns, size+n, columns+width
	}
}
