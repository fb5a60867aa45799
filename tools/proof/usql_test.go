//go:build proof && linux

package proof

import (
	"os"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

func TestUsql(t *testing.T) {
	builds := program{
		module: "github.com/xo/usql@v0.17.5", command: ".", name: "usql", peer: "github.com/gohxs/readline", compat: "chzyer",
		tags: "no_base", dropped: "sqlflow.org/gohive",
	}.pair(t)
	args := []string{"--no-rc"}
	const prompt, continuation = "=> ▏", "-> ▏"
	leave := func(s session) string {
		s.t.Helper()
		s.answer(prompt, `\q`, "RET")
		s.exits(0)
		return s.transcript() + console.Content(s.t, os.Getenv("USQL_HISTORY"))
	}

	builds.agree(t, "a statement of several lines", args, func(s session) string {
		s.answer(prompt, "select f(1),", "C-z", "RET")
		s.answer(continuation, "'é'", "RET")
		s.Await("'é'\n")
		s.answer(continuation, `\raw`, "RET")
		s.Await("\\raw\nselect f(1),\n'é'\n")
		s.answer(continuation, "half")
		s.step("half^C\n", "C-c")
		return leave(s)
	})
	builds.agree(t, "highlighting", args, func(s session) string {
		s.answer(prompt, "select 'a', 12")
		s.Await("12▏")
		var row string
		for line := range strings.Lines(s.Screen.Snapshot()) {
			if _, typed, ok := strings.Cut(line, "=> "); ok {
				row, _, _ = strings.Cut(typed, "12")
			}
		}
		console.Equal(s.t, strings.Count(row, "«fg") >= 3, true)
		s.Type("C-u")
		leave(s)
		return row
	})
	builds.agree(t, "history and its search", args, func(s session) string {
		s.answer(prompt, `\echo First`, "RET")
		s.Await("\nFirst\n")
		s.answer(prompt, `\echo second`, "RET")
		s.Await("\nsecond\n")
		s.answer(prompt, "C-r", "first", "RET")
		s.Until("the entry to run again", func() bool { return strings.Count(s.Screen.Text(), "\nFirst\n") == 2 })
		return leave(s)
	})
	builds.agree(t, "completion", args, func(s session) string {
		s.answer(prompt, `\ech`, "TAB")
		s.answer(`\echo`, " done", "RET")
		s.Await("\ndone\n")
		return leave(s)
	})
	builds.agree(t, "a password", args, func(s session) string {
		s.answer(prompt, `\prompt -password word pw:`, "RET")
		s.answer("\npw:▏", "se(same", "RET")
		s.answer(prompt, `\echo :word`, "RET")
		s.Await("\nse(same\n")
		return leave(s)
	})
	t.Run("a piped script", func(t *testing.T) {
		t.Setenv("USQL_HISTORY", console.File(t, ""))
		t.Setenv("INPUTRC", console.File(t, demanding))
		const script = "\\set x f(y\n\\echo :x\n\\echo é"
		got := run(t, "", script, builds.switched, args...)
		console.Equal(t, got, run(t, "", script, builds.original, args...))
		console.Equal(t, got, "f(y\né\n")
	})
}
