package commands

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/buffer"
)

const (
	// fresh is the position of the line being typed, which comes after every entry.
	fresh = 1<<31 - 1
	// maxEdits bounds the entries that keep their edits.
	maxEdits = 256
	// maxDrift is how far an entry is sought after the history has lost older ones.
	maxDrift = 64
)

// recall knows which entry is being edited, and keeps the edits to the others.
// Edits lie over the history; they never reach it.
type recall struct {
	sources []source
	current int
	at      int
	typed   *buffer.Buffer // the fresh line, while an entry is shown
	edits   map[int]edit
	goal    int    // for history-preserve-point: the offset to keep, or -1 for the end
	next    *place // the entry that the next read starts at
}

type source struct {
	name string
	*history.History
}

type edit struct {
	original string
	line     *buffer.Buffer
}

// A place is an entry, or the end of the history if its text is empty.
type place struct {
	index int
	text  string
}

func newRecall(main *history.History, others map[string]*history.History) recall {
	if main == nil {
		main = history.New()
	}
	r := recall{sources: []source{{"history", main}}, at: fresh, goal: -1, edits: map[int]edit{}}
	for _, name := range slices.Sorted(maps.Keys(others)) {
		if others[name] != nil {
			r.sources = append(r.sources, source{name, others[name]})
		}
	}
	return r
}

func (r *recall) recalled() bool { return r.at != fresh }

func (s *State) history() *history.History { return s.recall.sources[s.recall.current].History }

// span returns the entries on offer, as history-size allows.
func (s *State) span() (first, end int) {
	end = s.history().Len()
	if size := s.config.Number("history-size"); size >= 0 {
		first = max(end-size, 0)
	}
	return first, end
}

// position returns the index of the line being edited, which for the fresh line is the number of entries.
func (s *State) position() int { return min(s.recall.at, s.history().Len()) }

func (s *State) historyLoaded() bool {
	select {
	case <-s.history().Loaded():
		return true
	default:
		return false
	}
}

// withHistory runs a command once the history has loaded, so that no entry is missed.
func (s *State) withHistory(run Func) {
	if s.historyLoaded() {
		run(s)
		return
	}
	loaded := s.history().Loaded()
	s.await("loading the history", func(ctx context.Context) func() {
		awaitClosed(ctx, loaded)
		return func() { run(s) }
	})
}

// entry returns the text at a position, with its edits.
func (s *State) entry(i int) string {
	r := &s.recall
	if e, ok := r.edits[i]; ok {
		return string(e.line.Bytes())
	}
	switch {
	case i < s.history().Len():
		return s.history().At(i)
	case r.recalled():
		return string(r.typed.Bytes())
	}
	return s.Text()
}

// visit makes the line at a position the one being edited, with the point at its end.
func (s *State) visit(i int) {
	r := &s.recall
	if i >= s.history().Len() {
		i = fresh
	}
	if i != r.at {
		s.stowLine()
		if r.at, s.line = i, r.typed; i != fresh {
			if _, ok := r.edits[i]; !ok {
				text := s.history().At(i)
				r.edits[i] = edit{text, buffer.New(text)}
			}
			s.line = r.edits[i].line
		}
	}
	s.point, s.mark = s.end(), min(s.mark, s.end())
}

func (s *State) stowLine() {
	r := &s.recall
	s.line.EndAll()
	if !r.recalled() {
		r.typed = s.line
	} else if !s.line.Modified() && string(s.line.Bytes()) == r.edits[r.at].original || len(r.edits) > maxEdits {
		delete(r.edits, r.at)
	}
}

// find returns the nearest entry from a position on that matches, edits included.
func (s *State) find(q history.Query, from int) (int, bool) {
	first, end := s.span()
	step := 1
	if q.Backward {
		step, from = -1, min(from, end-1)
	} else {
		from = max(from, first)
	}
	best, ok := s.history().Search(q, from)
	for ok && s.recall.edits[best].line != nil {
		best, ok = s.history().Search(q, best+step)
	}
	for i, e := range s.recall.edits {
		nearer := (i-from)*step >= 0 && (!ok || (best-i)*step > 0)
		if nearer && i < end && satisfies(q, string(e.line.Bytes())) {
			best, ok = i, true
		}
	}
	return best, ok && best >= first
}

func satisfies(q history.Query, text string) bool {
	if q.IgnoreCase {
		text, q.Text = strings.ToLower(text), strings.ToLower(q.Text)
	}
	return strings.HasPrefix(text, q.Text) || !q.Prefix && strings.Contains(text, q.Text)
}

// locate finds an entry again after the history may have changed.
func (s *State) locate(p place) (int, bool) {
	for i := min(p.index, s.history().Len()-1); i >= max(p.index-maxDrift, 0); i-- {
		if s.history().At(i) == p.text {
			return i, true
		}
	}
	return 0, false
}

func (s *State) beginRecall() {
	r := &s.recall
	r.at = fresh
	if len(r.edits) > 0 {
		edits := map[int]edit{}
		for was, e := range r.edits {
			if i, ok := s.locate(place{was, e.original}); ok {
				edits[i] = e
			}
		}
		r.edits = edits
	}
	if next := r.next; next != nil {
		r.next = nil
		if i, ok := s.locate(*next); ok {
			s.recallEntry(i)
		} else if s.recallEntry(next.index); next.index > s.history().Len() {
			s.Bell()
		}
	}
}

// endRecall gives the entry that was accepted or given up its old text back.
func (s *State) endRecall() {
	r := &s.recall
	if r.goal = s.point; s.point == s.end() {
		r.goal = -1
	}
	delete(r.edits, r.at)
	if s.config.On("revert-all-at-newline") {
		clear(r.edits)
	}
	r.at, r.typed = fresh, nil
}
