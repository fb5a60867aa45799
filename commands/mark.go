package commands

func markCommands() []command {
	return []command{
		{names: "set-mark", run: setMark, doc: "Put the mark at the cursor, or at the offset that the count gives."},
		{names: "exchange-point-and-mark", run: exchangePointAndMark, traits: keepsSelection,
			doc: "Swap the cursor and the mark, and show the region."},
		{names: "select-keyword-next", run: selectKeyword, traits: keepsSelection,
			doc: "Select a part of this word, such as a URL's host. Repeat for the next part."},
		{names: "select-keyword-prev", run: reversed(selectKeyword), traits: keepsSelection, doc: "Select a part of this word. Repeat for the previous part."},
		{names: "undo", run: undoing(false), doc: "Undo the last change. Each history entry remembers its own."},
		{names: "vi-undo", run: undoing(false), doc: "Undo the last change."},
		{names: "redo", run: undoing(true), doc: "Redo what was last undone. `C-r` runs it in vi's command mode, in a text of several lines."},
		{names: "revert-line", run: revertLine, doc: "Undo every change."},
		{names: "abort", run: abort, traits: cancels, inMenu: cancelMenu, inSearch: abandonSearch,
			doc: "Ring the bell, and cancel a search, a menu, an argument or a macro."},
	}
}

func setMark(s *State) {
	switch n := s.Count(); {
	case !s.HasCount():
		s.line.SetMark(s.line.Point())
	case 0 <= n && n <= s.line.Len():
		s.line.SetMark(n)
	}
}

func exchangePointAndMark(s *State) {
	point, mark := s.line.Point(), s.line.Mark()
	s.line.MoveTo(mark)
	s.line.SetMark(point)
	s.current.region = true
}

func undoing(redo bool) Func {
	return func(s *State) {
		step := s.line.Undo
		switch {
		case s.vi.InLines():
			step = func() bool { return s.vi.Undo(redo) }
		case redo:
			step = s.line.Redo
		}
		for range s.Count() {
			if !step() {
				s.Bell()
				return
			}
		}
	}
}

func revertLine(s *State) {
	l := s.line
	if !l.Modified() {
		s.Bell()
		return
	}
	for l.Modified() {
		l.Undo()
	}
	if s.conventions().revertGoesHome {
		l.MoveTo(0)
		l.SetMark(0)
	}
}

// abort rings and stops every macro. As in GNU Readline, it also forgets the keyboard macro.
func abort(s *State) {
	s.Bell()
	s.current.aborted = true
	s.keys.StopMacros()
	s.macros.recording = ""
	delete(s.macros.named, unnamed)
}
