package e2e_test

import (
	"bufio"
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/readlinetest"
)

var transcriptFile = flag.String("transcripts", "../../testdata/gnu.jsonl", "transcripts to replay, as tools/compare records them")

// A transcript is what GNU Readline showed after each key, and the lines that it returned.
type transcript struct {
	Name                               string
	Cols, Rows                         int
	Prompt                             string
	Env, Inputrc, History, Words, Keys []string
	Screens, Lines                     []string
	Ended                              bool
}

func readTranscripts(t *testing.T) (all []transcript) {
	t.Helper()
	file, err := os.Open(*transcriptFile)
	must(t, err)
	defer func() { must(t, file.Close()) }()
	for decoder := json.NewDecoder(bufio.NewReader(file)); decoder.More(); {
		var one transcript
		if must(t, decoder.Decode(&one)); !one.Ended {
			all = append(all, one)
		}
	}
	return all
}

func TestGNUTranscripts(t *testing.T) {
	all := readTranscripts(t)
	if len(all) == 0 {
		t.Fatal("no transcripts")
	}
	home := makeTree(t)
	t.Chdir(home)
	for i, want := range all {
		t.Run(strings.ReplaceAll(want.Name, "/", "_"), func(t *testing.T) {
			readlinetest.Run(t, cmp.Or(want.Cols, 80), cmp.Or(want.Rows, 24), func(t *testing.T, s *readlinetest.Session) {
				s.ReadSize = i % 3
				want.replay(t, s, home)
			})
		})
	}
}

func (want transcript) replay(t *testing.T, s *readlinetest.Session, home string) {
	opts := readline.Options{Name: "probe", History: historyOf(want.History...), Completer: completion.Files()}
	if len(want.Words) > 0 {
		opts.Completer = completion.Words(want.Words...)
	}
	opts.Getenv = environment(append(want.Env, "HOME="+home, "LC_ALL=C.UTF-8")...)
	opts.Defaults = "set keyseq-timeout 15\n" + keys.Bindings(want.Keys)
	opts.InitFile = writeFile(t, strings.Join(want.Inputrc, "\n")+"\n")
	s.Start(opts, cmp.Or(want.Prompt, "> "))
	report := fmt.Sprintf("inputrc %q, history %q\n", want.Inputrc, want.History)
	for i, screen := range want.Screens {
		if i > 0 {
			press(s, want.Keys[i-1])
			report += fmt.Sprintf("%-12s %s\n", want.Keys[i-1], strings.ReplaceAll(lastRows(screen), "\n", " ⏎ "))
		}
		if got := s.Screen(); got != screen {
			t.Errorf("%sGNU Readline shows\n%s\nand we show\n%s", report, screen, got)
			for _, key := range want.Keys[i:] {
				press(s, key)
			}
			break
		}
	}
	if got, _ := s.Lines(); !slices.Equal(got, want.Lines) {
		t.Errorf("GNU Readline returns %q, and we return %q", want.Lines, got)
	}
}

// press types a key with the pause that the recordings have after ESC.
func press(s *readlinetest.Session, key string) {
	if !keys.Pauses(key) {
		s.Type(keys.Resolved(key)...)
		return
	}
	if key == "ESC" {
		s.Type("raw:\x1b")
	}
	time.Sleep(45 * time.Millisecond)
}

func lastRows(screen string) string {
	rows := strings.Split(screen, "\n")
	return strings.Join(rows[max(len(rows)-2, 0):], "\n")
}

// makeTree makes the files whose names the transcripts complete.
func makeTree(t *testing.T) string {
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

func historyOf(entries ...string) *history.History {
	h := history.New()
	for _, entry := range entries {
		_ = h.Add(entry) // memory cannot refuse
	}
	return h
}
