package commands

import (
	"errors"
	"io"
	"strings"

	"github.com/readline/readline/keymap"
)

func acceptCommands() []command {
	return []command{
		{"accept-line", acceptLine, "Return the text, or begin a new line if the application finds it incomplete."},
		{"accept-and-hold", acceptAndHold, "Return the text, and begin the next read with it."},
		{"insert-comment", insertComment, "Put `comment-begin` before the line and return it. With a count, take it away if it is there."},
		{"edit-command-line vi-edit-command-line", editCommandLine, "Edit the text in `$VISUAL` or `$EDITOR`."},
		{"edit-and-execute-command vi-edit-and-execute-command", editAndExecute, "Edit the text in `$VISUAL` or `$EDITOR`, then return it."},
		{"end-of-file", endOfFile, "End the input if the line is empty. The terminal's EOF key always does."},
		{"vi-eof-maybe", viEOFMaybe, "End the input if the line is empty, and else accept it."},
		{"interrupt", interrupt, "Give up the line. The terminal's interrupt key always does."},
		{"suspend", suspend, "Stop the program until `fg`. The terminal's suspend key always does."},
		{"quit", quit, "Send the program SIGQUIT. The terminal's quit key always does."},
	}
}

func acceptLine(s *State) {
	if s.secret || !s.multiLine() || s.setup.IsComplete(s.Text()) {
		s.Finish(nil)
		return
	}
	if s.keymap == keymap.ViCommand {
		s.point = s.end()
		s.startInserting()
	}
	insertNewline(s)
}

func acceptAndHold(s *State) {
	s.preload = s.Text()
	s.Finish(nil)
}

func insertComment(s *State) {
	comment := s.config.Text("comment-begin")
	remove := s.HasCount() && strings.HasPrefix(s.Text(), comment)
	lines := []string{s.Text()}
	if s.multiLine() {
		lines = strings.Split(s.Text(), "\n")
	}
	for i, line := range lines {
		if lines[i] = comment + line; remove {
			lines[i] = strings.TrimPrefix(line, comment)
		}
	}
	s.Replace(0, s.end(), strings.Join(lines, "\n"))
	s.point = 0
	s.Finish(nil)
}

func editCommandLine(s *State) { s.editExternally() }

func editAndExecute(s *State) {
	if s.editExternally() {
		acceptLine(s)
	}
}

func (s *State) editExternally() bool {
	s.leaveModes()
	text, err := s.host.Edit(s.Text())
	if err != nil {
		s.fail(err)
		return false
	}
	s.Replace(0, s.end(), text)
	return true
}

func endOfFile(s *State) {
	if s.end() == 0 {
		s.Finish(io.EOF)
	} else {
		s.Bell()
	}
}

func viEOFMaybe(s *State) {
	if s.end() == 0 {
		endOfFile(s)
	} else {
		acceptLine(s)
	}
}

func interrupt(s *State) {
	s.macros.recording = ""
	s.Finish(ErrInterrupt)
}

func suspend(s *State) { s.jobControl(s.host.Suspend) }

func quit(s *State) { s.jobControl(s.host.Quit) }

func (s *State) jobControl(signal func() error) {
	if err := signal(); errors.Is(err, errors.ErrUnsupported) {
		s.fail(errors.New("this terminal has no job control"))
	} else if err != nil {
		s.fail(err)
	}
}
