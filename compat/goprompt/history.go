package prompt

import "slices"

// A History is a list of entries to move through, for a program that keeps its own. A Prompt does not use it.
type History struct {
	entries []string
	edited  []string // the entries and the line being typed, as they were left
	at      int      // in edited
}

// NewHistory returns an empty History.
func NewHistory() *History {
	h := new(History)
	h.Clear()
	return h
}

// Add appends an entry, and does what Clear does.
func (h *History) Add(input string) {
	h.entries = append(h.entries, input)
	h.Clear()
}

// Clear drops the edits that Older and Newer have kept, and goes back to an empty line. The entries stay.
func (h *History) Clear() { h.edited, h.at = append(slices.Clone(h.entries), ""), len(h.entries) }

// Older keeps the text of buf as an edit, and returns a Buffer with the entry before. If there is none it returns buf and false.
func (h *History) Older(buf *Buffer) (*Buffer, bool) { return h.move(buf, h.at-1) }

// Newer is Older for the entry after.
func (h *History) Newer(buf *Buffer) (*Buffer, bool) { return h.move(buf, h.at+1) }

func (h *History) move(buf *Buffer, to int) (*Buffer, bool) {
	if to < 0 || to >= len(h.edited) {
		return buf, false
	}
	h.edited[h.at], h.at = buf.Text(), to
	entry := NewBuffer()
	entry.InsertText(h.edited[to], false, true)
	return entry, true
}
