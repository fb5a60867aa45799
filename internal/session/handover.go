package session

import (
	"context"

	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/term"
)

// A purpose is what the terminal is held for.
type purpose uint8

const (
	released     purpose = iota
	editing              // a frame is on the screen, and output waits to be printed above it
	watching             // keys are read for C-c, and nothing is drawn
	plainLines           // the terminal cannot edit a line
	plainSecrets         // and must not echo
)

// A lending is whether the turn in front has given the terminal to other code.
type lending uint8

const (
	notLent        lending = iota
	lentWithOutput         // output and questions go straight through, since they may be the borrower's own
	lentAlone              // they wait
)

// A hold is how the session has the terminal.
type hold struct {
	holding     purpose
	hurriedBy   context.Context // that the terminal has been given
	revision    int             // of the configuration that the modes follow
	keymapSeen  bool            // exactReturn is of that revision
	exactReturn bool
}

// Modes returns the terminal's modes that the variables ask for.
func Modes(c *config.Config) term.Modes {
	// Where the eighth bit belongs to UTF-8, a Meta key that set it would only type wrong letters.
	metaBit := c.On("enable-meta-key") && c.On("byte-oriented")
	return term.Modes{
		Paste: c.On("enable-bracketed-paste"), Keypad: c.On("enable-keypad"), Meta: metaBit,
		ExtendedKeys: c.On("enable-extended-keys"), SevenBit: !c.On("input-meta"),
	}
}

// take and giveBack are the one way in which the terminal changes hands: for a read, a child or a stop.
// take does only what is still to do, so it comes before each use of the terminal.
func (s *Session) take(why purpose) error {
	if s.guard.caught.Load() || s.holding == editing && why != editing {
		if err := s.giveBack(false); err != nil { // which lets a signal take its course
			return err
		}
	}
	c := s.profile.Config
	s.mu.Lock()
	hurry := s.hurry
	s.mu.Unlock()
	if hurry != s.hurriedBy {
		s.hurriedBy = hurry
		s.term.SetReader(s.deviceReader(hurry))
	}
	if s.holding == why && s.revision == c.Revision() {
		return nil
	}
	modes := Modes(c)
	if why == plainLines || why == plainSecrets {
		modes = term.Modes{Plain: true, NoEcho: why == plainSecrets}
	}
	if s.holding == released {
		s.guard.start(s.term)
	}
	s.term.SetEightBit(c.On("byte-oriented"))
	if err := s.term.Acquire(modes); err != nil {
		_ = s.giveBack(false) // the first error is the cause
		return err
	}
	was := s.holding
	s.holding, s.revision, s.keymapSeen = why, c.Revision(), false
	if why == editing && was != editing {
		s.out.hold(false)
		s.screen.restart()
	}
	return nil
}

func (s *Session) deviceReader(hurry context.Context) device.Reader {
	c := s.profile.Config
	reader := device.Reader{Context: hurry, SignalKeys: !s.term.Interactive(), Charset: cluster.CharsetOf(c.Getenv), MaxPaste: s.settings.MaxBytes}
	if cluster.MayBeLegacy(cluster.Locale(c.Getenv)) { // the keys decide
		reader.OnLegacyByte = func() { _ = c.Set("byte-oriented", "on") } // the name and the value are valid
	}
	return reader
}

// giveBack leaves the terminal as it was found. With holdOutput, the program's output goes on waiting.
func (s *Session) giveBack(holdOutput bool) error {
	was := s.holding
	if was == editing {
		s.screen.abandon()
	}
	var err error
	if was != released {
		err = s.term.Release()
	}
	if holdOutput {
		s.out.hold(true)
	} else if was == editing {
		s.out.release(s.screen.entered)
	}
	s.term.SetReader(device.Reader{})
	s.hold, s.screen.entered, s.announced = hold{}, false, announcement{}
	s.guard.stop()
	return err
}

// followKeymap has CR and LF told apart where that matters. It builds the keymap, so it comes after the prompt.
func (s *Session) followKeymap(name string, exact bool) {
	if !s.keymapSeen {
		s.keymapSeen, s.exactReturn = true, s.profile.Config.Keymap(name).TellsReturnFromNewline()
	}
	s.term.SetExactReturn(exact || s.exactReturn)
}

// lend runs f without the terminal, once the turn is in front. The frame is erased, unless leave has dealt with it.
// If the terminal cannot be had back, the read ends.
func (t *turn) lend(how lending, leave func(), f func() error) (err error) {
	s := t.s
	if err := t.awaitFront(); err != nil {
		return err
	}
	t.resume()
	if leave != nil {
		leave()
	}
	if s.holding == editing {
		s.screen.erase()
	}
	t.setLent(how)
	defer func() {
		t.setLent(notLent)
		if s.holding != editing {
			s.out.release(false)
		}
	}()
	if err = s.giveBack(how == lentAlone); err == nil {
		err = f()
	}
	if t.editor == nil {
		return err
	}
	if takeErr := t.ownError(s.take(editing)); takeErr != nil {
		t.editor.Abandon(takeErr)
		return takeErr
	}
	return err
}

func (t *turn) setLent(how lending) {
	t.s.mu.Lock()
	defer t.s.mu.Unlock()
	t.lent = how
}

// Lend gives the terminal to f, when its turn has come.
func (s *Session) Lend(ctx context.Context, f func() error) (err error) {
	t, err := s.join(ctx, loan, nil)
	if err != nil {
		return err
	}
	defer t.remove()
	defer func() { _ = t.leave() }() // it has nothing left to give back
	return t.lendAlone(f)
}

// lendAlone gives the terminal to a child, or to code that may start one. Questions and output wait.
func (t *turn) lendAlone(f func() error) error {
	return t.lend(lentAlone, nil, func() error { return call(t, func() error { return t.s.shielded(f) }) })
}

// jobControl returns what the terminal's driver would do for a key, or nil.
func (s *Session) jobControl(key string) func() error {
	switch special := s.term.SpecialKeys(); key {
	case "":
	case special.Suspend:
		return s.term.Suspend
	case special.Quit:
		return s.term.Quit
	}
	return nil
}

// pause gives the terminal back while a signal takes its course, where no read is on show.
func (s *Session) pause(send func() error) error {
	if s.holding == editing {
		s.screen.erase()
	}
	if err := s.giveBack(false); err != nil {
		return err
	}
	return send()
}

// echo returns how a key that signals is shown.
func (s *Session) echo(key string) string {
	if s.profile.Config.On("echo-control-characters") {
		return key
	}
	return ""
}
