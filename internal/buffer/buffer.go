// Package buffer holds the text of a line, its chips and its undo log.
package buffer

import (
	"math"
	"slices"
	"sort"

	"github.com/readline/readline/internal/cluster"
)

// Limit is the most bytes that a line may hold, unless the application sets another limit.
const Limit = 64 << 20

// A Buffer is an editable text. Its caller keeps every edit from cutting a chip. The zero Buffer is empty.
type Buffer struct {
	// Budget is about how many bytes the undo log may hold; 0 means Limit.
	Budget int

	text      []byte
	chips     []cluster.Chip
	unchanged int
	log       log
	secret    bool
}

// New returns a Buffer that holds text and has nothing to undo.
func New(text string) *Buffer { return &Buffer{text: []byte(text)} }

// NewSecret returns an empty Buffer that keeps no undo log.
func NewSecret() *Buffer { return &Buffer{secret: true} }

// Bytes returns the text, which is valid until the next change.
func (b *Buffer) Bytes() []byte { return b.text }

// Chips returns the chips in order. They are valid until the next change.
func (b *Buffer) Chips() []cluster.Chip { return b.chips }

// Len returns the length of the text in bytes.
func (b *Buffer) Len() int { return len(b.text) }

// Size returns about how many bytes of memory b holds, with its undo log.
func (b *Buffer) Size() int { return cap(b.text) + chipSize*len(b.chips) + b.log.size }

// TakeUnchanged returns how many leading bytes have not changed since its last call.
func (b *Buffer) TakeUnchanged() int {
	n := min(b.unchanged, len(b.text))
	b.unchanged = math.MaxInt
	return n
}

// Copy returns the bytes from start up to end, with the chips that lie wholly in them.
func (b *Buffer) Copy(start, end int) Clip {
	first, last := b.chipsIn(start, end)
	return Clip{string(b.text[start:end]), appendShifted(nil, b.chips[first:last], -start)}
}

// chipsIn returns the indexes of the chips that lie wholly from start up to end.
func (b *Buffer) chipsIn(start, end int) (first, last int) {
	first = sort.Search(len(b.chips), func(i int) bool { return b.chips[i].Start >= start })
	last = sort.Search(len(b.chips), func(i int) bool { return b.chips[i].End > end })
	return first, max(first, last)
}

// Insert adds c at pos.
func (b *Buffer) Insert(pos int, c Clip) {
	if c.Text != "" {
		b.splice(pos, pos, c)
		b.record(change{kind: inserted, start: pos, end: pos + len(c.Text)})
	}
}

// Delete removes the bytes from start up to end. Removing nothing is still a step to undo.
func (b *Buffer) Delete(start, end int) {
	b.record(change{kind: deleted, start: start, clip: b.Copy(start, end)})
	b.splice(start, end, Clip{})
}

// Wipe overwrites the text, so that a secret does not linger in this Buffer's memory.
func (b *Buffer) Wipe() {
	clear(b.text[:cap(b.text)])
	b.splice(0, len(b.text), Clip{})
}

func (b *Buffer) splice(start, end int, c Clip) {
	old, growth := len(b.text), len(c.Text)-(end-start)
	if growth > 0 {
		b.text = append(b.text, c.Text[:growth]...)
	}
	copy(b.text[start+len(c.Text):], b.text[end:old])
	copy(b.text[start:], c.Text)
	b.text, b.unchanged = b.text[:old+growth], min(b.unchanged, start)

	first, last := b.chipsIn(start, end)
	appendShifted(b.chips[:last], b.chips[last:], growth) // in place
	b.chips = slices.Replace(b.chips, first, last, appendShifted(nil, c.Chips, start)...)

	const small = 4 << 10
	if cap(b.text) > 2*len(b.text)+small && growth < 0 && !b.secret { // a copy of a secret could not be wiped
		b.text, b.chips = append([]byte(nil), b.text...), append([]cluster.Chip(nil), b.chips...)
	}
}
