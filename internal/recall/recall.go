// Package recall shows history entries in a line. It owns the place in the history, the draft that was being
// typed, the edits made to entries, and every kind of search. Edits lie over the history and never reach it.
package recall

import (
	"maps"
	"slices"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
)

const (
	// Draft is the position of the line being typed, which comes after every entry.
	Draft = 1<<31 - 1
	// maxEdits bounds the entries that keep their edits.
	maxEdits = 256
	// maxDrift is how far an entry is sought after the history has lost older ones.
	maxDrift = 64
)

// Settings are the user's variables that bear on recall.
type Settings struct {
	Size          int // how many of the newest entries are on offer; negative for all
	IgnoreCase    bool
	PreservePoint bool
	RevertAll     bool // edits end with the read
	PointAtStart  bool // of an entry that is moved to
	MarksMatch    bool // an incremental search shows its match as the region
	MarkAtEnd     bool // of such an entry, wherever the point is

	// Stopped, if not nil, is asked whether a search that tries the entries one by one should give up.
	Stopped func() bool

	Filter Filter // the application's
}

// A Recall lasts from read to read.
type Recall struct {
	Settings
	line    *line.Line
	main    *history.History
	others  map[string]*history.History
	sources []source
	current int

	frozen *history.History // the current source as browsing found it, so that no other writer shifts its indexes
	at     int
	draft  *buffer.Buffer // while an entry is shown
	edits  map[int]edit
	goal   int    // for PreservePoint: the offset to keep, or -1 for the end
	next   *place // the entry that the next read starts at

	incremental *string // what an incremental search last sought
	sought      sought
}

type source struct {
	name string
	*history.History
}

type edit struct {
	original string
	buf      *buffer.Buffer
}

// A place is an entry, or the end of the history if its text is empty.
type place struct {
	index        int
	text         string
	pointAtStart bool
}

// New returns a Recall of main, which may be nil, and of other histories by their names.
func New(main *history.History, others map[string]*history.History) *Recall {
	r := &Recall{main: main, others: maps.Clone(others), at: Draft, goal: -1, edits: map[int]edit{}}
	if main == nil {
		main = history.New()
	}
	r.sources = []source{{"history", main}}
	for _, name := range slices.Sorted(maps.Keys(others)) {
		if others[name] != nil {
			r.sources = append(r.sources, source{name, others[name]})
		}
	}
	return r
}

// IsOf reports whether r is what New gives for those histories.
func (r *Recall) IsOf(main *history.History, others map[string]*history.History) bool {
	return main == r.main && maps.Equal(others, r.others)
}

// Begin starts a read in l, at the entry that StartNextAt named, if any. It reports false if that is far past the newest.
func (r *Recall) Begin(l *line.Line) bool {
	next := r.next
	r.line, r.at, r.frozen, r.next = l, Draft, nil, nil
	if next == nil {
		return true
	}
	index, _ := r.locate(*next)
	r.PointAtStart = next.pointAtStart
	r.Go(index)
	return index <= r.entries().Len()
}

// StartNextAt has the next read begin at entry i, or the first on offer after it.
func (r *Recall) StartNextAt(i int) {
	i = r.nextOffered(i, Forward)
	r.next = &place{i, r.entries().At(i), r.PointAtStart}
}

// End gives the entry that was accepted or given up its old text back.
func (r *Recall) End() {
	r.goal = r.line.Point()
	if r.line.AtEnd() {
		r.goal = -1
	}
	delete(r.edits, r.at)
	if r.RevertAll {
		clear(r.edits)
	}
	r.line, r.at, r.draft, r.frozen = nil, Draft, nil, nil
}

// History returns the current source, which others may be changing.
func (r *Recall) History() *history.History { return r.sources[r.current].History }

// Loaded reports whether the entries can be had without waiting.
func (r *Recall) Loaded() bool {
	select {
	case <-r.History().Loaded():
		return true
	default:
		return false
	}
}

// Refresh takes in what others have added or deleted, unless an entry is being shown.
func (r *Recall) Refresh() {
	if !r.Recalled() {
		r.frozen = nil
	}
}

func (r *Recall) entries() *history.History {
	if r.frozen != nil {
		return r.frozen
	}
	r.frozen = r.History().Clone()
	moved := map[int]edit{}
	for was, e := range r.edits {
		if i, ok := r.locate(place{index: was, text: e.original}); ok {
			moved[i] = e
		}
	}
	r.edits = moved
	return r.frozen
}

// here returns the place of the line being edited.
func (r *Recall) here() place {
	return place{index: r.Position(), text: r.entries().At(r.Position())}
}

// locate finds an entry again after the history may have changed. If it is gone, it returns the index that it had.
func (r *Recall) locate(p place) (int, bool) {
	for i := min(p.index, r.entries().Len()-1); i >= max(p.index-maxDrift, 0); i-- {
		if r.entries().At(i) == p.text {
			return i, true
		}
	}
	return p.index, false
}

// Recalled reports whether the line shows an entry, and not the draft.
func (r *Recall) Recalled() bool { return r.at != Draft }

// Span returns the entries that Size leaves on offer.
func (r *Recall) Span() (first, end int) {
	end = r.entries().Len()
	if r.Size >= 0 {
		first = max(end-r.Size, 0)
	}
	return first, end
}

// nextOffered returns the nearest position from i on that passes the filter, or one before the span.
func (r *Recall) nextOffered(i, step int) int {
	for first, _ := r.Span(); i >= first && !r.Filter.passes(r.entries(), i); {
		if step == Back && r.stopped() {
			return first - 1
		}
		i += step
	}
	return i
}

// Position returns the index of the line being edited, which for the draft is the number of entries.
func (r *Recall) Position() int { return min(r.at, r.entries().Len()) }

// Entry returns the text at a position, with its edits.
func (r *Recall) Entry(i int) string {
	entries := r.entries()
	if e, ok := r.edits[i]; ok {
		return string(e.buf.Bytes())
	}
	switch {
	case i < entries.Len():
		return entries.At(i)
	case r.Recalled():
		return string(r.draft.Bytes())
	}
	return r.line.Text()
}

// show makes the line at a position the one being edited, with the point at its end.
func (r *Recall) show(i int) {
	if i < 0 || i >= r.entries().Len() {
		i = Draft
	}
	buf := r.line.Buffer()
	if i != r.at {
		r.stow()
		r.at, buf = i, r.bufferAt(i)
		defer r.trim()
	}
	r.line.Switch(buf)
}

func (r *Recall) bufferAt(i int) *buffer.Buffer {
	if i == Draft {
		return r.draft
	}
	if _, edited := r.edits[i]; !edited {
		text := r.entries().At(i)
		r.edits[i] = edit{text, buffer.New(text)}
	}
	return r.edits[i].buf
}

// stow keeps the line that is being left, unless it is an entry just as the history has it.
func (r *Recall) stow() {
	if !r.Recalled() {
		r.draft = r.line.Buffer()
		return
	}
	untouched := !r.line.Modified() && r.line.Text() == r.edits[r.at].original
	if untouched || len(r.edits) > maxEdits {
		delete(r.edits, r.at)
	}
}

// Save shows an empty draft, and returns the function that adds the line to the history. Any goroutine may call that.
func (r *Recall) Save() (add func() error) {
	text, edited := r.line.Text(), r.at
	r.show(Draft)
	delete(r.edits, edited)
	r.line.Delete(0, r.line.Len())
	r.Refresh()
	h := r.History()
	return func() error { return h.Add(text) }
}

// SwitchSource goes n sources on, and returns that one's name. It reports false if there is no other.
func (r *Recall) SwitchSource(n int) (name string, ok bool) {
	count := len(r.sources)
	if count == 1 {
		return "", false
	}
	r.show(Draft)
	clear(r.edits)
	r.current = ((r.current+n)%count + count) % count
	r.Refresh()
	r.sought.from = place{index: Draft} // the source may still be loading
	return r.sources[r.current].name, true
}
