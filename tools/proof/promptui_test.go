//go:build proof && linux

package proof

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

var questions = program{
	module: "github.com/manifoldco/promptui@v0.9.0", source: "testdata/questions", command: ".", name: "questions",
	peer: chzyer, compat: "chzyer",
}

func TestPromptui(t *testing.T) {
	builds := questions.pair(t)
	t.Setenv("ANSWERS", console.File(t, ""))
	// A step waits for the screen to show something, and then types keys. promptui draws its cursor as a block.
	type step struct {
		shown string
		typed []string
	}
	on := func(shown string, typed ...string) step { return step{shown, typed} }
	for _, tc := range []struct {
		name      string
		questions string
		steps     []step
		answers   string
	}{
		{"brackets and quotes", "text", []step{on("Text: █", `f(x) "a`), on(`f(x) "a█`, "RET")}, `"f(x) \"a" <nil>`},
		{"ESC and letters", "text", []step{on("Text: █", "ab", "ESC", "hello"), on("abhello█", "RET")}, `"abhello" <nil>`},
		{"ESC and digits", "text", []step{on("Text: █", "1", "ESC", "23"), on("123█", "RET")}, `"123" <nil>`},
		{"editing", "text", []step{on("Text: █", "aéc", "Left", "DEL", "b", "Down", "Right", "日"), on("abc日█", "RET")}, `"abc日" <nil>`},
		{"C-c", "text", []step{on("Text: █", "ab"), on("ab█", "C-c")}, `"" ^C`},
		{"C-d", "text", []step{on("Text: █", "C-d")}, `"" ^D`},
		{"a default", "default", []step{on("Text: █raft", "new"), on("new█", "RET")}, `"new" <nil>`},
		{"an editable default", "editable", []step{on("Text: draft█", "DEL", "("), on("draf(█", "RET")}, `"draf(" <nil>`},
		{"a password", "password", []step{on("Text: █", "a(", "ESC", "2"), on("***█", "RET")}, `"a(2" <nil>`},
		{"the program's vi mode", "vi", []step{on("Text: █", "ab", "ESC", "hohiX"), on("X█b", "RET")}, `"Xab" <nil>`},
		{"a confirmation", "confirm", []step{on("[y/N] █", "y"), on("y█", "RET")}, `"y" <nil>`},
		{"validation", "long", []step{on("Text: █", "ab"), on("ab█", "RET", "c"), on("abc█", "RET")}, `"abc" <nil>`},
		{"os.Stdin given twice", "stdin stdin", []step{on("Again: █", "a"), on("a█", "RET"), on("Again: █", "b"), on("b█", "RET")}, `"a" <nil>, "b" <nil>`},
		{"a list", "select", []step{on("▸ Mon", "Down", "j"), on("▸ Wed", "Up"), on("▸ Tue", "RET")}, `"Tue" <nil>`},
		{"a list without the bell", "select-quiet", []step{on("▸ Mon", "Down"), on("▸ Tue", "RET")}, `"Tue" <nil>`},
		{"readline.Stdout assigned", "select-global", []step{on("DAY:\n  ▸ Mon", "Down"), on("▸ Tue", "RET")}, `"Tue" <nil>`},
		{"a search", "select-search", []step{on("▸ Mon", "/(", "DEL", "We"), on("▸ Wed", "RET")}, `"Wed" <nil>`},
		{"one question after another", "select text", []step{on("▸ Mon", "RET"), on("Text: █", "x"), on("x█", "RET")}, `"Mon" <nil>, "x" <nil>`},
	} {
		builds.agree(t, tc.name, strings.Fields(tc.questions), func(s session) string {
			// In the original the Listener's last call races with the end of the read, so the screens
			// are compared up to the first Return.
			var screens string
			entered := false
			for _, step := range tc.steps {
				s.Await(step.shown)
				if !entered {
					screens += strings.TrimRight(s.screen(), "▏\n") + "\n"
				}
				s.answer(step.shown, step.typed...)
				entered = entered || slices.Contains(step.typed, "RET")
			}
			s.exits(0)
			console.Equal(s.t, takeAnswers(s.t), tc.answers)
			return screens
		})
	}

	t.Run("the questions leave one row each", func(t *testing.T) {
		s := start(t, demanding, builds.switched, "select", "text")
		s.answer("▸ Mon", "Down", "RET")
		s.answer("Text: █", "f(x)", "RET")
		s.exits(0)
		console.Equal(t, s.screen(), "✔ Tue\nText: f(x)\n▏")
	})

	// In the original the Listener's late call may erase the message.
	t.Run("a refused answer says why", func(t *testing.T) {
		for _, inputrc := range []string{"", demanding} {
			s := start(t, inputrc, builds.switched, "long")
			s.answer("Text: █", "ab", "RET")
			s.answer("too short", "c", "RET")
			s.exits(0)
			console.Equal(t, takeAnswers(t), `"abc" <nil>`)
		}
	})

	// The original reads ahead, and so loses all but the first answer.
	t.Run("a pipe", func(t *testing.T) {
		run(t, "", "\x1b[B\r\nAda\r\n", builds.switched, "select", "text")
		console.Equal(t, takeAnswers(t), `"Tue" <nil>, "Ada" <nil>`)
	})
}

// takeAnswers returns what the last run has answered, and leaves nothing for the next.
func takeAnswers(t *testing.T) string {
	t.Helper()
	answers := console.Content(t, os.Getenv("ANSWERS"))
	console.Must(t, os.Remove(os.Getenv("ANSWERS")))
	return answers
}
