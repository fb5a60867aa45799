package commands

import (
	"github.com/readline/readline/internal/recall"
)

func searchCommands() []command {
	return []command{
		{names: "reverse-search-history", run: reversed(incrementalSearch), inMenu: stepping(1), inSearch: searchingOn(recall.Back),
			doc: "Search backward through the history as you type."},
		{names: "forward-search-history", run: incrementalSearch, inMenu: stepping(-1), inSearch: searchingOn(recall.Forward),
			doc: "Search forward through the history as you type."},
		{names: "non-incremental-reverse-search-history", run: searching(":", recall.Back, recall.Literal),
			doc: "Read a text, then go back to an entry that contains it; `^` first means at the start."},
		{names: "non-incremental-forward-search-history", run: searching(":", recall.Forward, recall.Literal), doc: "Read a text, then go forward to an entry that contains it."},
		{names: "non-incremental-reverse-search-history-again", run: searchingAgain(recall.Back), doc: "Repeat the last non-incremental search, back."},
		{names: "non-incremental-forward-search-history-again", run: searchingAgain(recall.Forward), doc: "Repeat the last non-incremental search, forward."},
		{names: "history-search-backward", run: reversed(searchingTyped(true)),
			doc: "Go back to an entry that begins with the text before the cursor."},
		{names: "history-search-forward", run: searchingTyped(true), doc: "Go forward to an entry that begins with the text before the cursor."},
		{names: "history-substring-search-backward", run: reversed(searchingTyped(false)),
			doc: "Go back to an entry that contains the text before the cursor."},
		{names: "history-substring-search-forward", run: searchingTyped(false), doc: "Go forward to an entry that contains the text before the cursor."},
		{names: "up-line-or-search", run: reversed(downLineOrSearch(true)), traits: entersList | ownsArrows, lines: -1, inMenu: steppingRows(-1),
			doc: "Move up a line of the text, or from its first line go back to an entry that begins with the text before the cursor, with the cursor at its end. Repeat to search further."},
		{names: "down-line-or-search", run: downLineOrSearch(true), traits: entersList | ownsArrows, lines: 1, inMenu: steppingRows(1),
			doc: "Move down a line of the text, or from its last line go forward to an entry that begins with the text before the cursor. Past the newest match, go back to what was typed."},
		{names: "up-line-or-substring-search", run: reversed(downLineOrSearch(false)), traits: entersList | ownsArrows, lines: -1, inMenu: steppingRows(-1),
			doc: "Do `up-line-or-search` for an entry that contains the text anywhere."},
		{names: "down-line-or-substring-search", run: downLineOrSearch(false), traits: entersList | ownsArrows, lines: 1, inMenu: steppingRows(1),
			doc: "Do `down-line-or-search` for an entry that contains the text anywhere."},
		{names: "incremental-reverse-search-history", run: historyMenu(true), inMenu: stepping(1),
			doc: "List the history, filtered by fuzzy match as you type: the best match first, and the newest among equals."},
		{names: "incremental-forward-search-history", run: historyMenu(false), inMenu: stepping(-1), doc: "List the history, filtered by fuzzy match as you type: the best match first, and the oldest among equals."},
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
	if found && s.conventions().showsMatch && s.config.On("enable-active-region") {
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
	return func(s *State) {
		search := typedSearch(s, atStart)
		search.PointAtEnd = false
		advanceSearch(s, search, s.line.MultiLine && arrowDirection(s.pressed) != 0)
	}
}

// typedSearch returns the search that the previous command made, or a new one.
func typedSearch(s *State, atStart bool) *recall.TypedSearch {
	search := s.previous.search
	if search == nil || search.AtStart() != atStart { // in GNU Readline, the other kind of search begins anew
		search = s.recall.SearchTyped(atStart)
	}
	s.current.search = search
	return search
}

// advanceSearch stops at the newest match, as GNU Readline does, unless toDraft or the draft has several lines.
func advanceSearch(s *State, search *recall.TypedSearch, toDraft bool) {
	if !search.Advance(s.Count()) {
		s.ringUnless(s.Count() > 0 && (toDraft || search.DraftHasLines()) && search.BackToDraft())
	}
}

// downLineOrSearch does as fish: a search that has found an entry of several lines goes on past all of them.
func downLineOrSearch(atStart bool) Func {
	return func(s *State) {
		if last := s.previous.search; (last == nil || !last.ShowsMatch()) && s.moveLines(s.Count()) {
			s.current.search = last
			return
		}
		search := typedSearch(s, atStart)
		search.PointAtEnd = true
		advanceSearch(s, search, true)
	}
}
