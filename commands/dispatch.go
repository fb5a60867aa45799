package commands

import (
	"strings"
	"time"

	"github.com/readline/readline/keymap"
	"github.com/readline/readline/term"
)

const (
	esc        = "\x1b"
	lineEnds   = "\r\n"
	pasteStart = "\x1b[200~"
	pasteEnd   = "\x1b[201~"
)

// An alarm is something to do if no key comes for a while.
type alarm struct {
	after time.Duration
	ring  func()
}

// run handles queued keys until it needs another.
func (s *State) run() {
	for !s.done && !s.busy() && s.step() {
		continue
	}
}

// step takes a paste, a key that the mode wants, or a bound sequence.
func (s *State) step() bool {
	key, ok := s.keys.Peek()
	if !ok {
		return false
	}
	s.macros.settled = len(s.macros.keys)
	top, plain := s.top(), plainKey(key)
	switch signal := s.signal(plain); {
	case strings.HasPrefix(key, pasteStart):
		s.keys.Take()
		s.handle(pasteStart, pasteStart, func() { s.paste(key[len(pasteStart):]) })
	case isReport(key) && !top.quotes() && s.config.Keymap(s.keymap).Lookup(key) == keymap.Binding{}:
		s.keys.Take()
	case signal != "" && !top.quotes():
		s.keys.Take()
		s.handle(plain, plain, func() { s.Run(signal) })
	case top.wantsKey(s, plain, key != esc || s.paused):
		s.keys.Take()
		s.handle(plain, plain, func() { top.takeKey(s, plain) })
	case plain == s.special.EOF && s.end() == 0 && len(s.modes) == 0:
		s.keys.Take()
		s.handle(plain, plain, func() { s.Run("end-of-file") })
	default:
		match, ok := s.keys.Next(s.keymaps())
		if !ok {
			return false
		}
		s.matched(match)
	}
	return true
}

func (s *State) matched(m keymap.Match) {
	switch {
	case m.Err != nil:
		s.fail(m.Err)
		s.settle()
	case m.Keys == "": // a macro, whose keys come next
		s.dropArgument()
	case m.Command == "" && s.signal(m.Last) != "":
		s.handle(m.Last, m.Last, func() { s.Run(s.signal(m.Last)) })
	default:
		s.handle(m.Keys, m.Last, func() { s.dispatch(m.Command) })
	}
}

// handle does the work of a key between the application's hooks.
func (s *State) handle(pressed, last string, work func()) {
	s.pressed, s.key, s.alarm, s.before.blink = pressed, last, alarm{}, 0
	if s.setup.BeforeKey == nil || s.setup.BeforeKey(s) {
		work()
		s.afterKey()
	}
	s.settle()
}

func (s *State) afterKey() {
	if s.setup.AfterKey != nil && !s.done && !s.busy() {
		s.setup.AfterKey(s)
	}
}

// dispatch runs a command, or rings for "", unless a mode deals with it.
func (s *State) dispatch(name string) {
	c, ok := s.table.entries[name]
	name = c.name
	for {
		depth := len(s.modes)
		if s.top().takeCommand(s, name) {
			return
		}
		if len(s.modes) >= depth {
			break
		}
	}
	if !ok {
		abort(s)
		return
	}
	if c.traits&counts == 0 {
		s.takeBackSuffix(name)
		s.noteViStep(viStep{command: name, key: s.key, arg: s.arg})
	}
	if c.traits&readsHistory != 0 {
		s.withHistory(c.run)
	} else {
		c.run(s)
	}
}

// settle ends the command, unless a mode needs more keys for it.
func (s *State) settle() {
	if s.top().continues(s) {
		return
	}
	s.before, s.trail, s.arg = s.trail, trail{}, argument{}
	s.settleVi()
	if !s.secret {
		s.bytewise = s.config.On("byte-oriented")
	}
	if point := s.chars().Snap(s.point); point < s.point && s.point < s.end() {
		s.point = s.chars().Next(point) // what was inserted has joined the character after it
	}
}

// keymaps returns the keymaps in which to look, the topmost first.
func (s *State) keymaps() []*keymap.Keymap {
	layers := s.layers[:0]
	if name := s.layer(); name != "" {
		layers = append(layers, s.config.Keymap(name))
	}
	return append(layers, s.config.Keymap(s.keymap))
}

// bound returns the command of exactly these keys.
func (s *State) bound(keys string) string {
	for _, k := range s.keymaps() {
		if b := k.Lookup(keys); b != (keymap.Binding{}) {
			return b.Command
		}
	}
	return ""
}

// signal returns the command for a key that the terminal driver would turn into a signal.
func (s *State) signal(key string) string {
	switch key {
	case s.special.Interrupt:
		return "interrupt"
	case s.special.Suspend:
		return "suspend"
	case s.special.Quit:
		return "quit"
	}
	return ""
}

// plainKey returns the one character that an extended sequence stands for, or else key.
func plainKey(key string) string {
	if len(key) > 2 && key[0] == esc[0] && !strings.HasPrefix(key, pasteStart) {
		for _, other := range term.Equivalents(key) {
			if len(other) == 1 || keymap.IsText(other) {
				return other
			}
		}
	}
	return key
}

// oneOf reports whether key is one of the ASCII characters in set.
func oneOf(key, set string) bool { return len(key) == 1 && strings.IndexByte(set, key[0]) >= 0 }

// isReport reports whether key is something that a terminal says of itself: its focus, cursor, mouse or identity.
func isReport(key string) bool {
	if len(key) < 3 || key[0] != esc[0] {
		return false
	}
	final := key[len(key)-1:]
	if key[1] != '[' {
		return key[1] != 'O'
	}
	return key == pasteEnd || oneOf(final, "IORnty") || oneOf(key[2:3], "<=>?") && key != "\x1b[?~"
}

// abort rings and stops every macro.
func abort(s *State) {
	s.Bell()
	s.trail.aborted = true
	s.keys.StopMacros()
	s.macros.recording = ""
}
