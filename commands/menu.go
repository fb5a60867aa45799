package commands

import (
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/fuzzy"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/view"
)

func menuCommands() []command {
	return []command{
		{"menu-select", menuSelect, "Open the menu of candidates under the line, on the first."},
		{"down-line-or-select", downLineOrSelect, "Move down a line of the text, or from its last line open the menu."},
		{"menu-incremental-search", inMenu((*menu).startSearch), "Narrow the menu by all that is typed from now on, blanks too."},
		{"menu-complete-next-tag", inMenu((*menu).nextGroup), "Select the first candidate of the next group."},
		{"menu-complete-prev-tag", reversed(inMenu((*menu).nextGroup)), "Select the first candidate of the previous group."},
		{"accept-and-menu-complete", inMenu((*menu).keepAndGoOn), "Keep the selected candidate, and put the next after it."},
		{"vi-registers-complete", viRegistersComplete, "Offer what the vi registers hold in the menu."},
	}
}

// A menu lets the user pick a candidate. The selected one stands in the line.
type menu struct {
	idle
	*matches
	narrow    func(filter string) []completion.Candidate
	shown     []completion.Candidate
	original  string // what the range held before any was selected
	filter    string
	searching bool // the filter has a row of its own and takes any character; otherwise it is typed into the word
	selected  int
	layout    menuLayout
}

func menuSelect(s *State) {
	s.withCandidates(func(m *matches) {
		if m.single {
			s.choose(m, &m.all[0])
		} else {
			s.openMenu(m).step(s, s.Count())
		}
	})
}

func downLineOrSelect(s *State) {
	if n := s.Count(); s.moveLines(n) == n {
		menuSelect(s)
	}
}

// inMenu returns a command that works on the menu, which it opens if need be.
func inMenu(act func(*menu, *State)) Func {
	return func(s *State) {
		if u, ok := s.top().(*menu); ok {
			act(u, s)
			return
		}
		s.withCandidates(func(m *matches) { act(s.openMenu(m), s) })
	}
}

func (s *State) openMenu(m *matches) *menu {
	u := &menu{matches: m, shown: m.list(), original: s.slice(m.start, m.end), selected: -1}
	u.narrow = func(filter string) []completion.Candidate {
		if !u.searching {
			filter = m.typed + filter
		}
		if m.req.IgnoreCase {
			filter = strings.ToLower(filter)
		}
		return slices.DeleteFunc(slices.Clone(m.list()), func(c completion.Candidate) bool {
			_, ok := fuzzy.Cost(filter, c.Text)
			return !ok
		})
	}
	s.preview.forget()
	s.line.Begin()
	s.enter(u)
	return u
}

func (u *menu) layer() string  { return keymap.MenuSelect }
func (u *menu) leave(s *State) { s.line.End() }

// pick puts item i in the line, or for -1 what was typed.
func (u *menu) pick(s *State, i int) {
	s.trail.suffix = ""
	if u.selected = i; i >= 0 {
		s.choose(u.matches, &u.shown[i])
		return
	}
	typed := u.original
	if !u.searching {
		typed += u.filter
	}
	s.Replace(u.start, u.end, typed)
	u.end = s.point
}

func (u *menu) step(s *State, n int) {
	if len(u.shown) == 0 {
		s.Bell()
		return
	}
	u.pick(s, modulo(max(u.selected, min(-sign(n), 0))+n, len(u.shown)))
}

func (u *menu) stepRows(s *State, n int) {
	if u.selected < 0 {
		u.step(s, sign(n))
	} else {
		u.pick(s, u.layout.fit(s, u.shown).below(u.selected, n))
	}
}

func (u *menu) takeCommand(s *State, name string) bool {
	switch name {
	case "complete", "menu-complete", "menu-select", "forward-char", "incremental-reverse-search-history", "reverse-search-history":
		u.step(s, s.Count())
	case "menu-complete-backward", "backward-char", "incremental-forward-search-history", "forward-search-history":
		u.step(s, -s.Count())
	case "next-history":
		u.stepRows(s, s.Count())
	case "previous-history":
		u.stepRows(s, -s.Count())
	case "abort":
		if s.pressed == esc && s.keymap == keymap.ViInsert { // a vi user's ESC ends the typing, and never undoes it
			s.leaveMode()
			s.dispatch(s.bound(esc))
			break
		}
		u.pick(s, -1)
		s.leaveMode()
	case "accept-line":
		s.leaveMode()
		s.trail.suffix = s.before.suffix
		return u.selected >= 0 || u.searching
	case "self-insert", "insert-and-blink", "magic-space":
		return u.typeKey(s)
	case "backward-delete-char":
		return u.eraseKey(s)
	case "menu-incremental-search", "menu-complete-next-tag", "menu-complete-prev-tag", "accept-and-menu-complete",
		"clear-screen", "digit-argument":
		return false
	default:
		s.leaveMode()
		return false
	}
	return true
}

func (u *menu) takePaste(s *State, text string) bool {
	if u.searching {
		u.setFilter(s, u.filter+text)
	} else {
		s.leaveMode()
	}
	return u.searching
}

// typeKey narrows the menu by a key that goes on with the word. Any other keeps what is selected and follows it.
func (u *menu) typeKey(s *State) bool {
	inWord := motion.Small(cluster.Text{Bytes: []byte(s.key)}.Rune(0)) == 1
	ends := s.key == " " || u.selected >= 0 && (!inWord || u.shown[u.selected].Partial)
	if ends && !u.searching {
		s.leaveMode()
		if u.selected >= 0 && s.before.suffix == "" && !inWord && s.chars().Before(s.point) == ' ' {
			s.before.suffix = " "
		}
		return false
	}
	if u.setFilter(s, u.filter+s.key); len(u.shown) == 0 && !u.searching {
		s.leaveMode()
	}
	return true
}

func (u *menu) eraseKey(s *State) bool {
	if u.filter == "" && !u.searching {
		s.leaveMode()
		return false
	}
	u.setFilter(s, u.filter[:cluster.Text{Bytes: []byte(u.filter)}.Prev(len(u.filter))])
	return true
}

func (u *menu) setFilter(s *State, filter string) {
	u.filter, u.layout.cols = filter, 0
	if u.shown = u.narrow(filter); u.searching && len(u.shown) > 0 {
		u.pick(s, 0)
	} else {
		u.pick(s, -1)
	}
}

func (u *menu) startSearch(s *State) {
	if !u.searching {
		u.original, u.searching = u.original+u.filter, true
		u.setFilter(s, u.filter)
	}
}

func (u *menu) nextGroup(s *State) {
	var firsts []int
	current := -1
	for i := range u.shown {
		if i == 0 || u.shown[i].Group != u.shown[i-1].Group {
			if firsts = append(firsts, i); i <= u.selected {
				current++
			}
		}
	}
	if len(firsts) > 0 {
		u.pick(s, firsts[modulo(max(current, min(-s.Count(), 0))+s.Count(), len(firsts))])
	}
}

func (u *menu) keepAndGoOn(s *State) {
	if u.selected >= 0 {
		if s.chars().Before(s.point) != ' ' {
			s.Insert(" ")
		}
		u.start, u.end, u.before, u.original = s.point, s.point, "", ""
	}
	u.step(s, 1)
}

func (u *menu) show(s *State, v *view.View, _ *promptParts) {
	m := u.layout.fit(s, u.shown)
	if m.Selected, m.Filter = u.selected, ""; u.searching {
		m.Filter = "search: " + u.filter
	}
	if v.Menu = &m.Menu; u.usage != "" && s.config.On("usage-hint-always") && s.before.notice == "" {
		v.Below = append(v.Below, dim(u.usage)...)
	}
}
