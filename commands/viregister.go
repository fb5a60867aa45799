package commands

import (
	"maps"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/buffer"
)

// blackHole is the register that keeps nothing.
const blackHole = "_"

// registers are Vim's named places for text. The unnamed one is the top of the kill ring.
type registers struct {
	named  map[string]clip
	chosen string
	lines  string // the last kill, if it was of whole lines
}

type clip struct {
	text     string
	linewise bool
}

func viSetBuffer(s *State) {
	s.readChar(func(name string) {
		if lower := name[0] | 0x20; len(name) > 1 || (lower < 'a' || lower > 'z') && !oneOf(name, `0"_`) {
			s.Bell()
			return
		}
		s.vi.chosen = strings.Trim(name, `"`)
		s.enter(registerChosen{})
	})
}

// registerChosen joins the choice of a register to the command after it, so that vi-redo repeats both.
type registerChosen struct{ idle }

func (registerChosen) continues(*State) bool { return true }

func (registerChosen) takeCommand(s *State, _ string) bool {
	s.leaveMode()
	return false
}

// keep saves text that vi has deleted or yanked.
func (s *State) keep(c clip, yanked bool) {
	r := &s.vi.registers
	if r.chosen == blackHole || c == (clip{}) {
		return
	}
	if r.named == nil {
		r.named = map[string]clip{}
	}
	name := strings.ToLower(r.chosen)
	if old := r.named[name]; name != r.chosen && len(old.text)+len(c.text) < buffer.Limit { // a capital appends
		if old.linewise || c.linewise {
			old.text += "\n"
		}
		c = clip{strings.TrimPrefix(old.text, "\n") + c.text, old.linewise || c.linewise}
	}
	switch {
	case name != "":
		r.named[name] = c
	case yanked:
		r.named["0"] = c
	}
	s.kills.Push(c.text)
	if r.lines = ""; c.linewise {
		r.lines = c.text
	}
}

// fetch returns the text to put.
func (s *State) fetch() (clip, bool) {
	if name := s.vi.chosen; name != "" {
		c, ok := s.vi.named[strings.ToLower(name)]
		return c, ok
	}
	text, ok := s.kills.Top()
	return clip{text, text != "" && text == s.vi.lines}, ok
}

func viRegistersComplete(s *State) {
	m := &matches{start: s.point, end: s.point, keepOrder: true}
	offer := func(name, text string) {
		if text != "" {
			m.all = append(m.all, completion.Candidate{Text: text, Display: `"` + name, Description: text, Partial: true})
		}
	}
	for _, name := range slices.Sorted(maps.Keys(s.vi.named)) {
		offer(name, s.vi.named[name].text)
	}
	if offer(`"`, s.Killed()); len(m.all) == 0 {
		s.Bell()
		return
	}
	s.openMenu(m).step(s, 1)
}
