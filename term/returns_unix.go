//go:build unix && !aix

package term

// begin starts a hold. What is queued came through the cooked tty, which folds, or is left from the last hold.
func (r *returnTracker) begin(mapping returnMapping, queued int) {
	if r.current != swapped {
		r.current = folded
	}
	r.active, r.taken, r.quoted, r.earlier = true, 0, false, r.earlier[:0]
	r.change(mapping, queued)
}

// unswap restores CR and LF in the bytes that are about to be taken.
func (r *returnTracker) unswap(p []byte) {
	if !r.active {
		return
	}
	for i, b := range p {
		if (b == '\r' || b == '\n') && r.mappingAt(r.taken+int64(i)) == swapped {
			p[i] = '\r' + '\n' - b
		}
	}
}
