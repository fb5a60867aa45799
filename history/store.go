package history

import (
	"errors"
	"fmt"
	"io"
	"slices"
)

// A Store keeps entries somewhere other than a history file, such as in a database.
// A History calls its methods one at a time, and they must not call that History.
//
// A store that is also a [Replacer] supports Forget, Delete and Clear. A [RecordStore] supports
// those and keeps records. One that is an [io.Closer] is closed with the History.
type Store interface {
	// Load returns all entries, oldest first.
	Load() ([]string, error)
	// Append saves entry as the newest.
	Append(entry string) error
}

// A Replacer is a [Store] that can forget entries.
type Replacer interface {
	// Replace makes entries the whole content of the store.
	Replace(entries []string) error
}

// A RecordStore is a [Store] that keeps whole records. A History calls these methods in place of Load, Append and
// Replace. Without [Options].Records, a new record has only its Text.
type RecordStore interface {
	// LoadRecords returns all records, oldest first.
	LoadRecords() ([]Record, error)
	// AppendRecord saves r as the newest.
	AppendRecord(r Record) error
	// UpdateRecord puts changed in place of the newest record that has the Text and the Time of old, if there is one.
	UpdateRecord(old, changed Record) error
	// ReplaceRecords makes records the whole content of the store.
	ReplaceRecords(records []Record) error
}

// From returns a history kept in s. It returns at once and calls s.Load in the background.
// [Options].Limit applies only to what is held in memory; with [Options].Shared, each Sync calls Load.
func From(s Store, opts Options) *History {
	b := &store{Store: s, records: textStore{s}, limit: opts.Limit}
	if records, ok := s.(RecordStore); ok {
		b.records = records
	}
	h := NewWith(opts)
	h.backend = b
	h.startLoad(func() (*list, error) { return b.refresh(nil) })
	return h
}

// store makes a backend of a Store.
type store struct {
	Store
	records RecordStore
	limit   int
}

func (*store) isFile() bool     { return false }
func (*store) keepsTimes() bool { return false }

func (s *store) append(e entry, _ func(entry)) error { return s.records.AppendRecord(e.record()) }

func (s *store) update(old, changed entry, _ func(entry)) error {
	return s.records.UpdateRecord(old.record(), changed.record())
}

func entryOf(r Record) entry { return entry{text: []byte(r.Text), meta: encodeMetadata(r, "")} }

func (s *store) refresh(func(entry)) (*list, error) {
	records, err := s.records.LoadRecords()
	whole := &list{limit: s.limit}
	for _, r := range records {
		whole.push(entryOf(r))
	}
	return whole, err
}

// remove loads the store again, which may hold more than memory does: entries beyond the limit, and those of others.
func (s *store) remove(text string, later int) error {
	records, err := s.records.LoadRecords()
	if err != nil {
		return err
	}
	for i, r := range slices.Backward(records) {
		if r.Text != text {
			continue
		}
		if later == 0 {
			return s.records.ReplaceRecords(slices.Concat(records[:i], records[i+1:]))
		}
		later--
	}
	return nil
}

func (s *store) forget(match func(entry) bool) error {
	records, err := s.records.LoadRecords()
	if err != nil {
		return err
	}
	kept := slices.DeleteFunc(slices.Clone(records), func(r Record) bool { return match(entryOf(r)) })
	if len(kept) == len(records) {
		return nil
	}
	return s.records.ReplaceRecords(kept)
}

func (s *store) clear() error { return s.records.ReplaceRecords(nil) }

func (s *store) close() error {
	if c, ok := s.Store.(io.Closer); ok {
		return c.Close()
	}
	return nil
}

// A textStore makes a RecordStore of a Store that keeps only text.
type textStore struct{ Store }

func (s textStore) LoadRecords() ([]Record, error) {
	entries, err := s.Load()
	records := make([]Record, len(entries))
	for i, text := range entries {
		records[i].Text = text
	}
	return records, err
}

func (s textStore) AppendRecord(r Record) error { return s.Append(r.Text) }

func (s textStore) UpdateRecord(_, _ Record) error {
	return fmt.Errorf("%w: %T is no RecordStore", errors.ErrUnsupported, s.Store)
}

func (s textStore) ReplaceRecords(records []Record) error {
	replacer, ok := s.Store.(Replacer)
	if !ok {
		return fmt.Errorf("%w: %T has no Replace method", errors.ErrUnsupported, s.Store)
	}
	var entries []string
	for _, r := range records {
		entries = append(entries, r.Text)
	}
	return replacer.Replace(entries)
}
