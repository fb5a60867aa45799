package commands

import (
	"strings"
	"time"

	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/keymap"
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

// feed queues a key. One that the terminal driver would act on does not wait for a completer.
func (s *State) feed(key string) {
	if key == "" || isReport(key) && !bindsWhole(s, key) {
		return
	}
	if len(key) == 1 && key[0] >= 0x80 && s.allows.settings && s.config.On("convert-meta") {
		s.keys.Feed(esc)
		key = string(key[0] & 0x7f)
	}
	if meta, ok := splitMeta(s, key); ok {
		s.keys.Feed(esc)
		key = meta
	}
	if w := s.awaited(); w != nil {
		w.hold(s, plainKey(key))
	}
	s.keys.Feed(key)
}

// splitMeta returns the key of an extended sequence for Alt with it, unless the sequence itself is bound.
// A terminal without the extension sends ESC and that key, which vi mode takes for two commands.
func splitMeta(s *State, key string) (string, bool) {
	if len(key) < 3 || !oneOf(key[len(key)-1:], "u~") || strings.HasPrefix(key, pasteStart) || bindsWhole(s, key) {
		return "", false
	}
	var meta string
	for _, other := range decode.Equivalents(key) {
		rest, isMeta := strings.CutPrefix(other, esc)
		bound := bindsWhole(s, other)
		// On another layout, the letter itself comes first and the one in its place on a US keyboard next.
		if isMeta && (len(rest) == 1 || keymap.IsText(rest)) && (meta == "" || bound) {
			meta = rest
		}
		if bound {
			break
		}
	}
	return meta, meta != ""
}

func bindsWhole(s *State, key string) bool {
	return s.config.Keymap(s.keymap).Lookup(key) != keymap.Binding{}
}

// run handles queued keys until it needs another, and then the commands that have been posted.
func (s *State) run() {
	for !s.done && !s.busy() {
		if s.keys.Pending() && s.host.Stopped() {
			s.keys.StopMacros()
		}
		if s.step() {
			continue
		}
		if len(s.posted) == 0 {
			return
		}
		next := s.posted[0]
		s.posted = s.posted[1:]
		s.runAside(func() { s.callOut(next) })
	}
}

// step takes a paste, a key that the mode wants, or a bound sequence.
func (s *State) step() bool {
	key, ok := s.keys.Peek()
	if !ok {
		return false
	}
	s.macros.beginKey(s.arg != argument{})
	top, plain := s.top(), plainKey(key)
	switch signal := s.signal(plain); {
	case strings.HasPrefix(key, pasteStart):
		s.keys.Take()
		s.handle(pasteStart, pasteStart, func() { offerPaste(s, key[len(pasteStart):]) })
	case signal != "" && !top.quotes():
		s.keys.Take()
		s.handle(plain, plain, func() { s.dispatch(signal) })
	case top.wantsKey(s, plain, key != esc || s.paused):
		s.keys.Take()
		s.handle(plain, plain, func() {
			if s.top() == top {
				top.takeKey(s, plain)
			} else { // BeforeKey has ended that mode
				s.dispatch(s.bound(plain))
			}
		})
	case plain == s.special.EOF && s.line.Len() == 0 && top.kind() == ModeLine:
		s.keys.Take()
		s.handle(plain, plain, func() { s.dispatch("end-of-file") })
	case plain == "\r" && s.allows.BuiltInOnly && !s.line.MultiLine && top.kind() != ModeSearch:
		s.keys.Take()
		s.handle(plain, plain, func() { s.dispatch("accept-line") })
	default:
		match, ok := s.keys.Next(s.keymaps())
		if !ok {
			return false
		}
		handleMatch(s, key, match)
	}
	return true
}

func handleMatch(s *State, first string, m keymap.Match) {
	switch {
	case m.Err != nil:
		s.fail(m.Err)
		s.settle()
	case m.Keys == "": // a macro, whose keys come next
		s.top().takeMacro(s, first)
	case m.Command == "" && s.signal(m.Last) != "":
		s.handle(m.Last, m.Last, func() { s.dispatch(s.signal(m.Last)) })
	case s.allows.BuiltInOnly && m.Command != "" && builtIn().commands[m.Command] == nil:
		s.handle(m.Keys, m.Last, func() { s.dispatch(keymap.New(s.keymap).Lookup(m.Keys).Command) })
	default:
		s.handle(m.Keys, m.Last, func() { s.dispatch(m.Command) })
	}
}

// handle does the work of a key between the application's hooks.
func (s *State) handle(pressed, last string, work func()) {
	s.pressed, s.key, s.pasted = pressed, last, nil
	s.alarm, s.previous.blink = alarm{}, nil
	wanted := true
	if s.allows.BeforeKey != nil {
		s.callOut(func() { wanted = s.allows.BeforeKey() })
	}
	if wanted && !s.done {
		work()
		s.afterKey()
	}
	s.settle()
}

func (s *State) afterKey() {
	if s.allows.AfterKey != nil && !s.done && !s.busy() {
		s.callOut(s.allows.AfterKey)
	}
}

// settle ends the command, unless a mode needs more keys for it.
func (s *State) settle() {
	if s.top().continues(s) {
		return
	}
	s.previous, s.current, s.arg = s.current, effects{}, argument{}
	s.vi.Settle(!s.done && !s.previous.aborted)
	s.line.Bytewise = s.config.On("byte-oriented")
	s.inBurst = s.inBurst && s.host.InputWaits()
	followTyping(s)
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
		for _, other := range decode.Equivalents(key) {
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
	switch {
	case len(key) < 3 || key[0] != esc[0] || strings.HasPrefix(key, pasteStart):
		return false
	case key[1] != '[':
		return key[1] != 'O'
	}
	final := key[len(key)-1:]
	return key[2] == 'M' || oneOf(final, "IOMRnty") || oneOf(key[2:3], "<=>?") && key != "\x1b[?~"
}
