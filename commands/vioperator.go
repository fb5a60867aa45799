package commands

import (
	"strings"

	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
)

func viOperatorCommands() []command {
	return []command{
		{"vi-delete-to", operating("vi-delete-to", viDelete), "Kill the selection or as far as a motion; doubled, the line; for a capital key, to its end."},
		{"vi-change-to", operating("vi-change-to", viChange), "The same, and insert."},
		{"vi-yank-to", operating("vi-yank-to", viYank), "The same, only copying."},
		{"vi-up-case", operating("vi-up-case", viRecase(upper)), "Put the selection or the text of a motion in upper case."},
		{"vi-down-case", operating("vi-down-case", viRecase(lower)), "The same, in lower case."},
		{"vi-swap-case", operating("vi-swap-case", viRecase(swapped)), "The same, in the other case."},
		{"vi-add-surround", operating("vi-add-surround", viSurround), "Put the selection or the text of a motion in the pair that the next key names."},
		{"vi-kill-eol", toLineEnd(viDelete), "Kill to the end of the line."},
		{"vi-change-eol", toLineEnd(viChange), "Kill to the end of the line, and insert."},
		{"vi-yank-whole-line", onLines(viYank), "Copy the line."},
		{"vi-subst", viSubst, "Change the character, or for `S` the line."},
		{"vi-set-buffer", viSetBuffer, "Use the register that the next key names: `a` to `z`, a capital to append, `0` for the last copy, `_` for none."},
	}
}

// A target is the text that an operator works on.
type target struct {
	extent
	linewise bool
	origin   int // where a yank leaves the cursor
}

type operation func(s *State, t target)

// An operator waits for the motion that gives it a target.
type operator struct {
	idle
	name, key string
	do        operation
	from      int
	count     argument
	moving    bool    // the motion has begun
	object    *extent // the target, if a text object has named one
}

func operating(name string, do operation) Func {
	return func(s *State) {
		switch v, visual := s.top().(*selection); {
		case visual:
			t := v.target(s)
			s.leaveMode()
			s.vi.steps = nil
			do(s, t)
		case len(s.pressed) == 1 && oneOf(s.key, "CDY"):
			toLineEnd(do)(s)
		default:
			s.enter(&operator{name: name, key: s.key, do: do, from: s.point, count: s.arg})
			s.arg, s.mark = argument{}, s.point
		}
	}
}

func toLineEnd(do operation) Func {
	return func(s *State) { do(s, target{extent{s.point, s.lineEnd(s.point)}, false, s.point}) }
}

func onLines(do operation) Func {
	return func(s *State) {
		last := s.point
		if s.multiLine() {
			last, _ = motion.Line(s.chars(), s.point, max(s.Count()-1, 0))
		}
		do(s, s.linesOf(s.point, last))
	}
}

// linesOf returns the lines that hold two positions. Only a text of several lines has linewise targets.
func (s *State) linesOf(a, b int) target {
	a, b = ordered(a, b)
	t := target{extent: extent{s.lineStart(a), s.lineEnd(b)}, origin: s.point}
	t.linewise = s.multiLine() && strings.Contains(s.Text(), "\n")
	return t
}

func (op *operator) layer() string { return keymap.ViOperator }

func (op *operator) takeCommand(s *State, name string) bool {
	traits := s.table.entries[name].traits
	if traits&counts != 0 || op.moving {
		return false
	}
	counted := s.HasCount()
	if op.count.explicit {
		s.arg = countOf(min(op.count.count()*s.Count(), maxArgument))
	}
	step := viStep{command: name, key: s.key, arg: s.arg}
	if n := len(s.vi.steps); n > 0 {
		s.vi.steps[n-1].arg = argument{} // the motion holds the whole count
	}
	vertical := s.multiLine() && (name == "next-history" || name == "previous-history")
	switch op.moving = true; {
	case name == op.name || s.key == op.key && traits&moves == 0:
		s.noteViStep(step)
		s.leaveMode()
		onLines(op.do)(s)
	case vertical:
		s.noteViStep(step)
		if name == "previous-history" {
			s.arg.negative = !s.arg.negative
		}
		if s.trail.linewise = true; s.moveLines(s.Count()) != 0 {
			s.cancelOperator()
			s.Bell()
		}
	case traits&moves == 0 && counted: // the key that ends a count is never dropped
		s.Bell()
		s.leaveMode()
		return false
	case traits&moves == 0:
		s.leaveMode()
	default:
		return false
	}
	return true
}

func (op *operator) takePaste(s *State, _ string) bool {
	s.cancelOperator()
	return false
}

// continues does the operation once its motion has ended.
func (op *operator) continues(s *State) bool {
	if !op.moving {
		return true
	}
	t := target{origin: op.from}
	t.start, t.end = ordered(min(op.from, s.end()), s.point)
	switch {
	case op.object != nil:
		t.extent, t.origin = *op.object, op.object.start
	case s.trail.linewise:
		t = s.linesOf(t.start, t.end)
	case s.trail.inclusive:
		t.end = s.chars().Next(t.end)
	}
	s.leaveMode()
	op.do(s, t)
	return s.top().continues(s)
}

// cancelOperator gives up the pending operator, if there is one.
func (s *State) cancelOperator() {
	if op, ok := s.top().(*operator); ok {
		s.leaveMode()
		s.SetPoint(op.from)
	}
}

// wordLimit shortens a motion by words that began at from: no operator takes the break after
// the last word of a line, and a change leaves the blanks after any word.
func (op *operator) wordLimit(s *State, from int) int {
	trimmed := motion.SkipBack(s.chars(), s.point, motion.IsSpace)
	if op.name == "vi-change-to" {
		return max(trimmed, s.chars().Next(from))
	}
	return min(s.point, max(s.lineEnd(max(trimmed, from)), s.chars().Next(from)))
}

func (s *State) clipOf(t target) clip { return clip{s.slice(t.start, t.end), t.linewise} }

func viDelete(s *State, t target) {
	s.keep(s.clipOf(t), false)
	switch {
	case !t.linewise:
	case t.end < s.end():
		t.end++
	case t.start > 0:
		t.start--
	}
	if s.point = t.start; t.start < t.end {
		s.remove(t.start, t.end)
	}
	if t.linewise {
		viFirstPrint(s)
	}
	s.viChanged()
}

func viChange(s *State, t target) {
	s.startChanging(func() {
		s.keep(s.clipOf(t), false)
		s.remove(t.start, t.end)
	})
}

func viYank(s *State, t target) {
	s.keep(s.clipOf(t), true)
	s.SetPoint(t.origin)
	s.viChanged()
}

func viRecase(to casing) operation {
	return func(s *State, t target) {
		s.recase(t.start, t.end, to)
		if s.point = t.start; t.linewise {
			viFirstPrint(s)
		}
		s.viChanged()
	}
}

func viSubst(s *State) {
	if s.key == "S" {
		onLines(viChange)(s)
		return
	}
	if s.end() == 0 {
		s.Bell()
	}
	viChange(s, target{extent: extent{s.point, min(s.chars().Step(s.point, max(s.Count(), 0)), s.lineEnd(s.point))}})
}
