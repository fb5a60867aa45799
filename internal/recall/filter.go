package recall

import "github.com/readline/readline/history"

// A Filter says which entries are on offer. The nil Filter passes all.
type Filter func(history.Record) bool

// passes reports whether entry i is on offer. What follows the newest, the draft, always is.
func (f Filter) passes(h *history.History, i int) bool {
	return f == nil || i >= h.Len() || f(h.Record(i))
}

// search is [history.History.Search] among the entries that pass. It finds nothing once it is stopped.
func (f Filter) search(h *history.History, q history.Query, from int, stopped func() bool) (int, bool) {
	i, ok := h.Search(q, from)
	for ok && !f.passes(h, i) {
		if stopped() {
			return 0, false
		}
		i, ok = h.Search(q, i+direction(q))
	}
	return i, ok
}

// Both returns the filter that passes what a and b do.
func Both(a, b Filter) Filter {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	}
	return func(r history.Record) bool { return a(r) && b(r) }
}
