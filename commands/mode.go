package commands

import (
	"slices"
	"time"
)

// A Mode is something that has the keys for a while, in place of the line.
type Mode string

// The modes. Later releases may add others.
const (
	ModeLine     Mode = ""         // none: keys edit the line
	ModeSearch   Mode = "search"   // a history search, incremental or not
	ModeMenu     Mode = "menu"     // a menu or a list
	ModePrompt   Mode = "prompt"   // a command's name, or an answer to the pager
	ModeArgument Mode = "argument" // a numeric argument
	ModeKey      Mode = "key"      // a key that a command reads, as after C-v
	ModeOperator Mode = "operator" // the motion of a vi operator
	ModeVisual   Mode = "visual"   // a vi selection
	ModeWaiting  Mode = "waiting"  // a completer or a history is awaited
)

// A mode is a state that outlasts a key, such as a search, a pending operator or the pager. It owns
// its data, and sees input before the keymaps do. Modes stack; only the topmost gets input.
type mode interface {
	kind() Mode
	// wantsKey reports whether takeKey is to have the key. An ESC that is not alone may begin a sequence.
	wantsKey(s *State, key string, alone bool) bool
	takeKey(s *State, key string)
	// takeCommand and takePaste report whether the mode has dealt with them. A mode that leaves
	// and reports false passes them to the one under it.
	takeCommand(s *State, c *command) bool
	takePaste(s *State, text string) bool
	// takeMacro is told the first key of a sequence that is bound to a macro, whose keys come next.
	takeMacro(s *State, key string)
	// continues is asked after each key, and reports whether the command is still unfinished.
	continues(s *State) bool
	// leave undoes what must not outlast the mode.
	leave(s *State)
	show(s *State, p *picture)

	layer() string                     // the keymap that lies over the usual one, if any
	escapeWait(s *State) time.Duration // if ESC alone means something: how long it may be the start of a key
	quotes() bool                      // even the interrupt key is only a character
	tellsReturn() bool                 // C-j is not C-m
}

// idle is the mode under all others, and gives them their defaults.
type idle struct{}

func (idle) kind() Mode                         { return ModeLine }
func (idle) wantsKey(*State, string, bool) bool { return false }
func (idle) takeKey(*State, string)             {}
func (idle) takeCommand(*State, *command) bool  { return false }
func (idle) takePaste(*State, string) bool      { return false }
func (idle) takeMacro(*State, string)           {}
func (idle) continues(*State) bool              { return false }
func (idle) leave(*State)                       {}
func (idle) show(*State, *picture)              {}
func (idle) layer() string                      { return "" }
func (idle) escapeWait(*State) time.Duration    { return 0 }
func (idle) quotes() bool                       { return false }
func (idle) tellsReturn() bool                  { return false }

// reading gives defaults to a mode that takes every key itself. A paste, or a command that a hook runs, ends it.
type reading struct{ idle }

// sequenceGap is how long the bytes of one key may lie apart.
const sequenceGap = 20 * time.Millisecond

func (reading) wantsKey(*State, string, bool) bool { return true }
func (reading) continues(*State) bool              { return true }
func (reading) escapeWait(*State) time.Duration    { return sequenceGap }

func (reading) takeCommand(s *State, _ *command) bool {
	s.leave(s.top())
	return false
}

func (r reading) takePaste(s *State, _ string) bool { return r.takeCommand(s, nil) }

// top returns the mode that gets input.
func (s *State) top() mode {
	if len(s.modes) == 0 {
		return s.base()
	}
	return s.modes[len(s.modes)-1]
}

// base returns the mode under the stack: whatever vi has open, or else a question.
func (s *State) base() mode {
	m := viMode(s.vi)
	if m == (idle{}) && s.question != nil {
		return s.question
	}
	return m
}

func (s *State) enter(m mode) { s.modes = append(s.modes, m) }

// leave ends m and the modes over it. If m has ended already, it does nothing.
func (s *State) leave(m mode) {
	for slices.Contains(s.modes, m) {
		last := len(s.modes) - 1
		top := s.modes[last]
		s.modes = slices.Delete(s.modes, last, last+1)
		top.leave(s)
	}
}

func (s *State) leaveModes() {
	if len(s.modes) > 0 {
		s.leave(s.modes[0])
	}
	s.vi.Cancel()
}

func (s *State) layer() string {
	for _, m := range slices.Backward(s.modes) {
		if name := m.layer(); name != "" {
			return name
		}
	}
	return s.base().layer()
}

// A keyReader gives the next key to a command.
type keyReader struct {
	reading
	resumption
	then    func(key string)
	literal bool
}

func (r *keyReader) kind() Mode        { return ModeKey }
func (r *keyReader) quotes() bool      { return r.literal }
func (r *keyReader) tellsReturn() bool { return r.literal }

func (r *keyReader) takeKey(s *State, key string) {
	s.leave(r)
	s.vi.NoteKey(key)
	r.resume(s, func() { r.then(key) })
}

// readLiteral is ReadKey for a key that has no meaning but itself.
func (s *State) readLiteral(then func(key string)) {
	s.enter(&keyReader{resumption: s.suspend(), then: then, literal: true})
}

// readChar is ReadKey for a character to find or to insert, where ESC means never mind,
// and then has its usual effect: alone, as Meta or in an arrow key.
func (s *State) readChar(then func(char string)) {
	s.ReadKey(func(key string) {
		if key[0] != esc[0] {
			then(key)
			return
		}
		s.Bell()
		s.vi.CancelOperator()
		s.play([]string{key}, 1)
	})
}
