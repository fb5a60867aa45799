package commands

import (
	"cmp"
	"time"

	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/recall"
	"github.com/readline/readline/keymap"
)

// metaGap is how soon after ESC a key counts as a Meta key during a search.
const metaGap = 100 * time.Millisecond

// isearch is the mode of an incremental search.
type isearch struct {
	idle
	search *recall.Incremental
}

func incrementalSearch(s *State) { s.enter(&isearch{search: s.recall.Search(sign(s.Count()))}) }

func (q *isearch) kind() Mode            { return ModeSearch }
func (q *isearch) layer() string         { return keymap.Isearch }
func (q *isearch) continues(*State) bool { return true }
func (q *isearch) tellsReturn() bool     { return true }
func (q *isearch) leave(*State)          { q.search.Finish() }

func terminates(s *State, key string) bool {
	return oneOf(key, cmp.Or(s.config.Text("isearch-terminators"), esc+"\n"))
}

func (q *isearch) escapeWait(s *State) time.Duration {
	if terminates(s, esc) {
		return metaGap
	}
	return 0
}

// wantsKey takes C-g, C-w and C-y whatever they are bound to, as GNU Readline does.
func (q *isearch) wantsKey(s *State, key string, alone bool) bool {
	if s.config.Keymap(keymap.Isearch).Lookup(key) != (keymap.Binding{}) {
		return false
	}
	return alone && terminates(s, key) || keymap.IsText(key) || oneOf(key, ctrlG+ctrlW+ctrlY)
}

func (q *isearch) takeKey(s *State, key string) {
	switch {
	case terminates(s, key):
		s.leave(q)
	case key == ctrlG:
		abandonSearch(s, q.search)
	case key == ctrlW:
		s.ringUnless(q.search.AddWord())
	case key == ctrlY:
		s.ringUnless(q.search.AddRest())
	default:
		s.ringUnless(q.search.Add(key))
	}
}

func (q *isearch) takePaste(s *State, text string) bool {
	s.ringUnless(q.search.Add(text))
	return true
}

func (q *isearch) takeCommand(s *State, c *command) bool {
	if c.inSearch == nil {
		q.end(s)
		return false
	}
	s.ringUnless(c.inSearch(s, q.search))
	return true
}

// takeMacro ends the search, as in GNU Readline, unless the macro is of the search's own keymap.
func (q *isearch) takeMacro(s *State, key string) {
	own := s.config.Keymap(keymap.Isearch)
	if !own.Lookup(key).IsMacro && !own.IsPrefix(key) {
		q.end(s)
	}
}

// end makes the search a command of its own, before the key that has ended it.
func (q *isearch) end(s *State) {
	s.leave(q)
	s.settle()
}

func (q *isearch) show(s *State, p *picture) {
	match, tried := q.search.Match()
	if !s.config.On("enable-active-region") {
		match = line.Range{}
	}
	if tried {
		p.highlight(match)
	}
	p.starred = false
	p.replacePrompt("(" + q.search.Label() + ")`" + s.metrics().Visible(q.search.Text()) + "': ")
}

func searchingOn(step int) func(*State, *recall.Incremental) bool {
	return func(_ *State, search *recall.Incremental) bool { return search.Again(step) }
}

func eraseInSearch(_ *State, search *recall.Incremental) bool { return search.Rubout() }

func quoteInSearch(s *State, search *recall.Incremental) bool {
	s.readLiteral(func(key string) { s.ringUnless(search.Add(key)) })
	return true
}

func abandonSearch(s *State, search *recall.Incremental) bool {
	search.Abandon()
	s.leave(s.top())
	return true
}
