package completion_test

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"testing/synctest"
	"time"

	"github.com/readline/readline/completion"
)

// enterTree makes the files, and the directories whose names end in a slash, in a new working and home directory.
func enterTree(t *testing.T, names ...string) string {
	t.Helper()
	dir := t.TempDir()
	t.Chdir(dir)
	t.Setenv("HOME", dir)
	for _, name := range names {
		err := os.MkdirAll(filepath.Dir(name), 0o700)
		if !strings.HasSuffix(name, "/") {
			err = errors.Join(err, os.WriteFile(name, nil, 0o600))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return filepath.ToSlash(dir)
}

func markDirectories(r *completion.Request) { r.Files.MarkDirectories = true }

func TestPaths(t *testing.T) {
	dir := enterTree(t, "src/deep/handler.go", "src/deep/.env", "src/docs/intro.md", "s/empty/", "spec/data/index", "sfile")
	for text, want := range map[string]string{
		"s/d/h":      "src/deep/handler.go|",
		"s/d/i":      "spec/data/index|src/docs/intro.md|",
		"sr/de":      "src/deep/|",
		"sr/de/":     "src/deep/handler.go|",
		"s/e/":       "s/empty/|",
		"s/empty/":   "",
		"s/":         "s/empty/|",
		"./s/../s/e": "./s/../s/empty/|",
		"~/s/d/h":    "~/src/deep/handler.go|",
		"s/d/x":      "",
		"sf/":        "",

		dir + "/s/d/h": dir + "/src/deep/handler.go|",
	} {
		if got := offered(t, completion.Paths(), text, markDirectories); got != want {
			t.Errorf("%q offers %s, want %s", text, got, want)
		}
	}
	for text, want := range map[string]string{"s/d/hgo": "src/deep/handler.go|", "src/deep/.ev": "src/deep/.env|"} {
		if got := offered(t, completion.Fuzzy(completion.Paths()), text, nil); got != want {
			t.Errorf("with Fuzzy, %q offers %s, want %s", text, got, want)
		}
	}
	if got := offered(t, completion.Files(), "s/d/h", nil); got != "" {
		t.Errorf("Files offers %s", got)
	}
}

func TestUserNames(t *testing.T) {
	passwd, _ := os.ReadFile("/etc/passwd")
	if !strings.Contains("\n"+string(passwd), "\nroot:") {
		t.Skip("no user root")
	}
	enterTree(t)
	if got := offered(t, completion.Files(), "~roo", nil); got != "~root/|" {
		t.Errorf("got %s", got)
	}
	remote := func(r *completion.Request) { r.Files.Getenv = func(string) string { return "" } }
	if got := offered(t, completion.Paths(), "~roo", remote); got != "" {
		t.Errorf("a user without a home is offered %s", got)
	}
}

func TestACycleOfLinks(t *testing.T) {
	enterTree(t, "hand")
	if err := errors.Join(os.Symlink(".", "loop1"), os.Symlink(".", "loop2"), os.Symlink("self", "self")); err != nil {
		t.Skip(err)
	}
	if _, err := os.Lstat("loop1"); err != nil { // Wine reports success and makes no link
		t.Skip(err)
	}
	if got := offered(t, completion.Find(os.DirFS(".")), "", nil); got != "hand|loop1|loop2|self|" {
		t.Errorf("Find offers %s", got)
	}
	if got := offered(t, completion.Paths(), "self/h", nil); got != "" {
		t.Errorf("Paths offers %s", got)
	}
	word := strings.Repeat("l/", 30) + "h"
	_, err := completion.Paths().Complete(t.Context(), shell.Request(word, len(word)))
	if err == nil || !strings.Contains(err.Error(), "more than 2000 directories") {
		t.Errorf("the error is %v", err)
	}
}

func TestAnUnreadableDirectory(t *testing.T) {
	enterTree(t, "locked/", "log/hand")
	if err := os.Chmod("locked", 0); err != nil {
		t.Fatal(err)
	}
	if _, err := os.ReadDir("locked"); err == nil {
		t.Skip("this user can read anything")
	}
	_, err := completion.Paths().Complete(t.Context(), shell.Request("locked/h", 8))
	if fmt.Sprint(err) != "cannot read locked/: permission denied" {
		t.Errorf("the error is %v", err)
	}
	if got := offered(t, completion.Paths(), "lo/h", nil); got != "log/hand|" {
		t.Errorf("got %s", got)
	}
}

// watched counts what is opened in a tree, and refuses one name.
type watched struct {
	fs.FS
	locked string
	opened int
}

func (w *watched) Open(name string) (fs.File, error) {
	w.opened++
	if name == w.locked {
		return nil, fs.ErrPermission
	}
	return w.FS.Open(name)
}

var project = fstest.MapFS{"src/deep/handler.go": {}, "hand.txt": {}, ".git/hand": {}, ".cache/hand": {}, "locked/hand": {}, "shorthand": {}}

func TestFind(t *testing.T) {
	find := completion.Find(&watched{FS: project, locked: "locked"})
	for text, want := range map[string]string{
		"see @hand": "hand.txt|src/deep/handler.go|shorthand|",
		"./sdh":     "src/deep/handler.go|",
		"deep":      "src/deep/|src/deep/handler.go|",
		".cac":      ".cache/|.cache/hand|",
		".git":      "",
	} {
		if got := offered(t, find, text, nil); got != want {
			t.Errorf("%q offers %s, want %s", text, got, want)
		}
	}
	_, err := completion.Find(&watched{FS: project, locked: "."}).Complete(t.Context(), completion.Request{})
	if !errors.Is(err, fs.ErrPermission) {
		t.Errorf("with an unreadable root, the error is %v", err)
	}
}

func TestFindNarrowsItsLastResult(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		tree := &watched{FS: project}
		find := completion.Find(tree)
		for _, step := range []struct {
			pause time.Duration
			word  string
			reads bool
		}{{0, "h", true}, {0, "ha", false}, {0, "handl", false}, {0, "han", true}, {0, "han", true}, {time.Minute, "hand", true}} {
			time.Sleep(step.pause)
			tree.opened = 0
			got, want := offered(t, find, step.word, nil), offered(t, completion.Find(project), step.word, nil)
			if got != want || (tree.opened > 0) != step.reads {
				t.Errorf("%+v opened %d and offers %s, want %s", step, tree.opened, got, want)
			}
		}
	})
}

// endless is a directory whose listing never ends.
type endless struct {
	fs.File
	read func()
}

func (e endless) Open(string) (fs.File, error) { return e, nil }
func (e endless) Close() error                 { return nil }

func (e endless) ReadDir(n int) (entries []fs.DirEntry, err error) {
	e.read()
	info, err := project.Stat("hand.txt")
	for range n {
		entries = append(entries, fs.FileInfoToDirEntry(info))
	}
	return entries, err
}

func TestFindIsBoundedAndCancellable(t *testing.T) {
	if got := offered(t, completion.Find(endless{read: func() {}}), "none", nil); got != "only the first 200000 names were searched" {
		t.Errorf("got %.80s", got)
	}
	ctx, cancel := context.WithCancel(t.Context())
	reads := 0
	_, err := completion.Find(endless{read: func() { reads++; cancel() }}).Complete(ctx, completion.Request{})
	if !errors.Is(err, context.Canceled) || reads != 1 {
		t.Errorf("after %d reads, the error is %v", reads, err)
	}
}
