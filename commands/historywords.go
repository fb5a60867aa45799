package commands

import (
	"errors"

	"github.com/readline/readline/history"
)

func historyWordCommands() []command {
	return []command{
		{"yank-last-arg insert-last-argument", yankLastArg, "Insert the last word of the previous entry, or the word that the count numbers; again, that of the entry before."},
		{"yank-nth-arg", yankNthArg, "Insert the word of the previous entry that the count numbers, from 0, or from the end if negative."},
		{"vi-yank-arg", viYankArg, "Append a space and the last word of the previous entry, or the word that the count numbers from 1, and insert."},
		{"magic-space", magicSpace, "Expand references such as `!!` and `!$` before the cursor, and insert a space."},
	}
}

// lastWord is a run of yank-last-arg.
type lastWord struct {
	word     int // as for wordOf
	back     int // entries passed over
	step     int
	inserted bool
}

// finalWord asks wordOf for the last word.
const finalWord = maxArgument + 1

// wordOf returns word n of the entry that lies back entries before the previous one.
func (s *State) wordOf(back, n int) (string, bool) {
	first, _ := s.span()
	i := s.position() - 1 - back
	if i < first {
		return "", false
	}
	words := history.Words(s.entry(i))
	switch {
	case n == finalWord:
		n = len(words) - 1
	case n < 0:
		n += len(words) - 1
	}
	if n < 0 || n >= len(words) {
		return "", false
	}
	return words[n], true
}

func (s *State) yankWord(back, n int) bool {
	word, ok := s.wordOf(back, n)
	if !ok {
		s.Bell()
		return false
	}
	s.together(func() {
		if s.mark = s.point; s.inViCommand() {
			s.point = s.chars().Next(s.point)
			s.startInserting()
			s.Insert(" ")
		}
		s.Insert(word)
	})
	return true
}

func yankNthArg(s *State) { s.yankWord(0, s.Count()) }

func yankLastArg(s *State) {
	run := s.before.lastWord
	if run == nil {
		if run = (&lastWord{word: finalWord, step: 1}); s.HasCount() {
			run.word = s.Count()
		}
	} else {
		if run.inserted {
			s.point, _ = s.line.Undo(s.point)
		}
		run.step *= sign(s.Count())
		run.back = max(run.back+run.step, 0)
	}
	run.inserted, s.trail.lastWord = s.yankWord(run.back, run.word), run
}

func viYankArg(s *State) {
	n := finalWord
	if s.HasCount() {
		n = s.Count() - 1
	}
	s.yankWord(0, n)
	s.viChanged()
}

func magicSpace(s *State) {
	before := s.slice(0, s.point)
	expanded, err := s.history().Expand(before)
	if err != nil && !errors.Is(err, history.ErrPrintOnly) {
		s.fail(err)
	} else if expanded != before {
		s.Replace(0, s.point, expanded)
	}
	s.Insert(" ")
}
