package commands

import (
	"cmp"
	"context"
	"time"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
)

// A live list opens while a word is typed, and becomes an ordinary one when something is selected in it.
// The completer is asked when a frame is drawn, and typing never waits for it.

const (
	// liveHeight is the most candidates on show in a live list.
	liveHeight = 8
	// liveTimeout is how long a key that would select in a live list waits for it.
	liveTimeout = 200 * time.Millisecond
	// returnTimeout is how long Return waits, if it may take a candidate.
	returnTimeout = time.Second
)

// followTyping opens a live list after a command that has typed.
func followTyping(s *State) {
	wanted := s.previous.typed && s.allows.Completer != nil && s.line.Len() > 0 && !s.done
	if wanted && s.top() == (idle{}) && (s.allows.Triggers != "" || s.allows.TriggerAt != nil || s.config.On("autocomplete")) && !s.conventions().commandMode {
		s.enter(&listMode{Menu: liveMenu(s, menu.Of(line.Range{})), live: true, anchored: true})
	}
}

func liveMenu(s *State, matches *menu.Matches) *menu.Menu {
	return menu.Open(s.line, matches, menu.Options{Style: menu.Dropdown, Height: liveHeight, FirstStandsOut: returnTakes(s, matches)})
}

func listFollows(s *State) bool {
	m, ok := s.top().(*listMode)
	return ok && m.live
}

func takeCommandLive(s *State, m *listMode, c *command) bool {
	onArrow := arrowDirection(s.pressed) != 0 && c.is(readsHistory)
	switch {
	case c.is(types | keepsMenu):
		return false
	case c.is(entersList) || onArrow:
		askCompleter(s, m)
		m.whenFound(s, liveTimeout, func() {
			hold(s, m, c)
			if onArrow && s.top() == m && s.calls.nested == 0 { // the list's own keys apply only now
				c = s.command(s.bound(s.pressed))
			}
			s.execute(c)
		})
		return true
	case c.is(accepts) && s.config.Text("autocomplete-return") != "off":
		askCompleter(s, m)
		m.whenFound(s, returnTimeout, func() {
			accepts := takeOnReturn(s, m)
			if s.leave(m); accepts {
				s.execute(c)
			}
		})
		return true
	case c.is(cancels) && !m.hidden():
		hold(s, m, c)
		return s.top() != m || m.takeCommand(s, c)
	}
	s.leave(m)
	return false
}

// hold makes a live list an ordinary one, or closes it if it is not there. TAB takes the only candidate without a list.
func hold(s *State, m *listMode, c *command) {
	completes := c.lines == 0 && !c.is(readsHistory|cancels)
	if m.finding != nil || m.hidden() || completes && m.Matches().Single {
		s.leave(m)
		return
	}
	m.live, m.endGroup = false, s.line.Group()
}

// askCompleter starts the completer for a live list, unless it has been asked about this text.
func askCompleter(s *State, m *listMode) {
	if m.asked == s.line.Version() {
		return
	}
	m.stopFinding()
	m.asked = s.line.Version()
	asked, completer := newLookup(s), s.allows.Completer
	if !asked.triggered && asked.overBlanks == nil {
		m.Menu = liveMenu(s, menu.Of(line.Range{}))
		return
	}
	m.Menu = liveMenu(s, m.Matches().Still(*cmp.Or(asked.overBlanks, &asked.query))) // what still fits stays until the answer comes, so the list does not flicker
	m.find(s, func(ctx context.Context) func() {
		matches, err := asked.run(ctx, completer, true)
		if err != nil {
			matches = menu.NewMatches(asked.query, completion.Result{Usage: err.Error()})
		}
		if ctx.Err() == nil {
			matches.List()
		}
		return func() {
			if m.asked == s.line.Version() {
				m.Menu = liveMenu(s, matches)
			}
		}
	})
}
