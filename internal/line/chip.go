package line

import (
	"bytes"
	"sort"
	"strings"
	"unicode/utf8"
)

// A chip is a long text that is edited as one character, and shown as a short label. In the buffer it is a code
// point of private use, from a range that no common font fills.
type chip struct{ char, text, label string }

const (
	firstChip = 0x10f000
	lastChip  = 0x10fffd
	// chipLead begins the bytes of every code point in that range.
	chipLead = "\xf4\x8f"
)

// InsertChip adds text at the point as a chip. Where that cannot be, it adds the text as it is.
func (l *Line) InsertChip(text, label string) {
	if text == "" || !l.fits(text, 1, 0) {
		return
	}
	for code := firstChip + rune(len(l.chips)); code <= lastChip && !l.Bytewise; code++ {
		char := string(code)
		if _, taken := l.chips[char]; !taken && !strings.Contains(l.Text(), char) && !strings.Contains(text, char) {
			if l.chips == nil {
				l.chips = map[string]chip{}
			}
			l.chips[char] = chip{char, text, label}
			text = char
			break
		}
	}
	l.Insert(text)
}

// HasChips reports whether the text has, or has had, a chip.
func (l *Line) HasChips() bool { return len(l.chips) > 0 }

// eachChip yields the chips in text, with their offsets.
func (l *Line) eachChip(text string, yield func(pos int, c chip)) {
	for pos := 0; l.HasChips(); pos += len(chipLead) {
		ahead := strings.Index(text[pos:], chipLead)
		if ahead < 0 {
			return
		}
		pos += ahead
		if c, ok := l.chips[text[pos:min(pos+utf8.UTFMax, len(text))]]; ok {
			yield(pos, c)
		}
	}
}

// wholeLen returns the length that text has with its chips expanded.
func (l *Line) wholeLen(text string) int64 {
	n := int64(len(text))
	l.eachChip(text, func(_ int, c chip) { n += int64(len(c.text) - len(c.char)) })
	return n
}

// Expand returns text with what its chips hold in their places.
func (l *Line) Expand(text string) string {
	return l.project(text, func(c chip) string { return c.text }).Text
}

// Fold undoes Expand, for a text that comes back from the kill ring or from an application.
func (l *Line) Fold(text string) string {
	for code := firstChip + rune(len(l.chips)); code >= firstChip; code-- {
		if c, ok := l.chips[string(code)]; ok {
			text = strings.ReplaceAll(text, c.text, c.char)
		}
	}
	return text
}

// AfterChip returns the end of the last chip before the point, or 0.
func (l *Line) AfterChip() (end int) {
	if l.HasChips() && bytes.Contains(l.buf.Bytes()[:l.point], []byte(chipLead)) {
		l.eachChip(l.Text()[:l.point], func(pos int, c chip) { end = pos + len(c.char) })
	}
	return end
}

// A Projection is the text with something else in place of each chip.
type Projection struct {
	Text  string
	Chips []Range // where they are in Text
	at    []int   // and where in the line
}

// Whole returns the text as an application sees it: with what the chips hold.
func (l *Line) Whole() Projection {
	if l.wholeVersion != l.version {
		l.whole, l.wholeVersion = l.project(l.Text(), func(c chip) string { return c.text }), l.version
	}
	return l.whole
}

// Places is Whole for a caller that needs only the positions. Without chips it costs nothing.
func (l *Line) Places() Projection {
	if !l.HasChips() {
		return Projection{}
	}
	return l.Whole()
}

// Shown returns the text as a person sees it: with the chips' labels.
func (l *Line) Shown() Projection { return l.project(l.Text(), func(c chip) string { return c.label }) }

func (l *Line) project(text string, as func(chip) string) Projection {
	var p Projection
	var out strings.Builder
	done := 0
	l.eachChip(text, func(pos int, c chip) {
		out.WriteString(text[done:pos])
		p.Chips, p.at = append(p.Chips, Range{out.Len(), out.Len() + len(as(c))}), append(p.at, pos)
		out.WriteString(as(c))
		done = pos + len(c.char)
	})
	if done == 0 {
		return Projection{Text: text}
	}
	out.WriteString(text[done:])
	p.Text = out.String()
	return p
}

// Out returns the offset in Text of a position in the line.
func (p Projection) Out(pos int) int {
	before := sort.SearchInts(p.at, pos)
	if before == 0 {
		return pos
	}
	return p.Chips[before-1].End + pos - p.at[before-1] - utf8.UTFMax
}

// In returns the position in the line of an offset in Text. One inside a chip gives the chip's start.
func (p Projection) In(offset int) int {
	before := sort.Search(len(p.Chips), func(i int) bool { return p.Chips[i].Start >= offset })
	switch {
	case before == 0:
		return offset
	case offset < p.Chips[before-1].End:
		return p.at[before-1]
	}
	return p.at[before-1] + utf8.UTFMax + offset - p.Chips[before-1].End
}

// Past is In, but an offset inside a chip gives the chip's end.
func (p Projection) Past(offset int) int {
	pos := p.In(offset)
	if p.Out(pos) < offset {
		pos += utf8.UTFMax
	}
	return pos
}
