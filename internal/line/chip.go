package line

import (
	"sort"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/cluster"
)

// HasChips reports whether the text has a chip.
func (l *Line) HasChips() bool { return len(l.buf.Chips()) > 0 }

// AfterChip returns the end of the last chip before the point, or 0.
func (l *Line) AfterChip() int {
	t := l.Chars()
	if before := len(t.Chips) - len(t.ChipsFrom(l.point)); before > 0 {
		return t.Chips[before-1].End
	}
	return 0
}

// ExpandChip makes ordinary text of the chip that holds pos, and reports whether there is one. The point stays.
func (l *Line) ExpandChip(pos int) bool {
	chip, ok := l.Chars().ChipAt(pos)
	if ok {
		point := l.point
		l.ReplaceClip(chip.Start, chip.End, buffer.Plain(l.Slice(chip.Start, chip.End)))
		l.MoveTo(point)
	}
	return ok
}

// sparedChips returns the chips of r that text would leave as they are if it took r's place: those before
// the first difference and after the last. Their offsets are in text.
func (l *Line) sparedChips(r Range, text string) (spared []cluster.Chip) {
	if !l.HasChips() {
		return nil
	}
	old := l.buf.Copy(r.Start, r.End)
	head, tail, growth := 0, 0, len(text)-len(old.Text)
	shorter := min(len(text), len(old.Text))
	for head < shorter && text[head] == old.Text[head] {
		head++
	}
	for tail < shorter && text[len(text)-1-tail] == old.Text[len(old.Text)-1-tail] {
		tail++
	}
	end := 0
	for _, c := range old.Chips {
		switch {
		case c.End <= head:
		case c.Start >= len(old.Text)-tail && c.Start+growth >= end:
			c.Start, c.End = c.Start+growth, c.End+growth
		default:
			continue
		}
		spared, end = append(spared, c), c.End
	}
	return spared
}

// Labeled is the text as it is displayed, with each chip's label in its place.
type Labeled struct {
	Text   []byte
	Labels []cluster.Chip // where they are in Text
	chips  []cluster.Chip // and where in the line
}

// Labeled returns the text as it is displayed. It is valid until the next change.
func (l *Line) Labeled() Labeled {
	text, done := l.buf.Bytes(), 0
	if !l.HasChips() {
		return Labeled{Text: text}
	}
	d := Labeled{chips: l.buf.Chips()}
	for _, c := range d.chips {
		d.Text = append(append(d.Text, text[done:c.Start]...), c.Label...)
		d.Labels, done = append(d.Labels, cluster.Chip{Start: len(d.Text) - len(c.Label), End: len(d.Text)}), c.End
	}
	d.Text = append(d.Text, text[done:]...)
	return d
}

// Offset returns the offset in Text of a position in the line. One inside a chip gives its label's start, or if past its end.
func (d Labeled) Offset(pos int, past bool) int { return translate(pos, past, d.chips, d.Labels) }

// Position undoes Offset.
func (d Labeled) Position(offset int, past bool) int {
	return translate(offset, past, d.Labels, d.chips)
}

func translate(pos int, past bool, from, to []cluster.Chip) int {
	i := sort.Search(len(from), func(i int) bool { return from[i].Start >= pos }) - 1
	switch {
	case i < 0:
		return pos
	case pos < from[i].End && !past:
		return to[i].Start
	}
	return to[i].End + max(pos-from[i].End, 0)
}
