package commands

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline/history"
)

func searchCommands() []command {
	return []command{
		{"reverse-search-history", reversed(incrementalSearch), "Search back while the text to find is typed."},
		{"forward-search-history", incrementalSearch, "Search forward while the text to find is typed."},
		{"non-incremental-reverse-search-history", searching(":", -1, false), "Read a text, then go back to an entry that holds it; `^` first means at the start."},
		{"non-incremental-forward-search-history", searching(":", 1, false), "The same, forward."},
		{"non-incremental-reverse-search-history-again", searchingAgain(-1), "Repeat that search, back."},
		{"non-incremental-forward-search-history-again", searchingAgain(1), "Repeat that search, forward."},
		{"history-search-backward", reversed(searchingTyped(true)), "Go back to an entry that begins with the text before the cursor."},
		{"history-search-forward", searchingTyped(true), "The same, forward."},
		{"history-substring-search-backward", reversed(searchingTyped(false)), "Go back to an entry that holds the text before the cursor."},
		{"history-substring-search-forward", searchingTyped(false), "The same, forward."},
		{"up-line-or-search", upLineOrSearch, "Move up a line of the text, or from its first line do `history-search-backward`."},
		{"incremental-reverse-search-history", historyMenu(true), "Offer the history in the menu, newest first, narrowed loosely by what is typed."},
		{"incremental-forward-search-history", historyMenu(false), "The same, oldest first."},
		{"vi-search", viSearch, "Read a text and search for it: back for `/`, forward for `?`."},
		{"vi-search-again", viSearchAgain, "Repeat that search: back for `n`, forward for `N`."},
		{"vi-search-backward", searching("/", -1, true), "Read a regular expression, and go back to an entry that matches."},
		{"vi-search-forward", searching("?", 1, true), "The same, forward."},
		{"vi-search-again-backward", searchingAgain(-1), "Repeat the last search, back."},
		{"vi-search-again-forward", searchingAgain(1), "Repeat the last search, forward."},
	}
}

// searches are what was last sought.
type searches struct {
	incremental string
	text        string
	pattern     *regexp.Regexp // if text is one
}

func (s *State) query(text string, step int) history.Query {
	return history.Query{Text: text, Backward: step < 0, IgnoreCase: s.config.On("search-ignore-case")}
}

// occurrence returns the nearest match of q in text that begins at from or further in q's direction.
func occurrence(q history.Query, text string, from int) (extent, bool) {
	step := 1
	if q.Backward {
		step, from = -1, min(from, len(text))
	}
	for at := from; 0 <= at && at <= len(text); at += step {
		if n, ok := matchLength(q, text[at:]); ok {
			return extent{at, at + n}, true
		}
	}
	return extent{}, false
}

func matchLength(q history.Query, text string) (n int, ok bool) {
	if !q.IgnoreCase {
		return len(q.Text), strings.HasPrefix(text, q.Text)
	}
	for _, want := range q.Text {
		r, size := utf8.DecodeRuneInString(text[n:])
		if size == 0 || unicode.ToLower(r) != unicode.ToLower(want) {
			return 0, false
		}
		n += size
	}
	return n, true
}

func searching(label string, step int, isPattern bool) Func {
	return func(s *State) {
		s.readText(label, nil, func(text string) {
			last := &s.searches
			if text != "" {
				last.text, last.pattern = text, nil
			}
			if isPattern && text != "" {
				if s.config.On("search-ignore-case") {
					text = "(?i)" + text
				}
				var err error
				if last.pattern, err = regexp.Compile(text); err != nil {
					s.fail(err)
					return
				}
			}
			s.searchAgain(step)
		})
	}
}

func searchingAgain(step int) Func { return func(s *State) { s.searchAgain(step) } }

// searchAgain reports whether it found an entry.
func (s *State) searchAgain(step int) bool {
	i, match, ok := s.findSought(step)
	if !ok {
		s.Bell()
		return false
	}
	s.noteGoal()
	s.visit(i)
	if s.point, s.mark = 0, s.end(); !s.inVi() && s.config.On("enable-active-region") {
		s.SetPoint(match.start)
		s.activate(match.end)
	}
	return true
}

func (s *State) findSought(step int) (i int, match extent, ok bool) {
	last := s.searches
	if last.text == "" {
		return 0, extent{}, false
	}
	if last.pattern != nil {
		first, end := s.span()
		for i = s.position() + step; first <= i && i < end; i += step {
			if at := last.pattern.FindStringIndex(s.entry(i)); at != nil {
				return i, extent{at[0], at[1]}, true
			}
		}
		return 0, extent{}, false
	}
	q := s.query(last.text, step)
	q.Text, q.Prefix = strings.CutPrefix(q.Text, "^")
	if i, ok = s.find(q, s.position()+step); ok {
		match = s.matchIn(q, s.entry(i))
	}
	return i, match, ok
}

// matchIn returns the match that a search meets first in an entry that has one.
func (s *State) matchIn(q history.Query, entry string) extent {
	from := 0
	if q.Backward && !q.Prefix {
		from = len(entry)
	}
	match, _ := occurrence(q, entry, from)
	return match
}

func viSearch(s *State) {
	if s.key == "?" {
		searching("?", 1, false)(s)
	} else {
		searching("/", -1, false)(s)
	}
}

func viSearchAgain(s *State) {
	step := -1
	if s.key == "N" {
		step = -step
	}
	if !s.searchAgain(step) {
		s.point = 0
	}
}

// A prefixSearch is a run of searches for the text that was before the cursor when it began.
type prefixSearch struct {
	text  string
	found string // the entry found last; its repeats are passed over if there is anything else
}

func searchingTyped(atStart bool) Func {
	return func(s *State) {
		run := s.before.prefix
		if run == nil {
			run = &prefixSearch{text: s.slice(0, s.point)}
		}
		if s.trail.prefix = run; run.text == "" {
			s.moveInHistory(s.Count())
		} else if s.Count() != 0 {
			run.advance(s, atStart)
		}
	}
}

func (run *prefixSearch) advance(s *State, atStart bool) {
	step := sign(s.Count())
	q := s.query(run.text, step)
	q.Prefix = atStart
	to := -1
	for from, left := s.position(), s.Count()*step; left > 0; {
		i, ok := s.find(q, from+step)
		if !ok {
			break
		}
		if from = i; s.entry(i) != run.found {
			to, run.found, left = i, s.entry(i), left-1
		} else if to < 0 {
			to = i
		}
	}
	if to < 0 {
		s.SetPoint(len(run.text))
		s.Bell()
		return
	}
	s.noteGoal()
	s.visit(to)
	match := s.matchIn(q, run.found)
	if s.mark = s.end(); atStart {
		s.SetPoint(match.end)
	} else {
		s.SetPoint(match.start)
	}
}

func upLineOrSearch(s *State) {
	if n := -s.Count(); s.before.prefix != nil || s.moveLines(n) == n {
		reversed(searchingTyped(true))(s)
	}
}
