package cluster

import (
	"cmp"
	"strings"
)

// A Charset is a legacy encoding of East Asia, in which a character takes up to four bytes.
// Only the shape of its characters is known here, so no conversion table is needed.
type Charset uint8

// The zero Charset is none: each byte is a character.
const (
	EUC      Charset = iota + 1 // two bytes above 0xa0: EUC-KR and GB2312
	EUCJP                       // EUC, with half-width kana after 0x8e and rare kanji after 0x8f
	EUCTW                       // EUC, with further planes after 0x8e
	GBK                         // also Korean code page 949, which has the same shape
	GB18030                     // GBK, with characters of four bytes
	Big5                        // also Big5-HKSCS
	ShiftJIS                    // half-width kana take one byte
)

// Locale returns the name of the locale that decides what a character is, or "".
func Locale(getenv func(string) string) string {
	return cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG"))
}

// CodeSet returns the code set in a locale's name, in upper case and without punctuation: "EUCJP" for ja_JP.euc-jp.
func CodeSet(locale string) string {
	locale, _, _ = strings.Cut(locale, "@")
	_, codeSet, _ := strings.Cut(locale, ".")
	return strings.ToUpper(strings.ReplaceAll(strings.ReplaceAll(codeSet, "-", ""), "_", ""))
}

// MayBeLegacy reports whether a locale names a country and no code set. To glibc de_DE is Latin-1,
// but a terminal under such a name as often sends UTF-8.
func MayBeLegacy(locale string) bool { return strings.Contains(locale, "_") && CodeSet(locale) == "" }

// CharsetOf returns the Charset that the locale names, or that glibc gives it if it names none, or zero.
func CharsetOf(getenv func(string) string) Charset {
	locale := Locale(getenv)
	switch cmp.Or(CodeSet(locale), locale) {
	case "EUCKR", "EUCCN", "GB2312", "ko_KR", "zh_CN", "zh_SG":
		return EUC
	case "EUCJP", "UJIS", "ja_JP":
		return EUCJP
	case "EUCTW":
		return EUCTW
	case "GBK", "CP936", "CP949", "UHC":
		return GBK
	case "GB18030":
		return GB18030
	case "BIG5", "BIG5HKSCS", "CP950", "zh_TW", "zh_HK":
		return Big5
	case "SJIS", "SHIFTJIS", "CP932", "WINDOWS31J", "PCK":
		return ShiftJIS
	}
	return 0
}

// Size returns the length of the character that p begins with, which is 1 for a byte that begins none.
// If p ends inside a character, the size is 1 and complete is false.
func (c Charset) Size(p []byte) (size int, complete bool) {
	size = c.announcedSize(p)
	for i := 1; i < size; i++ {
		switch {
		case i == len(p):
			return 1, false
		case !c.continues(p[i], i, size):
			return 1, true
		}
	}
	return size, true
}

// announcedSize returns the length that the first byte promises. In GB18030 the second has a say.
func (c Charset) announcedSize(p []byte) int {
	switch lead := p[0]; {
	case c == 0, lead <= 0x80, lead == 0xff:
		return 1
	case c == ShiftJIS && (0xa0 <= lead && lead < 0xe0 || lead > 0xfc):
		return 1
	case c == EUCJP && lead == 0x8e:
		return 2
	case c == EUCJP && lead == 0x8f:
		return 3
	case c == EUCTW && lead == 0x8e, c == GB18030 && len(p) > 1 && isDigit(p[1]):
		return 4
	case c.isEUC() && lead <= 0xa0:
		return 1
	}
	return 2
}

// continues reports whether b can stand at index i of a character of that size.
func (c Charset) continues(b byte, i, size int) bool {
	switch {
	case c.isEUC():
		return 0xa1 <= b && b <= 0xfe
	case size == 4 && i == 2:
		return 0x81 <= b && b <= 0xfe
	case size == 4:
		return isDigit(b)
	case c == Big5:
		return 0x40 <= b && b <= 0x7e || 0xa1 <= b && b <= 0xfe
	}
	return 0x40 <= b && b <= 0xfe && b != 0x7f
}

func (c Charset) isEUC() bool { return c == EUC || c == EUCJP || c == EUCTW }

// Columns returns the width of a whole character of several bytes.
func (c Charset) Columns(char []byte) int {
	if c == EUCJP && char[0] == 0x8e { // half-width kana
		return 1
	}
	return 2
}

// start returns the start of the character that holds p[pos]. A later byte can look like a first one,
// so it walks from the last byte that can only end a character.
func (c Charset) start(p []byte, pos int) int {
	start := pos
	for start > 0 && (p[start-1] > 0x80 || c == GB18030 && isDigit(p[start-1])) {
		start--
	}
	for {
		size, _ := c.Size(p[start:])
		if start+size > pos {
			return start
		}
		start += size
	}
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
