package fuzzy

import (
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Past these sizes a text is scored by one tight match instead of its best, so that the work stays linear.
const (
	maxPattern = 64   // characters; each has a bit in a uint64
	maxText    = 2048 // bytes
)

// A sequence is characters that a text must hold in order.
type sequence struct {
	source string
	chars  []rune
	ascii  [utf8.RuneSelf]uint64 // for each ASCII character, the places in chars that it matches
	wide   bool                  // some of chars is beyond ASCII
	at     []int                 // where each of chars was last found
	rows   []row
}

func newSequence(pattern string) *sequence {
	p := &sequence{source: pattern, chars: make([]rune, 0, len(pattern))}
	for i := 0; i < len(pattern); {
		c, size := charAt(pattern, i)
		bit := uint64(1) << len(p.chars)
		if c >= utf8.RuneSelf {
			p.wide = true
		} else if bit != 0 {
			p.ascii[c] |= bit
			p.ascii[unicode.ToUpper(c)] |= bit
		}
		p.chars = append(p.chars, c)
		i += size
	}
	p.rows = make([]row, min(len(p.chars), maxPattern))
	return p
}

func (p *sequence) score(text string) (score int, ok bool) {
	switch {
	case !p.findFirst(text):
		return 0, false
	case len(p.chars) == 0:
		return 0, true
	case p.tooLong(text):
		p.tighten(text)
		return scoreOf(text, p.at), true
	}
	return p.align(text, nil).score, true
}

func (p *sequence) positions(text string) []int {
	if len(p.chars) == 0 || !p.findFirst(text) {
		return nil
	}
	positions := make([]int, len(p.chars))
	if p.tooLong(text) {
		p.tighten(text)
		copy(positions, p.at)
		return positions
	}
	var trail []step
	last := p.align(text, &trail).step
	for i := len(positions) - 1; i >= 0; i-- {
		positions[i], last = trail[last].offset, trail[last].previous
	}
	return positions
}

func (p *sequence) tooLong(text string) bool {
	return len(p.chars) > maxPattern || len(text) > maxText
}

// findFirst reports whether text matches, and notes the earliest match in p.at.
func (p *sequence) findFirst(text string) bool { return p.findFrom(text, 0) }

func (p *sequence) findFrom(text string, from int) bool {
	if len(text) < len(p.chars) {
		return false
	}
	if p.at == nil { // a very long pattern seldom gets this far
		p.at = make([]int, len(p.chars))
	}
	for i, c := range p.chars {
		offset, size := index(text[from:], c)
		if offset < 0 {
			return false
		}
		p.at[i] = from + offset
		from += offset + size
	}
	return true
}

// tighten replaces the earliest match in p.at with the pattern as typed, if text holds it,
// or else with the shortest match that ends where the earliest does.
func (p *sequence) tighten(text string) {
	start := strings.Index(text, p.source)
	if start >= 0 && utf8.ValidString(p.source) {
		p.findFrom(text, start)
		return
	}
	for i := len(p.chars) - 2; i >= 0; i-- {
		for offset := p.at[i+1]; offset > p.at[i]; {
			_, size := utf8.DecodeLastRuneInString(text[:offset])
			offset -= size
			if c, _ := charAt(text, offset); matches(p.chars[i], c) {
				p.at[i] = offset
			}
		}
	}
}

// index returns the offset and the size of the first character of text that want matches; the offset is -1 if none does.
func index(text string, want rune) (offset, size int) {
	if want >= utf8.RuneSelf {
		for i := 0; i < len(text); i += size {
			var c rune
			c, size = charAt(text, i)
			if matches(want, c) {
				return i, size
			}
		}
		return -1, 0
	}
	caseBit := byte(0)
	if 'a' <= want && want <= 'z' {
		caseBit = 'a' - 'A'
	}
	return indexByte(text, byte(want), caseBit), 1
}

// indexByte finds the first byte that equals want once caseBit is set in it. Most texts are
// refused here, so it tests eight bytes at a time.
func indexByte(text string, want, caseBit byte) int {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	wants, caseBits := ones*uint64(want), ones*uint64(caseBit)
	i := 0
	for ; i+8 <= len(text); i += 8 {
		s := text[i : i+8]
		eight := uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
			uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
		differences := (eight | caseBits) ^ wants
		zeros := (differences - ones) &^ differences & highs
		if zeros != 0 {
			return i + bits.TrailingZeros64(zeros)/8
		}
	}
	for ; i < len(text); i++ {
		if text[i]|caseBit == want {
			return i
		}
	}
	return -1
}

// matches reports whether the pattern's character want matches c.
func matches(want, c rune) bool {
	return c == want || (c < utf8.RuneSelf) == (want < utf8.RuneSelf) && unicode.ToLower(c) == want
}

// charAt decodes a character. Each byte that is not UTF-8 gets a number of its own, so that it matches only itself.
func charAt(text string, offset int) (c rune, size int) {
	c, size = utf8.DecodeRuneInString(text[offset:])
	if c == utf8.RuneError && size == 1 {
		c = utf8.MaxRune + rune(text[offset])
	}
	return c, size
}
