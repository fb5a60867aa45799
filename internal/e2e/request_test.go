package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/term"
)

func TestARequestsOptionsLastForItsReadAlone(t *testing.T) {
	readlinetest.Run(t, 40, 12, func(t *testing.T, s *session) {
		hosts, main := historyOf("old-host"), historyOf("main")
		ed := s.Editor(readline.Options{Completer: completion.Words("select"), History: main})
		own := func(o *readline.Options) {
			o.Completer, o.History, o.MultiLine = completion.Words("server"), hosts, true
		}
		for _, step := range []struct {
			req  readline.Request
			keys []string
			want string
		}{
			{readline.Request{Question: true, With: own}, []string{"s", "TAB", "M-RET", "x", "RET"}, "server \nx"},
			{readline.Request{With: own}, []string{"M-<", "RET"}, "old-host"},
			{readline.Request{Question: true}, []string{"s", "TAB", "RET"}, "s"},
			{readline.Request{}, []string{"s", "TAB", "M-RET", "ESC", "0", "x", "RET"}, "elect "},
		} {
			o := read(t.Context(), s, ed, step.req)
			s.Type(step.keys...)
			o.want(t, step.want, nil)
		}
		if hosts.Len() != 3 || main.Len() != 2 {
			t.Errorf("the histories have %d and %d entries, want 3 and 2", hosts.Len(), main.Len())
		}
	})
}

func TestEveryWayOfAcceptingIsValidated(t *testing.T) {
	own := map[string]commands.Func{"finish": func(s *commands.State) { s.Finish(nil) }}
	for _, name := range []string{
		"accept-line", "operate-and-get-next", "accept-and-hold", "accept-and-infer-next-history", "vi-eof-maybe",
		"autosuggest-execute", "insert-comment", "finish",
	} {
		opts := readline.Options{Validate: refuseDigits, Commands: own, Defaults: "C-t: " + name, History: historyOf("a", "b")}
		scenario(t, opts, func(_ *testing.T, s *session, _ *readline.Editor) {
			s.Type("a1b", "C-t", "C-d", "C-a", "C-k", "ok", "RET", "RET")
			s.WantLines("ok", "")
		})
	}
}

func TestAPasswordIsValidatedAndNotShown(t *testing.T) {
	readlinetest.Run(t, 40, 5, func(t *testing.T, s *session) {
		req := readline.Request{Prompt: "> ", Secret: true, Mask: '*', With: func(o *readline.Options) { o.Validate = refuseDigits }}
		o := read(t.Context(), s, s.Editor(readline.Options{}), req)
		s.Type("a1b", "RET")
		s.WantScreen("> *▏**", "«fg1»no«» «fg1»digits«»", "(bell)")
		s.Type("C-d", "RET")
		o.want(t, "ab", nil)
	})
}

func onPipe(t *testing.T, input string, opts readline.Options) *readline.Editor {
	return editorOn(t, term.New(strings.NewReader(input), io.Discard), opts)
}

func TestOnAPipeARefusalIsTheReadsError(t *testing.T) {
	ed := onPipe(t, "a1\nb\n", readline.Options{Validate: refuseDigits})
	line, err := ed.ReadLine(t.Context(), "")
	if problem, ok := errors.AsType[*readline.Problem](err); line != "a1" || !ok || problem.Start != 1 {
		t.Errorf("got %q, %v", line, err)
	}
	if line, err := ed.ReadLine(t.Context(), ""); line != "b" || err != nil {
		t.Errorf("then got %q, %v", line, err)
	}
}

func TestAnalysisRunsOnceForEachTextAndOneAtATime(t *testing.T) {
	var calls, running atomic.Int32
	analyze := func(context.Context, string) readline.Analysis {
		calls.Add(1)
		if running.Add(1) > 1 {
			t.Error("two calls overlap")
		}
		defer running.Add(-1)
		time.Sleep(time.Second)
		return readline.Analysis{}
	}
	scenario(t, readline.Options{Analyze: analyze}, func(t *testing.T, s *session, _ *readline.Editor) {
		s.Type("0123456789")
		s.WantScreen("> 0123456789▏")
		time.Sleep(time.Minute)
		s.Type("Left", "Left")
		time.Sleep(time.Minute)
		if n := calls.Load(); n != 2 {
			t.Errorf("%d calls; want one for the empty text and one for the last", n)
		}
	})
}

// questions asks each kind in turn, and returns the answers as text.
func questions(ctx context.Context, ed *readline.Editor) string {
	yes, confirmErr := ed.Confirm(ctx, "Sure?", true)
	one, chooseErr := ed.Choose(ctx, "Colour: ", "red", "green", "blue")
	many, manyErr := ed.ChooseMany(ctx, "Days: ", "mon", "tue", "wed")
	return fmt.Sprint(yes, one, many, errors.Join(confirmErr, chooseErr, manyErr))
}

func TestQuestionsOnATerminal(t *testing.T) {
	for _, mode := range []string{"emacs", "vi"} {
		readlinetest.Run(t, 40, 12, func(t *testing.T, s *session) {
			ed, got := s.Editor(readline.Options{Defaults: "set editing-mode " + mode}), ""
			s.Go(func(ctx context.Context) { got = questions(ctx, ed) })
			s.Type("x")
			s.WantScreen("Sure? [Y/n] ▏", "(bell)")
			s.Type("n", "zz", "RET", "DEL", "DEL", "bl", "RET", "Down", "TAB", "w", "SPC", "RET")
			if want := "false 2 [1 2] <nil>"; got != want {
				t.Errorf("%s: got %s, want %s", mode, got, want)
			}
			if rows, want := s.Transcript(), []string{"Sure? [Y/n] no", "Colour: blue", "Days: tue, wed"}; !slices.Equal(rows[:3], want) {
				t.Errorf("%s: the screen has %q", mode, rows)
			}
		})
	}
}

func TestConfirmEndsAtESCAndAtTheEndOfInput(t *testing.T) {
	for key, want := range map[string]error{"ESC": readline.ErrInterrupt, "C-c": readline.ErrInterrupt, "C-d": io.EOF} {
		readlinetest.Run(t, 40, 5, func(t *testing.T, s *session) {
			ed, got := s.Editor(readline.Options{}), error(nil)
			s.Go(func(ctx context.Context) { _, got = ed.Confirm(ctx, "Sure?", true) })
			s.Type("Up", "paste:y", key)
			if !errors.Is(got, want) {
				t.Errorf("%s: got %v, want %v", key, got, want)
			}
		})
	}
}

func TestQuestionsInPlainLines(t *testing.T) {
	if got, want := questions(t.Context(), onPipe(t, "\n2\nwed, 1\n", readline.Options{})), "true 1 [0 2] <nil>"; got != want {
		t.Errorf("on a pipe: got %s, want %s", got, want)
	}
	if got := questions(t.Context(), onPipe(t, "maybe\n4\n\n", readline.Options{})); !strings.Contains(got, `"maybe" is neither`) || !strings.Contains(got, "from 1 to 3") {
		t.Errorf("with bad answers: got %s", got)
	}
	var screen strings.Builder
	dumb := term.NewRemote(strings.NewReader("maybe\rno\rGREEN\r\r"), &screen, "dumb", term.Size{})
	got := questions(t.Context(), editorOn(t, dumb, readline.Options{}))
	if got != "false 1 [] <nil>" || !strings.Contains(screen.String(), "neither yes nor no") || !strings.Contains(screen.String(), "3) blue") {
		t.Errorf("on a dumb terminal: got %s after\n%s", got, &screen)
	}
}

func TestACommandMayAskAQuestion(t *testing.T) {
	var ed *readline.Editor
	wipe := func(s *commands.State) {
		if yes, _ := ed.Confirm(context.Background(), "Delete?", false); yes {
			s.Replace(0, 3, "")
		}
	}
	opts := readline.Options{Commands: map[string]commands.Func{"wipe": wipe}, Defaults: "C-t: wipe"}
	scenario(t, opts, func(t *testing.T, s *session, started *readline.Editor) {
		ed = started
		s.Type("abcd", "C-t")
		s.WantScreen("> abcd", "Delete? [y/N] ▏")
		ed.Do(func(st *commands.State) { st.Insert("!") })
		if _, err := ed.ReadLine(t.Context(), ""); err == nil {
			t.Error("another goroutine could read meanwhile")
		}
		s.Type("y")
		s.WantScreen("> !▏d")
		s.Type("C-t", "C-c", "RET")
		s.WantLines("!d")
	})
}

func TestAStreamOfWordsNeedsOnlyWrite(t *testing.T) {
	readlinetest.Run(t, 20, 4, func(t *testing.T, s *session) {
		ed, paragraph := s.Start(readline.Options{}, "> "), ""
		s.Type("next")
		for i := range 400 {
			word := fmt.Sprint("w", i, " ")
			paragraph += word
			fmt.Fprint(ed, word)
			if screen := s.Screen(); !strings.Contains(strings.ReplaceAll(screen, "\n", ""), strings.TrimSpace(word)) {
				t.Fatalf("after %q the screen shows\n%s", word, screen)
			}
		}
		fmt.Fprintln(ed, "end")
		if rows := s.Transcript(); !slices.Equal(rows, []string{paragraph + "end", "> next"}) {
			t.Errorf("the transcript is %q", rows)
		}
	})
}

// A flakyStore fails while it is told to.
type flakyStore struct{ failing atomic.Bool }

func (*flakyStore) Load() ([]string, error) { return nil, nil }

func (f *flakyStore) Append(string) error {
	if f.failing.Load() {
		return errors.New("disk full")
	}
	return nil
}

func TestAFailureIsToldAgainAfterARecovery(t *testing.T) {
	readlinetest.Run(t, 40, 8, func(t *testing.T, s *session) {
		store, told := &flakyStore{}, 0
		s.Start(readline.Options{History: history.From(store, history.Options{}), OnError: func(error) { told++ }}, "> ")
		for _, failing := range []bool{true, true, false, true} {
			store.failing.Store(failing)
			s.Type("x", "RET")
		}
		if synctest.Wait(); told != 2 {
			t.Errorf("OnError was called %d times, want 2", told)
		}
	})
}

func TestLargeMenusAndHistoriesAreNarrowedInTheBackground(t *testing.T) {
	var words []string
	for i := range 20000 {
		words = append(words, fmt.Sprint("w", i))
	}
	opts := readline.Options{Completer: completion.Words(words...), History: historyOf(append([]string{"oldest one"}, words...)...), Defaults: readline.Modern}
	scenario(t, opts, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("raw:w\t19999\t\r", "raw:\x12oldone\r\r", "old")
		s.Type("Right", "RET")
		s.WantLines("w19999 ", "oldest one", "oldest one")
	})
}

func TestACompleterThatHangsLeavesTheKeysAlive(t *testing.T) {
	hang := completion.Func(func(ctx context.Context, _ completion.Request) (completion.Result, error) {
		<-ctx.Done()
		return completion.Result{}, ctx.Err()
	})
	opts := readline.Options{Completer: hang, History: historyOf("old"), Defaults: "set autocomplete on"}
	scenario(t, opts, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("ab", "TAB", "raw:", "C-g", "c", "RET", "x", "Up", "raw:", "Up", "RET")
		s.WantLines("abc", "old")
	})
}

func TestAStreamGoesOnAcrossReads(t *testing.T) {
	readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
		ed := s.Start(readline.Options{}, "> ")
		fmt.Fprint(ed, "one ")
		s.Type("a", "RET")
		fmt.Fprint(ed, "two ")
		s.Type("b", "RET")
		fmt.Fprintln(ed, "three")
		if rows := s.Transcript(); !slices.Equal(rows, []string{"> a", "> b", "one two three", ">"}) {
			t.Errorf("the transcript is %q", rows)
		}
	})
}

func TestAnUnfinishedLineIsPrintedIfNoReadFollows(t *testing.T) {
	for name, end := range map[string]func(*readline.Editor){
		"time":    func(*readline.Editor) { time.Sleep(time.Second) },
		"Flush":   (*readline.Editor).Flush,
		"Close":   func(ed *readline.Editor) { _ = ed.Close() },
		"newline": func(ed *readline.Editor) { fmt.Fprintln(ed) },
	} {
		readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
			ed := s.Editor(readline.Options{})
			read(t.Context(), s, ed, readline.Request{Prompt: "> "})
			s.Type("a")
			fmt.Fprint(ed, "one")
			s.Type("RET")
			fmt.Fprint(ed, " two")
			end(ed)
			if rows := s.Transcript(); len(rows) < 2 || rows[1] != "one two" {
				t.Errorf("%s: the transcript is %q", name, rows)
			}
		})
	}
}

func TestOutputBeforeAReadKeepsItsRowUnlessThatIsOff(t *testing.T) {
	for setting, want := range map[string][]string{"on": {"no newline", "> ▏"}, "off": {"> ▏"}} {
		readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
			ed := s.Editor(readline.Options{Defaults: "set keep-partial-line " + setting})
			fmt.Fprint(ed, "no newline")
			read(t.Context(), s, ed, readline.Request{Prompt: "> "})
			s.WantScreen(want...)
		})
	}
}
