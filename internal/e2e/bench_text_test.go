package e2e_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/term"
)

// BenchmarkGrowth types a burst at a size and at ten times it. The second should take about ten times as long.
func BenchmarkGrowth(b *testing.B) {
	const paste = "\x1b[200~%s\x1b[201~"
	for name, c := range map[string]struct{ defaults, unit, then string }{
		"yank chips":      {"", fmt.Sprintf(paste, "chip"), "\x15\x19"},
		"back over flags": {"", "🇩🇪", "\x1bb"},
		"no autopairs":    {"", `f("a", 'b') `, ""},
		"autopairs":       {"set autopairs on", `f("a", 'b') `, ""},
	} {
		for _, n := range []int{1000, 10_000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				for b.Loop() {
					keyboard := strings.NewReader(strings.Repeat(c.unit, n) + c.then + "\r")
					ed := editorOn(b, term.NewRemote(keyboard, io.Discard, "xterm", term.Size{Cols: 80, Rows: 24}), readline.Options{
						Defaults: c.defaults, Paste: func(text string) (string, string) { return text, "[chip]" },
					})
					_, err := ed.ReadLine(b.Context(), "")
					must(b, err)
				}
			})
		}
	}
}
