package readline

import (
	"cmp"
	"context"
	"errors"
	"io"
	"strings"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/term"
)

const cannotHide = "warning: this terminal will show what you type; to hide it, run the program under winpty or in Windows Terminal\n"

// readPlain reads where a line cannot be edited: from a pipe, a file or a dumb terminal.
func (e *Editor) readPlain(ctx context.Context, req Request) (text string, err error) {
	if err := e.takePlain(req); err != nil {
		return "", err
	}
	defer func() {
		releaseErr := e.giveBackPlain()
		if err == nil {
			err = releaseErr
		}
	}()
	if req.Secret && e.term.Traits().CannotHide {
		e.showPlain(cannotHide)
	}
	prompt := req.Prompt
	if e.opts.Prompt != nil && e.term.Attended() {
		prompt = e.opts.Prompt(Status{Prompt: prompt, Keymap: e.engine.State().Keymap()})
	}
	text, err = e.readPlainLine(ctx, req, prompt, buffer.Limit)
	var joined strings.Builder
	for err == nil && e.opts.IsComplete != nil && !e.opts.IsComplete(text) {
		line, err := e.readPlainLine(ctx, req, e.opts.Continuation, buffer.Limit-len(text)-1)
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

func (e *Editor) takePlain(req Request) error {
	e.mail.guard.start(e)
	e.term.SetEightBit(e.Config().On("byte-oriented"))
	err := e.term.Acquire(term.Modes{Plain: true, NoEcho: req.Secret})
	if err != nil {
		e.mail.guard.stop()
	}
	return err
}

func (e *Editor) giveBackPlain() error {
	defer e.mail.guard.stop()
	return e.term.Release()
}

func (e *Editor) readPlainLine(ctx context.Context, req Request, prompt string, limit int) (string, error) {
	prompt = escape.Strip(prompt)
	e.showPlain(prompt)
	for {
		event, err := e.term.ReadLine(limit)
		if err == nil && event.Kind == term.Wake {
			err = e.stopped(ctx)
		}
		switch {
		case err != nil:
			e.showPlain("\n") // or what comes next would follow the prompt
			return event.Text, err
		case event.Kind == term.Line:
			if req.Secret && !e.term.Traits().CannotHide { // Return was not echoed either
				e.showPlain("\n")
			}
			return event.Text, nil
		case event.Kind == term.Interrupt:
			e.showPlain(e.echo("^C") + "\n")
			return event.Text, ErrInterrupt
		case event.Kind == term.Key || e.mail.guard.caught.Load():
			if err := e.signalPlain(req, event.Text); err != nil {
				return "", err
			}
			e.showPlain(prompt)
		}
	}
}

// signalPlain gives the terminal back while the signal of a key, or one that the guard has caught, takes its course.
func (e *Editor) signalPlain(req Request, key string) error {
	echo, send := "", func() error { return nil }
	switch special := e.term.SpecialKeys(); key {
	case "":
	case special.Suspend:
		echo, send = "^Z", e.term.Suspend
	case special.Quit:
		echo, send = `^\`, e.term.Quit
	}
	e.showPlain(cmp.Or(e.echo(echo), "\n"))
	if err := e.giveBackPlain(); err != nil {
		return err
	}
	if err := send(); err != nil {
		return err
	}
	return e.takePlain(req)
}

// showPlain prints only for a person.
func (e *Editor) showPlain(text string) {
	if e.term.Attended() && text != "" {
		_, _ = io.WriteString(e.term, text) // lines can be read without their prompts
	}
}
