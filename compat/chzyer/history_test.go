//go:build linux || darwin || freebsd

package readline_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

func (s shell) enter(lines ...string) {
	for _, line := range lines {
		s.read().Ends(line, nil, line, "RET")
	}
}

// recalls checks the entry that so many presses of Up reach.
func (s shell) recalls(ups int, entry string) {
	s.read().Ends(entry, readline.ErrInterrupt, "raw:"+strings.Repeat("\x1b[A", ups), "C-c")
}

func TestHistorySkipsEmptyLinesAndRepeats(t *testing.T) {
	path := console.File(t, "\ufeffold\r\n")
	s := open(t, "", &readline.Config{HistoryFile: path})
	s.enter("a", "", "a", "b")
	s.rl.HistoryDisable()
	s.enter("unsaved")
	s.rl.HistoryEnable()
	s.enter("a")
	s.recalls(3, "a")
	s.recalls(4, "old")

	s.rl.ResetHistory()
	s.enter("new")
	s.recalls(2, "new")
	console.Equal(t, strings.Fields(console.Content(t, path))[1:], []string{"a", "b", "a", "new"})

	s.rl.SetHistoryPath(console.File(t, "other\n"))
	s.recalls(1, "other")
}

func TestHistoryLimit(t *testing.T) {
	for limit, oldest := range map[int]string{0: "100", 2: "598", -1: ""} {
		s := open(t, "", &readline.Config{HistoryLimit: limit})
		for i := range 600 {
			console.Must(t, s.rl.SaveHistory(fmt.Sprint(i)))
		}
		s.read().Ends(oldest, nil, "M-<", "RET")
	}
}

func TestAHistoryFileThatFailsIsReportedOnce(t *testing.T) {
	for _, path := range []string{t.TempDir(), filepath.Join(t.TempDir(), "missing", "history")} {
		s := open(t, "", &readline.Config{HistoryFile: path})
		s.enter("one", "two")
		s.recalls(2, "one")
		err := s.rl.SaveHistory("three")
		if err == nil || !strings.Contains(err.Error(), path) {
			t.Fatalf("the error is %v", err)
		}
		console.Equal(t, strings.Count(s.Sent(), err.Error()), 1)
	}
}

func TestAConfigKeepsItsOwnHistoryAndPrompt(t *testing.T) {
	s := open(t, "", &readline.Config{})
	first := s.rl.Config
	s.rl.SetPrompt("$ ")
	s.enter("one")
	clone := first.Clone()
	if s.rl.SetConfig(clone) != first || s.rl.Config != clone || s.rl.Operation.GetConfig() != clone {
		t.Fatal("the Configs have not changed places")
	}
	s.recalls(1, "")
	s.rl.SetConfig(first)
	s.recalls(1, "one")
	s.Want("$ one", "> ^C", "> one^C", "▏")
}

func TestInitFillsInDefaultsOnce(t *testing.T) {
	cfg := &readline.Config{EOFPrompt: "\n"}
	console.Must(t, cfg.Init())
	first := *cfg
	console.Must(t, cfg.Init())
	console.Equal(t, cfg.Stdin == first.Stdin && cfg.Stdout == readline.Stdout && cfg.Stderr == readline.Stderr, true)
	console.Equal(t, fmt.Sprintf("%d %s %q", cfg.HistoryLimit, cfg.InterruptPrompt, cfg.EOFPrompt), `500 ^C "\n"`)
	if _, err := readline.NewEx(nil); err == nil {
		t.Error("a nil Config was accepted")
	}
}
