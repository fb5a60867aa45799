package commands

import (
	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
)

func menuCommands() []command {
	return []command{
		{names: "menu-select", run: menuSelect, traits: entersList, inMenu: stepping(1),
			doc: "Open the menu of candidates under the line, and select the first."},
		{names: "down-line-or-select", run: downLineOrSelect, traits: entersList, inMenu: steppingRows(1),
			doc: "Move down a line of the text, or from its last line open the menu."},
		{names: "menu-incremental-search", inMenu: searchInMenu, doc: "Filter the menu by all that is typed from now on, including blanks."},
		{names: "menu-complete-next-tag", inMenu: steppingGroups(1), doc: "Select the first candidate of the next group, or with one group go to the next page."},
		{names: "menu-complete-prev-tag", inMenu: steppingGroups(-1), doc: "Select the first candidate of the previous group, or with one group go to the previous page."},
		{names: "accept-and-menu-complete", inMenu: keepAndGoOn, doc: "Keep the selected candidate, and put the next after it."},
		{names: "menu-forget-entry", run: forgetEntry, traits: keepsMenu, doc: "In the list of the history, delete the selected entry permanently."},
		{names: "list-bindings", run: listBindings, doc: "List the key bindings and what they do. Typing filters the list."},
		{names: "vi-registers-complete", run: viRegistersComplete, doc: "List the contents of the vi registers in the menu."},
	}
}

func menuSelect(s *State) {
	withChoice(s, func(s *State, matches *menu.Matches) {
		m := openMenu(s, matches, menu.Options{})
		m.do(s, stepping(1))
		m.Propose()
	})
}

// completeInMenu takes the last candidate that is left, or else steps.
func completeInMenu(s *State, m *listMode) bool {
	if m.Len() != 1 || m.Searching {
		return stepping(1)(s, m)
	}
	m.Select(0)
	s.leave(m)
	return true
}

func downLineOrSelect(s *State) {
	if !s.moveLines(s.Count()) {
		menuSelect(s)
	}
}

// onMenu returns a command that works on the menu, which it opens if need be.
func onMenu(act func(*State, *listMode) bool) Func {
	return func(s *State) {
		if m, ok := s.top().(*listMode); ok && !m.live {
			m.whenFound(s, 0, func() { m.do(s, act) })
			return
		}
		withCandidates(s, func(s *State, m *menu.Matches) { openMenu(s, m, menu.Options{}).do(s, act) })
	}
}

func stepping(direction int) func(*State, *listMode) bool {
	return func(s *State, m *listMode) bool { return m.moved(s, m.Step(direction*s.Count())) }
}

func steppingRows(direction int) func(*State, *listMode) bool {
	return func(s *State, m *listMode) bool { return m.moved(s, m.StepRows(direction*s.Count(), menuTheme(s))) }
}

func steppingGroups(direction int) func(*State, *listMode) bool {
	return func(s *State, m *listMode) bool {
		m.StepGroups(direction*s.Count(), menuTheme(s))
		return true
	}
}

func keepAndGoOn(s *State, m *listMode) bool { return m.moved(s, m.KeepAndGoOn()) }

func searchInMenu(s *State, m *listMode) bool {
	if !m.Searching {
		m.StartSearch()
		m.setFilter(s, m.Filter())
	}
	return true
}

// takeSelected closes the menu. Only if nothing was being chosen does Return go on to accept the line.
func takeSelected(s *State, m *listMode) bool {
	if m.Selected() == nil && !m.Searching {
		return false
	}
	s.leave(m)
	return true
}

// cancelMenu brings back what was typed. A vi user's ESC ends the typing instead, and never undoes it.
func cancelMenu(s *State, m *listMode) bool {
	leavesInsertion := s.pressed == esc && s.keymap == keymap.ViInsert
	if m.choices != nil {
		if leavesInsertion {
			s.vi.Escape()
		} else {
			s.Finish(ErrInterrupt)
		}
		return true
	}
	if !leavesInsertion || m.Searching {
		m.Select(menu.None)
	}
	s.leave(m)
	if leavesInsertion && !m.Searching {
		s.dispatch(s.bound(esc))
	}
	return true
}

func typeInMenu(s *State, m *listMode) bool {
	if m.Takes(s.key) {
		m.setFilter(s, m.Filter()+s.key)
		return true
	}
	// A mark of punctuation may take the place of the space after the candidate.
	if m.Selected() != nil && s.previous.suffix == "" && s.line.Before() == ' ' && !motion.IsIdentifier(s.line.CharsOf(s.key).Rune(0)) {
		s.previous.suffix = " "
	}
	return false
}

func eraseInMenu(s *State, m *listMode) bool {
	filter := m.Filter()
	if filter == "" && !m.Searching {
		return false
	}
	m.setFilter(s, filter[:s.line.CharsOf(filter).Rubout(len(filter))])
	return true
}

// cuttingFilter returns what a kill does in a search: it cuts the filter back to where start says.
func cuttingFilter(start func(t motion.Text, pos, n int) int) func(*State, *listMode) bool {
	return func(s *State, m *listMode) bool {
		if filter := m.Filter(); m.Searching {
			m.setFilter(s, filter[:start(s.line.CharsOf(filter), len(filter), -1)])
		}
		return m.Searching
	}
}

func clearFilter(s *State, m *listMode) bool {
	if m.Searching {
		m.setFilter(s, "")
	}
	return m.Searching
}

func viRegistersComplete(s *State) {
	var registers []completion.Candidate
	for name, text := range s.vi.Registers() {
		registers = append(registers, completion.Candidate{Text: text, Display: `"` + name, Description: text, Partial: true})
	}
	if len(registers) == 0 {
		s.Bell()
		return
	}
	openMenu(s, menu.Of(line.Between(s.line.Point(), s.line.Point()), registers...), menu.Options{}).Step(1)
}
