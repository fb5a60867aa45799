package e2e_test

import (
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/term"
)

// Whatever vi's keys do to lines, clusters and chips, the text stays whole and undoing gives the first one back.
func TestViKeysCanAllBeUndone(t *testing.T) {
	const text = "one (two\n\n  🇩🇪 e\u0301 \"世\"\n\t{\n}\n"
	choices := strings.Fields(`d d y c > < gU g~ v V V J gg G { } ip ap iw aw i( a{ i" j k + - w b e ge $ 0 ^ h l % fe te ; x X D C S s Y p P . . u ~ rx
		o O A I R 2 3 9 "a "A ys ( ESC ESC ESC DEL @insert-newline @redo @expand-chip`)
	choices = append(choices, "paste:a\n\n(b", "paste:\u0301")
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		typed := []string{"ESC", "gg"}
		for range 25 {
			typed = append(typed, choices[random.IntN(len(choices))])
		}
		var input strings.Builder
		for _, key := range append(typed, "ESC", "ESC", "@check") {
			if input.WriteString(strings.Join(keys.Strokes(key), "")); key == "ESC" {
				input.WriteString("\x07") // so that it begins no sequence
			}
		}
		edited := ""
		ed := editorOn(t, term.NewRemote(strings.NewReader(input.String()), io.Discard, "xterm", term.Size{}), readline.Options{
			MultiLine: true, IndentUnit: "\t", MaxBytes: 1 << 20,
			Defaults: keys.Bindings(append(typed, "@check")) + "set editing-mode vi\nset autopairs on",
			Paste:    func(text string) (string, string) { return text, "[chip]" },
			Commands: map[string]commands.Func{"check": func(s *commands.State) {
				edited = s.Text()
				s.Run("revert-line")
				s.Finish(nil)
			}},
		})
		if got, err := ed.Read(t.Context(), readline.Request{Text: text}); got != text || err != nil || !utf8.ValidString(edited) {
			t.Fatalf("%q gives %.200q, which is undone to %.200q, %v", typed, edited, got, err)
		}
	}
}
