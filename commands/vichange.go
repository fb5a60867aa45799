package commands

import (
	"strings"

	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/internal/vi"
)

func viModeCommands() []command {
	return []command{
		{names: "vi-movement-mode", run: func(s *State) { s.vi.Escape() }, traits: keepsSelection,
			doc: "Switch to command mode, or leave a selection."},
		{names: "vi-insertion-mode", run: inserting(func(s *State) int { return s.line.Point() }), doc: "Insert before the cursor."},
		{names: "vi-append-mode", run: inserting(func(s *State) int { return s.vi.AfterCursor() }), doc: "Insert after the cursor."},
		{names: "vi-insert-beg", run: inserting(viLineStart), doc: "Insert at the start of the line, or in a text of several lines after its indentation."},
		{names: "vi-append-eol", run: inserting(func(s *State) int { return s.line.End() }), doc: "Insert at the end of the line."},
		{names: "vi-open-line-below", run: func(s *State) { s.vi.OpenLine(true, s.Count(), func() { insertNewline(s) }) },
			doc: "Insert on a new line under this one."},
		{names: "vi-open-line-above", run: func(s *State) { s.vi.OpenLine(false, s.Count(), func() { insertNewline(s) }) },
			doc: "Insert on a new line over this one."},
		{names: "vi-replace", run: func(s *State) { s.vi.Replace(s.Count()) }, doc: "Overwrite until command mode returns."},
		{names: "vi-visual-mode", run: func(s *State) { s.vi.Select(false) }, traits: keepsSelection,
			doc: "Select characters, for an operator to work on."},
		{names: "vi-visual-line-mode", run: func(s *State) { s.vi.Select(true) }, traits: keepsSelection, doc: "Select lines."},
		{names: "vi-redo", run: viRedo, doc: "Repeat the last change."},
	}
}

func viOperatorCommands() []command {
	return []command{
		{names: "vi-delete-to", run: operating(vi.Delete), traits: keepsSelection,
			doc: "Kill the selection or as far as a motion; doubled, the line; for a capital key, to its end."},
		{names: "vi-change-to", run: operating(vi.Change), traits: keepsSelection, doc: "Kill the selection or as far as a motion, and insert; doubled, the line; for a capital key, to its end."},
		{names: "vi-yank-to", run: operating(vi.Yank), traits: keepsSelection, doc: "Copy the selection or as far as a motion; doubled, the line; for a capital key, to its end."},
		{names: "vi-up-case", run: operating(vi.UpCase), traits: keepsSelection, doc: "Put the selection or the text of a motion in upper case."},
		{names: "vi-down-case", run: operating(vi.DownCase), traits: keepsSelection, doc: "Put the selection or the text of a motion in lower case."},
		{names: "vi-swap-case", run: operating(vi.SwapCase), traits: keepsSelection, doc: "Swap the case of the selection or the text of a motion."},
		{names: "vi-add-surround", run: operating(vi.Surround), traits: keepsSelection,
			doc: "Put the selection or the text of a motion in the pair that the next key names."},
		{names: "vi-kill-eol", run: func(s *State) { s.vi.OperateToEnd(vi.Delete, s.Count()) }, doc: "Kill to the end of the line."},
		{names: "vi-change-eol", run: func(s *State) { s.vi.OperateToEnd(vi.Change, s.Count()) }, doc: "Kill to the end of the line, and insert."},
		{names: "vi-yank-whole-line", run: func(s *State) { s.vi.OperateOnLines(vi.Yank, s.Count()) }, doc: "Copy the line."},
		{names: "vi-subst", run: viSubst, doc: "Change the character, or for `S` the line."},
		{names: "vi-set-buffer", run: func(s *State) { s.readName(s.vi.ChooseRegister) }, traits: keepsSelection,
			doc: "Use the register that the next key names: `a` to `z`, a capital to append, `0` for the last copy, `_` for none."},
	}
}

func viChangeCommands() []command {
	return []command{
		{names: "vi-delete", run: viDeleteChar, doc: "Kill the character at the cursor."},
		{names: "vi-rubout vi-backward-delete-char", run: reversed(viDeleteChar),
			doc: "Kill the character before the cursor, staying on the line."},
		{names: "vi-change-char", run: viChangeChar, traits: keepsSelection,
			doc: "Replace the character, or each of the selection, with the next key."},
		{names: "vi-change-case", run: func(s *State) { s.vi.SwapCase(s.Count()) }, doc: "Swap the case of the character, and move on."},
		{names: "vi-put", run: func(s *State) { viPut(s, !isCapital(s.key)) }, traits: keepsSelection,
			doc: "Insert the last kill after the cursor, or for a capital key before it."},
		{names: "vi-put-after", run: func(s *State) { viPut(s, true) }, traits: keepsSelection, doc: "Insert the last kill after the cursor."},
		{names: "vi-put-before", run: func(s *State) { viPut(s, false) }, traits: keepsSelection, doc: "Insert the last kill before the cursor."},
		{names: "vi-overstrike", run: func(s *State) { s.vi.Overstrike(s.key, s.Count()) }, doc: "Overwrite the character with the key."},
		{names: "vi-overstrike-delete", run: func(s *State) { s.vi.Unstrike(s.Count()) },
			doc: "Bring back the character that was last overwritten."},
		{names: "vi-unix-word-rubout", run: viUnixWordRubout, inMenu: cuttingFilter(motion.Word),
			doc: "Kill back to where letters and other characters meet."},
		{names: "vi-kill-line", run: viKillLine, inMenu: clearFilter, doc: "Kill back to where the insertion began."},
		{names: "vi-tilde-expand", run: viTildeExpand, doc: "Expand the `~` of this word, and insert."},
		{names: "vi-set-mark", run: func(s *State) { s.ReadKey(s.vi.SetMark) },
			doc: "Give the cursor's position the name of the next key, from `a` to `z`."},
	}
}

func isCapital(key string) bool { return key != strings.ToLower(key) }

func inserting(at func(*State) int) Func {
	return func(s *State) { s.vi.InsertAt(at(s), s.Count()) }
}

func viLineStart(s *State) int {
	if s.vi.InLines() {
		return motion.FirstPrint(s.line.Chars(), s.Point())
	}
	return s.line.Start()
}

// readName reads the name of a register or a macro. Return is none, and still accepts the line:
// GNU Readline leaves the keys that ask for a name unbound, so a slip costs only a bell there.
func (s *State) readName(then func(name string)) {
	s.readChar(func(name string) {
		if oneOf(name, lineEnds) {
			s.Bell()
			s.play([]string{name}, 1)
		} else {
			then(name)
		}
	})
}

// viOpeningStep is what vi-redo repeats until a change has been made.
func viOpeningStep() vi.Step {
	return vi.Step{Command: "vi-insertion-mode", Key: "i", Count: vi.Count{N: 1}}
}

func viRedo(s *State) {
	s.vi.Repeat(viCount(s), func(step vi.Step) bool {
		s.key = step.Key
		if step.Command == "" {
			s.top().takeKey(s, step.Key)
		} else {
			setViCount(s, step.Count)
			s.dispatch(step.Command)
		}
		return s.top().continues(s)
	})
}

// operating returns an operator. As in GNU Readline, on C, D or Y it takes the rest of the line at once.
// As in Vim, those keys take a selection's whole lines, and so does Y in a text of several lines.
func operating(operation vi.Operation) Func {
	return func(s *State) {
		capital := oneOf(s.key, "CDY")
		switch {
		case capital && s.vi.Selecting():
			s.vi.SelectLines()
			s.vi.Operate(operation)
		case !capital || len(s.pressed) > 1:
			s.vi.Operate(operation)
		case operation == vi.Yank && s.vi.InLines():
			s.vi.OperateOnLines(operation, s.Count())
		default:
			s.vi.OperateToEnd(operation, s.Count())
		}
		s.arg = argument{}
	}
}

func viSubst(s *State) {
	if s.key == "S" {
		s.vi.OperateOnLines(vi.Change, s.Count())
	} else {
		s.vi.Substitute(s.Count())
	}
}

func viDeleteChar(s *State) { s.vi.DeleteChars(s.Count()) }

func viChangeChar(s *State) {
	s.ReadKey(func(char string) {
		if char[0] == esc[0] { // as in readChar, but GNU Readline does not ring here
			s.play([]string{char}, 1)
			return
		}
		s.vi.ReplaceChars(char, s.Count())
	})
}

func viPut(s *State, after bool) {
	chars, ok := s.vi.Put(after, s.Count())
	if !ok {
		abort(s)
	}
	s.current.yanked = chars
}

func viUnixWordRubout(s *State) {
	if s.line.Point() == 0 {
		s.Bell()
		return
	}
	s.killTo(s.vi.RuboutStart(s.Count()))
}

func viKillLine(s *State) {
	if start := s.vi.InsertionStart(); start < s.line.Point() {
		s.killTo(start)
	} else {
		unixLineDiscard(s)
	}
}

func viTildeExpand(s *State) {
	tildeExpand(s)
	s.vi.InsertAsOneStep()
	s.vi.ChangedAndInserts()
}
