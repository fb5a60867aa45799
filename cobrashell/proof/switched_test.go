//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

const ours = "github.com/readline/readline"

// A published program is one that gains a console by an import and a line, in a copy of its module.
type published struct {
	name, module, command string
	file, before          string // the line goes in file, ahead of the text before
}

func goCommand(t *testing.T, dir string, args ...string) []byte {
	t.Helper()
	var problems strings.Builder
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stderr, cmd.Env = dir, &problems, append(os.Environ(), "GOWORK=off")
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", cmd, err, out, &problems)
	}
	return out
}

// build returns the executable. If PROOF_BIN names a folder, it is left there to be tried.
func (p published) build(t *testing.T) string {
	t.Helper()
	var found struct{ Dir string }
	dir := t.TempDir()
	console.Must(t, json.Unmarshal(goCommand(t, dir, "mod", "download", "-json", p.module), &found))
	console.Must(t, os.CopyFS(dir, os.DirFS(found.Dir)))
	file := filepath.Join(dir, p.file)
	source := strings.Replace(console.Content(t, file), "import (", "import (\n\t\""+ours+"/cobrashell\"", 1)
	source = strings.Replace(source, p.before, "rootCmd.AddCommand(cobrashell.Command(cobrashell.Options{}))\n\t"+p.before, 1)
	console.Must(t, os.WriteFile(file, []byte(source), 0o600))
	root, err := filepath.Abs("../..")
	console.Must(t, err)
	goCommand(t, dir, "mod", "edit", "-require", ours+"/cobrashell@v0.0.0",
		"-replace", ours+"="+root, "-replace", ours+"/cobrashell="+filepath.Join(root, "cobrashell"))
	executable := filepath.Join(cmp.Or(os.Getenv("PROOF_BIN"), t.TempDir()), p.name)
	goCommand(t, dir, "build", "-mod=mod", "-trimpath", "-buildvcs=false", "-o", executable, p.command)
	return executable
}

// A session is a program's console on a pseudo-terminal.
type session struct {
	*console.Console
	t                  *testing.T
	executable, prompt string
	wait               func() int
}

// open starts a console in a home directory, which is also the current one, that has these files.
func open(t *testing.T, executable string, files map[string]string, args ...string) session {
	t.Helper()
	s := session{Console: console.Open(t, 120, 100, ""), t: t, executable: executable, prompt: filepath.Base(executable) + "> "}
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_STATE_HOME", "")
	t.Chdir(home)
	for name, content := range files {
		console.Must(t, os.WriteFile(name, []byte(content), 0o600))
	}
	s.wait = s.Start(exec.Command(executable, args...))
	s.Await(s.prompt + "▏")
	return s
}

func (s session) text() string { return strings.TrimSpace(s.Screen.Text()) }

// press types keys on a clear screen.
func (s session) press(keys ...string) {
	s.t.Helper()
	s.Type("C-a", "C-k", "C-l")
	s.Until("a clear screen", func() bool { return s.text() == s.prompt+"▏" })
	s.Type(keys...)
}

// enter returns what a line prints.
func (s session) enter(line string) string {
	s.t.Helper()
	s.press(line, "RET")
	s.Until("the next prompt", func() bool { return strings.HasSuffix(s.text(), "\n"+s.prompt+"▏") })
	return strings.TrimSuffix(strings.TrimPrefix(s.text(), s.prompt+line+"\n"), s.prompt+"▏")
}

// wantAsAlone requires line to print what the program prints, in a process of its own, for args.
func (s session) wantAsAlone(line string, args ...string) {
	s.t.Helper()
	alone, err := exec.Command(s.executable, args...).CombinedOutput()
	if err != nil || len(alone) == 0 {
		s.t.Fatalf("%q printed %q: %v", args, alone, err)
	}
	console.Equal(s.t, strings.Fields(s.enter(line)), strings.Fields(string(alone)))
}

func (s session) wantPrinted(line, text string) {
	s.t.Helper()
	if got := s.enter(line); !strings.Contains(got, text) {
		s.t.Errorf("%s printed\n%s\nwithout %q", line, got, text)
	}
}

func (s session) wantCompleted(typed, line string) {
	s.t.Helper()
	s.press(typed, "TAB")
	s.Until(line, func() bool { return s.text() == s.prompt+line+"▏" })
}

// leave ends the console, and returns its history file.
func (s session) leave() string {
	s.t.Helper()
	s.press("exit", "RET")
	console.Equal(s.t, s.wait(), 0)
	s.WantModes(console.Cooked)
	return console.Content(s.t, filepath.Join(".local/state", filepath.Base(s.executable), "shell_history"))
}
