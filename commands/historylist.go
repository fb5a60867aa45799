package commands

import (
	"context"
	"time"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/recall"
	"github.com/readline/readline/style"
)

// A historySource gives a menu the entries that match.
type historySource struct {
	*recall.Ranking
	now time.Time // from which ages are counted
}

func (h historySource) Find(ctx context.Context, pattern string) menu.Found {
	entries, now := h.Best(ctx, pattern), h.now
	found := menu.Found{Candidates: make([]completion.Candidate, len(entries)), More: len(entries) == recall.MaxRanked}
	for i, r := range entries {
		found.Candidates[i] = completion.Candidate{Text: r.Text, Description: recall.Describe(r, now), Partial: true}
		if r.Outcome == history.Failed {
			found.Candidates[i].Style = style.Red
		}
	}
	return found
}

func historyMenu(newestFirst bool) Func {
	return func(s *State) {
		text := s.line.Text()
		m := openMenu(s, menu.Of(line.Between(0, len(text))), menu.Options{Undescribed: menu.List, Searching: true, Help: "S-Delete forgets"})
		m.reload = func() {
			ranking := s.recall.Ranking(newestFirst)
			m.Source, m.preview = historySource{ranking, s.host.Now()}, historySource{ranking.Nearest(quickMenu), s.host.Now()}
		}
		m.reload()
		m.setFilter(s, text)
	}
}

// forgetEntry deletes every copy of the selected entry from the history.
func forgetEntry(s *State) {
	m, open := s.top().(*listMode)
	if !open || m.reload == nil || m.Selected() == nil {
		s.Bell()
		return
	}
	h, text, index := s.recall.History(), m.Selected().Text, m.Index()
	s.await("deleting the entry", func(context.Context) func() {
		err := h.Forget(text)
		return func() {
			if err != nil {
				s.fail(err)
			}
			s.suggestion.forget()
			m.reload()
			m.setFilter(s, m.Filter())
			m.whenFound(s, 0, func() { m.Select(index) })
		}
	})
}
