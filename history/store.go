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
// A store that is also a [Replacer] supports Delete and Clear. One that is an [io.Closer] is
// closed with the History.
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

// From returns a history kept in s. It returns at once and calls s.Load in the background.
// [Options].Limit applies only to what is held in memory; with [Options].Shared, each Sync calls Load.
func From(s Store, opts Options) *History {
	b := &store{Store: s, limit: opts.Limit}
	h := NewWith(opts)
	h.backend = b
	h.startLoad(func() (*list, error) { return b.refresh(nil) })
	return h
}

// store makes a backend of a Store.
type store struct {
	Store
	limit int
}

func (*store) isFile() bool { return false }

func (s *store) append(entry string, _ func([]byte)) error { return s.Append(entry) }

func (s *store) refresh(func([]byte)) (*list, error) {
	entries, err := s.Load()
	whole := &list{limit: s.limit}
	for _, entry := range entries {
		whole.push([]byte(entry))
	}
	return whole, err
}

func (s *store) remove(entry string, later int) error {
	r, err := s.replacer()
	if err != nil {
		return err
	}
	// The store may hold more than memory does: entries beyond the limit, and those of others.
	entries, err := s.Load()
	if err != nil {
		return err
	}
	for i, e := range slices.Backward(entries) {
		if e != entry {
			continue
		}
		if later == 0 {
			return r.Replace(slices.Concat(entries[:i], entries[i+1:]))
		}
		later--
	}
	return nil
}

func (s *store) clear() error {
	r, err := s.replacer()
	if err != nil {
		return err
	}
	return r.Replace(nil)
}

func (s *store) replacer() (Replacer, error) {
	if r, ok := s.Store.(Replacer); ok {
		return r, nil
	}
	return nil, fmt.Errorf("%w: %T has no Replace method", errors.ErrUnsupported, s.Store)
}

func (s *store) close() error {
	if c, ok := s.Store.(io.Closer); ok {
		return c.Close()
	}
	return nil
}
