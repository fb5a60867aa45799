//go:build proof && linux

package proof

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/readline/readline/internal/console"
)

const debuggee = `package main

import "time"

func greetVisitor(answer int) {
	println("spinning", answer)
}

func main() {
	greetVisitor(42)
	for {
		time.Sleep(time.Millisecond)
	}
}
`

func TestDelve(t *testing.T) {
	dlv := program{module: "github.com/go-delve/delve@v1.27.2", command: "./cmd/dlv", name: "dlv", peer: "github.com/go-delve/liner", compat: "liner"}.switched(t)
	dir := t.TempDir()
	console.Must(t, os.WriteFile(filepath.Join(dir, "target.go"), []byte(debuggee), 0o600))
	run(t, dir, "", "go", "build", "-gcflags", "-N -l", "target.go")
	debug := func(t *testing.T, settings, inputrc string) session {
		t.Setenv("XDG_CONFIG_HOME", settings)
		s := start(t, inputrc, dlv, "exec", filepath.Join(dir, "target"))
		s.Await("(dlv) ▏")
		return s
	}
	const atPrompt = "\n(dlv) ▏"

	t.Run("break, continue and completion", func(t *testing.T) {
		s := debug(t, t.TempDir(), "")
		s.step("(dlv) break main.greetVisitor▏", "break main.greetV", "TAB")
		s.step("Breakpoint 1 set", "RET")
		s.Await(atPrompt)
		s.step("(dlv) continue▏", "conti", "TAB")
		s.step("> [Breakpoint 1] main.greetVisitor()", "RET")
		s.Await(atPrompt)
		s.step("\n42"+atPrompt, "print answer", "RET")
		s.step("\n42\n(dlv)\n42"+atPrompt, "RET")
		s.exits(0, "C-d")
		s.Await("(dlv) exit")
	})
	t.Run("history across runs", func(t *testing.T) {
		settings := t.TempDir()
		s := debug(t, settings, "")
		s.step("\n3"+atPrompt, "print 1+2", "RET")
		s.exits(0, "exit", "RET")
		s = debug(t, settings, "")
		s.step("(dlv) print 1+2\n3"+atPrompt, "pr", "Up", "RET")
		s.exits(0, "C-d")
	})
	t.Run("C-c at the prompt", func(t *testing.T) {
		s := debug(t, t.TempDir(), "")
		s.step("\n3"+atPrompt, "print 1+2", "RET")
		s.step("\n3\n(dlv) half^C"+atPrompt, "half", "C-c")
		s.exits(0, "C-d")
	})
	t.Run("C-c in a running target", func(t *testing.T) {
		s := debug(t, t.TempDir(), "")
		s.step("spinning 42", "continue", "RET")
		s.step("received SIGINT, stopping process", "C-c")
		s.Await(atPrompt)
		s.step("\n3"+atPrompt, "print 1+2", "RET")
		s.exits(0, "C-d")
	})
	t.Run("an inputrc macro", func(t *testing.T) {
		s := debug(t, t.TempDir(), "$if dlv\n\"\\e[15~\": \"print 6*7\\r\"\n$endif\n")
		s.step("(dlv) print 6*7\n42"+atPrompt, "F5")
		s.exits(0, "C-d")
	})
	t.Run("a second State for Starlark", func(t *testing.T) {
		s := debug(t, t.TempDir(), "")
		s.step(">>> ▏", "source -", "RET")
		s.step("\n9\n>>> ▏", "3*3", "RET")
		s.step(atPrompt, "exit", "RET")
		s.exits(0, "C-d")
	})
}
