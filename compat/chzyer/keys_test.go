//go:build linux || darwin || freebsd

package readline_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

func TestWordsAreASCIILettersAndDigits(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.read().Ends("a/b-c_", nil, "a/b-c_d", "C-w", "RET")
	s.read().Ends("naï", nil, "naïve", "M-DEL", "RET")
	s.read().Ends("one  !two", nil, "one  two", "Home", "M-f", "!", "RET")
	s.read().Ends(" two", nil, "one  two", "Home", "M-d", "RET")
	s.read().Ends("a !b/c", nil, "a b/c", "M-2", "M-b", "!", "RET")
	s.read().Ends("a b/", nil, "a b/c", "M--", "M-d", "RET")
	s.read().Ends("a b", nil, "a b", "C-w", "C-w", "C-y", "RET")
}

func TestTheInitFileBringsBackGNUsKeys(t *testing.T) {
	s := open(t, "\"\\C-w\": unix-word-rubout\n\"\\ef\": forward-word\nTAB: menu-complete\n", &readline.Config{AutoComplete: verbs()})
	s.read().Ends("x ", nil, "x a/b", "C-w", "RET")
	s.read().Ends("one! two", nil, "one two", "Home", "M-f", "!", "RET")
	r := s.read()
	s.Type("st", "TAB")
	s.Await("> start ▏")
	r.Ends("start o", nil, "o", "RET")
}

func TestEmacsKeysWhileViInserts(t *testing.T) {
	s := open(t, "", &readline.Config{VimMode: true})
	s.read().Ends("<a/>", nil, "a/b", "C-w", "C-a", "<", "C-e", ">", "RET")
	s.read().Ends("<a/>", nil, "C-p", "RET")
}

func TestAnAbandonedEditLeavesTheEntry(t *testing.T) {
	s := open(t, "", &readline.Config{})
	console.Must(t, s.rl.SaveHistory("entry"))
	s.read().Ends("entry!", nil, "Up", "!", "Down", "Up", "RET")
	s.read().Ends("new", nil, "Up", "?", "Down", "new", "RET")
	s.read().Ends("", readline.ErrInterrupt, "Up", "Up", "?", "Down", "Down", "C-c")
	s.read().Ends("entry!", nil, "Up", "Up", "RET")
}

func verbs() readline.AutoCompleter {
	return readline.NewPrefixCompleter(readline.PcItem("start"), readline.PcItem("status"), readline.PcItem("stop"))
}

func TestOnlyReturnTakesTheSelection(t *testing.T) {
	for want, keys := range map[string][]string{
		"sto":     {"TAB", "o"},
		"stop ":   {"TAB", "o", "TAB"},
		"stat":    {"a", "TAB", "t"},
		"stu":     {"u", "TAB"},
		"s":       {"TAB", "DEL"},
		"!st":     {"TAB", "M-b", "!"},
		"stpaste": {"TAB", "paste:paste"},
		"status ": {"TAB", "Right", "RET"},
		"s!t":     {"Left", "!"},
		"earlier": {"Up"},
	} {
		s := open(t, "", &readline.Config{AutoComplete: verbs()})
		console.Must(t, s.rl.SaveHistory("earlier"))
		r := s.read()
		s.Type("st", "TAB")
		s.Await("status")
		r.Ends(want, nil, append(keys, "RET")...)
	}
}

func TestTypingAfterASelectionNarrowsTheList(t *testing.T) {
	var heard []rune
	cfg := &readline.Config{AutoComplete: verbs()}
	cfg.SetListener(func(_ []rune, _ int, key rune) ([]rune, int, bool) {
		heard = append(heard, key)
		return nil, 0, false
	})
	s := open(t, "", cfg)
	r := s.read()
	s.Type("st", "TAB", "TAB")
	s.Await("> start ▏")
	s.Type("o")
	s.Want("> sto▏", "stop")
	r.Ends("sto", nil, "RET")
	console.Equal(t, string(heard), "\x00st\t\to\r")
}

func TestInterruptLeavesAUniqueLine(t *testing.T) {
	s := open(t, "", &readline.Config{UniqueEditLine: true, Output: func(line string) string { return "\x1b[1m" + line }})
	s.read().Ends("ha\x01lf", readline.ErrInterrupt, "ha", "C-v", "C-a", "lf", "Left", "C-c")
	s.Want("> ha^Alf▏")
	console.Equal(t, s.Screen.Snapshot(), "> «bold»ha^Alf▏«»")
}

func TestFlowControlIsOffOnlyDuringARead(t *testing.T) {
	s := open(t, "", &readline.Config{})
	isOn := func() bool {
		stty := exec.Command("stty", "-a")
		stty.Stdin = s.TTY
		out, err := stty.Output()
		console.Must(t, err)
		return slices.Contains(strings.Fields(string(out)), "ixon")
	}
	console.Must(t, s.rl.SaveHistory("one"))
	console.Must(t, s.rl.SaveHistory("two"))
	r := s.read()
	console.Equal(t, isOn(), false)
	r.Ends("two", nil, "M-<", "C-s", "tw", "RET")
	console.Equal(t, isOn(), true)
	s.read()
	console.Must(t, s.rl.Close())
	console.Equal(t, isOn(), true)
}
