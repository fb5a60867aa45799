package commands

import (
	"errors"
	"strings"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/recall"
)

func historyWordCommands() []command {
	return []command{
		{names: "yank-last-arg insert-last-argument", run: yankLastArg,
			doc: "Insert the last word of the previous entry, or the word whose number is the count. Repeat for older entries."},
		{names: "yank-nth-arg", run: yankNthArg,
			doc: "Insert the previous entry's word whose number is the count, from 0, or from the end if negative."},
		{names: "vi-yank-arg", run: viYankArg,
			doc: "Append a space and the last word of the previous entry, or the word whose number is the count, from 1. Then go to insert mode."},
		{names: "magic-space", run: magicSpace, inMenu: typeInMenu,
			doc: "Expand references such as `!!` and `!$` before the cursor, and insert a space."},
	}
}

// lastWord is a run of yank-last-arg.
type lastWord struct {
	word     int // as for Recall.Word
	back     int // entries passed over
	step     int
	inserted bool
}

// yankWord appends after a space in vi command mode, as GNU Readline does.
func yankWord(s *State, back, n int) bool {
	word, ok := s.recall.Word(back, n)
	if !ok {
		s.Bell()
		return false
	}
	l := s.line
	l.Together(func() {
		l.SetMark(l.Point())
		if s.conventions().commandMode {
			l.MoveTo(l.Step(1))
			s.vi.InsertAsOneStep()
			l.Insert(" ")
		}
		l.Insert(word)
	})
	return true
}

func yankNthArg(s *State) { yankWord(s, 0, s.Count()) }

func yankLastArg(s *State) {
	run := s.previous.lastWord
	switch {
	case run != nil:
		if run.inserted {
			s.line.Undo()
		}
		run.step *= sign(s.Count())
		run.back = max(run.back+run.step, 0)
	case s.HasCount() || s.Count() < 0:
		run = &lastWord{word: s.Count(), step: 1}
	default:
		run = &lastWord{word: recall.LastWord, step: 1}
	}
	run.inserted, s.current.lastWord = yankWord(s, run.back, run.word), run
}

func viYankArg(s *State) {
	n := recall.LastWord
	if s.HasCount() {
		n = s.Count() - 1
	}
	yankWord(s, 0, n)
	s.vi.ChangedAndInserts()
}

func magicSpace(s *State) {
	l := s.line
	before := l.Slice(0, l.Point())
	if !strings.ContainsAny(before, "!^") { // nothing to expand, which is much quicker to see
		l.Insert(" ")
		return
	}
	switch expanded, err := s.recall.History().Expand(before); {
	case err != nil && !errors.Is(err, history.ErrPrintOnly):
		s.fail(err)
	case expanded != before:
		l.Replace(0, l.Point(), expanded)
	}
	l.Insert(" ")
}
