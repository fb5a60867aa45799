package commands

import (
	"context"
	"errors"

	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/internal/recall"
)

var errOneSource = errors.New("there is no other history")

func recallCommands() []command {
	return []command{
		{names: "previous-history up-line-or-history", run: reversed(nextHistory), traits: entersList, lines: -1, inMenu: steppingRows(-1),
			doc: "Move up a line of the text, or from its first line to the previous entry."},
		{names: "next-history down-line-or-history", run: nextHistory, traits: entersList, lines: 1, inMenu: steppingRows(1),
			doc: "Move down a line of the text, or from its last line to the next entry."},
		{names: "previous-history-entry", run: reversed(nextEntry), traits: ownsArrows, doc: "Go to the previous entry, from any line of the text."},
		{names: "next-history-entry", run: nextEntry, traits: ownsArrows, doc: "Go to the next entry, from any line of the text."},
		{names: "vi-down-line-or-history", run: viDownLineOrHistory, doc: "Move down a line or to the next entry, onto the first character that is not a blank."},
		{names: "beginning-of-history", run: beginningOfHistory, doc: "Go to the oldest entry."},
		{names: "end-of-history", run: endOfHistory, doc: "Go back to the line being typed."},
		{names: "fetch-history", run: fetchHistory, doc: "Go to the entry whose number is the count, from the end if negative, or to the oldest."},
		{names: "vi-fetch-history", run: fetchHistory, doc: "Go to the entry whose number is the count, or to the oldest."},
		{names: "beginning-of-buffer-or-history", run: beginningOfBufferOrHistory,
			doc: "Move to the start of the text, or from there to the oldest entry."},
		{names: "end-of-buffer-or-history", run: endOfBufferOrHistory,
			doc: "Move to the end of the text, or from there to the line being typed."},
		{names: "beginning-of-line-hist", run: beginningOfLineHist,
			doc: "Move to the start of the line, or from there to that of the previous line or entry."},
		{names: "end-of-line-hist", run: endOfLineHist, doc: "Move to the end of the line, or from there to that of the next line or entry."},
		{names: "operate-and-get-next", run: operateAndGetNext,
			doc: "Return the text, and begin the next read at the entry after it, or the one whose number is the count."},
		{names: "infer-next-history", run: inferNextHistory, doc: "Go to the entry that last followed this text."},
		{names: "accept-and-infer-next-history", run: acceptAndInferNextHistory, doc: "Return the text, and begin the next read at the entry that last followed it."},
		{names: "save-line", run: saveLine, doc: "Add the text to the history without returning it, and clear it."},
		{names: "history-source-next", run: historySourceNext, doc: "Switch to the application's next history."},
		{names: "history-source-prev", run: reversed(historySourceNext), doc: "Switch to the application's previous history."},
	}
}

func recallSettings(s *State) recall.Settings {
	c, h := s.config, s.conventions()
	return recall.Settings{
		Size: c.Number("history-size"), IgnoreCase: c.On("search-ignore-case"), PreservePoint: c.On("history-preserve-point"),
		RevertAll: c.On("revert-all-at-newline"), PointAtStart: h.commandMode, MarkAtEnd: h.vi, MarksMatch: c.On("enable-active-region"),
		Stopped: s.host.Stopped, Filter: ofMainHistory(s, s.allows.RecallFilter),
	}
}

// ofMainHistory returns filter, unless the user has switched to another source, whose records it does not know.
func ofMainHistory(s *State, filter recall.Filter) recall.Filter {
	if s.recall.History() != s.allows.History {
		return nil
	}
	return filter
}

// withHistory runs a command once the history has loaded, so that no entry is missed. On an arrow key,
// any such command first moves between the lines of the text.
func withHistory(s *State, c *command) {
	if way := arrowDirection(s.pressed); way != 0 && !c.is(ownsArrows) && s.calls.nested == 0 && c.builtIn == nil && s.moveLines(way*s.Count()) {
		s.current.search = s.previous.search
		return
	}
	run := func() {
		s.recall.Settings = recallSettings(s)
		s.recall.Refresh()
		c.run(s)
	}
	if s.recall.Loaded() && isClosed(s.allows.HistoryReady) || s.calls.nested > 0 { // the caller of Run goes on with the result
		run()
		return
	}
	loaded, ready := s.recall.History().Loaded(), s.allows.HistoryReady
	s.await("loading the history", func(ctx context.Context) func() {
		awaitClosed(ctx, loaded)
		if ready != nil {
			awaitClosed(ctx, ready)
		}
		return run
	})
}

// arrowDirection returns -1 for Up, 1 for Down and 0 for any other keys.
func arrowDirection(keys string) int {
	switch keys {
	case "\x1b[A", "\x1bOA":
		return -1
	case "\x1b[B", "\x1bOB":
		return 1
	}
	return 0
}

func nextHistory(s *State) {
	if !s.moveLines(s.Count()) {
		nextEntry(s)
	}
}

func nextEntry(s *State) { s.ringUnless(s.recall.Move(s.Count())) }

func viDownLineOrHistory(s *State) {
	nextHistory(s)
	t := s.line.Chars()
	s.line.MoveTo(motion.Skip(t, motion.LineStart(t, s.line.Point()), motion.IsBlank))
}

func beginningOfHistory(s *State) { s.ringUnless(s.recall.Move(-recall.Draft)) }

func endOfHistory(s *State) {
	if s.recall.Recalled() {
		s.recall.Go(recall.Draft)
	} else {
		s.Bell()
	}
}

func fetchHistory(s *State) {
	to, ok := s.recall.Numbered(s.Count())
	numbered := s.HasCount() || s.Count() < 0
	switch {
	case numbered && ok:
		s.recall.Fetch(to)
	case !numbered || s.conventions().fetchesOldest:
		beginningOfHistory(s)
	default:
		s.Bell()
	}
}

func beginningOfBufferOrHistory(s *State) {
	if s.line.Point() == 0 {
		beginningOfHistory(s)
	}
	s.line.MoveTo(0)
}

func endOfBufferOrHistory(s *State) {
	if s.line.AtEnd() {
		endOfHistory(s)
	}
	s.line.MoveTo(s.line.Len())
}

// toEdgeOrOn moves to an edge of the line, or from there to that of the line or entry that onward goes to.
func toEdgeOrOn(s *State, edge func(motion.Text, int) int, onward Func) {
	l := s.line
	if l.Point() == edge(l.Chars(), l.Point()) {
		onward(s)
	}
	l.MoveTo(edge(l.Chars(), l.Point()))
}

func beginningOfLineHist(s *State) { toEdgeOrOn(s, motion.LineStart, reversed(nextHistory)) }

func endOfLineHist(s *State) { toEdgeOrOn(s, motion.LineEnd, nextHistory) }

func operateAndGetNext(s *State) {
	switch {
	case s.Count() < 0: // as in GNU Readline, this names no entry
		s.Finish(nil)
	case s.HasCount():
		first, _ := s.recall.Span()
		acceptAndRecall(s, first+max(s.Count()-1, 0))
	default:
		acceptAndRecall(s, s.recall.Position()+1)
	}
}

func acceptAndRecall(s *State, i int) {
	s.Finish(nil)
	if s.done {
		s.recall.StartNextAt(i)
	}
}

func inferNextHistory(s *State) {
	if i, ok := s.recall.Successor(); ok {
		s.recall.Go(i)
	} else {
		s.Bell()
	}
}

func acceptAndInferNextHistory(s *State) {
	if i, ok := s.recall.Successor(); ok {
		acceptAndRecall(s, i)
	} else {
		s.Finish(nil)
	}
}

func saveLine(s *State) {
	if s.line.Len() == 0 {
		s.Bell()
		return
	}
	add := s.recall.Save()
	s.briefIO("saving the line", func() func() {
		if err := add(); err != nil {
			return func() { s.fail(err) }
		}
		return func() {}
	})
}

func historySourceNext(s *State) {
	name, ok := s.recall.SwitchSource(s.Count())
	if !ok {
		s.fail(errOneSource)
		return
	}
	s.suggestion.forget()
	s.Notify(name)
}
