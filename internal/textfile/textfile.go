// Package textfile reads text as people save it: with a byte-order mark, in UTF-16, or in Windows-1252.
package textfile

import (
	"bytes"
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"
)

// An Encoding is the way a file's characters are stored.
type Encoding int

// The encodings that Detect tells apart. UTF8 stands for every encoding that extends ASCII.
const (
	UTF8 Encoding = iota
	UTF16LE
	UTF16BE
)

// Detect returns the encoding of a file that begins with head, and the length of its byte-order mark.
func Detect(head []byte) (enc Encoding, mark int) {
	switch {
	case bytes.HasPrefix(head, []byte("\xef\xbb\xbf")):
		return UTF8, 3
	case bytes.HasPrefix(head, []byte("\xff\xfe")):
		return UTF16LE, 2
	case bytes.HasPrefix(head, []byte("\xfe\xff")):
		return UTF16BE, 2
	}
	// Without a mark, UTF-16 shows as a zero in every other byte of mostly ASCII text.
	head = head[:min(len(head), 512)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch most := (len(head) + 3) / 4; {
	case zeros[1] > most && zeros[0] <= zeros[1]/16:
		return UTF16LE, 0
	case zeros[0] > most && zeros[1] <= zeros[0]/16:
		return UTF16BE, 0
	}
	return UTF8, 0
}

// Decode returns the text of a whole file in UTF-8, without a byte-order mark. It may share memory with data.
func Decode(data []byte) []byte {
	enc, mark := Detect(data)
	data = data[mark:]
	if enc == UTF8 {
		return data
	}
	var order binary.ByteOrder = binary.LittleEndian
	if enc == UTF16BE {
		order = binary.BigEndian
	}
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	text := make([]byte, 0, len(units))
	for _, r := range utf16.Decode(units) {
		text = utf8.AppendRune(text, r)
	}
	return text
}

// FromWindows1252 converts the bytes of text that are not part of a UTF-8 character.
func FromWindows1252(text string) string {
	// The code page is Latin-1 but for the bytes from 0x80 to 0x9f, five of which it leaves undefined.
	differences := []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")
	var converted []byte
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 {
			r = rune(text[0])
			if r < 0xa0 {
				r = differences[r-0x80]
			}
		}
		converted, text = utf8.AppendRune(converted, r), text[size:]
	}
	return string(converted)
}
