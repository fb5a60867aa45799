package history

// A Query says what [History.Search] looks for.
type Query struct {
	// Text is what an entry must contain. Every entry contains "".
	Text string
	// Prefix requires Text to be at the start of the entry.
	Prefix bool
	// IgnoreCase compares each rune by its [unicode.ToLower].
	IgnoreCase bool
	// Backward searches toward older entries.
	Backward bool
}

// Search waits for the initial load and returns the index of the nearest entry that matches q,
// looking at entry from first and then on in q's direction. A search that starts outside the
// history and heads toward it begins at the nearer end: backward from [math.MaxInt] tries every
// entry, newest first. One that heads away finds nothing.
func (h *History) Search(q Query, from int) (index int, ok bool) {
	h.lockLoaded()
	defer h.mu.Unlock()
	return h.entries.search(q, from)
}

func (l *list) search(q Query, from int) (index int, ok bool) {
	step := 1
	if q.Backward {
		step, from = -1, min(from, l.len()-1)
	} else {
		from = max(from, 0)
	}
	if from < 0 || from >= l.len() {
		return 0, false
	}
	m := newMatcher(q)
	start, place := l.locate(from)
	for n := start; n >= 0 && n < len(l.blocks); n += step {
		b := &l.blocks[n]
		lo, hi := 0, len(b.starts)-1
		if n == start && q.Backward {
			hi = place
		} else if n == start {
			lo = place
		}
		if !m.mayMatch(b.span(lo, hi)) {
			continue
		}
		i := lo
		if q.Backward {
			i = hi
		}
		for ; lo <= i && i <= hi; i += step {
			if m.matches(b.at(i)) {
				return b.first - l.blocks[0].first + i, true
			}
		}
	}
	return 0, false
}
