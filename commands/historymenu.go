package commands

import (
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/fuzzy"
)

// maxHistoryItems is the most entries in the menu. Typing brings the others.
const maxHistoryItems = 1000

func historyMenu(newestFirst bool) Func {
	return func(s *State) {
		text := s.Text()
		u := s.openMenu(&matches{end: len(text)})
		u.searching, u.layout.list = true, true
		var sieve historySieve
		u.narrow = func(filter string) (items []completion.Candidate) {
			for _, entry := range fuzzy.Rank(filter, sieve.sift(s, filter, newestFirst), func(entry string) string { return entry }) {
				items = append(items, completion.Candidate{Text: entry, Display: strings.ReplaceAll(entry, "\n", " "), Partial: true})
			}
			return items
		}
		u.setFilter(s, text)
	}
}

// A historySieve goes on where it stopped when the filter has only grown.
type historySieve struct {
	filter string
	found  []string
	passed int
}

func (h *historySieve) sift(s *State, filter string, newestFirst bool) []string {
	earlier := h.found
	if !strings.HasPrefix(filter, h.filter) {
		earlier, h.passed = nil, 0
	}
	h.filter, h.found = filter, nil
	seen := map[string]bool{}
	try := func(entry string) {
		if _, ok := fuzzy.Cost(filter, entry); ok && !seen[entry] {
			seen[entry], h.found = true, append(h.found, entry)
		}
	}
	for _, entry := range earlier {
		try(entry)
	}
	for first, end := s.span(); h.passed < end-first && len(h.found) < maxHistoryItems; h.passed++ {
		if newestFirst {
			try(s.history().At(end - 1 - h.passed))
		} else {
			try(s.history().At(first + h.passed))
		}
	}
	return h.found
}
