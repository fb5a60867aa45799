package session

import (
	"cmp"
	"errors"
	"io"
	"strings"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/term"
)

const cannotHide = "warning: this terminal will show what you type; to hide it, run the program under winpty or in Windows Terminal\n"

// readPlain reads where a line cannot be edited: from a pipe, a file or a dumb terminal.
// A person whose text is refused is told why, and tries again.
func (t *turn) readPlain() (string, error) {
	s, o := t.s, t.opts
	for {
		text, err := t.readPlainText()
		err = cmp.Or(err, s.giveBack(false))
		if err != nil && o.Secret {
			return "", err
		}
		if err != nil || o.Check == nil {
			return text, err
		}
		err = call(t, func() error {
			_, err := o.Check(text)
			return err
		})
		switch {
		case err != nil && s.term.Attended():
			s.showPlain(visibleLines(err.Error()))
		case err != nil && o.Secret:
			return "", err
		default:
			return text, err
		}
	}
}

// readPlainText joins lines until the application finds them complete.
func (t *turn) readPlainText() (string, error) {
	s, o := t.s, t.opts
	if err := t.awaitFront(); err != nil {
		return "", err
	}
	prompt := o.Prompt
	if o.PromptFunc != nil && s.term.Attended() {
		status := editor.Status{Prompt: prompt, Keymap: s.profile.Config.Text("keymap")}
		prompt = call(t, func() string { return o.PromptFunc(status) })
	}
	if o.Secret && s.term.Traits().CannotHide {
		prompt = cannotHide + prompt
	}
	text, err := t.readPlainLine(prompt, o.MaxBytes)
	var joined strings.Builder
	for err == nil && o.IsComplete != nil && !call(t, func() bool { return o.IsComplete(text) }) {
		line, err := t.readPlainLine(o.Continuation, o.MaxBytes-len(text)-1)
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

func (t *turn) readPlainLine(prompt string, limit int) (string, error) {
	s, why := t.s, plainLines
	if t.opts.Secret {
		why = plainSecrets
	}
	for prompted := false; ; {
		err := t.awaitFront()
		if err == nil {
			prompted = prompted && s.holding == why && !s.guard.caught.Load()
			err = t.ownError(s.take(why))
		}
		var event term.Event
		if err == nil && !prompted {
			s.showPlain(escape.Strip(prompt))
			prompted = true
		}
		if err == nil {
			s.unreadAhead()
			event, err = s.term.ReadLine(limit)
		}
		switch {
		case err != nil && prompted:
			s.showPlain("\n") // or what comes next would follow the prompt
			return event.Text, err
		case err != nil:
			return "", err
		case event.Kind == term.Line:
			if t.opts.Secret && !s.term.Traits().CannotHide { // Return was not echoed either
				s.showPlain("\n")
			}
			return event.Text, nil
		case event.Kind == term.Interrupt:
			s.interruptJobs()
			s.showPlain(s.echo("^C") + "\n")
			return event.Text, commands.ErrInterrupt
		case event.Kind == term.Key:
			key := map[string]string{s.term.SpecialKeys().Suspend: "^Z", s.term.SpecialKeys().Quit: `^\`}[event.Text]
			s.showPlain(cmp.Or(s.echo(key), "\n"))
			if err := s.pause(s.jobControl(event.Text)); err != nil {
				return "", err
			}
		case s.guard.caught.Load():
			s.showPlain("\n")
		}
	}
}

// unreadAhead gives the keys that were typed during a job back to the terminal, which edits plain lines itself.
func (s *Session) unreadAhead() {
	if ahead := &s.input.ahead; !ahead.empty() {
		var typed device.Typed
		for !ahead.empty() {
			typed = append(typed, ahead.take().Text...)
		}
		s.term.Unread(typed)
	}
}
