package commands

import "github.com/readline/readline/internal/motion"

func moveCommands() []command {
	return []command{
		{"beginning-of-line", beginningOfLine, "Move to the start of the line."},
		{"end-of-line", endOfLine, "Move to the end of the line, and there take the suggestion."},
		{"forward-char", forwardChar, "Move forward a character, or at the end take the suggestion."},
		{"backward-char", backwardChar, "Move back a character."},
		{"forward-byte", bytewise(forwardChar), "Move forward a byte, and on to the end of its character."},
		{"backward-byte", bytewise(backwardChar), "Move back a byte, and on to the start of its character."},
		{"forward-word", forwardWord, "Move to the end of the next word of letters and digits, or take a word of the suggestion."},
		{"backward-word", backwardWord, "Move to the start of this or the previous word."},
		{"shell-forward-word", shellForwardWord, "Move to the end of the next shell word, in which quotes keep blanks."},
		{"shell-backward-word", shellBackwardWord, "Move to the start of this or the previous shell word."},
		{"next-screen-line", nextScreenLine, "Move down a row of the screen."},
		{"previous-screen-line", previousScreenLine, "Move up a row of the screen."},
		{"character-search", characterSearch, "Read a character and move to its next occurrence."},
		{"character-search-backward", reversed(characterSearch), "Read a character and move to its previous occurrence."},
	}
}

// reversed returns a command that is run with the count's sign turned.
func reversed(run Func) Func {
	return func(s *State) {
		s.arg.negative = !s.arg.negative
		run(s)
	}
}

func bytewise(run Func) Func {
	return func(s *State) {
		was, from := s.bytewise, s.point
		s.bytewise = true
		run(s)
		if s.bytewise = was; s.point < from {
			s.SetPoint(s.point)
		}
	}
}

func beginningOfLine(s *State) { s.point = s.lineStart(s.point) }

func endOfLine(s *State) {
	if !s.takeSuggestion(wholeSuggestion) {
		s.point = s.lineEnd(s.point)
	}
}

func forwardChar(s *State) {
	if s.Count() <= 0 || !s.takeSuggestion(wholeSuggestion) {
		s.moveBy(s.Count())
	}
}

func backwardChar(s *State) { s.moveBy(-s.Count()) }

// moveBy rings if it cannot move forward at all, or back all the way.
func (s *State) moveBy(n int) {
	first, last := 0, s.end()
	if s.inViCommand() {
		first, last = s.lineStart(s.point), s.lastStop()
	}
	to := min(max(s.chars().Step(s.point, n), first), last)
	if n > 0 && to == s.point || n < 0 && s.chars().Count(to, s.point) < -n {
		s.Bell()
	}
	s.point = to
}

func forwardWord(s *State) {
	if s.Count() <= 0 || !s.takeSuggestion(motion.Word) {
		s.point = motion.Word(s.chars(), s.point, s.Count())
	}
}

func backwardWord(s *State) { s.point = motion.Word(s.chars(), s.point, -s.Count()) }

func shellForwardWord(s *State) { s.point = motion.ShellWord(s.chars(), s.point, s.Count()) }

func shellBackwardWord(s *State) { s.point = motion.ShellWord(s.chars(), s.point, -s.Count()) }

func nextScreenLine(s *State) { s.moveBy(s.host.Size().Cols) }

func previousScreenLine(s *State) { s.moveBy(-s.host.Size().Cols) }

func characterSearch(s *State) {
	s.readChar(func(char string) {
		s.macros.keys = s.macros.keys[:s.macros.settled] // as in GNU Readline, a macro reads its own character
		var found bool
		if s.point, found = motion.Find(s.chars(), s.point, s.Count(), char); !found {
			s.Bell()
		}
	})
}

// moveLines moves n lines down, keeping the column, and returns how many of them were not there.
func (s *State) moveLines(n int) (missing int) {
	t := s.chars()
	start, missing := motion.Line(t, s.point, n)
	if missing != n {
		if s.trail.column = s.before.column; s.trail.column == 0 {
			s.trail.column = 1 + t.Count(motion.LineStart(t, s.point), s.point)
		}
		s.point = min(t.Step(start, s.trail.column-1), motion.LineEnd(t, start))
	}
	return missing
}
