package commands

import (
	"strings"

	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/view"
)

func viObjectCommands() []command {
	return []command{
		{"select-in-word", selectWord(motion.Small, false), "The word at the cursor."},
		{"select-a-word", selectWord(motion.Small, true), "The word and its blanks."},
		{"select-in-blank-word", selectWord(motion.Big, false), "The word between blanks."},
		{"select-a-blank-word", selectWord(motion.Big, true), "That word and its blanks."},
		{"select-in-shell-word", selectShellWord(false), "The shell word, without its quotes."},
		{"select-a-shell-word", selectShellWord(true), "The shell word, with them."},
		{"vi-select-inside", viSelectInside, "What the quotes or brackets named by the last key hold; after `a`, with them."},
		{"vi-select-surround", viSelectSurround, "The quotes or brackets themselves: `ds(` deletes them, `cs([` changes them, and `ys` adds a pair."},
	}
}

// A selection is visual mode. It runs from the mark to the cursor, and holds the characters at both ends.
type selection struct {
	idle
	linewise bool
}

func selecting(linewise bool) Func {
	return func(s *State) {
		switch v, ok := s.top().(*selection); {
		case ok && v.linewise == linewise:
			s.leaveMode()
		case ok:
			v.linewise = linewise
		default:
			s.endViInsertion()
			s.SetKeymap(keymap.ViCommand)
			s.mark = min(s.point, s.lastStop())
			s.enter(&selection{linewise: linewise})
		}
	}
}

func (v *selection) layer() string { return keymap.ViVisual }

func (v *selection) target(s *State) target {
	start, end := ordered(s.Mark(), s.point)
	t := target{extent: extent{start, s.chars().Next(end)}}
	if v.linewise {
		t = target{extent: s.linesOf(start, end).extent, linewise: s.multiLine()}
	}
	t.origin = t.start
	return t
}

// takeCommand keeps the selection through motions, and for the commands that work on it.
func (v *selection) takeCommand(s *State, name string) bool {
	switch name {
	case "next-history", "previous-history":
		if n := s.Count(); name == "next-history" && s.moveLines(n) == n || name == "previous-history" && s.moveLines(-n) == -n {
			s.Bell()
		}
		return true
	case "vi-delete-to", "vi-change-to", "vi-yank-to", "vi-up-case", "vi-down-case", "vi-swap-case", "vi-add-surround",
		"vi-put", "vi-put-after", "vi-put-before", "vi-change-char", "vi-set-buffer", "vi-movement-mode", "vi-visual-mode",
		"vi-visual-line-mode", "exchange-point-and-mark", "select-keyword-next", "select-keyword-prev", "clear-screen":
	default:
		if s.table.entries[name].traits&(moves|counts) == 0 {
			s.leaveMode()
		}
	}
	return false
}

func (v *selection) takePaste(s *State, _ string) bool {
	s.leaveMode()
	return false
}

func (v *selection) show(s *State, to *view.View, _ *promptParts) {
	t := v.target(s)
	to.Region.Start, to.Region.End = t.start, t.end
}

// selectExtent gives a text object to the pending operator, or else selects it.
func (s *State) selectExtent(e extent) {
	switch op, pending := s.top().(*operator); {
	case pending:
		op.object = &e
	case s.inViCommand():
		if _, ok := s.top().(*selection); !ok {
			s.enter(&selection{})
		}
		s.mark, s.point = e.start, max(s.chars().Prev(e.end), e.start)
	default:
		s.point, s.mark, s.trail.region = e.end, e.start, true
	}
}

func (s *State) noTarget() {
	if _, pending := s.top().(*operator); pending {
		s.viChanged()
	}
	s.Bell()
	s.cancelOperator()
}

func selectWord(words motion.Classifier, around bool) Func {
	return func(s *State) {
		_, visual := s.top().(*selection)
		if s.point == s.end() {
			s.noTarget()
			return
		}
		from := s.point
		extends := visual && s.Mark() < from
		if extends {
			from = min(s.chars().Next(from), s.chars().Prev(s.end()))
		}
		start, end := words.Object(s.chars(), from, s.Count(), around)
		if extends {
			start = s.Mark()
		}
		s.selectExtent(extent{start, end})
	}
}

func selectShellWord(around bool) Func {
	return func(s *State) {
		start, end, ok := motion.ShellWordAt(s.chars(), s.point)
		if !ok {
			s.noTarget()
			return
		}
		if word := s.slice(start, end); !around && len(word) > 1 && oneOf(word[:1], `"'`) && word[0] == word[len(word)-1] {
			start, end = start+1, end-1
		}
		s.selectExtent(extent{start, end})
	}
}

// viSelectInside reads the delimiter if its keys do not end in one.
func viSelectInside(s *State) {
	around := strings.HasSuffix(strings.TrimSuffix(s.pressed, s.key), "a") || s.key == "a"
	choose := func(key string) {
		t := s.chars()
		first, last, ok := motion.Enclosing(t, s.point, max(s.Count(), 1), key)
		switch opener, closer := motion.Pair(key); {
		case !ok:
			s.noTarget()
		case !around:
			s.selectExtent(extent{first + 1, last})
		case opener != closer:
			s.selectExtent(extent{first, last + 1})
		case motion.IsBlank(t.Rune(last + 1)):
			s.selectExtent(extent{first, motion.Skip(t, last+1, motion.IsBlank)})
		default:
			s.selectExtent(extent{motion.SkipBack(t, first, motion.IsBlank), last + 1})
		}
	}
	if oneOf(s.key, "\"'`()[]{}<>bB") {
		choose(s.key)
	} else {
		s.readChar(choose)
	}
}
