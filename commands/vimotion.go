package commands

import (
	"strings"

	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

func viMotionCommands() []command {
	return []command{
		{names: "vi-forward-char", run: viForwardChar, doc: "Move right, staying on the line."},
		{names: "vi-backward-char", run: reversed(viForwardChar), doc: "Move left, staying on the line."},
		{names: "vi-end-of-line", run: viEndOfLine, doc: "Move to the last character of the line."},
		{names: "vi-first-print", run: func(s *State) { s.vi.FirstPrint() }, doc: "Move to the first character that is not a blank."},
		{names: "vi-back-to-indent", run: func(s *State) { s.vi.FirstPrint() }, doc: "Move past the indentation of the line."},
		{names: "vi-column", run: func(s *State) { s.vi.Column(s.Count()) }, doc: "Move to the column whose number is the count."},
		{names: "vi-next-word", run: byKeyCase(viNextWord), doc: "Move to the start of the next word; for a capital key, only blanks end words."},
		{names: "vi-prev-word", run: byKeyCase(viPrevWord), doc: "Move to the start of the previous word; for a capital key, only blanks end words."},
		{names: "vi-end-word", run: byKeyCase(viEndWord), doc: "Move to the end of the word; for a capital key, only blanks end words."},
		{names: "vi-forward-word", run: viNextWord(motion.ASCII), doc: "Move to the start of the next word."},
		{names: "vi-backward-word", run: viPrevWord(motion.ASCII), doc: "Move to the start of the previous word."},
		{names: "vi-forward-bigword =vi-fWord =vi-fword", run: viNextWord(motion.Big), doc: "Move to the start of the next word between blanks."},
		{names: "vi-backward-bigword =vi-bWord =vi-bword", run: viPrevWord(motion.Big),
			doc: "Move to the start of the previous word between blanks."},
		{names: "vi-end-bigword =vi-eWord =vi-eword", run: viEndWord(motion.Big), doc: "Move to the end of the word between blanks."},
		{names: "vi-backward-end-word", run: viPrevEnd(motion.Small), doc: "Move to the end of the previous word."},
		{names: "vi-backward-end-bigword", run: viPrevEnd(motion.Big), doc: "Move to the end of the previous word between blanks."},
		{names: "vi-char-search", run: viCharSearch,
			doc: "Find a character as `f`, `F`, `t` or `T` does, or again as `;` or `,` does, by the key."},
		{names: "vi-find-next-char", run: findingChar("f"), doc: "Move onto the next occurrence of a character."},
		{names: "vi-find-next-char-skip", run: findingChar("t"), doc: "Move to just before the next occurrence of a character."},
		{names: "vi-find-prev-char", run: findingChar("F"), doc: "Move onto the previous occurrence of a character."},
		{names: "vi-find-prev-char-skip", run: findingChar("T"), doc: "Move to just after the previous occurrence of a character."},
		{names: "vi-match", run: func(s *State) { s.vi.Match() }, doc: "Move to the bracket that matches this one, or the next one if that is an opening bracket."},
		{names: "vi-goto-mark", run: func(s *State) { s.ReadKey(s.vi.GoToMark) }, doc: "Move to the mark that the next key names."},
	}
}

func viObjectCommands() []command {
	return []command{
		{names: "select-in-word", run: selectWord(motion.Small, false), doc: "The word at the cursor."},
		{names: "select-a-word", run: selectWord(motion.Small, true), doc: "The word and its blanks."},
		{names: "select-in-blank-word", run: selectWord(motion.Big, false), doc: "The word between blanks."},
		{names: "select-a-blank-word", run: selectWord(motion.Big, true), doc: "The word between blanks, and its blanks."},
		{names: "select-in-shell-word", run: selectShellWord(false), doc: "The shell word, without its quotes."},
		{names: "select-a-shell-word", run: selectShellWord(true), doc: "The shell word, with its quotes."},
		{names: "vi-select-inside", run: viSelectInside, doc: "The text inside the quotes or brackets that the last key names; after `a`, including them."},
		{names: "vi-select-surround", run: viSelectSurround,
			doc: "The quotes or brackets themselves: `ds(` deletes them, `cs([` changes them, and `ys` adds a pair."},
	}
}

func viForwardChar(s *State) { s.vi.Right(s.Count()) }

func viEndOfLine(s *State) { s.line.MoveTo(motion.LineEnd(s.line.Chars(), s.line.Point())) }

// byKeyCase returns a motion by words for which, on a capital key, only blanks end a word.
func byKeyCase(of func(motion.Classifier) Func) Func {
	return func(s *State) {
		switch {
		case isCapital(s.key):
			of(motion.Big)(s)
		case s.vi.InLines():
			of(motion.Small)(s)
		default:
			of(motion.ASCII)(s)
		}
	}
}

func viNextWord(words motion.Classifier) Func {
	return func(s *State) {
		if s.Count() < 0 || !takeSuggestion(s, words.NextStart) {
			s.vi.NextWord(words, s.Count())
		}
	}
}

func viPrevWord(words motion.Classifier) Func {
	return func(s *State) { s.vi.PrevWord(words, s.Count()) }
}

func viEndWord(words motion.Classifier) Func {
	return func(s *State) { s.vi.NextEnd(words, s.Count()) }
}

func viPrevEnd(words motion.Classifier) Func {
	return func(s *State) { s.vi.PrevEnd(words, s.Count()) }
}

func viCharSearch(s *State) {
	if oneOf(s.key, ";,") {
		s.vi.FindAgain(s.Count(), s.key == ",")
	} else {
		s.vi.Find(s.key, s.Count())
	}
}

func findingChar(key string) Func { return func(s *State) { s.vi.Find(key, s.Count()) } }

// selectObject gives a text object to vi, or outside its command mode makes it the active region.
func selectObject(s *State, object line.Range) {
	if !s.vi.Take(object) {
		s.line.MoveTo(object.End)
		s.line.SetMark(object.Start)
		s.current.region = true
	}
}

func selectWord(words motion.Classifier, around bool) Func {
	return func(s *State) {
		if object, ok := s.vi.WordObject(words, s.Count(), around); ok {
			selectObject(s, object)
		}
	}
}

func selectShellWord(around bool) Func {
	return func(s *State) {
		if object, ok := s.vi.ShellWordObject(around); ok {
			selectObject(s, object)
		}
	}
}

// viSelectInside reads the delimiter if its keys do not end in one.
func viSelectInside(s *State) {
	around := strings.HasSuffix(strings.TrimSuffix(s.pressed, s.key), "a") || s.key == "a"
	choose := func(key string) {
		if object, ok := s.vi.PairObject(key, s.Count(), around); ok {
			selectObject(s, object)
		}
	}
	if oneOf(s.key, "\"'`()[]{}<>bB") {
		choose(s.key)
	} else {
		s.readChar(choose)
	}
}

func viSelectSurround(s *State) {
	s.vi.Surrounding(s.Count(), func(pair line.Range) { selectObject(s, pair) })
	s.arg = argument{}
}
