package recall

// trim keeps the lines that are not being edited within the line's budget. Undo logs go first, then the edits of
// the largest entries. The draft's text always stays.
func (r *Recall) trim() {
	total, _ := r.stowedSize()
	if total <= r.line.Budget() {
		return
	}
	for i, e := range r.edits {
		if i != r.at {
			e.buf.Forget()
		}
	}
	for {
		total, largest := r.stowedSize()
		switch {
		case total <= r.line.Budget():
			return
		case largest == Draft:
			r.draft.Forget()
			return
		}
		delete(r.edits, largest)
	}
}

// stowedSize returns the memory of the lines that are not being edited, and the largest entry among them, or Draft if there is none.
func (r *Recall) stowedSize() (total, largest int) {
	largest = Draft
	for i, e := range r.edits {
		if i == r.at {
			continue
		}
		total += e.buf.Size()
		if largest == Draft || e.buf.Size() > r.edits[largest].buf.Size() {
			largest = i
		}
	}
	if r.Recalled() {
		total += r.draft.Size()
	}
	return total, largest
}
