package commands

import (
	"errors"
	"io"
	"strings"

	"github.com/readline/readline/internal/engine"
)

func acceptCommands() []command {
	return []command{
		{names: "accept-line", run: acceptLine, traits: accepts, inMenu: takeSelected,
			doc: "Return the text, or begin a new line if the application finds it incomplete."},
		{names: "accept-or-continue-line", run: acceptOrContinue, traits: accepts, inMenu: takeSelected,
			doc: "In a multi-line read, turn a backslash before the cursor into a new line. Otherwise do as `accept-line` does."},
		{names: "accept-and-hold", run: acceptAndHold, doc: "Return the text, and begin the next read with it."},
		{names: "insert-comment", run: insertComment,
			doc: "Put `comment-begin` before the line and return it. With a count, remove it if it is there."},
		{names: "edit-command-line vi-edit-command-line", run: func(s *State) { editExternally(s, func(*State) {}) },
			doc: "Edit the text in `$VISUAL` or `$EDITOR`."},
		{names: "edit-and-execute-command vi-edit-and-execute-command", run: func(s *State) { editExternally(s, acceptLine) },
			doc: "Edit the text in `$VISUAL` or `$EDITOR`, then return it."},
		{names: "end-of-file", run: endOfFile, doc: "End the input if the line is empty. The terminal's EOF key always does."},
		{names: "vi-eof-maybe", run: viEOFMaybe, doc: "End the input if the line is empty, and else accept it."},
		{names: "interrupt", run: interrupt, traits: ignoresModes, doc: "Discard the line. The terminal's interrupt key always does."},
		{names: "restore-draft", run: restoreDraft, doc: "Insert the text that was last discarded with the interrupt key."},
		{names: "suspend", run: func(s *State) { jobControl(s, s.host.Suspend) }, traits: ignoresModes,
			doc: "Stop the program until `fg`. The terminal's suspend key always does."},
		{names: "quit", run: func(s *State) { jobControl(s, s.host.Quit) }, traits: ignoresModes,
			doc: "Send the program SIGQUIT. The terminal's quit key always does."},
	}
}

func acceptLine(s *State) {
	if !takePastedReturn(s) {
		acceptText(s)
	}
}

func acceptText(s *State) {
	takeBackSuffix(s)
	leaveBlock(s, closeBrackets)
	if isComplete(s) {
		s.Finish(nil)
		return
	}
	continueText(s, s.line.Len())
}

// isComplete does not count a closer that autopairs has put straight after its opener, or under the cursor's line.
func isComplete(s *State) bool {
	complete := s.allows.IsComplete
	if complete == nil {
		return true
	}
	_, inBlock := closerBelow(s, closeBrackets)
	return complete(s.Text()) && (!opensPair(s) && !inBlock || complete(s.Text()[:s.Point()]))
}

// A refusal stays on show until the text changes.
type refusal struct {
	*engine.Refusal
	version int
}

// acceptable asks the application about the text. If it refuses, the cursor goes to the error.
func acceptable(s *State) bool {
	if s.question != nil && !s.question.answered(s) {
		s.Bell()
		return false
	}
	if s.allows.Validate == nil {
		return true
	}
	why := s.allows.Validate(s.Text())
	if why == nil {
		return true
	}
	s.Bell()
	s.refusal = &refusal{why, s.line.Version()}
	if why.Place != nil {
		s.SetPoint(why.Point)
	}
	return false
}

func acceptAndHold(s *State) {
	s.Finish(nil)
	if s.done && s.allows.resumes {
		s.preload = s.Text()
	}
}

func insertComment(s *State) {
	l, comment := s.line, s.config.Text("comment-begin")
	remove := s.HasCount() && l.HasAt(0, comment)
	lines := []string{l.Text()}
	if l.MultiLine {
		lines = strings.Split(l.Text(), "\n")
	}
	for i, text := range lines {
		if remove {
			lines[i] = strings.TrimPrefix(text, comment)
		} else {
			lines[i] = comment + text
		}
	}
	l.Replace(0, l.Len(), strings.Join(lines, "\n"))
	l.MoveTo(0)
	if !remove { // history-preserve-point keeps this place for the next line
		l.MoveTo(len(comment))
	}
	s.Finish(nil)
}

// editExternally goes on with then if the editor has succeeded. Some hosts answer at once, and others later.
func editExternally(s *State, then Func) {
	if s.allows.secret { // the draft would be a file
		s.Bell()
		return
	}
	var wait *waiting
	answered := false
	s.host.Edit(s.Text(), func(text string, err error) {
		apply := func() {
			if err != nil {
				s.fail(err)
				return
			}
			s.line.Replace(0, s.line.Len(), text)
			then(s)
		}
		switch answered = true; {
		case wait == nil:
			apply()
		case s.awaited() == wait:
			wait.finish(s, apply)
		}
	})
	if !answered {
		wait = s.wait("editing")
	}
}

func endOfFile(s *State) {
	if s.line.Len() == 0 {
		s.Finish(io.EOF)
	} else {
		s.Bell()
	}
}

func viEOFMaybe(s *State) {
	if s.line.Len() == 0 {
		endOfFile(s)
	} else {
		acceptLine(s)
	}
}

func interrupt(s *State) {
	s.macros.recording = ""
	s.Finish(ErrInterrupt)
	if s.allows.resumes && s.line.Len() > 0 {
		s.dropped = s.line.Copy(0, s.line.Len())
	}
}

func restoreDraft(s *State) {
	s.ringUnless(s.dropped.Text != "")
	s.line.InsertClip(s.dropped, 1)
}

func jobControl(s *State, signal func() error) {
	switch err := signal(); {
	case errors.Is(err, errors.ErrUnsupported):
		s.fail(errors.New("this terminal has no job control"))
	case err != nil:
		s.fail(err)
	}
}
