package commands

import (
	"strings"

	"github.com/readline/readline/internal/motion"
)

func viMotionCommands() []command {
	return []command{
		{"vi-forward-char", viForwardChar, "Move right, staying on the line."},
		{"vi-backward-char", reversed(viForwardChar), "Move left, staying on the line."},
		{"vi-end-of-line", func(s *State) { s.point = motion.LineEnd(s.chars(), s.point) }, "Move to the last character of the line."},
		{"vi-first-print", viFirstPrint, "Move to the first character that is not a blank."},
		{"vi-back-to-indent", viFirstPrint, "The same."},
		{"vi-column", viColumn, "Move to the column that the count numbers."},
		{"vi-next-word", byKeyCase(viNextWord), "Move to the start of the next word; for a capital key, only blanks end words."},
		{"vi-prev-word", byKeyCase(viPrevWord), "Move to the start of the previous word, likewise."},
		{"vi-end-word", byKeyCase(viEndWord), "Move to the end of the word, likewise."},
		{"vi-forward-word", viNextWord(motion.ASCII), "Move to the start of the next word."},
		{"vi-backward-word", viPrevWord(motion.ASCII), "Move to the start of the previous word."},
		{"vi-forward-bigword =vi-fWord =vi-fword", viNextWord(motion.Big), "Move to the start of the next word between blanks."},
		{"vi-backward-bigword =vi-bWord =vi-bword", viPrevWord(motion.Big), "Move to the start of the previous word between blanks."},
		{"vi-end-bigword =vi-eWord =vi-eword", viEndWord(motion.Big), "Move to the end of the word between blanks."},
		{"vi-backward-end-word", viPrevEnd(motion.Small), "Move to the end of the previous word."},
		{"vi-backward-end-bigword", viPrevEnd(motion.Big), "Move to the end of the previous word between blanks."},
		{"vi-char-search", viCharSearch, "Find a character as `f`, `F`, `t` or `T` does, or again as `;` or `,` does, by the key."},
		{"vi-find-next-char", finding("f"), "Move onto the next occurrence of a character."},
		{"vi-find-next-char-skip", finding("t"), "Move to just before it."},
		{"vi-find-prev-char", finding("F"), "Move onto the previous occurrence of a character."},
		{"vi-find-prev-char-skip", finding("T"), "Move to just after it."},
		{"vi-match", viMatch, "Move to the partner of this bracket, or of the next if that opens."},
		{"vi-goto-mark", viGotoMark, "Move to the mark that the next key names."},
	}
}

func viForwardChar(s *State) {
	t := s.chars()
	to := min(max(t.Step(s.point, s.Count()), motion.LineStart(t, s.point)), motion.LineEnd(t, s.point), s.lastStop())
	if to == s.point {
		s.Bell()
	}
	s.point = to
}

func viFirstPrint(s *State) { s.point = motion.Skip(s.chars(), s.lineStart(s.point), motion.IsBlank) }

func viColumn(s *State) {
	s.point = min(s.chars().Step(s.lineStart(s.point), max(s.Count()-1, 0)), s.lineEnd(s.point))
}

func byKeyCase(of func(motion.Classifier) Func) Func {
	small, big := of(motion.ASCII), of(motion.Big)
	return func(s *State) {
		if s.key != strings.ToLower(s.key) {
			big(s)
		} else {
			small(s)
		}
	}
}

func viNextWord(words motion.Classifier) Func {
	return func(s *State) {
		op, pending := within[*operator](s)
		switch {
		case s.Count() < 0:
			reversed(viPrevWord(words))(s)
		case !pending && s.takeSuggestion(words.NextStart):
		case s.point == s.end() || !pending && s.chars().Next(s.point) == s.end():
			s.Bell()
		default:
			from := s.point
			if s.point = words.NextStart(s.chars(), from, s.Count()); pending {
				s.point = op.wordLimit(s, from)
			}
		}
	}
}

func viPrevWord(words motion.Classifier) Func {
	return func(s *State) {
		switch {
		case s.Count() < 0:
			reversed(viNextWord(words))(s)
		case s.point == 0:
			s.Bell()
		default:
			s.point = words.PrevStart(s.chars(), s.point, s.Count())
			if s.point == 1 { // GNU Readline joins the first character to a word that begins straight after it
				s.point = 0
			}
		}
	}
}

func viEndWord(words motion.Classifier) Func {
	return func(s *State) {
		if s.trail.inclusive = true; s.Count() < 0 {
			s.Bell()
			return
		}
		s.point = words.NextEnd(s.chars(), s.point, s.Count())
	}
}

func viPrevEnd(words motion.Classifier) Func {
	return func(s *State) {
		if s.point == 0 {
			s.Bell()
			return
		}
		s.point, s.trail.inclusive = words.PrevEnd(s.chars(), s.point, s.Count()), true
	}
}

// A charFind is a search for a character.
type charFind struct {
	char  string
	step  int
	short bool // stop before it
}

func viCharSearch(s *State) {
	last := s.vi.find
	switch {
	case s.key != ";" && s.key != ",":
		finding(s.key)(s)
	case last.char == "":
		if _, pending := s.top().(*operator); pending {
			s.noTarget()
		}
	default:
		if s.key == "," {
			last.step = -last.step
		}
		last.run(s, s.key == ";")
	}
}

func finding(key string) Func {
	return func(s *State) {
		s.readChar(func(char string) {
			s.vi.find = charFind{char, 1, strings.EqualFold(key, "t")}
			if key == "F" || key == "T" {
				s.vi.find.step = -1
			}
			s.vi.find.run(s, false)
		})
	}
}

func (f charFind) run(s *State, again bool) {
	t, from := s.chars(), s.point
	if again && f.short {
		from = t.Step(from, f.step)
	}
	s.trail.inclusive = f.step > 0
	at, found := motion.Find(t, from, f.step*s.Count(), f.char)
	if at < s.lineStart(s.point) || at > s.lineEnd(s.point) {
		at, found = from, false
	}
	if at == from {
		s.noTarget()
		return
	}
	if !found {
		s.Bell()
	}
	if s.point = at; f.short {
		s.point = t.Step(at, -f.step)
	}
}

func viMatch(s *State) {
	t := s.chars()
	at := motion.Skip(t, s.point, func(r rune) bool { return !motion.IsBracket(r) })
	if at < s.lineEnd(s.point) && (at == s.point || strings.ContainsRune("([{", t.Rune(at))) {
		if partner, ok := motion.Partner(t, at); ok {
			s.point, s.trail.inclusive = partner, partner > s.point
			return
		}
	}
	s.noTarget()
}

func markIndex(name string) (int, bool) {
	return int(name[0]) - 'a', len(name) == 1 && 'a' <= name[0] && name[0] <= 'z'
}

func viSetMark(s *State) {
	s.ReadKey(func(name string) {
		if i, ok := markIndex(name); ok {
			s.viMarks[i] = s.point + 1
		} else {
			s.Bell()
		}
	})
}

func viGotoMark(s *State) {
	s.ReadKey(func(name string) {
		switch i, ok := markIndex(name); {
		case name == "`":
			s.point = s.Mark()
		case ok && s.viMarks[i] > 0:
			s.SetPoint(s.viMarks[i] - 1)
		default:
			s.noTarget()
		}
	})
}
