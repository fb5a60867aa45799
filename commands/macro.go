package commands

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/readline/readline/keymap"
)

const (
	// unnamed is the name of the emacs keyboard macro.
	unnamed = "last"
	// keyWeight is about what a recorded key costs beside its bytes.
	keyWeight = 16
)

var errNoMacro = errors.New("no macro has been recorded under that name")

func macroCommands() []command {
	return []command{
		{names: "start-kbd-macro", run: startKbdMacro, doc: "Begin recording keys. With a count, run the last macro and add to it."},
		{names: "end-kbd-macro", run: endKbdMacro, doc: "Stop recording. With a count, run the macro that many times in all."},
		{names: "call-last-kbd-macro", run: callLastKbdMacro, doc: "Type the recorded keys again."},
		{names: "print-last-kbd-macro", run: printLastKbdMacro, doc: "Print the recorded keys in init-file notation."},
		{names: "macro-toggle-record", run: macroToggleRecord, doc: "Begin recording under the name of the next key, or stop."},
		{names: "macro-run", run: macroRun, doc: "Type the keys recorded under the name of the next key; `@` means the last that ran."},
		{names: "prefix-meta", run: prefixMeta, doc: "Take the next key as if Meta were held."},
		{names: "do-lowercase-version", run: doLowercaseVersion, doc: "Do what the same keys do with the last in lower case."},
		{names: "execute-named-command", run: executeNamedCommand, doc: "Read a command's name, with completion, and run it."},
		{names: "skip-csi-sequence", run: func(*State) {}, doc: "Do nothing. Bound to `\\e[`, it silences the bell for unbound function keys."},
		{names: "arrow-key-prefix", run: arrowKeyPrefix, doc: "Read the last letter of an arrow key, and do what that arrow does."},
	}
}

type macros struct {
	recording     string // the name of the macro being recorded
	keys          []string
	beforeKey     int // how many of keys came before the present key
	beforeCommand int // and before the present command, with its count
	named         map[string][]string
	lastRun       string
	weight        int // of all the macros, and of the recording
}

// record ends a recording that was forgotten, once the macros outweigh a line.
func (m *macros) record(key string, budget int) {
	if m.recording == "" {
		return
	}
	m.keys = append(m.keys, key)
	m.weight += len(key) + keyWeight
	if m.weight > budget {
		m.recording, m.keys = "", nil
	}
}

// beginKey notes where a key begins, which after a count goes on with the same command.
func (m *macros) beginKey(afterCount bool) {
	m.beforeKey = len(m.keys)
	if !afterCount {
		m.beforeCommand = m.beforeKey
	}
}

// forgetKey takes the present key out of the recording.
func (m *macros) forgetKey() { m.keys = m.keys[:min(m.beforeKey, len(m.keys))] }

func (m *macros) start(name string, keys []string) {
	m.recording, m.keys, m.weight = name, slices.Clone(keys), weightOf(keys)
	for other, keys := range m.named {
		if other != name {
			m.weight += len(other) + weightOf(keys)
		}
	}
}

func weightOf(keys []string) (weight int) {
	for _, key := range keys {
		weight += len(key) + keyWeight
	}
	return weight
}

func (m *macros) stop() {
	if m.named == nil {
		m.named = map[string][]string{}
	}
	m.named[m.recording] = m.keys[:min(m.beforeCommand, len(m.keys))]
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
	switch keys, ok := s.macros.named[unnamed]; {
	case s.macros.recording == unnamed:
		s.macros.forgetKey()
		s.Bell()
	case !ok, s.Count() < 0:
		s.Bell()
	default:
		s.play(keys, s.Count())
	}
}

func printLastKbdMacro(s *State) {
	keys, ok := s.macros.named[unnamed]
	if s.macros.recording == unnamed {
		keys, ok = s.macros.keys, true
	}
	if !ok {
		s.Bell()
		return
	}
	var spelled strings.Builder
	for _, key := range keys {
		if strings.HasPrefix(key, pasteStart) {
			key += pasteEnd
		}
		if oneOf(key, "\a\b\f\n\r\t\v") { // GNU Readline spells these as C does, here alone
			spelled.WriteString(strings.Trim(strconv.Quote(key), `"`))
		} else {
			spelled.WriteString(keymap.Escape(key))
		}
	}
	s.print(spelled.String() + "\n")
}

func macroToggleRecord(s *State) {
	if s.macros.recording != "" {
		s.macros.stop()
		return
	}
	s.readName(func(name string) {
		if lower := strings.ToLower(name); lower != name { // as in Vim, a capital adds to the macro
			s.macros.start(lower, s.macros.named[lower])
		} else {
			s.macros.start(name, nil)
		}
	})
}

func macroRun(s *State) {
	s.readName(func(name string) {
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
		s.pressed, s.key = esc+key, key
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
