package history

import "fmt"

// Forget waits for the initial load and removes every entry that equals text, from the file or store too,
// whoever added it. A file is rewritten once, and not at all if it holds no such entry.
// If that fails, Forget returns an error and changes nothing.
func (h *History) Forget(text string) error {
	return h.forget(func(e entry) bool { return string(e.text) == text })
}

// ForgetFunc is [History.Forget] for every entry for which match returns true.
// It may ask about an entry more than once, and match must not call h.
func (h *History) ForgetFunc(match func(Record) bool) error {
	return h.forget(func(e entry) bool { return match(e.record()) })
}

func (h *History) forget(match func(entry) bool) error {
	h.awaitLoad()
	h.changing.Lock()
	defer h.changing.Unlock()
	if err := h.useBackend(func(b backend) error { return b.forget(match) }); err != nil {
		return wrap("forget", err)
	}
	h.unsaved = h.unsaved.without(match)
	kept := h.entries.without(match)
	h.mu.Lock()
	defer h.mu.Unlock()
	h.entries = kept
	return nil
}

// Delete waits for the initial load and removes entry i, from the file or store too.
// If that fails, or there is no such entry, it returns an error and changes nothing.
// Where others may be adding entries, and so shifting indexes, use [History.Forget].
func (h *History) Delete(i int) error {
	h.awaitLoad()
	h.changing.Lock()
	defer h.changing.Unlock()
	// Holding changing is enough for reading: every writer holds it, now that the load is over.
	if i < 0 || i >= h.entries.len() {
		return fmt.Errorf("history: delete: no entry %d among %d", i, h.entries.len())
	}
	entry := string(h.entries.at(i))
	later := len(h.entries.copies(entry, i+1))
	// An unsaved copy goes first, as deleting it asks nothing of a backend that is failing.
	unsaved := h.unsaved.copies(entry, 0)
	if later < len(unsaved) {
		h.unsaved.remove(unsaved[len(unsaved)-1-later])
	} else {
		err := h.useBackend(func(b backend) error { return b.remove(entry, later-len(unsaved)) })
		if err != nil {
			return wrap("delete", err)
		}
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	if later == 0 && h.last != nil && *h.last == entry {
		h.last = nil // or Sync would take an older copy for it
	}
	h.entries.remove(i)
	return nil
}

// Clear waits for the initial load and removes all entries, from the file or store too, whoever
// added them. If that fails, it returns an error and changes nothing.
func (h *History) Clear() error {
	h.awaitLoad()
	h.changing.Lock()
	defer h.changing.Unlock()
	if err := h.useBackend(backend.clear); err != nil {
		return wrap("clear", err)
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	h.entries.blocks, h.unsaved.blocks, h.recall = nil, nil, recall{}
	return nil
}
