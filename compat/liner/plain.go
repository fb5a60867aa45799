package liner

import (
	"fmt"
	"io"
	"os"

	"github.com/readline/readline/compat/internal/tty"
	"github.com/readline/readline/term"
)

const maxLine = 64 << 20

// readCooked has the driver edit the line, in the mode that NewLiner found.
func (s *State) readCooked(prompt string) (line string, err error) {
	if s.found == nil {
		return s.readPlain(prompt)
	}
	now, err := TerminalMode()
	if err == nil {
		err = s.found.ApplyMode()
	}
	if err != nil {
		return "", err
	}
	line, err = s.readPlain(prompt)
	s.change(func() {
		if s.plain != nil { // or else Close has had the last word
			_ = now.ApplyMode() // the next prompt reports a broken terminal
		}
	})
	return line, err
}

// readPlain prints prompt and reads a line without editing it. It uses no Editor, which would take C-c as a key:
// as in liner, a terminal's modes are left alone here, and C-c raises SIGINT.
func (s *State) readPlain(prompt string) (string, error) {
	s.mu.Lock()
	if s.plain == nil {
		s.plain = term.New(os.Stdin, echoScreen())
	}
	plain := s.plain
	s.mu.Unlock()
	if err := plain.Acquire(term.Modes{Plain: true}); err != nil {
		return "", err
	}
	defer func() { _ = plain.Release() }() // a line is not lost for a broken terminal, which the next prompt reports
	fmt.Print(prompt)
	for {
		event, err := plain.ReadLine(maxLine)
		switch {
		case err != nil, event.Kind == term.Line:
			return event.Text, err
		case event.Kind == term.Interrupt:
			return "", ErrPromptAborted
		case s.closedDuring(plain):
			return "", io.EOF
		}
	}
}

// echoScreen returns where a Windows console, which has no driver to do it, shows what is typed.
func echoScreen() io.Writer {
	if tty.Is(os.Stdout) {
		return os.Stdout
	}
	return io.Discard
}

// closedDuring reports whether Close has been called since a read of plain began.
func (s *State) closedDuring(plain *term.Terminal) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.plain != plain
}
