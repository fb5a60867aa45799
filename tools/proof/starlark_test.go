//go:build proof && linux

package proof

import (
	"testing"

	"github.com/readline/readline/internal/console"
)

func TestStarlark(t *testing.T) {
	p := program{module: "go.starlark.net@v0.0.0-20261021141710-4f4267fb140d", command: "./cmd/starlark", name: "starlark", peer: chzyer, compat: "chzyer"}
	starlark := p.switched(t)
	repl := func(t *testing.T, inputrc string) session {
		s := start(t, inputrc, starlark)
		s.Await(">>> ▏")
		return s
	}

	t.Run("a block indented with Tab", func(t *testing.T) {
		s := repl(t, "")
		s.step("\n... ▏", "def double(x):", "RET")
		s.step("\n...     return 2 * x\n... ▏", "TAB", "return 2 * x", "RET")
		s.step("...\n>>> ▏", "RET")
		s.step("\n42\n>>> ▏", "double(21)", "RET")
		s.exits(0, "C-d")
	})
	t.Run("C-c at the prompt", func(t *testing.T) {
		s := repl(t, "")
		s.step(">>> 1 +^C\n<stdin>:1:1: Interrupt\n>>> ▏", "1 +", "C-c")
		s.step("\n5\n>>> ▏", "2 + 3", "RET")
		s.exits(0, "C-d")
	})
	t.Run("a piped script", func(t *testing.T) {
		const script = "def double(x):\n\treturn 2 * x\n\ndouble(21)\n'é' * 2"
		got := run(t, "", script, starlark)
		console.Equal(t, got, run(t, "", script, p.original(t)))
		console.Equal(t, got, "42\n\"éé\"\n")
	})
	t.Run("vi mode under $if", func(t *testing.T) {
		s := repl(t, "$if starlark\nset editing-mode vi\n$endif\n")
		s.step(">>> 100 + ▏5", "100 + 5", "ESC")
		s.step(">>> 7 + 5\n12\n>>> ▏", "0cw7", "RET")
		s.exits(0, "C-d")
	})
	t.Run("a pasted block waits for Return", func(t *testing.T) {
		s := repl(t, "")
		s.step("a * 7▏", "paste:a = 6\na * 7")
		s.step(">>> a = 6\n>>> a * 7\n42\n>>> ▏", "RET")
		s.exits(0, "C-d")
	})
}
