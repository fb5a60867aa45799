package history

import (
	"errors"
	"maps"
	"time"
)

// A Record is an entry with what is known of it. A field that is not known is zero.
type Record struct {
	Text     string
	Time     time.Time     // when it was entered
	Duration time.Duration // how long it ran
	Outcome  Outcome
	Labels   map[string]string // the application's own, such as the database or the directory
}

// An Outcome says how running an entry ended.
type Outcome int

// The outcomes.
const (
	Unknown Outcome = iota // it is still running, or its end was not recorded
	Succeeded
	Failed
)

// Record waits for the initial load and returns entry i with what is known of it, or the zero Record if there is none.
func (h *History) Record(i int) Record {
	h.lockLoaded()
	defer h.mu.Unlock()
	return h.entries.entry(i).record()
}

// AddRecord is [History.Add] for an entry of which more is known, as when it comes from another history.
// A zero Time means now. Without [Options].Records only the text is kept, and the time if the file's format has one.
func (h *History) AddRecord(r Record) error {
	if h.skips(r.Text) {
		return nil
	}
	return h.add(r)
}

// Finish completes the newest record of entry once the application has run it. It sets Duration to the time
// since the entry was added, and Outcome to Failed if err is not nil, or else to Succeeded.
// A record that has an outcome keeps it. Otherwise Finish is [History.Update].
func (h *History) Finish(entry string, err error) error {
	end := time.Now()
	return h.Update(entry, func(r *Record) {
		if r.Outcome != Unknown {
			return
		}
		r.Duration, r.Outcome = max(end.Sub(r.Time), 0), Succeeded
		if err != nil {
			r.Outcome = Failed
		}
	})
}

// Update waits for the initial load, lets change alter the newest record of entry, all but its Text, and saves it.
// Labels is not nil when change is called, and change must not call h.
//
// Update does nothing without [Options].Records, or if there is no such record, as for a line that Add has skipped.
// If saving fails, it returns the error and the change stays in memory. The error is [errors.ErrUnsupported]
// for another program's file, and for a [Store] that is no [RecordStore].
func (h *History) Update(entry string, change func(*Record)) error {
	if !h.opts.Records {
		return nil
	}
	h.awaitLoad()
	h.changing.Lock()
	defer h.changing.Unlock()
	i, found := h.entries.newest(entry)
	if !found || !h.canUpdate(h.entries.entry(i)) {
		return nil
	}
	r := h.entries.entry(i).record()
	if r.Labels == nil {
		r.Labels = map[string]string{}
	}
	change(&r)
	return wrap("update", h.update(i, r))
}

// canUpdate reports whether the backend could tell e from other entries. A file needs an ID for that.
func (h *History) canUpdate(e entry) bool { return e.meta.id() != "" || !h.inFile() && e.meta != "" }

// update makes r the record of entry i. The caller holds changing.
func (h *History) update(i int, r Record) error {
	old := h.entries.entry(i)
	changed := entry{text: old.text, meta: encodeMetadata(r, old.meta.id()), isUpdate: true}
	h.mu.Lock()
	h.entries.setMetadata(i, changed.meta)
	h.mu.Unlock()
	if h.unsaved.update(changed.meta) {
		return nil
	}
	return h.useBackend(func(b backend) error { return b.update(old, changed, h.push) })
}

// repeat reports whether r repeats the newest entry. A record then takes that one's place, so that it tells of the
// latest run; one with other labels is no repeat. The caller holds changing.
func (h *History) repeat(r Record) (bool, error) {
	i := h.entries.len() - 1
	newest := h.entries.entry(i)
	switch {
	case i < 0 || string(newest.text) != r.Text:
		return false, nil
	case !h.opts.Records:
		return true, nil
	case !h.canUpdate(newest) || !maps.Equal(newest.record().Labels, r.Labels):
		return false, nil
	}
	if err := h.update(i, r); !errors.Is(err, errors.ErrUnsupported) {
		return true, err
	}
	return true, nil
}
