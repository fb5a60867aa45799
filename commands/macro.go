package commands

import (
	"errors"
	"slices"
	"strings"

	"github.com/readline/readline/keymap"
)

const (
	// unnamed is the name of the emacs keyboard macro.
	unnamed = "last"
	// maxRecorded ends a recording that was forgotten.
	maxRecorded = 1 << 20
)

var errNoMacro = errors.New("no macro has been recorded under that name")

func macroCommands() []command {
	return []command{
		{"start-kbd-macro", startKbdMacro, "Begin recording keys. With a count, run the last macro and add to it."},
		{"end-kbd-macro", endKbdMacro, "Stop recording. With a count, run the macro that many times in all."},
		{"call-last-kbd-macro", callLastKbdMacro, "Type the recorded keys again."},
		{"print-last-kbd-macro", printLastKbdMacro, "Print them as an init file would hold them."},
		{"macro-toggle-record", macroToggleRecord, "Begin recording under the name of the next key, or stop."},
		{"macro-run", macroRun, "Type the keys recorded under the name of the next key; `@` means the last that ran."},
		{"prefix-meta", prefixMeta, "Take the next key as if Meta were held."},
		{"do-lowercase-version", doLowercaseVersion, "Do what the same keys do with the last in lower case."},
		{"execute-named-command", executeNamedCommand, "Read a command's name, with completion, and run it."},
		{"skip-csi-sequence", func(*State) {}, "Do nothing. Bound to `\\e[`, it silences the bell for unbound function keys."},
		{"arrow-key-prefix", arrowKeyPrefix, "Read the last letter of an arrow key, and do what that arrow does."},
	}
}

type macros struct {
	recording string // the name of the macro being recorded
	keys      []string
	settled   int // how many of keys came before the present command
	named     map[string][]string
	lastRun   string
}

func (m *macros) record(key string) {
	if m.recording != "" {
		if m.keys = append(m.keys, key); len(m.keys) > maxRecorded {
			m.recording, m.keys = "", nil
		}
	}
}

func (m *macros) start(name string, keys []string) { m.recording, m.keys = name, slices.Clone(keys) }

func (m *macros) stop() {
	if m.named == nil {
		m.named = map[string][]string{}
	}
	m.named[m.recording] = m.keys[:min(m.settled, len(m.keys))]
	m.recording, m.keys = "", nil
}

func (s *State) play(keys []string, times int) {
	if err := s.keys.Play(keys, times); err != nil {
		s.fail(err)
	}
}

func startKbdMacro(s *State) {
	switch last := s.macros.named[unnamed]; {
	case s.macros.recording != "":
		abort(s)
	case s.HasCount():
		s.play(last, 1)
		s.macros.start(unnamed, last)
	default:
		s.macros.start(unnamed, nil)
	}
}

func endKbdMacro(s *State) {
	if s.macros.recording != unnamed {
		abort(s)
		return
	}
	s.macros.stop()
	s.play(s.macros.named[unnamed], s.Count()-1)
}

func callLastKbdMacro(s *State) {
	if m := &s.macros; m.recording == unnamed {
		m.keys = m.keys[:min(m.settled, len(m.keys))]
		s.Bell()
		return
	}
	s.play(s.macros.named[unnamed], s.Count())
}

func printLastKbdMacro(s *State) {
	keys, ok := s.macros.named[unnamed]
	if !ok {
		s.Bell()
		return
	}
	s.print(keymap.Escape(strings.Join(keys, "")) + "\n")
}

func macroToggleRecord(s *State) {
	if s.macros.recording != "" {
		s.macros.stop()
		return
	}
	s.readChar(func(name string) {
		if lower := strings.ToLower(name); lower != name { // as in Vim, a capital adds to the macro
			s.macros.start(lower, s.macros.named[lower])
		} else {
			s.macros.start(name, nil)
		}
	})
}

func macroRun(s *State) {
	s.readChar(func(name string) {
		if name != "@" {
			s.macros.lastRun = strings.ToLower(name)
		}
		if keys, ok := s.macros.named[s.macros.lastRun]; ok {
			s.play(keys, s.Count())
		} else {
			s.fail(errNoMacro)
		}
	})
}

func prefixMeta(s *State) {
	s.ReadKey(func(key string) {
		s.pressed = esc + key
		s.dispatch(s.bound(s.pressed))
	})
}

func doLowercaseVersion(s *State) {
	lower := strings.ToLower(s.key)
	if lower == s.key {
		s.Bell()
		return
	}
	s.pressed, s.key = strings.TrimSuffix(s.pressed, s.key)+lower, lower
	if b := s.config.Keymap(s.keymap).Lookup(s.pressed); b.IsMacro {
		s.Type(b.Macro)
	} else {
		s.dispatch(b.Command)
	}
}

func arrowKeyPrefix(s *State) {
	s.ReadKey(func(key string) {
		arrows := map[string]string{"A": "previous-history", "B": "next-history", "C": "forward-char", "D": "backward-char"}
		s.dispatch(arrows[strings.ToUpper(key)])
	})
}
