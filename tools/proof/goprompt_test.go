//go:build proof && linux

package proof

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

// TestGoPromptWithoutATerminal compares Document, Buffer and the other plain types with the original's.
func TestGoPromptWithoutATerminal(t *testing.T) {
	builds := program{
		module: goprompt + "@v0.2.6", source: "testdata/documents", command: ".", name: "documents", peer: goprompt, compat: "goprompt",
	}.pair(t)
	dir := filepath.Join(t.TempDir(), "work")
	console.Must(t, os.MkdirAll(filepath.Join(dir, "sub", "inner"), 0o700))
	for _, name := range []string{".hidden", "some", "Soap", "sub/item"} {
		console.Must(t, os.WriteFile(filepath.Join(dir, name), nil, 0o600))
	}
	t.Setenv("PWD", dir)
	original, ours := strings.Split(run(t, dir, "", builds.original), "\n"), strings.Split(run(t, dir, "", builds.switched), "\n")
	console.Equal(t, len(ours), len(original))
	reported := map[string]int{}
	for i, want := range original {
		name, _, _ := strings.Cut(want, " ")
		if ours[i] != want && (!strings.HasSuffix(want, ": panic") || strings.HasSuffix(ours[i], ": panic")) {
			if reported[name]++; reported[name] <= 3 {
				t.Errorf("got %s\nwant %s", ours[i], want)
			}
		}
	}
	t.Logf("%d results compared", len(original))
}

// agreeOnKeys types keys one at a time at both builds, and wants the same screen after each. It returns the last.
func (p pair) agreeOnKeys(t *testing.T, args []string, typed ...string) string {
	t.Helper()
	var screens []string
	t.Run("original", func(t *testing.T) {
		ty := startTyping(t, pollingPause, p.original, args...)
		for _, key := range typed {
			ty.press(key)
			screens = append(screens, ty.Screen.Text())
		}
	})
	console.Equal(t, len(screens), len(typed))
	ty := startTyping(t, idlePause, p.switched, args...)
	for i, key := range typed {
		ty.press(key)
		ty.Want(screens[i])
	}
	return ty.Screen.Text()
}

func wantText(t *testing.T, screen, text string) {
	t.Helper()
	if !strings.Contains(screen, text) {
		t.Errorf("no %q on the screen\n%s", text, screen)
	}
}

// testsPass runs a switched module's own tests, of which there must be some.
func (p program) testsPass(t *testing.T, packages string) {
	t.Helper()
	dir := p.fetch(t)
	replace(t, dir, p.peer, p.compat)
	wantText(t, run(t, dir, "", "go", "test", "-mod=mod", "-vet=off", "-v", packages), "--- PASS")
}

func TestCobraPrompt(t *testing.T) {
	p := program{module: "github.com/stromland/cobra-prompt@v0.5.0", command: "./_example", name: "food", peer: goprompt, compat: "goprompt"}
	builds := p.pair(t)
	p.testsPass(t, ".")
	screen := builds.agreeOnKeys(t, nil, "g", "TAB", " f", "TAB", " ", "TAB", "TAB", " -v", "RET", "half", "C-c", "Up", "C-w", "RET")
	wantText(t, screen, "get food tomato -v\nHere you go, take this: tomato\n")

	// Only the completer resets -v, so it must see a line that arrives all at once.
	const prompt = "(^!^)> ▏"
	s := start(t, demanding, builds.switched)
	s.answer(prompt, "paste:get food -v apple\nget food pear", "RET")
	s.Await("take this: apple\n")
	s.Await("get food pear\npear\n")
	s.answer(prompt, "C-r", "apple", "ESC")
	s.step("take this: plum\n", "$", "bcw", "plum", "RET")
	s.answer(prompt, "exit")
	s.exits(0, "RET")
	console.Equal(t, run(t, "", "get food -v apple\nget food pear\n", "sh", "-c", builds.switched+" 2>&1"), "Here you go, take this: apple\npear\n")
}

func TestCobraShell(t *testing.T) {
	p := program{module: "github.com/brianstrauch/cobra-shell@v0.5.0", command: "./example", name: "example", peer: goprompt, compat: "goprompt"}
	builds := p.pair(t)
	p.testsPass(t, ".")
	args := []string{"shell"}
	screen := builds.agreeOnKeys(t, args, "su", "TAB", " --f", "TAB", " ", "S-TAB", "RET", "subcommand -h", "RET")
	wantText(t, screen, "subcommand --flag c\n")

	s := start(t, demanding, builds.switched, args...)
	s.Await("subcommand  A subcommand.")
	s.step("> example subcommand b▏", "raw:sub\t \t\t")
	s.Type("RET")
	s.answer("> example ▏", "exit")
	s.exits(0, "RET")
}

// kube-prompt contacts a cluster as it starts, so it is only built.
func TestKubePromptBuilds(t *testing.T) {
	program{module: "github.com/c-bata/kube-prompt@v1.0.11", command: ".", name: "kube-prompt", peer: goprompt, compat: "goprompt"}.replaced(t)
}
