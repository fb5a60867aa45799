// Package buffer holds the text of a line and the record of its changes.
package buffer

import "math"

// Limit is the most bytes that a line may hold.
const Limit = 64 << 20

// A Buffer is an editable line. The zero Buffer is empty.
type Buffer struct {
	text      []byte
	unchanged int
	log       log
	secret    bool
}

// New returns a Buffer that holds text and has nothing to undo.
func New(text string) *Buffer { return &Buffer{text: []byte(text)} }

// NewSecret returns an empty Buffer that keeps no record of its changes.
func NewSecret() *Buffer { return &Buffer{secret: true} }

// Bytes returns the text, which is valid until the next change.
func (b *Buffer) Bytes() []byte { return b.text }

// Len returns the length of the text in bytes.
func (b *Buffer) Len() int { return len(b.text) }

// TakeUnchanged returns how many leading bytes have not changed since its last call.
func (b *Buffer) TakeUnchanged() int {
	n := min(b.unchanged, len(b.text))
	b.unchanged = math.MaxInt
	return n
}

// Insert adds text at pos. The caller keeps the total within Limit.
func (b *Buffer) Insert(pos int, text string) {
	if text != "" {
		b.splice(pos, pos, text)
		b.record(change{kind: inserted, start: pos, end: pos + len(text)})
	}
}

// Delete removes the bytes from start up to end. Removing nothing is still a step to undo.
func (b *Buffer) Delete(start, end int) {
	b.record(change{kind: deleted, start: start, text: string(b.text[start:end])})
	b.splice(start, end, "")
}

// Wipe overwrites the text, so that a secret does not linger in this Buffer's memory.
func (b *Buffer) Wipe() {
	clear(b.text[:cap(b.text)])
	b.splice(0, len(b.text), "")
}

func (b *Buffer) splice(start, end int, text string) {
	old := len(b.text)
	if growth := len(text) - (end - start); growth > 0 {
		b.text = append(b.text, text[:growth]...)
	}
	tail := copy(b.text[start+len(text):], b.text[end:old])
	copy(b.text[start:], text)
	b.text = b.text[:start+len(text)+tail]
	b.unchanged = min(b.unchanged, start)
}
