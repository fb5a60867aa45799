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

const (
	ours   = "github.com/readline/readline"
	chzyer = "github.com/chzyer/readline"
)

// A program is a command that was written for another line editor.
type program struct {
	module  string // with its version
	command string // its folder in the module
	name    string // of the executable
	peer    string // the import path that it uses
	compat  string // the name of our package in its place

	source  string // a folder of ours with a command that imports the module; if set, it is built instead
	tags    string
	dropped string // a requirement that cannot be downloaded, and that the tags leave out
}

// run returns the standard output of a command that must succeed.
func run(t testing.TB, dir, input, name string, args ...string) string {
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

// download returns the folder of a module in the module cache.
func download(t testing.TB, module string) string {
	t.Helper()
	var found struct{ Dir string }
	console.Must(t, json.Unmarshal([]byte(run(t, t.TempDir(), "", "go", "mod", "download", "-json", module)), &found))
	return found.Dir
}

// newModule returns the folder of an empty module that requires others.
func newModule(t testing.TB, requirements ...string) string {
	t.Helper()
	dir := t.TempDir()
	run(t, dir, "", "go", "mod", "init", "example.com/proof")
	for _, module := range requirements {
		run(t, dir, "", "go", "mod", "edit", "-require", module)
	}
	return dir
}

// fetch returns a folder with a copy of the program's module.
func (p program) fetch(t testing.TB) string {
	t.Helper()
	if p.source != "" {
		dir := newModule(t, p.module)
		console.Must(t, os.CopyFS(dir, os.DirFS(p.source)))
		return dir
	}
	dir := t.TempDir()
	console.Must(t, os.CopyFS(dir, os.DirFS(download(t, p.module))))
	if p.dropped != "" {
		run(t, dir, "", "go", "mod", "edit", "-droprequire", p.dropped)
	}
	return dir
}

// original builds the program as it was published.
func (p program) original(t testing.TB) string {
	t.Helper()
	return p.build(t, p.fetch(t))
}

// switched builds the program with nothing changed in its Go files but the import path.
func (p program) switched(t testing.TB) string {
	t.Helper()
	dir := p.fetch(t)
	console.Must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || filepath.Ext(path) != ".go" {
			return err
		}
		source := strings.ReplaceAll(console.Content(t, path), strconv.Quote(p.peer), strconv.Quote(ours+"/compat/"+p.compat))
		return os.WriteFile(path, []byte(source), 0o600)
	}))
	run(t, dir, "", "go", "mod", "edit", "-require", ours+"@v0.0.0", "-replace", ours+"="+root(t))
	executable := p.build(t, dir)
	p.wantSwitched(t, dir)
	return executable
}

// replaced builds the program with nothing changed but its go.mod.
func (p program) replaced(t testing.TB) string {
	t.Helper()
	dir := p.fetch(t)
	replace(t, dir, p.peer, p.compat)
	executable := p.build(t, dir)
	p.wantSwitched(t, dir)
	return executable
}

// pair builds the program as it was published, and replaced.
func (p program) pair(t testing.TB) pair {
	t.Helper()
	return pair{original: p.original(t), switched: p.replaced(t)}
}

// replace puts one of our modules in the place of peer, as docs/migration.md says to for a clone.
func replace(t testing.TB, dir, peer, compat string) {
	t.Helper()
	run(t, dir, "", "go", "mod", "edit",
		"-replace", ours+"="+root(t), "-replace", peer+"="+filepath.Join(root(t), "compat", "replace", compat))
}

func root(t testing.TB) string {
	t.Helper()
	dir, err := filepath.Abs("../..")
	console.Must(t, err)
	return dir
}

// wantSwitched fails the test unless the program links our package, and none of the peer's own code.
func (p program) wantSwitched(t testing.TB, dir string) {
	t.Helper()
	const unreplaced = "{{if and .Module (not .Module.Replace)}}published {{end}}{{.ImportPath}}"
	linked := run(t, dir, "", "go", "list", "-deps", "-tags", p.tags, "-f", unreplaced, p.command)
	if !strings.Contains(linked, ours+"/compat/"+p.compat+"\n") || strings.Contains(linked, "published "+p.peer+"\n") {
		t.Fatalf("%s has not switched; it links\n%s", p.name, linked)
	}
}

func (p program) build(t testing.TB, dir string) string {
	t.Helper()
	executable := filepath.Join(t.TempDir(), p.name)
	run(t, dir, "", "go", "build", "-mod=mod", "-trimpath", "-buildvcs=false", "-tags", p.tags, "-o", executable, p.command)
	return executable
}
