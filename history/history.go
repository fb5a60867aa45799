package history

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"strings"
	"sync"
	"time"

	"github.com/readline/readline/internal/libonly"
)

// Options configure a [History]. The zero value keeps every entry.
type Options struct {
	// Limit is the number of newest entries kept, in memory and in the file; 0 or less means no limit.
	// Until Close, the file may hold a tenth more, so that it is not rewritten at every Add.
	Limit int
	// SkipRepeats makes Add ignore an entry that equals the newest one. With Records the labels must be equal too,
	// and the newest record is renewed.
	SkipRepeats bool
	// SkipLeadingSpace makes Add ignore an entry that begins with a space.
	SkipLeadingSpace bool
	// Filter makes Add ignore an entry for which it returns false, such as one that holds a secret.
	// It runs on Add's goroutine with no lock held.
	Filter func(entry string) bool
	// Shared makes Sync and Add pick up the entries of other processes.
	// After Sync the entry last added here is still the newest, so that Up and !! give it.
	// Several processes can safely write to one file without it.
	Shared bool
	// Records keeps a [Record] of each new entry, and so makes the file version 2.
	Records bool
	// Labels returns the labels of the record that Add makes. It runs on Add's goroutine with no lock held.
	Labels func() map[string]string
	// Format names the owner of a file that does not show its format. Only OpenWith uses it.
	Format Format
}

// A History is a list of entries, oldest first. All its methods are safe for concurrent use.
// An index is good until the next call that changes the history, Sync included.
//
// The zero History is empty and lives in memory. It must not be copied after first use.
type History struct {
	opts   Options
	loaded chan struct{} // nil if there was nothing to load

	// changing is held across a whole change, with its I/O, so that memory and backend agree on order.
	// It is taken before mu, and never held while waiting for the load.
	changing sync.Mutex
	backend  backend // nil for a history in memory
	unsaved  list    // what the backend refused, to be tried again and put back after a reload
	last     *string // the text last added here
	closed   bool

	mu      sync.Mutex
	entries list
	loadErr error
	warning error
	recall  recall
}

// A backend is where entries outlive the process. Its methods are called one at a time.
type backend interface {
	// append saves e, after passing to others what it finds newly saved by someone else.
	append(e entry, others func(entry)) error
	// update is append for a change to the metadata of old.
	update(old, changed entry, others func(entry)) error
	// refresh passes new entries to others, or returns the whole list if more has changed than that.
	refresh(others func(entry)) (*list, error)
	// remove deletes the copy of text that has the given number of later copies.
	remove(text string, later int) error
	// forget deletes every entry that matches.
	forget(match func(entry) bool) error
	// keepsTimes reports whether entries are saved with their time even without Options.Records.
	keepsTimes() bool
	isFile() bool
	clear() error
	close() error
}

// New returns an empty history that lives in memory.
func New() *History { return NewWith(Options{}) }

// NewWith is [New] with options.
func NewWith(opts Options) *History {
	return &History{opts: opts, entries: list{limit: opts.Limit}, unsaved: list{limit: opts.Limit}}
}

// startLoad runs load in the background, and puts its entries before those added meanwhile.
func (h *History) startLoad(load func() (*list, error)) {
	h.loaded = make(chan struct{})
	go func() {
		defer close(h.loaded)
		loaded, err := load()
		h.changing.Lock()
		defer h.changing.Unlock()
		h.mu.Lock()
		defer h.mu.Unlock()
		loaded.extend(&h.entries)
		loaded.private = false
		h.entries, h.loadErr = *loaded, wrap("load", err)
	}()
}

// Loaded returns a channel that is closed when the initial load has ended, well or badly.
func (h *History) Loaded() <-chan struct{} {
	if h.loaded != nil {
		return h.loaded
	}
	done := make(chan struct{})
	close(done)
	return done
}

func (h *History) awaitLoad() {
	if h.loaded != nil {
		<-h.loaded
	}
}

func (h *History) loading() bool {
	select {
	case <-h.loaded:
		return false
	default:
		return h.loaded != nil
	}
}

// lockLoaded waits for the load and then takes mu.
func (h *History) lockLoaded() {
	h.awaitLoad()
	h.mu.Lock()
}

// Err waits for the initial load and returns its failure, if any.
// After one, the history holds what had been read and works as usual.
func (h *History) Err() error {
	h.lockLoaded()
	defer h.mu.Unlock()
	return h.loadErr
}

// TakeWarning is for the library's own use, and is not part of the API.
// It returns, once, what the initial load found amiss in a file that it could still read:
// entries that are not UTF-8. Otherwise, and while the load runs, it returns nil.
// An editor passes the warning to its Options.OnError.
func (h *History) TakeWarning() libonly.Warning {
	h.mu.Lock()
	defer h.mu.Unlock()
	warning := h.warning
	h.warning = nil
	return warning
}

// Len waits for the initial load and returns the number of entries.
func (h *History) Len() int {
	h.lockLoaded()
	defer h.mu.Unlock()
	return h.entries.len()
}

// At waits for the initial load and returns entry i, where 0 is the oldest, or "" if there is none.
func (h *History) At(i int) string {
	h.lockLoaded()
	defer h.mu.Unlock()
	return string(h.entries.at(i))
}

// All yields each index and entry, oldest first. A loop over it waits for the initial load and
// sees the entries as they were then, so its body may change the history.
func (h *History) All() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for i, e := range h.Clone().entries.all() {
			if !yield(i, string(e.text)) {
				return
			}
		}
	}
}

// Clone waits for the initial load and returns the entries as a history in memory, with no options.
// Its indexes stay good whatever happens to h. It shares the text, so it is cheap at any size.
func (h *History) Clone() *History {
	h.lockLoaded()
	defer h.mu.Unlock()
	return &History{entries: h.entries.clone()}
}

// Add appends entry, unless an option skips it, and saves it before it returns.
// If saving fails, Add returns the error and the entry stays in memory; a file is offered it
// again by each later Add and by Close, and takes entries only in their order.
//
// Add waits up to five seconds for a file that another process has locked, and after that only
// briefly until the lock has been free. It waits for the initial load only with a [Store], or when
// SkipRepeats needs the newest entry.
func (h *History) Add(entry string) error {
	if h.skips(entry) {
		return nil
	}
	r := Record{Text: entry}
	if h.opts.Records && h.opts.Labels != nil {
		r.Labels = h.opts.Labels()
	}
	return h.add(r)
}

func (h *History) skips(text string) bool {
	return h.opts.SkipLeadingSpace && strings.HasPrefix(text, " ") || h.opts.Filter != nil && !h.opts.Filter(text)
}

func (h *History) add(r Record) error {
	if r.Time.IsZero() {
		r.Time = time.Now()
	}
	if !h.inFile() || h.opts.SkipRepeats {
		h.awaitLoad()
	}
	h.changing.Lock()
	defer h.changing.Unlock()
	h.last = new(r.Text)
	if h.opts.SkipRepeats {
		if repeats, err := h.repeat(r); repeats {
			return wrap("add", err)
		}
	}
	e := entry{text: []byte(r.Text)}
	if h.opts.Records {
		e.meta = encodeMetadata(r, newID())
	} else if h.backend != nil && h.backend.keepsTimes() {
		e.meta = encodeMetadata(Record{Time: r.Time}, "")
	}
	err := h.saveUnsaved()
	if err == nil {
		err = h.useBackend(func(b backend) error { return b.append(e, h.push) })
	}
	if !isSaved(err) {
		h.unsaved.push(e)
	}
	h.push(e)
	return wrap("add", err)
}

// inFile does not name the backend's type, so that a program which opens no file links none of that code.
func (h *History) inFile() bool { return h.backend != nil && h.backend.isFile() }

func isSaved(appendErr error) bool { return appendErr == nil || errors.Is(appendErr, errTrim) }

// saveUnsaved offers a file what it has refused, up to the first failure. A Store is not asked again: it
// may have saved the entry after all, or may refuse it for good.
func (h *History) saveUnsaved() error {
	for h.inFile() && !h.closed && h.unsaved.len() > 0 {
		if err := h.backend.append(h.unsaved.entry(0), h.push); !isSaved(err) {
			return err
		}
		h.unsaved.dropOldest()
	}
	return nil
}

func (h *History) push(e entry) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.entries.push(e)
}

// Sync picks up what other processes have added or deleted; an editor calls it at every prompt.
// It does nothing without [Options].Shared, during the initial load, after Close, or while
// another process keeps the file locked. It reads only the new end of a file, unless the file
// was rewritten.
func (h *History) Sync() error {
	if !h.opts.Shared || h.backend == nil || h.loading() {
		return nil
	}
	h.changing.Lock()
	defer h.changing.Unlock()
	if h.closed {
		return nil
	}
	whole, err := h.backend.refresh(h.push)
	h.mu.Lock()
	defer h.mu.Unlock()
	if whole != nil && err == nil {
		whole.extend(&h.unsaved)
		whole.private = false
		h.entries = *whole
	}
	if h.last != nil && !h.entries.makeNewest(*h.last) {
		h.last = nil
	}
	return wrap("sync", err)
}

// Close waits for the initial load, trims the file to [Options].Limit, and closes a store that is
// an [io.Closer]. It leaves no goroutine. The entries stay readable, but saving a change fails
// with [fs.ErrClosed]. Closing again does nothing.
func (h *History) Close() error {
	h.awaitLoad()
	h.changing.Lock()
	defer h.changing.Unlock()
	if h.closed {
		return nil
	}
	_ = h.saveUnsaved() // Add has reported the failure
	err := h.useBackend(backend.close)
	h.closed = true
	return wrap("close", err)
}

func (h *History) useBackend(do func(backend) error) error {
	switch {
	case h.backend == nil:
		return nil
	case h.closed:
		return fs.ErrClosed
	}
	return do(h.backend)
}

func wrap(op string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("history: %s: %w", op, err)
}
