package buffer

import (
	"strings"

	"github.com/readline/readline/internal/cluster"
)

// chipSize is the memory that a chip is charged for.
const chipSize = 64

// A Clip is a piece of text with the chips that lie in it. It is never changed once made.
type Clip struct {
	Text  string
	Chips []cluster.Chip // in order, with offsets in Text
}

// Plain returns text as a Clip without chips.
func Plain(text string) Clip { return Clip{Text: text} }

// Size returns about how many bytes of memory c holds.
func (c Clip) Size() int { return len(c.Text) + chipSize*len(c.Chips) }

// Repeat returns n copies of c.
func (c Clip) Repeat(n int) Clip {
	out := Plain(strings.Repeat(c.Text, n))
	for i := 0; i < n && len(c.Chips) > 0; i++ {
		out.Chips = appendShifted(out.Chips, c.Chips, i*len(c.Text))
	}
	return out
}

// Join returns the clips one after another.
func Join(clips ...Clip) Clip {
	var b Builder
	for _, c := range clips {
		b.Add(c)
	}
	return b.Clip()
}

// A Builder makes a Clip piece by piece. The zero Builder is empty.
type Builder struct {
	text  strings.Builder
	chips []cluster.Chip
}

// Add appends c.
func (b *Builder) Add(c Clip) {
	b.chips = appendShifted(b.chips, c.Chips, b.text.Len())
	b.text.WriteString(c.Text)
}

// Len returns the length of the text so far.
func (b *Builder) Len() int { return b.text.Len() }

// Clip returns what has been added.
func (b *Builder) Clip() Clip { return Clip{b.text.String(), b.chips} }

func appendShifted(to, chips []cluster.Chip, by int) []cluster.Chip {
	for _, c := range chips {
		c.Start, c.End = c.Start+by, c.End+by
		to = append(to, c)
	}
	return to
}
