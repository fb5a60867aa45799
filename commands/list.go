package commands

import (
	"context"
	"time"

	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/keymap"
)

const (
	// quickMenu is the most candidates that are narrowed before the key is echoed.
	quickMenu = 5000
	// cancelGap is how long an ESC that would cancel waits for the rest of an arrow key, which a network may delay.
	cancelGap = 150 * time.Millisecond
)

// A listMode gives keys to a list under the line: completions, the history, the key bindings or a question's choices.
// They differ in their Source, and in where the filter is typed.
type listMode struct {
	idle
	*menu.Menu
	endGroup func()      // all that the list does to the line is one step to undo
	preview  menu.Source // a part of a large source, whose matches are shown meanwhile
	reload   func()      // for a list of the history: takes its entries again
	anchored bool        // it stands under its word, not at the left edge
	doc      documentation

	// live says that the list follows the typing, and has nothing selected yet. See autocomplete.go.
	live  bool
	asked int // the version of the line that a live list has asked the completer about
	// choices is set if the list is a question, whose line is the filter. See choice.go.
	choices *engine.List

	finding func() // cancels the search for the candidates, while it goes on
	found   func() // the rest of a command that waits for it
}

func openMenu(s *State, matches *menu.Matches, opts menu.Options) *listMode {
	s.leaveModes()
	m := &listMode{Menu: menu.Open(s.line, matches, opts), endGroup: s.line.Group()}
	s.enter(m)
	return m
}

func menuTheme(s *State) *menu.Theme {
	c := s.config
	return &menu.Theme{
		Cols: s.cols(), Metrics: s.metrics(), Separator: c.Text("completion-list-separator"),
		Selection: escape.Style(c.Text("completion-selection-style")), Description: escape.Style(c.Text("completion-description-style")),
		NoColor: c.Getenv("NO_COLOR") != "" && !c.On("colored-stats"), ASCII: s.line.Bytewise,
	}
}

// hidden reports whether the list is a live one with nothing to show, which leaves all keys to the line.
func (m *listMode) hidden() bool { return m.live && m.Len() == 0 }

func (m *listMode) kind() Mode {
	if m.hidden() {
		return ModeLine
	}
	return ModeMenu
}

func (m *listMode) layer() string {
	if m.hidden() {
		return ""
	}
	return keymap.MenuSelect
}

// escapeWait is short in vi's insert mode, where ESC is followed at once by a command.
func (m *listMode) escapeWait(s *State) time.Duration {
	switch {
	case m.hidden():
		return 0
	case s.keymap == keymap.ViInsert && !m.Searching:
		return cancelGap / 2
	}
	return cancelGap
}

// wantsKey gives a search its text in every keymap, vi's command mode too.
func (m *listMode) wantsKey(s *State, key string, _ bool) bool {
	if m.choices != nil {
		return marksChoice(s, m, key)
	}
	return m.Searching && s.conventions().commandMode && (keymap.IsText(key) || oneOf(key, "\x7f\b"))
}

func (m *listMode) takeKey(s *State, key string) {
	switch {
	case m.choices != nil:
		m.whenFound(s, 0, m.Check)
	case keymap.IsText(key):
		s.dispatch("self-insert")
	default:
		s.dispatch("backward-delete-char")
	}
}

func (m *listMode) leave(*State) {
	m.stopFinding()
	m.doc.forget()
	if m.endGroup != nil {
		m.endGroup()
	}
}

// continues keeps the list in step with the line.
func (m *listMode) continues(s *State) bool {
	switch {
	case m.choices != nil:
		if m.Filter() != s.line.Text() && !s.done {
			m.setFilter(s, s.line.Text())
		}
	case m.live && s.line.Len() == 0, !m.live && m.Stale(): // a hook or an override has changed it
		s.leave(m)
	}
	return false
}

func (m *listMode) takeCommand(s *State, c *command) bool {
	switch {
	case m.live:
		return takeCommandLive(s, m, c)
	case m.Stale():
	case c.is(keepsMenu):
		return false
	case c.builtIn != nil && c.is(entersList) && !c.is(readsHistory): // the override may run the built-in, which comes here
		return false
	case m.choices != nil && c.is(accepts) && m.finding != nil:
		m.whenFound(s, 0, func() { s.execute(c) })
		return true
	case c.inMenu == nil, m.choices != nil && !c.is(entersList|cancels): // a question's line is edited as any other
	case m.finding != nil && !c.is(types|cancels):
		m.whenFound(s, 0, func() { s.execute(c) })
		return true
	case m.do(s, c.inMenu):
		return true
	}
	s.leave(m)
	return false
}

func (m *listMode) do(s *State, act func(*State, *listMode) bool) bool {
	done := act(s, m)
	if done {
		s.current.suffix = m.Suffix()
	}
	return done
}

// moved rings in a search that has no match. Any other list that has none is in the way, so the command goes on.
func (m *listMode) moved(s *State, ok bool) bool {
	s.ringUnless(ok || !m.Searching)
	return ok || m.Searching
}

func (m *listMode) takePaste(s *State, text string) bool {
	if !m.Searching || m.Stale() || m.choices != nil {
		s.leave(m)
		return false
	}
	m.setFilter(s, m.Filter()+text)
	return true
}

// setFilter narrows a large list in the background, so that the key is echoed at once.
func (m *listMode) setFilter(s *State, filter string) {
	if len(filter) > s.line.MaxBytes() {
		s.line.Refuse(line.TooLong("the search", s.line.MaxBytes()))
		return
	}
	m.stopFinding()
	source, pattern := m.Source, m.SetFilter(filter)
	if source.Len() <= quickMenu {
		m.Show(source.Find(context.Background(), pattern))
		return
	}
	if m.preview != nil {
		found := m.preview.Find(context.Background(), pattern)
		found.More = true
		m.Show(found)
	}
	m.find(s, func(ctx context.Context) func() {
		found := source.Find(ctx, pattern)
		return func() {
			if !m.Stale() {
				m.Show(found)
			}
		}
	})
}

// find has the candidates found in the background.
func (m *listMode) find(s *State, work task) {
	m.finding = s.background(func(ctx context.Context) func() {
		apply := work(ctx)
		return func() {
			m.finding = nil
			apply()
			if m.found != nil {
				m.found()
			}
		}
	})
}

func (m *listMode) stopFinding() {
	if m.finding != nil {
		m.finding()
		m.finding = nil
	}
}

// whenFound goes on with then once the list shows its candidates, or without them after timeout, if that is not 0.
func (m *listMode) whenFound(s *State, timeout time.Duration, then func()) {
	if m.finding == nil {
		then()
		return
	}
	w := s.wait("searching")
	m.found, w.cancel = func() { w.finish(s, then) }, func() { m.found = nil }
	if timeout > 0 {
		s.alarm = alarm{timeout, m.found}
	}
}

func (m *listMode) show(s *State, p *picture) {
	if s.done {
		return
	}
	if m.live {
		askCompleter(s, m)
	}
	if (m.hidden() || s.config.On("usage-hint-always")) && s.previous.notice == nil {
		p.Below = append(p.Below, dim(m.Matches().Usage)...)
	}
	if !m.hidden() {
		p.addMenu(s, m.Menu, m.anchored, m.doc.of(s, m.Selected()))
	}
}
