package commands

import "github.com/readline/readline/internal/buffer"

func markCommands() []command {
	return []command{
		{"set-mark", setMark, "Put the mark at the cursor, or at the offset that the count gives."},
		{"exchange-point-and-mark", exchangePointAndMark, "Swap the cursor and the mark, and show the region."},
		{"select-keyword-next", selectKeyword, "Select a part of this word, such as a URL's host; again, the next part."},
		{"select-keyword-prev", reversed(selectKeyword), "The same, going back."},
		{"undo", undoing((*buffer.Buffer).Undo), "Undo the last change. Each history entry remembers its own."},
		{"vi-undo", undoing((*buffer.Buffer).Undo), "The same."},
		{"redo", undoing((*buffer.Buffer).Redo), "Do again what was last undone."},
		{"revert-line", revertLine, "Undo every change."},
		{"abort", abort, "Ring the bell, and give up a search, a menu, an argument or a macro."},
	}
}

func setMark(s *State) {
	switch n := s.Count(); {
	case !s.HasCount():
		s.mark = s.point
	case 0 <= n && n <= s.end():
		s.SetMark(n)
	}
}

func exchangePointAndMark(s *State) {
	if s.mark > s.end() {
		s.Bell()
		s.mark = 0
		return
	}
	s.point, s.mark, s.trail.region = s.Mark(), s.point, true
}

func undoing(step func(b *buffer.Buffer, point int) (int, bool)) Func {
	return func(s *State) {
		for range s.Count() {
			var ok bool
			if s.point, ok = step(s.line, s.point); !ok {
				s.Bell()
				break
			}
			s.mark = min(s.mark, s.end())
		}
	}
}

func revertLine(s *State) {
	if !s.line.Modified() {
		s.Bell()
		return
	}
	for s.line.Modified() {
		s.point, _ = s.line.Undo(s.point)
		s.mark = min(s.mark, s.end())
	}
	if s.inVi() {
		s.point, s.mark = 0, 0
	}
}
