package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

type session = readlinetest.Session

// An outcome is what a read has returned, once it has.
type outcome struct {
	line string
	err  error
	done bool
}

func read(ctx context.Context, s *session, ed *readline.Editor, req readline.Request) *outcome {
	o := new(outcome)
	s.Go(func(context.Context) {
		o.line, o.err = ed.Read(ctx, req)
		o.done = true
	})
	return o
}

func (o *outcome) want(t *testing.T, line string, err error) {
	t.Helper()
	if synctest.Wait(); !o.done || o.line != line || !errors.Is(o.err, err) {
		t.Errorf("the read gave %q, %v (done: %v); want %q, %v", o.line, o.err, o.done, line, err)
	}
}

func TestEndingsKeepTheTextAndTheNextKey(t *testing.T) {
	readlinetest.Run(t, 20, 8, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{})
		ctx, cancel := context.WithCancel(t.Context())
		o := read(ctx, s, ed, readline.Request{Prompt: "> "})
		s.Type("one", "C-r")
		cancel()
		o.want(t, "one", context.Canceled)
		read(ctx, s, ed, readline.Request{Prompt: "never"}).want(t, "", context.Canceled)

		s.Type("two")
		o = read(t.Context(), s, ed, readline.Request{Prompt: "> "})
		s.Type("M-p", "search", "C-c")
		o.want(t, "two", readline.ErrInterrupt)

		o = read(t.Context(), s, ed, readline.Request{Prompt: "> ", Text: "three"})
		must(t, ed.Close())
		o.want(t, "three", readline.ErrClosed)
		read(t.Context(), s, ed, readline.Request{}).want(t, "", readline.ErrClosed)
		s.WantScreen("> one", "> two^C", "> three", "▏")
	})
}

func TestASecondReadAtOnceIsRefused(t *testing.T) {
	readlinetest.Run(t, 20, 4, func(t *testing.T, s *session) {
		ed := s.Start(readline.Options{}, "> ")
		if _, err := ed.ReadLine(t.Context(), "again"); err == nil || !strings.Contains(err.Error(), "in progress") {
			t.Errorf("got %v", err)
		}
		s.Type("a", "RET")
		s.WantLines("a")
	})
}

func TestSeveralLinesInOneWrite(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(_ *testing.T, s *session) {
		s.Start(readline.Options{Completer: completion.Words("select")}, "> ")
		s.Type("raw:one\rse\t\rthree\n")
		s.WantLines("one", "select ", "three")
	})
}

func TestEndingAndErase(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{})
		o := read(t.Context(), s, ed, readline.Request{Prompt: "> ", Ending: func(err error) string { return fmt.Sprintf("[%v]\n", err) }})
		s.Type("C-d")
		o.want(t, "", io.EOF)
		o = read(t.Context(), s, ed, readline.Request{Prompt: "> ", Erase: true})
		s.Type("gone", "RET")
		o.want(t, "gone", nil)
		s.WantScreen("> [EOF]", "▏")
	})
}

func TestAPasswordLeavesNoTrace(t *testing.T) {
	readlinetest.Run(t, 30, 8, func(t *testing.T, s *session) {
		var seen []string
		hist := historyOf("old")
		ed := s.Editor(readline.Options{
			History: hist, Defaults: `"e": "macro"` + "\nset autopairs on\nset history-autosuggest on",
			Hint:      func(st readline.Status) string { seen = append(seen, st.Text); return "" },
			Highlight: func(st readline.Status) []style.Span { seen = append(seen, st.Text); return nil },
			Suggest:   func(text string) string { seen = append(seen, text); return "" },
		})
		read(t.Context(), s, ed, readline.Request{Prompt: "> "})
		s.Type("kill", "C-u", "C-x", "(", "RET")

		o := read(t.Context(), s, ed, readline.Request{Prompt: "pw: ", Secret: true})
		s.Type("Up", "C-r", "C-y", "M-2", "zap", "C-w", "secret(", "TAB", "paste:zip\r\n", "C-l", "RET")
		o.want(t, "secret(\tzip", nil)

		o = read(t.Context(), s, ed, readline.Request{Prompt: "pw: ", Secret: true, Mask: '•'})
		s.Type("zé世", "C-b")
		s.WantScreen(">", "pw:", "pw: ••▏•", "(bell)")
		s.Type("C-c")
		o.want(t, "", readline.ErrInterrupt)

		o = read(t.Context(), s, ed, readline.Request{Prompt: "> "})
		s.Type("C-x", ")", "C-_", "C-y", "M-y", "C-x", "e")
		o.want(t, "kill", nil)
		if sent := s.Sent() + strings.Join(seen, ""); strings.ContainsAny(sent, "z(") || hist.Len() != 2 {
			t.Errorf("the secret has leaked: %q, %d entries", sent, hist.Len())
		}
	})
}

func TestWritersOnManyGoroutines(t *testing.T) {
	readlinetest.Run(t, 30, 5, func(t *testing.T, s *session) {
		var ed *readline.Editor
		ed = s.Start(readline.Options{AfterKey: func(st *commands.State) { fmt.Fprintln(ed, "key", st.Keys()) }}, "> ")
		want := []string{"key a", "key b", "9> ab"}
		var writers sync.WaitGroup
		for w := range 8 {
			for i := range 50 {
				want = append(want, fmt.Sprint("writer ", w, " line ", i))
			}
			writers.Go(func() {
				for i := range 50 {
					fmt.Fprintln(ed, "writer", w, "line", i)
					ed.SetPrompt(fmt.Sprint(i, "> "))
				}
			})
		}
		s.Type("ab")
		writers.Wait()
		ed.SetPrompt("9> ")
		got := s.Transcript()
		if got[len(got)-1] != "9> ab" || !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Errorf("got %q", got)
		}
	})
}

func TestRefreshAndDo(t *testing.T) {
	readlinetest.Run(t, 20, 4, func(_ *testing.T, s *session) {
		began := time.Now()
		ed := s.Start(readline.Options{Hint: func(readline.Status) string { return time.Since(began).String() }}, "> ")
		time.Sleep(time.Minute)
		ed.Refresh()
		s.WantScreen("> ▏", "«dim»1m0s«»")
		s.Type("C-r")
		ed.Do(func(st *commands.State) { st.Insert("done") })
		s.WantScreen("> done▏", "«dim»1m0s«»")
	})
}

func TestCloseFromACallback(t *testing.T) {
	readlinetest.Run(t, 20, 4, func(t *testing.T, s *session) {
		var ed *readline.Editor
		ed = s.Editor(readline.Options{AfterKey: func(*commands.State) { must(t, ed.Close()) }})
		o := read(t.Context(), s, ed, readline.Request{})
		s.Type("a", "raw:")
		o.want(t, "a", readline.ErrClosed)
	})
}

func TestLendingTheTerminal(t *testing.T) {
	readlinetest.Run(t, 20, 4, func(t *testing.T, s *session) {
		var ed *readline.Editor
		child := func() error {
			_, err := fmt.Fprint(ed, "child")
			return err
		}
		lend := func(st *commands.State) { must(t, st.Lend(child)) }
		ed = s.Start(readline.Options{Commands: map[string]commands.Func{"lend": lend}, Defaults: `"\C-o": lend`}, "> ")
		s.Type("ab", "C-b", "C-o")
		s.WantScreen("child", "> a▏b")
		if sent := s.Sent(); !strings.Contains(sent, "\x1b[?2004l") || strings.Index(sent, "\x1b[?2004l") > strings.Index(sent, "child") {
			t.Errorf("the child ran in the editor's modes: %q", sent)
		}
	})
}

// A slowStore is a history that takes a while to load, and cannot be saved.
type slowStore struct{}

func (slowStore) Load() ([]string, error) {
	time.Sleep(time.Minute)
	return []string{"old one", "new one"}, nil
}

func (slowStore) Append(string) error { return errors.New("disk \x1b[1mfull") }

func TestThePromptDoesNotWaitForTheHistory(t *testing.T) {
	readlinetest.Run(t, 60, 8, func(t *testing.T, s *session) {
		hist := history.From(slowStore{}, history.Options{})
		s.Start(readline.Options{History: hist, Defaults: "set history-autosuggest on"}, "> ")
		s.Type("n")
		s.WantScreen("> n▏")
		s.Type("C-u", "C-r", "old", "C-e")
		time.Sleep(time.Minute)
		s.WantScreen("> old one▏")
		s.Type("RET", "more", "RET")
		s.WantLines("old one", "more")
		if got := s.Transcript(); len(got) != 4 || !strings.Contains(got[1], "disk ^[[1mfull") {
			t.Errorf("the error should be told once: %q", got)
		}
	})
}

func TestEditsAndHistorySizeNeverReachTheFile(t *testing.T) {
	for setting, want := range map[string]string{"0": "one\ntwo\n", "1": "one\ntwo\nnew\n", "many": "one\ntwo\nnew\n"} {
		path := writeFile(t, "one\ntwo\n")
		hist, err := history.Open(path)
		must(t, err)
		readlinetest.Run(t, 20, 4, func(_ *testing.T, s *session) {
			s.Start(readline.Options{History: hist, InitFile: writeFile(t, "set history-size "+setting)}, "> ")
			s.Type("Up", "X", "Down", "C-u", "new", "RET")
		})
		must(t, hist.Close())
		if got, _ := os.ReadFile(path); string(got) != want {
			t.Errorf("with history-size %s the file holds %q", setting, got)
		}
	}
}

func TestEachPromptPicksUpSharedHistory(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	ours, err := history.OpenWith(path, history.Options{Shared: true})
	must(t, err)
	theirs, err := history.Open(path)
	must(t, err)
	<-ours.Loaded()
	readlinetest.Run(t, 20, 4, func(t *testing.T, s *session) {
		s.Start(readline.Options{History: ours}, "> ")
		must(t, theirs.Add("theirs"))
		s.Type("RET", "Up")
		s.WantScreen(">", "> theirs▏")
	})
	must(t, errors.Join(ours.Close(), theirs.Close()))
}

func TestBadOptions(t *testing.T) {
	for want, opts := range map[string]readline.Options{
		"Options.Defaults:2":  {InitFile: os.DevNull, Defaults: "\nset no-such on"},
		"no-such-file":        {InitFile: "no-such-file"},
		`command "two words"`: {Commands: map[string]commands.Func{"two words": func(*commands.State) {}}},
	} {
		if _, err := readline.New(opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want it to name %s", err, want)
		}
	}
}

func TestALineStopsAtItsLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("makes a line of 64 MiB")
	}
	var length int
	readlinetest.Run(t, 70, 3, func(t *testing.T, s *session) {
		s.Start(readline.Options{AfterKey: func(st *commands.State) { length = len(st.Text()) }}, "> ")
		s.Type("raw:\x1b1000000x\x15" + strings.Repeat("\x19", 68))
		if screen := s.Screen(); length != 67_000_000 || !strings.Contains(screen, "64") || !strings.HasSuffix(screen, "(bell)") {
			t.Errorf("%d bytes, and the screen shows\n%s", length, screen)
		}
		s.Type("C-u", "kept", "raw:\x1b[200~"+strings.Repeat("x", 64<<20+1)+"\x1b[201~")
		if screen := s.Screen(); !strings.HasPrefix(screen, "> kept▏") || !strings.Contains(screen, "64") {
			t.Errorf("the screen shows\n%s", screen)
		}
	})
}

func TestARemoteUserLearnsNothingOfTheHost(t *testing.T) {
	t.Setenv("HOME", "/home/server")
	t.Setenv("INPUTRC", writeFile(t, `"x": "from the server"`))
	ed, err := readline.New(readline.Options{Terminal: term.NewRemote(strings.NewReader("x ~\x1b& ~root\x1b&\r"), io.Discard, "xterm", term.Size{})})
	must(t, err)
	if line, err := ed.ReadLine(t.Context(), "> "); line != "x ~ ~root" || err != nil {
		t.Errorf("got %q, %v", line, err)
	}
}

func TestBeginPlacesTheCursorAndFlushPrintsAnUnfinishedLine(t *testing.T) {
	readlinetest.Run(t, 20, 5, func(_ *testing.T, s *readlinetest.Session) {
		ed := s.Editor(readline.Options{})
		s.Go(func(ctx context.Context) {
			_, _ = ed.Read(ctx, readline.Request{Prompt: "> ", Text: "()", Begin: func(s *commands.State) { s.SetPoint(1) }}) // the test ends it
		})
		s.Type("a")
		fmt.Fprint(ed, "\x1b[1mwait\x1b[m")
		s.WantScreen("«bold»wait«»", "> (a▏)")
		ed.Flush()
		s.Type("b")
		s.WantScreen("«bold»wait«»", "> (ab▏)")
	})
}

func TestAQuestionIsOneBareLineAndNoEntry(t *testing.T) {
	opts := readline.Options{History: historyOf("yesterday;"), Completer: completion.Words("y1"), Defaults: "set history-autosuggest on"}
	for _, feature := range []string{"multiline", "highlight", "hint", "right", "computed"} {
		addFeature(t, &opts, feature)
	}
	readlinetest.Run(t, 20, 5, func(t *testing.T, s *readlinetest.Session) {
		ed := s.Editor(opts)
		s.Go(func(ctx context.Context) {
			if answer, err := ed.Read(ctx, readline.Request{Prompt: "sure? ", Question: true}); answer != "y" || err != nil || opts.History.Len() != 1 {
				t.Errorf("got %q, %v, and %d entries", answer, err, opts.History.Len())
			}
			_, _ = ed.ReadLine(ctx, "> ") // the test ends it
		})
		s.Type("y", "TAB")
		s.WantScreen("sure? y▏", "(bell)")
		s.Type("RET", "y", "TAB", "RET")
		s.WantScreen("sure? y", "emacs> y«bold fg1»1«»      [db]", ". ▏", "«dim»4«» «dim»of«» «dim»4«»")
	})
}

func TestAHistoryThatIsNotUTF8IsReportedOnce(t *testing.T) {
	for _, c := range []struct {
		locale, file string
		reports      int
	}{
		{"C.UTF-8", "M\xfcller\n", 1}, {"de_DE.ISO-8859-1", "M\xfcller\n", 0}, {"C.UTF-8", "#readline:\"M\\xfcller\"\n", 0},
	} {
		hist, err := history.Open(writeFile(t, c.file))
		must(t, errors.Join(err, hist.Err()))
		var reports []error
		ed := editorOn(t, term.NewRemote(strings.NewReader("a\rb\r"), io.Discard, "xterm", term.Size{}), readline.Options{
			History: hist, Getenv: environment("LC_ALL=" + c.locale), OnError: func(err error) { reports = append(reports, err) },
		})
		readAll(t, ed)
		if len(reports) != c.reports || c.reports > 0 && !strings.Contains(reports[0].Error(), "not UTF-8") || hist.At(0) != "M\xfcller" {
			t.Errorf("%+v: reported %v, and read %q", c, reports, hist.At(0))
		}
	}
}
