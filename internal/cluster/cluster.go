// Package cluster cuts text into the characters that a person sees, and measures them.
package cluster

import (
	"iter"
	"slices"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// Text is a run of bytes read as characters: grapheme clusters, or single bytes if Bytewise.
// A control character or an invalid byte is always a character by itself.
type Text struct {
	Bytes    []byte
	Bytewise bool
	Charset  Charset // if Bytewise, the encoding whose characters of several bytes stay whole
	Chips    []Chip  // in order; each is one character
}

// Len returns the length in bytes.
func (t Text) Len() int { return len(t.Bytes) }

// Rune returns the first code point of the character at pos, or 0 outside the text.
func (t Text) Rune(pos int) rune {
	if pos < 0 || pos >= len(t.Bytes) {
		return 0
	}
	if len(t.Chips) > 0 && t.inChip(pos) {
		return chipRune
	}
	if b := t.Bytes[pos]; b < utf8.RuneSelf {
		return rune(b)
	}
	if t.Bytewise {
		return utf8.RuneError
	}
	r, _ := utf8.DecodeRune(t.Bytes[pos:])
	return r
}

// Before returns the first code point of the character that ends at pos, or 0 at the start.
func (t Text) Before(pos int) rune {
	if pos <= 0 {
		return 0
	}
	return t.Rune(t.Prev(pos))
}

// Next returns the end of the character at pos.
func (t Text) Next(pos int) int {
	if pos >= len(t.Bytes) {
		return len(t.Bytes)
	}
	if len(t.Chips) > 0 {
		if chip, ok := t.ChipAt(pos); ok {
			return chip.End
		}
		part, offset := t.betweenChips(pos)
		return offset + part.Next(pos-offset)
	}
	rest := t.Bytes[pos:]
	if len(rest) == 1 || rest[0]|rest[1] < utf8.RuneSelf {
		return pos + 1
	}
	if t.Bytewise {
		size, _ := t.Charset.Size(rest)
		return pos + size
	}
	first, size := utf8.DecodeRune(rest)
	if IsControl(first) || size == 1 && first == utf8.RuneError || begins(rest[size:]) {
		return pos + size
	}
	if startsFlagHalf(rest) && startsFlagHalf(rest[size:]) && (startsFlagHalf(rest[2*size:]) || begins(rest[2*size:])) {
		return pos + 2*size
	}
	if end := size + accents(rest[size:]); begins(rest[end:]) {
		return pos + end
	}
	whole, _, _, _ := uniseg.FirstGraphemeCluster(rest, -1)
	for size < len(whole) && !begins(whole[size:]) {
		_, n := utf8.DecodeRune(whole[size:])
		size += n
	}
	return pos + size
}

// lookBack bounds the search for a sure boundary, so that a step back costs the same in any text.
const lookBack = 128

// Prev returns the start of the character that holds the byte before pos.
func (t Text) Prev(pos int) int {
	pos = min(pos, len(t.Bytes))
	if pos > 0 && len(t.Chips) > 0 {
		if chip, ok := t.ChipAt(pos - 1); ok {
			return chip.Start
		}
		part, offset := t.betweenChips(pos - 1)
		return offset + part.Prev(pos-offset)
	}
	if pos > 0 && t.Bytewise && t.Charset != 0 {
		return t.Charset.start(t.Bytes, pos-1)
	}
	if pos <= 0 || t.Bytewise || t.Bytes[pos-1] < utf8.RuneSelf {
		return max(pos-1, 0)
	}
	start := pos - 1
	for start > 0 && !t.sureStart(start, pos-start > lookBack) {
		start--
	}
	t.Bytes = t.Bytes[:min(pos+utf8.UTFMax, len(t.Bytes))] // or a character of endless accents would be read to its end
	for {
		next := t.Next(start)
		if next >= pos {
			return start
		}
		start = next
	}
}

// Rubout returns where Backspace at pos deletes back to. That is the start of the character,
// except in the Brahmic scripts, whose writers type a syllable sign by sign and expect to take back one.
func (t Text) Rubout(pos int) int {
	pos = min(max(pos, 0), len(t.Bytes))
	start := t.Prev(pos)
	if t.Bytewise || t.inChip(start) {
		return start
	}
	last, size := utf8.DecodeLastRune(t.Bytes[start:pos])
	if isBrahmic(last) || isBrahmic(t.Rune(start)) { // the last may be a joiner
		return pos - size
	}
	return start
}

// isBrahmic goes by Unicode's blocks.
func isBrahmic(r rune) bool {
	return 0x0900 <= r && r < 0x10a0 || // Devanagari to Sinhala, Thai, Lao, Tibetan, Myanmar
		0x1700 <= r && r < 0x1800 || // the Philippine scripts, Khmer
		0x1900 <= r && r < 0x1ab0 || // Limbu to Tai Tham
		0x1b00 <= r && r < 0x1c50 || // Balinese to Lepcha
		0xa800 <= r && r < 0xa960 || // Syloti Nagri to Rejang
		0xa980 <= r && r < 0xab00 || // Javanese to Tai Viet
		0xabc0 <= r && r < 0xac00 || // Meetei Mayek
		0x11000 <= r && r < 0x12000 // Brahmi to Kawi
}

// sureStart reports whether a walk may begin at pos. Far from its goal it may begin anywhere
// but in the middle of a flag. Their halves pair up from the first of a run.
func (t Text) sureStart(pos int, far bool) bool {
	if !utf8.RuneStart(t.Bytes[pos]) {
		return far && pos > 3 && !utf8.RuneStart(t.Bytes[pos-1]) && !utf8.RuneStart(t.Bytes[pos-2]) && !utf8.RuneStart(t.Bytes[pos-3])
	}
	if !far || !startsFlagHalf(t.Bytes[pos:]) {
		return far || begins(t.Bytes[pos:])
	}
	first := pos
	for first >= utf8.UTFMax && startsFlagHalf(t.Bytes[first-utf8.UTFMax:]) {
		first -= utf8.UTFMax
	}
	return (pos-first)%(2*utf8.UTFMax) == 0
}

// Backward yields the start of each character before pos, the nearest first. Among flags or in a legacy encoding,
// Prev must read back to the start of the run. So this calls it once for each of a few ever longer stretches.
func (t Text) Backward(pos int) iter.Seq[int] {
	return func(yield func(int) bool) {
		var starts []int
		for stretch := 1; pos > 0; {
			if t.Bytes[pos-1] < utf8.RuneSelf && t.Charset == 0 && len(t.Chips) == 0 {
				if pos--; !yield(pos) {
					return
				}
				continue
			}
			first := t.Snap(pos - stretch)
			starts = starts[:0]
			for at := first; at < pos; at = t.Next(at) {
				starts = append(starts, at)
			}
			for _, at := range slices.Backward(starts) {
				if !yield(at) {
					return
				}
			}
			pos, stretch = first, 2*(pos-first)
		}
	}
}

// Snap clamps pos to the text and moves it back to the start of its character.
func (t Text) Snap(pos int) int {
	if pos >= len(t.Bytes) || pos <= 0 {
		return min(max(pos, 0), len(t.Bytes))
	}
	return t.Prev(pos + 1)
}

// Step returns the position n characters from pos, stopping at either end.
func (t Text) Step(pos, n int) int {
	for n > 0 && pos < len(t.Bytes) {
		run := t.ascii(pos, min(pos+min(n, len(t.Bytes)), len(t.Bytes)))
		if pos, n = pos+run, n-run; n > 0 {
			pos, n = t.Next(pos), n-1
		}
	}
	if n < 0 {
		for pos = range t.Backward(pos) {
			if n++; n == 0 {
				break
			}
		}
	}
	return pos
}

// Count returns the number of characters from start up to end.
func (t Text) Count(start, end int) (n int) {
	for start < end {
		run := t.ascii(start, end)
		if start, n = start+run, n+run; start < end {
			start, n = t.Next(start), n+1
		}
	}
	return n
}

// ascii returns how many bytes from pos up to end are surely characters of one byte, which loops can pass faster.
func (t *Text) ascii(pos, end int) (n int) {
	if len(t.Chips) > 0 {
		return 0
	}
	for _, b := range t.Bytes[pos:end] {
		if b >= utf8.RuneSelf {
			break
		}
		n++
	}
	return max(n-1, 0) // the last may have an accent
}

func startsFlagHalf(p []byte) bool {
	return len(p) >= utf8.UTFMax && string(p[:3]) == "\xf0\x9f\x87" && 0xa6 <= p[3] && p[3] <= 0xbf
}

func isFlagHalf(r rune) bool { return 0x1f1e6 <= r && r <= 0x1f1ff }

// IsControl reports whether r is a control character, which must be escaped before it reaches a terminal.
// That includes the marks that reorder text or break lines.
func IsControl(r rune) bool {
	return r < ' ' || 0x7f <= r && r < 0xa0 || 0x2028 <= r && r <= 0x202e || 0x2066 <= r && r <= 0x2069
}
