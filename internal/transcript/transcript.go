// Package transcript reads the recordings of GNU Readline that tests replay, and sets each up as it was recorded.
package transcript

import (
	"encoding/json"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
)

// A Case is what GNU Readline showed after each key, and the lines that it returned.
type Case struct {
	Name                               string
	Cols, Rows                         int
	Prompt                             string
	Env, Inputrc, History, Words, Keys []string
	Screens, Lines                     []string
	Ended                              bool
}

// Read returns the cases of a file, but for those in which the recorded program ended.
func Read(t *testing.T, path string) (all []Case) {
	t.Helper()
	file, err := os.Open(path)
	must(t, err)
	defer func() { must(t, file.Close()) }()
	for decoder := json.NewDecoder(file); decoder.More(); {
		var one Case
		if must(t, decoder.Decode(&one)); !one.Ended {
			all = append(all, one)
		}
	}
	if len(all) == 0 {
		t.Fatal("no transcripts")
	}
	return all
}

// Options returns those of the recorded program, in a home that Tree has made. The keys of @commands are not bound.
func (c Case) Options(t *testing.T, home string) readline.Options {
	t.Helper()
	opts := readline.Options{Name: "probe", History: history.New(), Completer: completion.Files(), Defaults: "set keyseq-timeout 15\n"}
	for _, entry := range c.History {
		must(t, opts.History.Add(entry))
	}
	if len(c.Words) > 0 {
		opts.Completer = completion.Words(c.Words...)
	}
	env := map[string]string{"HOME": home, "LC_ALL": "C.UTF-8", "TERM": "xterm-256color"}
	for _, setting := range slices.Backward(c.Env) {
		name, value, _ := strings.Cut(setting, "=")
		env[name] = value
	}
	opts.Getenv = func(name string) string { return env[name] }
	opts.InitFile = filepath.Join(t.TempDir(), "inputrc")
	must(t, os.WriteFile(opts.InitFile, []byte(strings.Join(c.Inputrc, "\n")+"\n"), 0o600))
	return opts
}

// Tree makes the files whose names the transcripts complete.
func Tree(t *testing.T) string {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("the tree has links and executable files")
	}
	parent := t.TempDir()
	must(t, os.Chmod(parent, 0o777|os.ModeSticky)) // ".." is listed in the colour of such a directory
	root := filepath.Join(parent, "home")
	for dir := range strings.FieldsSeq("docs/api Downloads src/core src/cmd .config empty") {
		must(t, os.MkdirAll(filepath.Join(root, dir), 0o755))
	}
	for name := range strings.FieldsSeq(`Makefile main.go main_test.go make-all.sh make_one.sh README.md readme.txt
		.profile data.tar docs/guide.md docs/glossary.md src/core/a.go src/cmd/b.go résumé.txt 日本語.txt`) {
		mode := os.FileMode(0o644)
		if strings.HasSuffix(name, ".sh") {
			mode = 0o755
		}
		must(t, os.WriteFile(filepath.Join(root, name), nil, mode))
	}
	for name, target := range map[string]string{"link-dir": "docs", "link-file": "main.go", "link-broken": "nowhere"} {
		must(t, os.Symlink(target, filepath.Join(root, name)))
	}
	return root
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
