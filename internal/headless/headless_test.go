package headless_test

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/escape"
)

// A host runs an Input as a program's loop would.
type host struct {
	*readline.Input
	t       *testing.T
	results chan func()
	editor  func(argv []string) error
}

func run(t *testing.T, opts readline.Options, test func(h *host)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		opts.InitFile, opts.Getenv = os.DevNull, func(string) string { return "" }
		in, err := readline.NewInput(opts)
		if err != nil {
			t.Fatal(err)
		}
		h := &host{Input: in, t: t, results: make(chan func(), 1000)}
		h.Resize(20, 3, 4)
		h.Begin(readline.Request{Prompt: "> "})
		test(h)
		h.Begin(readline.Request{})
		h.settle()
	})
}

func (h *host) settle() {
	for {
		for _, task := range h.Tasks() {
			if task.Run == nil {
				h.results <- func() { task.Exited(h.editor(task.Command)) }
			} else {
				go func() { h.results <- task.Run() }()
			}
		}
		if synctest.Wait(); len(h.results) == 0 {
			return
		}
		(<-h.results)()
	}
}

func (h *host) keys(keys ...string) {
	for _, key := range keys {
		h.Key(key)
		h.settle()
	}
}

// want compares the frame, with ▏ at the cursor and the list in its place.
func (h *host) want(rows ...string) {
	h.t.Helper()
	f, got := h.Frame(), []string(nil)
	for i, row := range f.Rows {
		if row = escape.Strip(row); i == f.CursorRow {
			row = row[:f.CursorCol] + "▏" + row[f.CursorCol:]
		}
		got = append(got, row)
	}
	for i, row := range f.List {
		got = slices.Insert(got, f.ListRow+i, strings.Repeat(" ", f.ListCol)+strings.TrimRight(escape.Strip(row), " "))
	}
	if !slices.Equal(got, rows) {
		h.t.Errorf("the frame is %q, want %q", got, rows)
	}
}

func TestTheTextGrowsAndThenScrolls(t *testing.T) {
	run(t, readline.Options{MultiLine: true}, func(h *host) {
		h.keys("a\x1b\rb")
		h.want("> a", "b▏")
		h.Paste("\nc\ndddd")
		h.want("b", "c", "dddd▏")
		h.Click(1, 9)
		h.keys("!")
		h.Click(2, 1)
		h.want("b", "c!", "d▏ddd")
	})
}

func TestAListStandsApartFromTheRows(t *testing.T) {
	opts := readline.Options{Completer: completion.Words("one", "only"), Defaults: "set autocomplete on"}
	opts.Hint = func(readline.Status) string { return "hint" }
	run(t, opts, func(h *host) {
		h.keys("x o")
		h.want("> x o▏", "hint", "    one", "    only", "    2 matches")
		h.keys("\t", "\t", "\r")
		h.want("> x only ▏", "hint")
	})
}

func TestAListingStaysUntilTheNextKey(t *testing.T) {
	run(t, readline.Options{Completer: completion.Words("one", "only")}, func(h *host) {
		h.keys("on", "\x1b?")
		h.want("> on▏", "one   only")
		h.keys("e")
		h.want("> one▏")
	})
}

func TestUpStraightAfterReturnFindsThatLine(t *testing.T) {
	h := history.New()
	run(t, readline.Options{History: h}, func(in *host) {
		for _, keys := range []string{"first\r", "second\r", "\x1b[A"} { // no task runs meanwhile
			in.Key(keys)
			if _, done, _ := in.Result(); done {
				in.Begin(readline.Request{})
			}
		}
		if h.Len() != 0 {
			t.Error("a key has written to the history")
		}
		in.settle()
		in.want("second▏")
		if h.At(0) != "first" {
			t.Errorf("the history begins with %q", h.At(0))
		}
	})
}

func TestEndings(t *testing.T) {
	for keys, want := range map[string]error{"a\r": nil, "a\x03": readline.ErrInterrupt, "\x04": io.EOF} {
		run(t, readline.Options{}, func(h *host) {
			h.keys(keys + "next")
			if line, done, err := h.Result(); !done || !errors.Is(err, want) || line != keys[:len(keys)-1] {
				t.Errorf("%q gives %q, %v, %v", keys, line, done, err)
			}
			h.Begin(readline.Request{})
			h.want("next▏")
		})
	}
}

func TestAPasteAfterTheEndKeepsTheKeysBeforeIt(t *testing.T) {
	run(t, readline.Options{}, func(h *host) {
		h.keys("a\rb")
		h.Paste("c")
		h.Begin(readline.Request{})
		h.want("bc▏")
	})
}

func TestOneColumnIsEnough(t *testing.T) {
	bar := func(readline.Status, readline.Row) (left, right string) { return "|", "|" }
	for _, opts := range []readline.Options{{}, {RowPrompt: bar}} {
		run(t, opts, func(h *host) {
			h.Resize(1, 3, 0)
			h.keys("❤️ab")
			h.want("a", "b", "▏")
		})
	}
}

func TestATimeoutIsATask(t *testing.T) {
	run(t, readline.Options{Defaults: "set editing-mode vi\n\"jk\": vi-movement-mode"}, func(h *host) {
		h.keys("a", "j")
		h.want("> a▏")
		time.Sleep(time.Second)
		h.settle()
		h.keys("k", "j", "k")
		h.want("> aj▏k")
	})
}

func TestUsesSaysWhichKeysTheHostMayKeep(t *testing.T) {
	names := map[string]string{"\x1b": "ESC", "\t": "TAB", "\x1b[A": "Up", "\x1b[B": "Down", "\x1b[C": "Right", "\x1b[D": "Left", "\x1b[24~": "F12"}
	old := history.New()
	_ = old.Add("old") // it has no file
	words := completion.Words("one", "only")
	for _, c := range []struct {
		opts       readline.Options
		keys, want string
	}{
		{readline.Options{}, "", ""},
		{readline.Options{}, "ab\x02", "Left Right"},
		{readline.Options{History: old, Completer: words}, "", "TAB Up"},
		{readline.Options{History: old}, "\x10", "Down Left"},
		{readline.Options{MultiLine: true}, "a\x1b\r", "Left Up"},
		{readline.Options{Defaults: "set editing-mode vi"}, "", "ESC"},
		{readline.Options{Defaults: "set editing-mode vi"}, "a\x1b", ""},
		{readline.Options{Completer: words, Defaults: readline.Modern}, "on\t", "Down ESC F12 Left Right TAB Up"},
	} {
		run(t, c.opts, func(h *host) {
			h.settle()
			h.keys(c.keys)
			var used []string
			for key, name := range names {
				if h.Uses(key) {
					used = append(used, name)
				}
			}
			if slices.Sort(used); strings.Join(used, " ") != c.want {
				t.Errorf("after %q it uses %v, want %s", c.keys, used, c.want)
			}
		})
	}
}

func TestTheExternalEditorIsATask(t *testing.T) {
	run(t, readline.Options{EditorSuffix: ".sql"}, func(h *host) {
		var path string
		h.editor = func(argv []string) error {
			path = argv[len(argv)-1]
			text, err := os.ReadFile(path)
			return errors.Join(err, os.WriteFile(path, []byte(strings.ToUpper(string(text))), 0o600))
		}
		h.Key("draft")
		h.Do(func(s *commands.State) { s.Run("edit-command-line") })
		h.keys("!")
		h.want("> DRAFT!▏")
		if _, err := os.Stat(path); err == nil || filepath.Ext(path) != ".sql" {
			t.Errorf("the file %s gives %v", path, err)
		}
	})
}

func TestAnalysisComesBackThroughATask(t *testing.T) {
	analyze := func(_ context.Context, text string) readline.Analysis { return readline.Analysis{Hint: "of " + text} }
	run(t, readline.Options{Analyze: analyze}, func(h *host) {
		h.Key("ab")
		h.want("> ab▏")
		h.settle()
		h.want("> ab▏", "of ab")
	})
}
