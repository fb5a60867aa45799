package readline

import (
	"context"
	"errors"
	"io"
	"strings"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/term"
)

// readPlain reads where a line cannot be edited: from a pipe, a file or a dumb terminal.
func (e *Editor) readPlain(ctx context.Context, req Request) (text string, err error) {
	if err := e.term.Acquire(term.Modes{Plain: true, NoEcho: req.Secret}); err != nil {
		return "", err
	}
	defer func() {
		if releaseErr := e.term.Release(); err == nil {
			err = releaseErr
		}
	}()
	prompt := req.Prompt
	if e.opts.Prompt != nil && req.decorated() && e.term.Attended() {
		prompt = e.opts.Prompt(Status{Prompt: prompt, Keymap: e.engine.State().Keymap()})
	}
	text, err = e.readPlainLine(ctx, prompt, buffer.Limit)
	if req.Secret {
		e.showPlain("\n")
		return text, err
	}
	var joined strings.Builder
	for err == nil && req.decorated() && e.opts.IsComplete != nil && !e.opts.IsComplete(text) {
		line, err := e.readPlainLine(ctx, e.opts.Continuation, buffer.Limit-len(text)-1)
		switch {
		case errors.Is(err, io.EOF): // the application is the one to say what an unfinished text lacks
			return text, nil
		case err != nil:
			return text, err
		}
		joined.WriteString(text[joined.Len():] + "\n" + line) // only the first line is not in it yet
		text = joined.String()
	}
	return text, err
}

func (e *Editor) readPlainLine(ctx context.Context, prompt string, limit int) (string, error) {
	e.showPlain(escape.Strip(prompt))
	for {
		switch event, err := e.term.ReadLine(limit); {
		case err != nil:
			return "", err
		case event.Kind == term.Line:
			return event.Text, nil
		case event.Kind == term.Interrupt:
			return event.Text, ErrInterrupt
		}
		if err := e.stopped(ctx); err != nil {
			return "", err
		}
	}
}

// showPlain prints only for a person.
func (e *Editor) showPlain(text string) {
	if e.term.Attended() && text != "" {
		_, _ = io.WriteString(e.term, text) // lines can be read without their prompts
	}
}
