//go:build linux || darwin || freebsd

package liner_test

import (
	"strings"
	"testing"

	"github.com/readline/readline/compat/liner"
	"github.com/readline/readline/internal/console"
)

func always(candidates ...string) liner.Completer {
	return func(string) []string { return candidates }
}

func TestTabCycles(t *testing.T) {
	s := open(t, "")
	s.read().Ends("a", nil, "a", "TAB", "RET")
	s.SetCompleter(always("one", "two", "three"))
	s.read().Ends("two!", nil, "x", "TAB", "TAB", "!", "RET")
	s.read().Ends("one", nil, "TAB", "TAB", "TAB", "TAB", "RET")
	s.read().Ends("three tail", nil, "x tail", "Home", "Right", "TAB", "S-TAB", "RET")
	s.read().Ends("!one", nil, "TAB", "M-b", "!", "RET")

	r := s.read()
	s.Type("typed", "TAB", "TAB")
	s.Await("> two▏")
	s.Type("ESC")
	s.Await("> typed▏")
	r.Ends("typed", nil, "RET")

	s.SetCompleter(nil)
	s.read().Ends("a", nil, "a", "TAB", "RET")
}

func TestEscapeAfterTabKeepsTheCandidateInVi(t *testing.T) {
	s := open(t, "set editing-mode vi\n")
	s.SetCompleter(always("one", "two"))
	s.read().Ends("wo", nil, "TAB", "TAB", "ESC", "0x", "RET")
}

func TestTabPrints(t *testing.T) {
	s := open(t, "")
	s.SetTabCompletionStyle(liner.TabPrints)
	s.SetCompleter(always("print", "prime"))
	r := s.read()
	s.Type("p", "TAB")
	s.Want("> pri▏")
	s.Type("TAB")
	s.Want("> pri", "print  prime", "> pri▏")
	r.Ends("pri", nil, "RET")
}

func TestAWordCompleterMakesTheWholeLine(t *testing.T) {
	for _, style := range []liner.TabStyle{liner.TabCircular, liner.TabPrints} {
		s := open(t, "")
		s.SetTabCompletionStyle(style)
		for _, parts := range [][2]string{{"é ", "!"}, {"", ""}, {"new ", "!"}, {"é ", "?"}, {"", "é w!"}, {"é w!", "é w!"}} {
			var index int
			s.SetWordCompleter(func(_ string, pos int) (string, []string, string) {
				index = pos
				return parts[0], []string{"word"}, parts[1]
			})
			s.read().Ends(parts[0]+"word"+parts[1], nil, "é w!", "Left", "TAB", "RET")
			console.Equal(t, index, 3)
		}
	}
}

func TestFuzzyCandidatesNeverCostTheTypedText(t *testing.T) {
	for _, inputrc := range []string{"TAB: complete\n", "TAB: complete\nset show-all-if-ambiguous on\n", "set completion-menu on\n", ""} {
		s := open(t, inputrc)
		if inputrc == "" {
			s.SetTabCompletionStyle(liner.TabPrints)
		}
		s.SetCompleter(always("b main.hello", "b mime.help"))
		s.read().Ends("b hel", nil, "b hel", "TAB", "RET")
	}
}

func TestACandidateIsOnlyText(t *testing.T) {
	s := open(t, "")
	s.SetCompleter(always("\x1b[2J"))
	s.read().Ends("\x1b[2J", nil, "TAB", "RET")
	console.Equal(t, strings.Contains(s.Sent(), "\x1b[2J"), false)
}
