package commands

import (
	"context"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/recall"
)

func searchCommands() []command {
	return []command{
		{names: "reverse-search-history", run: reversed(incrementalSearch), inMenu: stepping(1), inSearch: searchingOn(recall.Back),
			doc: "Search back while the text to find is typed."},
		{names: "forward-search-history", run: incrementalSearch, inMenu: stepping(-1), inSearch: searchingOn(recall.Forward),
			doc: "Search forward while the text to find is typed."},
		{names: "non-incremental-reverse-search-history", run: searching(":", recall.Back, recall.Literal),
			doc: "Read a text, then go back to an entry that holds it; `^` first means at the start."},
		{names: "non-incremental-forward-search-history", run: searching(":", recall.Forward, recall.Literal), doc: "Read a text, then go forward to an entry that holds it."},
		{names: "non-incremental-reverse-search-history-again", run: searchingAgain(recall.Back), doc: "Repeat the last non-incremental search, back."},
		{names: "non-incremental-forward-search-history-again", run: searchingAgain(recall.Forward), doc: "Repeat the last non-incremental search, forward."},
		{names: "history-search-backward", run: reversed(searchingTyped(true)),
			doc: "Go back to an entry that begins with the text before the cursor."},
		{names: "history-search-forward", run: searchingTyped(true), doc: "Go forward to an entry that begins with the text before the cursor."},
		{names: "history-substring-search-backward", run: reversed(searchingTyped(false)),
			doc: "Go back to an entry that holds the text before the cursor."},
		{names: "history-substring-search-forward", run: searchingTyped(false), doc: "Go forward to an entry that holds the text before the cursor."},
		{names: "up-line-or-search", run: reversed(downLineOrSearch), traits: entersList, lines: -1, inMenu: steppingRows(-1),
			doc: "Move up a line of the text, or from its first line do `history-search-backward`."},
		{names: "down-line-or-search", run: downLineOrSearch, traits: entersList, lines: 1, inMenu: steppingRows(1),
			doc: "Move down a line, or from the last do `history-search-forward`, and past the newest match go back to what was typed."},
		{names: "incremental-reverse-search-history", run: historyMenu(true), inMenu: stepping(1),
			doc: "Offer the history as a list that typing narrows loosely: the best match first, and the newest among equals."},
		{names: "incremental-forward-search-history", run: historyMenu(false), inMenu: stepping(-1), doc: "Offer the history as a list that typing narrows loosely, the oldest first among equals."},
		{names: "vi-search", run: viSearch, doc: "Read a pattern, with `*`, `?` and `[…]` as in a shell, and search for it: back for `/`, forward for `?`."},
		{names: "vi-search-again", run: viSearchAgain, doc: "Repeat the last search: back for `n`, forward for `N`."},
		{names: "vi-search-backward", run: searching("/", recall.Back, recall.Regexp), doc: "Read a regular expression, in Go's syntax, and go back to an entry that matches."},
		{names: "vi-search-forward", run: searching("?", recall.Forward, recall.Regexp), doc: "Read a regular expression, and go forward to an entry that matches."},
		{names: "vi-search-again-backward", run: searchingAgain(recall.Back), doc: "Repeat the last search, back."},
		{names: "vi-search-again-forward", run: searchingAgain(recall.Forward), doc: "Repeat the last search, forward."},
	}
}

func searching(label string, step int, syntax recall.Syntax) Func {
	return func(s *State) {
		readText(s, &textPrompt{mode: ModeSearch, label: label, then: func(text string) {
			if err := s.recall.Seek(text, syntax); err != nil {
				s.fail(err)
				return
			}
			searchAgain(s, step)
		}})
	}
}

// searchingAgain goes to the start of the line if the search fails, as GNU Readline does.
func searchingAgain(step int) Func {
	return func(s *State) {
		if !searchAgain(s, step) && s.recall.Seeks() {
			s.line.MoveTo(0)
		}
	}
}

// searchAgain reports whether it found an entry.
func searchAgain(s *State, step int) bool {
	match, found := s.recall.Again(step)
	s.ringUnless(found)
	if found && s.habits().showsMatch && s.config.On("enable-active-region") {
		s.line.MoveTo(match.Start)
		s.activate(match.End)
	}
	return found
}

func viSearch(s *State) {
	if s.key == "?" {
		searching("?", recall.Forward, recall.Glob)(s)
	} else {
		searching("/", recall.Back, recall.Glob)(s)
	}
}

func viSearchAgain(s *State) {
	if s.key == "N" {
		searchingAgain(recall.Forward)(s)
	} else {
		searchingAgain(recall.Back)(s)
	}
}

func searchingTyped(atStart bool) Func {
	return func(s *State) { searchTyped(s, atStart, s.line.MultiLine && arrowDirection(s.pressed) != 0) }
}

// searchTyped stops at the newest match, as GNU Readline does, unless toDraft or the draft has several lines.
func searchTyped(s *State, atStart, toDraft bool) {
	search := s.previous.search
	if search == nil || search.AtStart() != atStart { // in GNU Readline, the other kind of search begins anew
		search = s.recall.SearchTyped(atStart)
	}
	s.current.search = search
	if !search.Advance(s.Count()) {
		s.ringUnless(s.Count() > 0 && (toDraft || search.DraftHasLines()) && search.BackToDraft())
	}
}

func downLineOrSearch(s *State) {
	if s.moveLines(s.Count()) {
		s.current.search = s.previous.search
	} else {
		searchTyped(s, true, true)
	}
}

// A historySource gives a menu the entries that match.
type historySource struct{ *recall.Ranking }

func (h historySource) Find(ctx context.Context, pattern string) menu.Found {
	entries := h.Best(ctx, pattern)
	found := menu.Found{Candidates: make([]completion.Candidate, len(entries)), More: len(entries) == recall.MaxRanked}
	for i, entry := range entries {
		found.Candidates[i] = completion.Candidate{Text: entry, Partial: true}
	}
	return found
}

func historyMenu(newestFirst bool) Func {
	return func(s *State) {
		text := s.line.Text()
		m := openMenu(s, menu.Of(line.Between(0, len(text))), menu.Options{Style: menu.List, Searching: true, Help: "S-Delete forgets"})
		m.reload = func() {
			ranking := s.recall.Ranking(newestFirst)
			m.Source, m.preview = historySource{ranking}, historySource{ranking.Nearest(quickMenu)}
		}
		m.reload()
		m.setFilter(s, text)
	}
}

// forgetEntry deletes the selected entry from the history.
func forgetEntry(s *State) {
	m, open := s.top().(*listMode)
	if !open || m.reload == nil || m.Selected() == nil {
		s.Bell()
		return
	}
	forget, index := s.recall.Forget(m.Selected().Text), m.Index()
	s.await("deleting the entry", func(context.Context) func() {
		err := forget()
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
