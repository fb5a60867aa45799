package commands

import (
	"strings"
	"time"

	"github.com/readline/readline/keymap"
)

// A link can stall between the bytes of one key for longer than keyseq-timeout. GNU Readline then takes the pieces for
// keys of their own, which drops a character, or in vi mode runs commands such as D.

// stallTimeout is the least that the rest of a key is awaited once it has surely begun.
const stallTimeout = 3 * time.Second

// A stall is what is known of how the last ESC came.
type stall struct {
	escapeAlone bool // nothing came with it, as when a person types ESC and then O
	insertPoint *int // where it has ended vi's insert mode, if that was the last key
}

// extend returns how long to wait for the rest of held, given how long its meaning so far would wait.
func (t *stall) extend(timeout time.Duration, held string) time.Duration {
	t.escapeAlone = held == esc || t.escapeAlone && held != ""
	begun := held != "" && (held[0] >= 0x80 || strings.HasPrefix(held, esc+"[") || strings.HasPrefix(held, esc+"O") && !t.escapeAlone)
	if begun && timeout > 0 {
		return max(timeout, stallTimeout)
	}
	return timeout
}

// noteEscape is told of keys that a timeout has cut off, before they run.
func noteEscape(s *State, keys []string) {
	if len(keys) == 1 && keys[0] == esc && s.keymap == keymap.ViInsert && s.top() == (idle{}) && !s.keys.Pending() {
		point := s.line.Point()
		s.stall.insertPoint = &point
	}
}

// rejoins reports whether key belongs to a sequence whose ESC has been taken for the end of vi's insert mode, and takes it
// if so. A [ means nothing in command mode, and no person types the next key together with it.
func rejoins(s *State, key string) bool {
	point := s.stall.insertPoint
	s.stall.insertPoint = nil
	if point == nil || key != "[" || s.keymap != keymap.ViCommand {
		return false
	}
	if s.config.Keymap(s.keymap).IsPrefix(key) || bindsWhole(s, key) || !s.host.InputWaits() {
		return false
	}
	s.vi.InsertAt(min(*point, s.line.Len()), 1)
	m := &lateKey{}
	m.text.WriteString(esc + key)
	s.enter(m)
	return true
}

// lateKey is the mode that gathers the rest of such a sequence, or of the paste that it opens.
type lateKey struct {
	reading
	text strings.Builder
}

func (*lateKey) kind() Mode { return ModeKey }

func (m *lateKey) takeKey(s *State, key string) {
	m.text.WriteString(key)
	text := m.text.String()
	goesOn := " " <= key && key < "@" // a parameter
	if strings.HasPrefix(text, pasteStart) {
		goesOn = key != pasteEnd
	}
	if !goesOn || len(text) > s.allows.MaxBytes {
		s.leave(m)
		s.feed(strings.TrimSuffix(text, pasteEnd))
	}
}
