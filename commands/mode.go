package commands

import (
	"slices"
	"time"

	"github.com/readline/readline/view"
)

// A mode is a state that outlasts a key, such as a search, a pending operator or the pager. It owns
// its data, and sees input before the keymaps do. Modes stack; only the topmost gets input.
type mode interface {
	// wantsKey reports whether takeKey is to have the key. An ESC that is not alone may begin a sequence.
	wantsKey(s *State, key string, alone bool) bool
	takeKey(s *State, key string)
	// takeCommand and takePaste report whether the mode has dealt with them. A mode that leaves
	// and reports false passes them to the one under it.
	takeCommand(s *State, name string) bool
	takePaste(s *State, text string) bool
	// continues is asked after each key, and reports whether the command is still unfinished.
	continues(s *State) bool
	// leave undoes what must not outlast the mode.
	leave(s *State)
	show(s *State, v *view.View, prompt *promptParts)

	layer() string                     // the keymap that lies over the usual one, if any
	escapeWait(s *State) time.Duration // if ESC alone means something: how long it may be the start of a key
	quotes() bool                      // even the interrupt key is only a character
	tellsReturn() bool                 // C-j is not C-m
}

// idle is the mode under all others, and gives them their defaults.
type idle struct{}

func (idle) wantsKey(*State, string, bool) bool    { return false }
func (idle) takeKey(*State, string)                {}
func (idle) takeCommand(*State, string) bool       { return false }
func (idle) takePaste(*State, string) bool         { return false }
func (idle) continues(*State) bool                 { return false }
func (idle) leave(*State)                          {}
func (idle) show(*State, *view.View, *promptParts) {}
func (idle) layer() string                         { return "" }
func (idle) escapeWait(*State) time.Duration       { return 0 }
func (idle) quotes() bool                          { return false }
func (idle) tellsReturn() bool                     { return false }

// reading gives defaults to a mode that takes every key itself.
type reading struct{ idle }

// sequenceGap is how long the bytes of one key may lie apart.
const sequenceGap = 20 * time.Millisecond

func (reading) wantsKey(*State, string, bool) bool { return true }
func (reading) continues(*State) bool              { return true }
func (reading) escapeWait(*State) time.Duration    { return sequenceGap }

func (s *State) top() mode {
	if len(s.modes) == 0 {
		return idle{}
	}
	return s.modes[len(s.modes)-1]
}

func (s *State) enter(m mode) { s.modes = append(s.modes, m) }

func (s *State) leaveMode() {
	m := s.top()
	s.modes = slices.Delete(s.modes, len(s.modes)-1, len(s.modes))
	m.leave(s)
}

func (s *State) leaveModes() {
	for len(s.modes) > 0 {
		s.leaveMode()
	}
}

func (s *State) layer() string {
	for _, m := range slices.Backward(s.modes) {
		if name := m.layer(); name != "" {
			return name
		}
	}
	return ""
}

// within returns the topmost mode of a type.
func within[M mode](s *State) (m M, ok bool) {
	for i := len(s.modes) - 1; i >= 0 && !ok; i-- {
		m, ok = s.modes[i].(M)
	}
	return m, ok
}

// ReadKey has the next key given to then instead of the keymaps, as the rest of this command.
// It returns at once.
func (s *State) ReadKey(then func(key string)) { s.enter(&keyReader{then: then}) }

type keyReader struct {
	reading
	then    func(key string)
	literal bool
}

func (r *keyReader) takeKey(s *State, key string) {
	s.leaveMode()
	s.noteViStep(viStep{key: key})
	r.then(key)
}

func (r *keyReader) takePaste(s *State, _ string) bool {
	s.leaveMode()
	return false
}

func (r *keyReader) quotes() bool      { return r.literal }
func (r *keyReader) tellsReturn() bool { return r.literal }

// readLiteral is ReadKey for a key that has no meaning but itself.
func (s *State) readLiteral(then func(key string)) { s.enter(&keyReader{then: then, literal: true}) }

// readChar is ReadKey for a character to find or to insert, where ESC means never mind,
// and then has its usual effect: alone, as Meta or in an arrow key.
func (s *State) readChar(then func(char string)) {
	s.ReadKey(func(key string) {
		if key[0] == esc[0] {
			s.Bell()
			s.cancelOperator()
			s.play([]string{key}, 1)
		} else {
			then(key)
		}
	})
}
