package commands

import (
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/motion"
)

func moveCommands() []command {
	return []command{
		{names: "beginning-of-line", run: beginningOfLine, doc: "Move to the start of the line."},
		{names: "end-of-line", run: endOfLine, doc: "Move to the end of the line. If already there, accept the suggestion."},
		{names: "forward-char", run: forwardChar, inMenu: stepping(1), doc: "Move forward a character, or at the end accept the suggestion."},
		{names: "backward-char", run: backwardChar, inMenu: stepping(-1), doc: "Move back a character."},
		{names: "forward-byte", run: forwardByte, doc: "Move forward a byte, and on to the end of its character."},
		{names: "backward-byte", run: reversed(forwardByte), doc: "Move back a byte, and on to the start of its character."},
		{names: "forward-word", run: forwardWord,
			doc: "Move to the end of the next word of letters and digits, or accept a word of the suggestion."},
		{names: "backward-word", run: passing(motion.Word, -1), doc: "Move to the start of this or the previous word."},
		{names: "shell-forward-word", run: passing(motion.ShellWord, 1),
			doc: "Move to the end of the next shell word, which may have quoted blanks."},
		{names: "shell-backward-word", run: passing(motion.ShellWord, -1), doc: "Move to the start of this or the previous shell word."},
		{names: "next-screen-line", run: nextScreenLine, doc: "Move down a row of the screen."},
		{names: "previous-screen-line", run: previousScreenLine, doc: "Move up a row of the screen."},
		{names: "character-search", run: characterSearch, doc: "Read a character and move to its next occurrence."},
		{names: "character-search-backward", run: reversed(characterSearch), doc: "Read a character and move to its previous occurrence."},
	}
}

// A wordMotion passes n words, as motion.Word does.
type wordMotion func(t motion.Text, pos, n int) int

// after returns the position n words from the point.
func (s *State) after(word wordMotion, n int) int { return word(s.line.Chars(), s.line.Point(), n) }

func passing(word wordMotion, direction int) Func {
	return func(s *State) { s.line.MoveTo(s.after(word, direction*s.Count())) }
}

func beginningOfLine(s *State) { s.line.MoveTo(s.line.Start()) }

func endOfLine(s *State) {
	if !takeSuggestion(s, wholeSuggestion) {
		s.vi.EndOfLine(s.Count())
	}
}

func forwardChar(s *State) {
	if s.Count() <= 0 || !takeSuggestion(s, wholeSuggestion) {
		s.line.MoveTo(stepWithin(s, s.Count()))
	}
}

func backwardChar(s *State) { s.line.MoveTo(stepWithin(s, -s.Count())) }

// stepWithin returns the position n characters from the point, as far as the cursor may go.
// As in GNU Readline, it rings if it cannot go forward at all, or back all the way.
func stepWithin(s *State, n int) int {
	l, stops := s.line, s.vi.Stops()
	to := min(max(l.Step(n), stops.Start), stops.End)
	if n > 0 && to == l.Point() || n < 0 && l.Chars().Count(to, l.Point()) < -n {
		s.Bell()
	}
	return to
}

func forwardByte(s *State) {
	l, stops, n := s.line, s.vi.Stops(), s.Count()
	to := min(max(l.Point()+n, stops.Start), stops.End)
	s.ringUnless(to == l.Point()+n)
	if n > 0 {
		l.MovePast(to)
	} else {
		l.MoveTo(to)
	}
}

func forwardWord(s *State) {
	if s.Count() <= 0 || !takeSuggestion(s, motion.Word) {
		s.line.MoveTo(s.after(motion.Word, s.Count()))
	}
}

func nextScreenLine(s *State) { s.line.MoveTo(stepWithin(s, s.cols())) }

func previousScreenLine(s *State) { s.line.MoveTo(stepWithin(s, -s.cols())) }

func characterSearch(s *State) {
	s.readChar(func(char string) {
		s.macros.forgetKey() // as in GNU Readline, a macro reads its own character
		to, found := motion.Find(s.line.Chars(), s.line.Point(), s.Count(), char)
		s.line.MoveTo(to)
		s.ringUnless(found)
	})
}

// moveLines moves n lines down, keeping the column, and reports whether there was a line to move to.
func (s *State) moveLines(n int) bool {
	if s.allows.WordWrap {
		if drawn := s.host.Geometry(); drawn != nil {
			return moveRows(s, drawn, n)
		}
	}
	if s.vi.InLines() {
		return s.vi.Down(n, s.key)
	}
	if _, missing := motion.Line(s.line.Chars(), s.line.Point(), max(min(n, 1), -1)); missing != 0 {
		return false // before the column is counted, which in one long line is slow
	}
	column := s.previous.column
	if column == nil {
		column = new(s.line.Column())
	}
	if s.line.MoveDown(n, *column) == 0 {
		return false
	}
	s.current.column = column
	return true
}

// moveRows is moveLines by the rows of the screen.
func moveRows(s *State, drawn drawing.Geometry, n int) bool {
	shown := s.line.Labeled()
	row, column := drawn.Locate(shown.Offset(s.line.Point(), false))
	if s.previous.column != nil {
		column = *s.previous.column
	}
	to := drawn.LastRow(max(row+n, 0))
	pos, ok := drawn.OffsetAt(to, column)
	if to == row || !ok {
		return false
	}
	s.line.MoveTo(shown.Position(pos, n > 0))
	s.current.column = &column
	return true
}
