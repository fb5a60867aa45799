//go:build proof && linux

package proof

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

func TestFq(t *testing.T) {
	builds := program{module: "github.com/wader/fq@v0.17.0", command: ".", name: "fq", peer: ergochat, compat: "ergochat"}.pair(t)
	const prompt = "null> ▏"
	cache := t.TempDir()
	t.Setenv("XDG_CACHE_HOME", cache)
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	t.Setenv("COMPLETION_TIMEOUT", "30") // by default fq gives up after a second
	leave := func(s session) string {
		s.t.Helper()
		s.answer(prompt, "C-d")
		s.exits(0)
		history := filepath.Join(cache, "fq", "history")
		defer func() { console.Must(s.t, os.Remove(history)) }()
		return s.transcript() + console.Content(s.t, history)
	}
	args := []string{"-i", "-n"}

	builds.agree(t, "completion, C-c and words", args, func(s session) string {
		s.answer(prompt, "255 | tostri", "TAB")
		s.step("\n\"255\"\n", "RET")
		s.answer(prompt, "half")
		s.step("half^C\n", "C-c")
		s.answer(prompt, "40+1", "C-w", "2", "RET")
		s.Await("\n42\n")
		return leave(s)
	})
	builds.agree(t, "the history, which fq reads itself", args, func(s session) string {
		s.answer(prompt, "true|not", "RET")
		s.Await("\nfalse\n")
		s.answer(prompt, "C-r", "TRUE", "RET")
		s.Until("the entry to run again", func() bool { return strings.Count(s.Screen.Text(), "\nfalse\n") == 2 })
		s.answer(prompt, "history|length", "RET")
		s.Await("\n2\n")
		return leave(s)
	})
}
