package readline

import (
	"context"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/term"
)

// edit reads a line on a terminal that can edit one.
func (e *Editor) edit(ctx context.Context, req Request) (line string, err error) {
	e.screen.begin(e, req)
	if err := e.take(); err != nil {
		return "", err
	}
	defer func() {
		e.engine.End()
		if releaseErr := e.giveBack(); err == nil {
			err = releaseErr
		}
	}()
	e.engine.Begin(commands.Start{Text: req.Text, Secret: req.Secret, Question: req.Question, Keys: e.term.SpecialKeys()})
	if req.Begin != nil && !e.engine.Done() {
		e.engine.Do(req.Begin)
	}
	if err := e.loop(ctx); err != nil {
		e.engine.Do(func(s *commands.State) { s.Finish(err) })
	}
	line, err = e.engine.Result()
	e.printMail(e.mail.collect())
	e.screen.finish(err)
	e.mail.entered = err == nil
	return line, err
}

// loop carries events to the engine until the read ends. It paints whenever no input waits.
func (e *Editor) loop(ctx context.Context) error {
	var deadline time.Time
	var inputErr error
	for !e.engine.Done() {
		if inputErr != nil && !e.engine.Busy() {
			return inputErr
		}
		wait := e.engine.Wait(e.term.Held())
		wait.Deaf = wait.Deaf || inputErr != nil
		if err := e.followVariables(); err != nil {
			return err
		}
		if wait.Deaf || !e.term.Waiting() {
			if err := e.screen.paint(); err != nil && !e.term.Waiting() { // what was typed before a hang-up still counts
				return err
			}
			if e.opts.Analyze != nil { // after the echo, which then waits for nothing of it
				e.analyzer.follow(e, e.engine.State().Text())
			}
		}
		e.followKeymap(wait)
		switch {
		case wait.Timeout < 0:
			deadline = time.Time{}
		case deadline.IsZero():
			deadline = time.Now().Add(wait.Timeout)
		default:
			wait.Timeout = max(time.Until(deadline), 0)
		}
		var event term.Event
		if wait.Deaf {
			event = e.term.Wait(wait.Timeout)
		} else {
			event, inputErr = e.next(wait.Timeout)
			if inputErr != nil {
				e.engine.Expire()
			}
		}
		if event.Kind != term.Wake && event.Kind != term.Resize && event.Kind != term.CursorReport {
			deadline = time.Time{}
		} else if err := e.stopped(ctx); err != nil {
			return err
		}
		e.handle(event)
	}
	return nil
}

func (e *Editor) next(timeout time.Duration) (term.Event, error) {
	event, err := e.term.Next(timeout)
	if event.Kind == term.Key && e.term.Waiting() {
		return e.takeText(event)
	}
	return event, err
}

// takeText handles the run of text that begins with event, and returns the event after it. A tty gives up its bytes
// much faster to reads that follow each other closely, so keys that cannot end the read are gathered first.
func (e *Editor) takeText(event term.Event) (_ term.Event, err error) {
	var inserts [256]bool
	text := make([]byte, 0, 4096)
	for event.Kind == term.Key && len(event.Text) == 1 && len(text) < cap(text) && e.term.Waiting() {
		b := event.Text[0]
		inserts[b] = inserts[b] || e.engine.OnlyInserts(event.Text)
		if !inserts[b] {
			break
		}
		text = append(text, b)
		event, err = e.term.Next(0)
		if event.Kind == term.Timeout {
			event.Kind = term.Partial // no time has passed
		}
	}
	if len(text) > 0 {
		e.screen.hurry()
	}
	e.engine.Insert(text)
	return event, err
}

func (e *Editor) handle(event term.Event) {
	if event.Kind == term.Key || event.Kind == term.Paste {
		e.screen.hurry()
	}
	switch event.Kind {
	case term.Key:
		e.engine.Key(event.Text)
	case term.Paste:
		e.engine.Paste(event.Text)
	case term.PasteTooLong:
		e.engine.Do(func(s *commands.State) {
			s.Bell()
			s.Notify("the paste is longer than the limit of 64 MiB")
		})
	case term.Timeout:
		e.engine.Expire(e.heldKeys()...)
	case term.Resize:
		e.screen.resize()
	case term.CursorReport:
		s := &e.screen
		s.settle()
	case term.Continue:
		e.screen.restart()
	case term.Wake:
		mail := e.mail.collect()
		e.printMail(mail)
		for _, call := range mail.calls {
			call()
		}
	}
}

// heldKeys gives up waiting for the rest of a key, and returns what its bytes are by themselves.
func (e *Editor) heldKeys() (keys []string) {
	if e.engine.Busy() {
		return nil
	}
	return e.term.TakeHeld()
}

func (e *Editor) printMail(mail delivery) {
	e.screen.prompt, e.screen.partial = mail.prompt, mail.partial
	if len(mail.lines) > 0 {
		e.mail.printing.Lock()
		defer e.mail.printing.Unlock()
		e.screen.printAbove(mail.lines)
	}
}

// followVariables keeps the terminal's modes as the variables ask.
func (e *Editor) followVariables() error {
	s, now := &e.screen, e.Config().Revision()
	if s.revision != now {
		s.revision, s.stale, s.keymapSeen = now, true, false
		return e.acquire()
	}
	return nil
}

// followKeymap has CR and LF told apart where that matters. It builds the keymap, so it comes after the prompt.
func (e *Editor) followKeymap(wait commands.Wait) {
	s := &e.screen
	if !s.keymapSeen {
		s.keymapSeen, s.exactReturn = true, e.Config().Keymap(e.engine.State().Keymap()).TellsReturnFromNewline()
	}
	e.term.SetExactReturn(wait.ExactReturn || s.exactReturn)
}
