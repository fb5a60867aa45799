//go:build proof && linux

package proof

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

const ours = "github.com/readline/readline"

// A program is a command that was written for another line editor.
type program struct {
	module  string // with its version
	command string // its folder in the module
	name    string // of the executable
	peer    string // the import path that it uses
	compat  string // our package in its place
}

// run returns the standard output of a command that must succeed.
func run(t *testing.T, dir, input, name string, args ...string) string {
	t.Helper()
	var problems bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = dir, strings.NewReader(input), &problems
	cmd.Env = append(os.Environ(), "GOWORK=off")
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", cmd, err, out, &problems)
	}
	return string(out)
}

// fetch returns a folder with a copy of the program's module.
func (p program) fetch(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	var module struct{ Dir string }
	console.Must(t, json.Unmarshal([]byte(run(t, dir, "", "go", "mod", "download", "-json", p.module)), &module))
	console.Must(t, os.CopyFS(dir, os.DirFS(module.Dir)))
	return dir
}

// original builds the program as it was published.
func (p program) original(t *testing.T) string {
	t.Helper()
	return p.build(t, p.fetch(t))
}

// switched builds the program with nothing changed in its Go files but the import path.
func (p program) switched(t *testing.T) string {
	t.Helper()
	dir := p.fetch(t)
	console.Must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || filepath.Ext(path) != ".go" {
			return err
		}
		source := strings.ReplaceAll(console.Content(t, path), strconv.Quote(p.peer), strconv.Quote(p.compat))
		return os.WriteFile(path, []byte(source), 0o600)
	}))
	root, err := filepath.Abs("../..")
	console.Must(t, err)
	run(t, dir, "", "go", "mod", "edit", "-require", ours+"@v0.0.0", "-replace", ours+"="+root)
	executable := p.build(t, dir)
	linked := run(t, dir, "", "go", "list", "-deps", p.command)
	if !strings.Contains(linked, p.compat+"\n") || strings.Contains(linked, p.peer+"\n") {
		t.Fatalf("%s has not switched; it links\n%s", p.name, linked)
	}
	return executable
}

func (p program) build(t *testing.T, dir string) string {
	t.Helper()
	executable := filepath.Join(t.TempDir(), p.name)
	run(t, dir, "", "go", "build", "-mod=mod", "-trimpath", "-buildvcs=false", "-o", executable, p.command)
	return executable
}

// A session is a program running on a console.
type session struct {
	*console.Console
	t    *testing.T
	wait func() int
}

func start(t *testing.T, inputrc, executable string, args ...string) session {
	t.Helper()
	c := console.Open(t, 100, 60, inputrc)
	return session{c, t, c.Start(exec.Command(executable, args...))}
}

// step types keys and waits for the screen to hold text.
func (s session) step(text string, typed ...string) {
	s.t.Helper()
	s.Type(typed...)
	s.Await(text)
}

// exits types keys, and checks the program's status and that it has left the terminal as it found it.
func (s session) exits(status int, typed ...string) {
	s.t.Helper()
	s.Type(typed...)
	console.Equal(s.t, s.wait(), status)
	s.WantModes(console.Cooked)
}
