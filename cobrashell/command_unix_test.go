//go:build unix

package cobrashell_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/readline/readline/internal/console"
)

// A person sits at the console of globalApp, on a pseudo-terminal.
type person struct {
	*console.Console
	t    *testing.T
	cmd  *exec.Cmd
	home string
	wait func() int
}

func sit(t *testing.T, traits string, args ...string) person {
	t.Helper()
	p := person{Console: console.Open(t, 200, 30, ""), t: t}
	p.cmd, p.home = launch(t, traits, args...)
	p.wait = p.Start(p.cmd)
	p.Await("app> ▏")
	return p
}

// see types keys on a clear screen, and waits until that has exactly these rows.
func (p person) see(keys []string, rows ...string) {
	p.t.Helper()
	p.Type("C-a", "C-k", "C-l")
	p.Until("a clear screen", func() bool { return strings.TrimSpace(p.Screen.Text()) == "app> ▏" })
	p.Type(keys...)
	p.awaitRows(rows...)
}

func (p person) awaitRows(rows ...string) {
	p.t.Helper()
	want := strings.Join(rows, "\n")
	p.Until(want, func() bool { return strings.TrimSpace(p.Screen.Text()) == want })
}

func keys(typed ...string) []string { return typed }

// hanging waits until a child hangs, and returns a function that waits for its end.
func (p person) hanging() (awaitEnd func()) {
	p.t.Helper()
	p.Until("a child", func() bool { _, err := os.Stat("pid"); return err == nil })
	pid, err := strconv.Atoi(console.Content(p.t, "pid"))
	console.Must(p.t, errors.Join(err, os.Remove("pid")))
	return func() {
		p.t.Helper()
		p.Until("the child's end", func() bool { return errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) })
	}
}

func TestCompletionInAChild(t *testing.T) {
	p := sit(t, "noisy", "--profile", "prod", "shell")
	console.Must(t, os.WriteFile("notes", nil, 0o600))
	for typed, want := range map[string]string{
		"sh":              "app> show ▏", // not shell
		"ex":              "app> exit ▏",
		"show ":           "app> show prod+prod ▏", // the flag, and what an initializer made of it
		"-p dev show ":    "app> -p dev show dev+dev ▏",
		"show -pdev ~ ":   "app> show -pdev ~ dev+dev+" + p.home + " ▏",
		"show --pr":       "app> show --profile ▏",
		"show -- --pr":    "app> show -- --pr▏\nshow [flags]",
		"cat ~/n":         "app> cat ~/notes ▏",
		"show --tag=~/n":  "app> show --tag=~/notes ▏",
		"show --odd ":     "app> show --odd ▏\nunknown flag: --odd",
		"show -p broken ": "app> show -p broken ▏\nthe program could not complete this: no such profile",
		"die ":            "app> die ▏\nthe program could not complete this: panic: out of luck",
		"shwo ":           "app> shwo ▏\nunknown command \"shwo\" for \"app\"",
	} {
		p.see(keys(typed, "TAB"), want)
	}
	p.see(keys("M-*"), "app> ask cat completion die exit hang help own picky raw show tools wait ▏")
}

func TestCompletionInOtherTrees(t *testing.T) {
	sit(t, "traverse", "--region", "eu", "-p", "prod", "shell").see(keys("show ", "TAB"), "app> show prod+prod ▏")
	sit(t, "nested", "tools", "--kit", "shell", "-p", "prod").see(keys("show ", "TAB"), "app> show prod+prod ▏")
	sit(t, "required", "shell", "-p", "prod").see(keys("show --js", "TAB"), "app> show --json ▏")
	sit(t, "default", "shell").see(keys(".a --js", "TAB"), "app> .a --json ▏")
}

func TestHighlightingRunsNoneOfTheProgram(t *testing.T) {
	p := sit(t, "default", "shell")
	for typed, want := range map[string]string{
		"picky x":  "«bold»picky«» x▏",
		"exit x":   "«bold»exit«» x▏",
		"shwo x":   "«fg1 underline»shwo«» x▏",
		".cat -v ": ".cat «fg32»-v«» ▏",
	} {
		p.Type("C-u", typed)
		p.Until(want, func() bool { return strings.Contains(p.Screen.Box(), "app> "+want) })
	}
}

func TestASlowCompletionDelaysNoKey(t *testing.T) {
	p := sit(t, "", "shell")
	p.Type("hang ", "TAB")
	awaitEnd := p.hanging()
	p.Type("abc")
	p.Await("app> hang abc▏")
	p.Type("C-g")
	awaitEnd()

	p.see(keys("hang ", "TAB"), "app> hang ▏", "completing... (C-g cancels)")
	awaitEnd = p.hanging()
	p.Type("C-u", "show ", "TAB")
	p.Await("app> show none+none ▏")
	awaitEnd()
}

func TestAFailureEndsOnlyItsLine(t *testing.T) {
	p := sit(t, "", "shell")
	p.see(keys("die", "RET"), "app> die", "dying", "app> ▏")
	p.see(keys("paste:die\nshow", "RET"), "app> die", "show", "dying", "Error: exit status 3; the commands after it were not run", "app> ▏")
	p.see(keys("ask", "RET"), "app> ask", "▏")
	p.Until("the echo", func() bool { return p.Modes() == console.Cooked })
	p.Type("yes", "RET")
	p.Await("yes\ngot yes\napp> ▏")
	p.see(keys("raw", "RET"), "app> raw", "app> ▏")
	p.Type("C-d")
	console.Equal(t, p.wait(), 0)
	p.WantModes(console.Cooked)
}

func TestKeysThatSignalEndOnlyTheLine(t *testing.T) {
	p := sit(t, "", "shell")
	p.Type("paste:hang\nshow", "RET")
	awaitEnd := p.hanging()
	p.Type("C-c")
	awaitEnd()
	p.awaitRows("app> hang", "show", "^C", "app> ▏")
	p.Type("hang", "RET")
	awaitEnd = p.hanging()
	p.Type(`C-\`)
	awaitEnd()
	p.Await("\napp> ▏")
	p.see(keys("own", "RET"), "app> own", " none", "app> ▏")
}

func TestTheProgramsHandlerOfSIGINTIsTheLines(t *testing.T) {
	p := sit(t, "handler", "shell")
	p.Type("wait", "RET")
	p.Await("waiting")
	p.Type("C-c")
	p.Await("stopped\napp> ▏")
	p.see(keys("own", "RET"), "app> own", " none", "app> ▏")
}

func TestSIGTERMEndsTheConsoleAndItsChild(t *testing.T) {
	for _, key := range []string{"RET", "TAB"} {
		p := sit(t, "", "shell")
		p.Type("hang ", key)
		awaitEnd := p.hanging()
		console.Must(t, p.cmd.Process.Signal(syscall.SIGTERM))
		console.Equal(t, p.wait(), 1)
		awaitEnd()
		p.Await("Error: terminated signal received")
		p.WantModes(console.Cooked)
	}
}

func TestTheHistoryIsKept(t *testing.T) {
	p := sit(t, "", "shell")
	for _, line := range []string{"show ~", "show ~", " show secret"} {
		p.Type("C-l", line, "RET")
		p.Await(" .\napp> ▏")
		p.see(nil, "app> ▏")
	}
	p.Type("C-d")
	console.Equal(t, p.wait(), 0)
	file := filepath.Join(p.home, ".local/state/app/shell_history")
	console.Equal(t, console.Content(t, file), "show ~\n")

	t.Setenv("APP_HISTORY", file)
	sit(t, "", "shell").see(keys("Up"), "app> show ~▏")

	t.Setenv("APP_HISTORY", filepath.Join(file, "below"))
	p = sit(t, "", "shell")
	p.Await("the history will not be saved: mkdir " + file + ": not a directory")
	p.see(keys("own", "RET"), "app> own", " none", "app> ▏")
	p.see(keys("Up"), "app> own▏")
}

func TestXDGNamesTheStateFolder(t *testing.T) {
	c := console.Open(t, 80, 10, "")
	cmd, home := launch(t, "", "shell")
	cmd.Env = append(cmd.Env, "XDG_STATE_HOME="+filepath.Join(home, "state"))
	wait := c.Start(cmd)
	c.Await("app> ▏")
	c.Type("exit", "RET")
	console.Equal(t, wait(), 0)
	console.Equal(t, console.Content(t, "state/app/shell_history"), "exit\n")
}
