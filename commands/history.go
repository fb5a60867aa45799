package commands

import (
	"errors"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/motion"
)

var errOneSource = errors.New("there is no other history")

func recallCommands() []command {
	return []command{
		{"previous-history up-line-or-history", reversed(nextHistory), "Move up a line of the text, or from its first line to the previous entry."},
		{"next-history down-line-or-history", nextHistory, "Move down a line of the text, or from its last line to the next entry."},
		{"vi-down-line-or-history", viDownLineOrHistory, "The same, to the first character that is not a blank."},
		{"beginning-of-history", beginningOfHistory, "Go to the oldest entry."},
		{"end-of-history", endOfHistory, "Go back to the line being typed."},
		{"fetch-history", fetchHistory, "Go to the entry that the count numbers, from the end if negative, or to the oldest."},
		{"vi-fetch-history", fetchHistory, "The same."},
		{"beginning-of-buffer-or-history", beginningOfBufferOrHistory, "Move to the start of the text, or from there to the oldest entry."},
		{"end-of-buffer-or-history", endOfBufferOrHistory, "Move to the end of the text, or from there to the line being typed."},
		{"beginning-of-line-hist", beginningOfLineHist, "Move to the start of the line, or from there to that of the previous line or entry."},
		{"end-of-line-hist", endOfLineHist, "Move to the end of the line, or from there to that of the next line or entry."},
		{"operate-and-get-next", operateAndGetNext, "Return the text, and begin the next read at the entry after it, or the one that the count numbers."},
		{"infer-next-history", inferNextHistory, "Go to the entry that last followed this text."},
		{"accept-and-infer-next-history", acceptAndInferNextHistory, "Return the text, and begin the next read at that entry."},
		{"save-line", saveLine, "Add the text to the history without returning it, and clear it."},
		{"history-source-next", historySourceNext, "Switch to the application's next history."},
		{"history-source-prev", reversed(historySourceNext), "Switch to its previous one."},
	}
}

func nextHistory(s *State) {
	if n := s.Count(); s.moveLines(n) == n {
		s.moveInHistory(n)
	}
}

func (s *State) moveInHistory(n int) {
	if n == 0 {
		return
	}
	s.noteGoal()
	first, end := s.span()
	if to := min(max(s.position()+n, first), end); to != s.position() {
		s.recallEntry(to)
	} else {
		s.Bell()
	}
}

// noteGoal makes the point's offset the one to keep, unless there is one or the point is at the end.
func (s *State) noteGoal() {
	if r := &s.recall; r.goal < 0 && s.point < s.end() {
		r.goal = s.point
	}
}

// recallEntry is visit with the point where a move through the history leaves it.
func (s *State) recallEntry(i int) {
	s.visit(i)
	switch {
	case !s.recall.recalled():
	case s.inViCommand():
		s.point = 0
	case s.recall.goal >= 0 && s.config.On("history-preserve-point"):
		s.SetPoint(s.recall.goal)
	}
	if s.mark = 0; s.point < s.end() {
		s.mark = s.end()
	}
}

func viDownLineOrHistory(s *State) {
	nextHistory(s)
	s.point = motion.Skip(s.chars(), motion.LineStart(s.chars(), s.point), motion.IsBlank)
}

func beginningOfHistory(s *State) { s.moveInHistory(-fresh) }

func endOfHistory(s *State) {
	if s.recall.recalled() {
		s.recallEntry(fresh)
	} else {
		s.Bell()
	}
}

func fetchHistory(s *State) {
	if !s.HasCount() {
		beginningOfHistory(s)
		return
	}
	first, end := s.span()
	to := first + s.Count() - max(first, 1)
	if s.Count() < 0 {
		to = end + s.Count()
	}
	switch {
	case first <= to && to < s.position():
		s.moveInHistory(to - s.position())
	case s.inVi():
		s.Bell()
	default:
		beginningOfHistory(s)
	}
}

func beginningOfBufferOrHistory(s *State) {
	if s.point == 0 {
		beginningOfHistory(s)
	}
	s.point = 0
}

func endOfBufferOrHistory(s *State) {
	if s.point == s.end() {
		endOfHistory(s)
	}
	s.point = s.end()
}

func beginningOfLineHist(s *State) {
	if s.point == motion.LineStart(s.chars(), s.point) {
		reversed(nextHistory)(s)
	}
	s.point = motion.LineStart(s.chars(), s.point)
}

func endOfLineHist(s *State) {
	if s.point == motion.LineEnd(s.chars(), s.point) {
		nextHistory(s)
	}
	s.point = motion.LineEnd(s.chars(), s.point)
}

func operateAndGetNext(s *State) {
	next := s.position() + 1
	if s.HasCount() {
		next = max(s.Count()-1, 0)
	}
	s.acceptAndRecall(next)
}

func (s *State) acceptAndRecall(i int) {
	s.recall.next = &place{i, s.history().At(i)}
	s.Finish(nil)
}

// successor returns the entry after the newest earlier one that equals the text.
func (s *State) successor() (int, bool) {
	q := history.Query{Text: s.Text(), Prefix: true, Backward: true}
	i, ok := s.find(q, s.history().Len()-2)
	for ok && (i == s.recall.at && s.line.Modified() || s.history().At(i) != q.Text) {
		i, ok = s.find(q, i-1)
	}
	return i + 1, ok
}

func inferNextHistory(s *State) {
	if i, ok := s.successor(); ok {
		s.recallEntry(i)
	} else {
		s.Bell()
	}
}

func acceptAndInferNextHistory(s *State) {
	if i, ok := s.successor(); ok {
		s.acceptAndRecall(i)
	} else {
		s.Finish(nil)
	}
}

func saveLine(s *State) {
	text := s.Text()
	if text == "" {
		s.Bell()
		return
	}
	edited := s.recall.at
	s.visit(fresh)
	delete(s.recall.edits, edited)
	s.remove(0, s.end())
	if err := s.history().Add(text); err != nil {
		s.fail(err)
	}
	s.beginRecall()
}

func historySourceNext(s *State) {
	r := &s.recall
	if len(r.sources) == 1 {
		s.fail(errOneSource)
		return
	}
	s.visit(fresh)
	clear(r.edits)
	r.current = modulo(r.current+s.Count(), len(r.sources))
	s.suggestion.forget()
	s.Notify(r.sources[r.current].name)
}
