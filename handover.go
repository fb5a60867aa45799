package readline

import (
	"github.com/readline/readline/commands"
	"github.com/readline/readline/term"
)

func (e *Editor) acquire() error {
	e.term.SetEightBit(e.Config().On("byte-oriented"))
	return e.term.Acquire(e.modes())
}

func (e *Editor) modes() term.Modes {
	c := e.Config()
	// Where the eighth bit belongs to UTF-8, a Meta key that set it would only type wrong letters.
	metaBit := c.On("enable-meta-key") && c.On("byte-oriented")
	return term.Modes{
		Paste: c.On("enable-bracketed-paste"), Keypad: c.On("enable-keypad"), Meta: metaBit,
		ExtendedKeys: c.On("enable-extended-keys"), SevenBit: !c.On("input-meta"),
	}
}

// take and giveBack are the one way in which the terminal changes hands: for a read, a child or a stop.
func (e *Editor) take() error {
	e.mail.guard.start(e)
	if err := e.acquire(); err != nil {
		e.mail.guard.stop()
		return err
	}
	e.mail.hold()
	e.screen.restart()
	return nil
}

func (e *Editor) giveBack() error {
	e.screen.abandon()
	defer e.mail.guard.stop()
	defer e.mail.release()
	return e.term.Release()
}

// lend runs f without the terminal. If the terminal cannot be had back, the read ends.
func (e *Editor) lend(f func() error) error {
	err := e.giveBack()
	if err == nil {
		err = f()
	}
	takeErr := e.take()
	if takeErr != nil {
		e.screen.req.Erase = true // the line has been left on a screen that is now another's
		e.engine.State().Finish(takeErr)
		return takeErr
	}
	return err
}

func (e *Editor) host() commands.Host {
	s := &e.screen
	e.mail.screen = s
	lend := func(f func() error) error {
		s.erase()
		return e.lend(func() error { return e.shielded(f) })
	}
	signal := func(echo string, send func() error) func() error {
		return func() error {
			s.leave(e.echo(echo))
			return e.lend(send)
		}
	}
	return commands.Host{
		Bell: func() { s.ringing = true }, Size: func() term.Size { return s.size },
		Leave: s.leave, Print: s.print, Clear: s.clear, Redraw: s.erase,
		Lend: lend, Edit: func(text string) (string, error) { return e.editExternally(text, lend) },
		Suspend: signal("^Z", e.term.Suspend), Quit: signal(`^\`, e.term.Quit),
		Post: e.mail.post,
	}
}

// echo returns how a key that signals is shown.
func (e *Editor) echo(key string) string {
	if e.Config().On("echo-control-characters") {
		return key
	}
	return ""
}
