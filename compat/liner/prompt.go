package liner

import (
	"errors"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/compat/internal/tty"
	"github.com/readline/readline/term"
)

// minFreeColumns is how many columns a prompt must leave for its line to be edited.
const minFreeColumns = 10

// Prompt shows prompt and returns a line without its newline, or [io.EOF] for C-d.
// Where the line cannot be edited, as on a pipe, it reads a plain one.
func (s *State) Prompt(prompt string) (string, error) { return s.PromptWithSuggestion(prompt, "", 0) }

// PromptWithSuggestion is Prompt with text already in the line, and the cursor before its rune pos.
// A pos outside the text means its end.
func (s *State) PromptWithSuggestion(prompt string, text string, pos int) (string, error) {
	req := readline.Request{Prompt: prompt, Text: text}
	runes := []rune(text)
	if 0 <= pos && pos < len(runes) {
		req.Begin = func(line *commands.State) { line.SetPoint(len(string(runes[:pos]))) }
	}
	return s.prompt(req)
}

// PasswordPrompt is Prompt for a line that is not shown. It fails where the terminal cannot hide it.
func (s *State) PasswordPrompt(prompt string) (string, error) {
	return s.prompt(readline.Request{Prompt: prompt, Secret: true})
}

func (s *State) prompt(req readline.Request) (string, error) {
	if strings.ContainsFunc(req.Prompt, func(r rune) bool { return unicode.Is(unicode.C, r) }) {
		return "", ErrInvalidPrompt
	}
	s.turn.Lock()
	defer s.turn.Unlock()
	keyboard, screen := tty.Is(os.Stdin), tty.Is(os.Stdout)
	unsupported := !TerminalSupported() || !keyboard && !screen
	switch {
	case req.Secret && unsupported:
		return "", errUnsupported
	case req.Secret && !screen:
		return "", ErrNotTerminalOutput
	case unsupported || !screen:
		return s.readPlain(req.Prompt)
	case !keyboard:
		return s.readPlain("")
	}
	e, err := s.currentEditor()
	switch {
	case err != nil:
		return "", err
	case !req.Secret && e.backlog.Empty() && e.terminal.Size().Cols < runewidth.StringWidth(req.Prompt)+minFreeColumns:
		return s.readCooked(req.Prompt)
	}
	return s.edit(e, req)
}

// edit reads until a line or an error ends the prompt, which by default C-c does not.
func (s *State) edit(e *editor, req readline.Request) (string, error) {
	if err := e.hold.Acquire(term.Modes{}); err != nil {
		return "", err
	}
	defer func() { _ = e.hold.Release() }() // a line is not lost for a broken terminal, which the next prompt reports
	req.Ending = func(err error) string {
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			return "^C\n"
		case errors.Is(err, io.EOF):
			return ""
		}
		return "\n"
	}
	for {
		line, err := e.read(req)
		s.mu.Lock()
		aborts, restart := s.aborts, s.restart
		s.mu.Unlock()
		switch {
		case err == nil:
			return line, nil
		case errors.Is(err, readline.ErrInterrupt) && aborts:
			return "", ErrPromptAborted
		case errors.Is(err, readline.ErrInterrupt):
			line = ""
		case errors.Is(err, io.EOF), errors.Is(err, readline.ErrClosed):
			return "", io.EOF
		case restart == nil || !restart(err):
			return "", err
		}
		req.Text, req.Begin = line, nil
	}
}
