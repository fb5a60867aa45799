package commands

import (
	"context"
	"time"

	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/keymap"
)

// quickMenu is the most candidates that are narrowed before the key is echoed.
const quickMenu = 5000

// A menuMode gives keys to an open menu.
type menuMode struct {
	idle
	*menu.Menu
	endGroup func()      // all that the menu does to the line is one step to undo
	finding  *finding    // what passes the filter, if that is not known yet
	preview  menu.Source // a part of a large source, whose matches are shown meanwhile
	reload   func()      // for a menu of the history: takes its entries again
	anchor   *int        // the offset in the text under which the menu stands, if not at the left edge
}

// A finding is a task whose result a command may have to wait for.
type finding struct {
	cancel func()
	done   chan struct{}
	apply  func() // to be read once done is closed
}

func startFinding(s *State, work task) *finding {
	f := &finding{done: make(chan struct{})}
	f.cancel = s.background(func(ctx context.Context) func() {
		defer close(f.done)
		f.apply = work(ctx)
		return f.finish
	})
	return f
}

// finish applies the result, if it has come and has not been applied.
func (f *finding) finish() {
	select {
	case <-f.done:
		if apply := f.apply; apply != nil {
			f.apply = nil
			apply()
		}
	default:
	}
}

func (f *finding) stop() {
	if f != nil {
		f.cancel()
	}
}

// await goes on with then once the result has been applied, or without it after limit, if that is not 0.
func (f *finding) await(s *State, limit time.Duration, then func()) {
	s.await("searching", func(ctx context.Context) func() {
		if limit > 0 {
			var cancel func()
			ctx, cancel = context.WithTimeout(ctx, limit)
			defer cancel()
		}
		awaitClosed(ctx, f.done)
		return func() {
			f.finish()
			then()
		}
	})
}

func openMenu(s *State, matches *menu.Matches, opts menu.Options) *menuMode {
	return enterMenu(s, menu.Open(s.line, matches, opts))
}

func enterMenu(s *State, u *menu.Menu) *menuMode {
	s.leaveModes()
	m := &menuMode{Menu: u, endGroup: s.line.Group()}
	s.enter(m)
	return m
}

func menuLook(s *State) *menu.Look {
	c := s.config
	return &menu.Look{
		Cols: s.host.Size().Cols, Metrics: s.metrics(), Separator: c.Text("completion-list-separator"),
		Selection: escape.Style(c.Text("completion-selection-style")), Description: escape.Style(c.Text("completion-description-style")),
		NoColor: c.Getenv("NO_COLOR") != "" && !c.On("colored-stats"), ASCII: s.line.Bytewise,
	}
}

func (m *menuMode) kind() Mode                      { return ModeMenu }
func (m *menuMode) layer() string                   { return keymap.MenuSelect }
func (m *menuMode) escapeWait(*State) time.Duration { return sequenceGap }

// wantsKey gives a search its text in every keymap, vi's command mode too.
func (m *menuMode) wantsKey(s *State, key string, _ bool) bool {
	return m.Searching && s.habits().commandMode && (keymap.IsText(key) || oneOf(key, "\x7f\b"))
}

func (m *menuMode) takeKey(s *State, key string) {
	if keymap.IsText(key) {
		s.dispatch("self-insert")
	} else {
		s.dispatch("backward-delete-char")
	}
}

func (m *menuMode) leave(*State) {
	m.finding.stop()
	m.endGroup()
}

// continues closes a menu whose line a hook has changed.
func (m *menuMode) continues(s *State) bool {
	if m.Stale() {
		s.leave(m)
	}
	return false
}

func (m *menuMode) takeCommand(s *State, c *command) bool {
	switch {
	case m.Stale():
	case c.is(keepsMenu):
		return false
	case c.inMenu == nil:
	case m.finding != nil && !c.is(types|cancels):
		m.whenFound(s, func() { s.execute(c) })
		return true
	case m.do(s, c.inMenu):
		return true
	}
	s.leave(m)
	return false
}

func (m *menuMode) do(s *State, act func(*State, *menuMode) bool) bool {
	done := act(s, m)
	if done {
		s.current.suffix = m.Suffix()
	}
	return done
}

// moved rings in a search that has no match. Any other menu that has none is in the way, so the command goes on.
func (m *menuMode) moved(s *State, ok bool) bool {
	s.ringUnless(ok || !m.Searching)
	return ok || m.Searching
}

func (m *menuMode) takePaste(s *State, text string) bool {
	if !m.Searching || m.Stale() {
		s.leave(m)
		return false
	}
	m.setFilter(s, m.Filter()+text)
	return true
}

// setFilter narrows a large menu in the background, so that the key is echoed at once.
func (m *menuMode) setFilter(s *State, filter string) {
	m.finding.stop()
	m.finding = nil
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
	m.finding = startFinding(s, func(ctx context.Context) func() {
		found := source.Find(ctx, pattern)
		return func() {
			m.finding = nil
			if !m.Stale() {
				m.Show(found)
			}
		}
	})
}

// whenFound goes on with then once the menu shows what passes its filter.
func (m *menuMode) whenFound(s *State, then func()) {
	if m.finding == nil {
		then()
		return
	}
	m.finding.await(s, 0, then)
}

func (m *menuMode) show(s *State, p *picture) {
	if s.config.On("usage-hint-always") && s.previous.notice == nil {
		p.Below = append(p.Below, dim(m.Matches().Usage)...)
	}
	p.addMenu(s, m.Menu, m.anchor)
}
