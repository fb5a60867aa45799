package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/style"
)

// pause is the key with which a user stops typing for a second.
const pause = "raw:"

// answers collects what questions have returned.
type answers struct {
	mu  sync.Mutex
	got []string
}

func add[T any](a *answers, answer T, err error) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if err != nil {
		a.got = append(a.got, err.Error())
	} else {
		a.got = append(a.got, fmt.Sprint(answer))
	}
}

func (a *answers) want(t *testing.T, want ...string) {
	t.Helper()
	synctest.Wait()
	a.mu.Lock()
	defer a.mu.Unlock()
	if !slices.Equal(a.got, want) {
		t.Errorf("the answers are %q, want %q", a.got, want)
	}
}

func (a *answers) confirm(ctx context.Context, ed *readline.Editor, prompt string, preset bool) {
	yes, err := ed.Confirm(ctx, prompt, preset)
	add(a, yes, err)
}

// typeSlowly presses keys as fast as a person does.
func typeSlowly(s *session, keys ...string) {
	for _, key := range keys {
		time.Sleep(200 * time.Millisecond)
		s.Type(key)
	}
}

// askers are the ways in which a question can pop up during a read.
var askers = map[string]func(s *session, ed *readline.Editor, ask func(context.Context)){
	"a worker": func(s *session, _ *readline.Editor, ask func(context.Context)) { s.Go(ask) },
	"Do": func(s *session, ed *readline.Editor, ask func(context.Context)) {
		s.Go(func(ctx context.Context) { ed.Do(func(*commands.State) { ask(ctx) }) })
	},
}

func TestAQuestionThatPopsUpLeavesTheDraftItsKeys(t *testing.T) {
	for name, start := range askers {
		t.Run(name, func(t *testing.T) {
			scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
				var a answers
				s.Type("tr")
				start(s, ed, func(ctx context.Context) { a.confirm(ctx, ed, "Run?", false) })
				typeSlowly(s, "y", "SPC", "n", "o", "x", "DEL", "w")
				s.WantScreen("> try now▏", "«dim»Run?«» «dim»[y/N]«»")
				a.want(t)
				s.Type(pause)
				s.WantScreen("> try now", "Run? [y/N] ▏")
				s.Type("y", pause)
				a.want(t, "true")
				s.WantScreen("> try now▏")
				s.Type("RET")
				s.WantLines("try now")
			})
		})
	}
}

func TestWorkersTakeTurnsAndCanBeCancelled(t *testing.T) {
	scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
		var a answers
		waiting, cancelWaiting := context.WithCancel(t.Context())
		showing, cancelShowing := context.WithCancel(t.Context())
		s.Type("draft")
		s.Go(func(context.Context) { a.confirm(showing, ed, "First?", false) })
		s.Go(func(context.Context) { a.confirm(waiting, ed, "Never?", false) })
		s.Go(func(ctx context.Context) { i, err := ed.Choose(ctx, "Pick: ", "a", "b"); add(&a, i, err) })
		s.Go(func(ctx context.Context) { text, err := ed.ReadPassword(ctx, "Password: "); add(&a, text, err) })
		s.Go(func(ctx context.Context) { key, err := ed.ReadKey(ctx, "Key: "); add(&a, fmt.Sprintf("%q", key), err) })
		s.Type(pause)
		cancelWaiting()
		s.WantScreen("> draft", "First? [y/N] ▏")
		cancelShowing()
		synctest.Wait()
		s.Type(pause, "b", "RET", "!", pause, "secret")
		s.WantScreen("> draft!", "Password: ▏")
		s.Type("RET", pause, "M-x")
		a.want(t, "context canceled", "context canceled", "1", "secret", `"\x1bx"`)
		s.WantScreen("> draft!▏")
	})
}

func TestKeysThatCameBeforeACommandsQuestionStayWithTheLine(t *testing.T) {
	var ed *readline.Editor
	var a answers
	ask := func(*commands.State) { a.confirm(context.Background(), ed, "Sure?", false) }
	opts := readline.Options{Commands: map[string]commands.Func{"ask": ask}, Defaults: "C-t: ask\n\"\\C-o\": \"\\C-tyz\""}
	for keys, want := range map[string]string{"raw:\x14yz": "a burst", "C-o": "a macro"} {
		a = answers{}
		scenario(t, opts, func(t *testing.T, s *session, started *readline.Editor) {
			ed = started
			s.Type("x", keys, pause)
			a.want(t)
			s.Type("n", pause, "RET")
			a.want(t, "false")
			if lines, _ := s.Lines(); !slices.Equal(lines, []string{"xyz"}) {
				t.Errorf("after %s the lines are %q", want, lines)
			}
		})
	}
}

func TestAQuestionThatACommandDoesNotWaitForPopsUp(t *testing.T) {
	var ed *readline.Editor
	var a answers
	ask := func(*commands.State) {
		go a.confirm(context.Background(), ed, "Sure?", false)
		time.Sleep(time.Millisecond)
	}
	scenario(t, readline.Options{Commands: map[string]commands.Func{"ask": ask}, Defaults: "C-t: ask"}, func(t *testing.T, s *session, started *readline.Editor) {
		ed = started
		typeSlowly(s, "C-t", "y", pause, "n", pause, "RET")
		a.want(t, "false")
		s.WantLines("y")
	})
}

func TestAQuestionBetweenTwoLinesInterruptsTheSecond(t *testing.T) {
	readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
		ed, a := s.Editor(readline.Options{}), &answers{}
		s.Go(func(ctx context.Context) { a.confirm(ctx, ed, "Sure?", false) })
		o := read(t.Context(), s, ed, readline.Request{Prompt: "> "})
		s.Type("y", pause, "n", pause, "RET")
		a.want(t, "false")
		o.want(t, "y", nil)
	})
}

func TestALineWaitsForAQuestionThatIsBeingAnswered(t *testing.T) {
	readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{})
		question := read(t.Context(), s, ed, readline.Request{Prompt: "Host: ", Question: true})
		s.Type("a")
		line := read(t.Context(), s, ed, readline.Request{Prompt: "> "})
		read(t.Context(), s, ed, readline.Request{}).want(t, "", readline.ErrBusy)
		s.Type("b", "RET", "c", "RET")
		question.want(t, "ab", nil)
		line.want(t, "c", nil)
	})
}

func TestACallbackThatWaitsForAnAskerIsNoDeadlock(t *testing.T) {
	scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
		answered := make(chan struct{})
		var a answers
		s.Go(func(ctx context.Context) {
			defer close(answered)
			a.confirm(ctx, ed, "Sure?", false)
		})
		ed.Do(func(*commands.State) { <-answered })
		s.Type("a", pause, pause, "y", pause, "RET")
		a.want(t, "true")
		s.WantLines("a")
	})
}

func TestOnlyAnAnswerEndsAConfirm(t *testing.T) {
	for _, c := range []struct {
		keys []string
		want []string
	}{
		{[]string{"C-l", "C-k", "\u3000", "SPC", "TAB", "M-y", "Up", "x", "C-w", "paste:y\n"}, nil},
		{[]string{"paste:no", "RET"}, []string{"false"}},
		{[]string{"paste:rm -rf", "RET", "RET"}, nil},
		{[]string{"paste:rm -rf", "DEL", "RET"}, []string{"true"}},
		{[]string{"ｎ"}, []string{"false"}},
		{[]string{"Ｙ"}, []string{"true"}},
		{[]string{"C-g"}, []string{"interrupted"}},
	} {
		readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
			ed, a := s.Editor(readline.Options{}), &answers{}
			s.Go(func(ctx context.Context) { a.confirm(ctx, ed, "Sure?", true) })
			s.Type(c.keys...)
			a.want(t, c.want...)
		})
	}
}

func TestAWordAndReturnAnswerOneQuestion(t *testing.T) {
	for _, c := range []struct {
		typed string
		want  []string
	}{
		{"y\r", []string{"true"}}, {"yes\r", []string{"true"}}, {"NO\r", []string{"false"}}, {"ｙｅｓ\r", []string{"true"}}, {"yes", []string{"true"}},
		{"yn", []string{"true", "false"}}, {"y\r\rbob\r", []string{"true", "true", "bob"}},
		{"yyeve\r", []string{"true", "true", "eve"}}, {"no\rnoslo\r", []string{"false", "false", "oslo"}},
	} {
		for _, work := range []time.Duration{0, 5 * time.Second} {
			for _, slowly := range []bool{false, true} {
				readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
					ed, a := s.Editor(readline.Options{}), &answers{}
					s.Go(func(ctx context.Context) {
						a.confirm(ctx, ed, "One?", true)
						time.Sleep(work)
						a.confirm(ctx, ed, "Two?", true)
						name, err := ed.Read(ctx, readline.Request{Prompt: "Name: ", Question: true})
						add(a, name, err)
					})
					if slowly {
						typeSlowly(s, strings.Split(c.typed, "")...)
					} else {
						s.Type("raw:" + c.typed)
					}
					time.Sleep(time.Minute)
					a.want(t, c.want...)
				})
			}
		}
	}
}

func TestALaterReturnIsMeantForTheNextQuestion(t *testing.T) {
	readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
		ed, a := s.Editor(readline.Options{}), &answers{}
		s.Go(func(ctx context.Context) {
			a.confirm(ctx, ed, "One?", true)
			a.confirm(ctx, ed, "Two?", true)
		})
		s.Type("n", pause, "RET")
		a.want(t, "false", "true")
	})
}

func TestTheLineUnderAQuestionStaysTheLine(t *testing.T) {
	bold := func(readline.Status) []style.Span { return []style.Span{{End: 3, Style: style.Bold}} }
	for name, start := range askers {
		t.Run(name, func(t *testing.T) {
			readlinetest.Run(t, 12, 8, func(t *testing.T, s *session) {
				ed, a := s.Editor(readline.Options{MultiLine: true, Continuation: ". ", Highlight: bold}), &answers{}
				ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
				defer cancel()
				o := read(ctx, s, ed, readline.Request{Prompt: "> "})
				s.Type("one two three", "M-RET", "four")
				start(s, ed, func(ctx context.Context) { a.confirm(ctx, ed, "Go?", false) })
				s.Type(pause)
				ed.SetPrompt("$ ")
				fmt.Fprintln(ed, "output")
				if name == "Do" { // the line's goroutine is the one that asks
					s.WantScreen("output", "$ «bold»one«» two th", "ree", ". four", "Go? [y/N] ▏")
				}
				time.Sleep(time.Minute)
				o.want(t, "one two three\nfour", context.DeadlineExceeded)
				if name == "Do" {
					a.want(t, "context deadline exceeded")
					return
				}
				s.WantScreen("output", "$ «bold»one«» two th", "ree", ". four", "Go? [y/N] ▏")
				s.Type("y")
				a.want(t, "true")
			})
		})
	}
}

func TestWhatIsSentToACoveredLineReachesIt(t *testing.T) {
	scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
		var a answers
		s.Go(func(ctx context.Context) { a.confirm(ctx, ed, "Go?", true) })
		s.Type(pause)
		ed.Do(func(s *commands.State) { s.Insert("sent") })
		s.WantScreen("> sent", "Go? [Y/n] ▏")
		ed.Do(func(s *commands.State) { s.Finish(nil) })
		synctest.Wait()
		s.WantLines("sent")
		a.want(t)
	})
}

func TestSetPromptLeavesALoneConfirmAlone(t *testing.T) {
	readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
		ed, a := s.Editor(readline.Options{}), &answers{}
		s.Go(func(ctx context.Context) { a.confirm(ctx, ed, "Go?", true) })
		ed.SetPrompt("> ")
		ed.Do(func(s *commands.State) { s.Run("accept-line") })
		s.WantScreen("Go? [Y/n] ▏", "(bell)")
		a.want(t)
	})
}

func TestTheLinesCommandsAndHooksCannotTrapAQuestion(t *testing.T) {
	never := func(*commands.State) {}
	opts := readline.Options{
		Commands:  map[string]commands.Func{"accept-line": never, "interrupt": never, "abort": never, "own": never},
		Defaults:  "RET: own\nDEL: own",
		BeforeKey: func(*commands.State) bool { return false },
	}
	scenario(t, opts, func(t *testing.T, s *session, ed *readline.Editor) {
		var a answers
		s.Go(func(ctx context.Context) {
			for range 2 {
				text, err := ed.Read(ctx, readline.Request{Question: true})
				add(&a, text, err)
			}
			_, err := ed.Choose(ctx, "", "a")
			add(&a, "", err)
		})
		s.Type(pause, "ab", "C-h", "RET", pause, "C-c", pause, "C-g")
		a.want(t, "a", "interrupted", "interrupted")
	})
}

func TestAQuestionLeavesTheLinesModesAndViAsTheyWere(t *testing.T) {
	chip := func(text string) (string, string) { return text, "[chip]" }
	opts := readline.Options{Defaults: readline.Modern + "set editing-mode vi", Completer: completion.Words("one", "only"), Paste: chip}
	scenario(t, opts, func(t *testing.T, s *session, ed *readline.Editor) {
		ask := func() {
			o := read(t.Context(), s, ed, readline.Request{Prompt: "? ", Question: true})
			s.Type(pause, "abc", "ESC", "0", "rz", "RET")
			o.want(t, "zbc", nil)
		}
		s.Type("paste:p\nq", " xx on", "TAB", "TAB")
		before := s.Screen()
		ask()
		if after := s.Screen(); after != before {
			t.Errorf("the screen was\n%s\nand is\n%s", before, after)
		}
		s.Type("RET", "ESC", "Fx", "x", "d")
		ask()
		s.Type("h", ".", "RET")
		s.WantLines("p\nq one ")
	})
}

func TestQuestionsNestSixteenDeep(t *testing.T) {
	readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
		ed, depth := s.Editor(readline.Options{}), 0
		var deepest error
		var ask commands.Func
		ask = func(st *commands.State) {
			depth++
			_, err := ed.Read(t.Context(), readline.Request{Question: true, Begin: ask})
			deepest = errors.Join(deepest, err)
			st.Finish(nil)
		}
		o := read(t.Context(), s, ed, readline.Request{Begin: ask})
		time.Sleep(time.Minute)
		o.want(t, "", nil)
		if depth != 17 || deepest == nil || !strings.Contains(deepest.Error(), "16 levels") {
			t.Errorf("%d were asked, and the error is %v", depth, deepest)
		}
	})
}

func chooseFrom(s *session, ed *readline.Editor, list readline.List) *answers {
	a := &answers{}
	s.Go(func(ctx context.Context) {
		picked, err := ed.ChooseFrom(ctx, list)
		add(a, picked, err)
	})
	return a
}

func plainRows(s *session) string { return strings.TrimSpace(strings.Join(s.Transcript(), "\n")) }

func TestAListShowsItsDefaultMarksDescriptionsAndLongChoices(t *testing.T) {
	readlinetest.Run(t, 36, 16, func(t *testing.T, s *session) {
		const long = "a choice that is much longer than any one row can hold"
		a := chooseFrom(s, s.Editor(readline.Options{}), readline.List{Prompt: "Run: ", Many: true, Default: 1, Choices: []readline.Choice{
			{Label: "ls", Description: "list", Marked: true}, {Label: "rm", Description: "remove"}, {Label: long},
		}})
		want := "Run:\n  [x] ls                 -- list\n> [ ] rm                 -- remove\n  [ ] a choice that is …\n2 of 3; Space marks"
		if got := plainRows(s); got != want {
			t.Errorf("the screen shows\n%s", got)
		}
		s.Type("PageDown", "SPC")
		if got := plainRows(s); !strings.HasSuffix(got, "a choice that is much longer than\nany one row can hold") || strings.Contains(s.Screen(), "bell") {
			t.Errorf("the screen shows\n%s", got)
		}
		s.Type("RET")
		a.want(t, "[0 2]")
	})
}

func TestAListInPlainLinesHasItsDefaults(t *testing.T) {
	choices := []readline.Choice{{Label: "a", Marked: true}, {Label: "b"}, {Label: "c", Marked: true}}
	ed := onPipe(t, "\n\n", readline.Options{})
	one, oneErr := ed.ChooseFrom(t.Context(), readline.List{Choices: choices, Default: 1})
	many, manyErr := ed.ChooseFrom(t.Context(), readline.List{Choices: choices, Many: true})
	_, err := ed.ChooseFrom(t.Context(), readline.List{Choices: choices, Default: 3})
	if got := fmt.Sprint(one, oneErr, many, manyErr, err); got != "[1] <nil> [0 2] <nil> readline: the default is choice 3, and there are 3" {
		t.Error(got)
	}
}

func TestChooseManyReturnsWhatIsOnTheScreen(t *testing.T) {
	cities := readline.List{Many: true, Choices: []readline.Choice{{Label: "new york"}, {Label: "new delhi"}, {Label: "oslo"}}}
	readlinetest.Run(t, 40, 12, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{})
		a := chooseFrom(s, ed, cities)
		s.Type("new d", "RET")
		a.want(t, "[1]")
		a = chooseFrom(s, ed, cities)
		s.Type("os ", "C-u", "york")
		if got := plainRows(s); !strings.HasSuffix(got, "1 marked: oslo") {
			t.Errorf("the screen shows\n%s", got)
		}
		s.Type("TAB", "RET")
		a.want(t, "[0 2]")
	})
}

func TestAnArrowWhoseESCComesEarlyIsAnArrow(t *testing.T) {
	for _, mode := range []string{"emacs", "vi"} {
		readlinetest.Run(t, 40, 12, func(t *testing.T, s *session) {
			ed := s.Editor(readline.Options{Defaults: "set completion-menu on\nset editing-mode " + mode, Completer: completion.Words("one", "only")})
			down := func() {
				s.Type("raw:\x1b")
				time.Sleep(40 * time.Millisecond)
				s.Type("raw:[B")
			}
			a := chooseFrom(s, ed, readline.List{Choices: []readline.Choice{{Label: "a"}, {Label: "b"}}})
			down()
			s.Type("RET")
			a.want(t, "[1]")
			o := read(t.Context(), s, ed, readline.Request{})
			s.Type("on", "TAB")
			down()
			s.Type("RET", "RET")
			o.want(t, "one ", nil)
		})
	}
}

func TestAHugeListIsNarrowedInTheBackground(t *testing.T) {
	list := readline.List{Many: true}
	for i := range 20000 {
		list.Choices = append(list.Choices, readline.Choice{Label: fmt.Sprint("w", i)})
	}
	readlinetest.Run(t, 40, 12, func(t *testing.T, s *session) {
		a := chooseFrom(s, s.Editor(readline.Options{}), list)
		s.Type("raw:w19999\t\x15w12345\t\r")
		a.want(t, "[12345 19999]")
	})
}

func TestAnOverrideOfMenuCompleteRunsInTheMenu(t *testing.T) {
	calls := 0
	own := map[string]commands.Func{"menu-complete": func(s *commands.State) {
		calls++
		s.Run("menu-complete")
	}}
	opts := readline.Options{Commands: own, Completer: completion.Words("one", "only", "open"), Defaults: "set completion-menu on\nTAB: menu-complete"}
	scenario(t, opts, func(t *testing.T, s *session, _ *readline.Editor) {
		s.Type("o", "TAB", "TAB", "TAB", "RET", "RET")
		if s.WantLines("open "); calls != 3 {
			t.Errorf("the override ran %d times", calls)
		}
	})
}

func TestARequestMayHaveATransientPrompt(t *testing.T) {
	with := func(o *readline.Options) { o.TransientPrompt = func(readline.Status) string { return "$ " } }
	for defaults, want := range map[string]string{"": "$ a", "set prompt-transient off": "long> a"} {
		for _, question := range []bool{false, true} {
			readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
				read(t.Context(), s, s.Editor(readline.Options{Defaults: defaults}), readline.Request{Prompt: "long> ", With: with, Question: question})
				s.Type("a", "RET")
				s.WantScreen(want, "▏")
			})
		}
	}
}

func TestReadKey(t *testing.T) {
	readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
		ed, a := s.Editor(readline.Options{}), &answers{}
		s.Go(func(ctx context.Context) {
			for range 7 {
				key, err := ed.ReadKey(ctx, "--more--")
				add(a, key, err)
			}
		})
		s.WantScreen("--more--▏")
		s.Type("q", "RET", "Up", "ESC", "paste:x", "世", "C-d", "C-c")
		a.want(t, "q", "\r", "\x1b[A", "\x1b", "世", "\x04", "interrupted")
		s.WantScreen("▏", "(bell)")
	})
	ed := onPipe(t, "quit\n\n", readline.Options{})
	for _, want := range []string{"q", "\r"} {
		if key, err := ed.ReadKey(t.Context(), ""); key != want || err != nil {
			t.Errorf("on a pipe: got %q, %v; want %q", key, err, want)
		}
	}
}

func TestAnAnsweredQuestionGoesWhileItsCommandWorksOn(t *testing.T) {
	scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
		ed.Do(func(*commands.State) {
			new(answers).confirm(t.Context(), ed, "Go?", false)
			time.Sleep(time.Minute)
		})
		s.Type("a", pause, "y")
		s.WantScreen("> a▏")
		time.Sleep(time.Minute)
	})
}

func TestCancellingLendLeavesTheQuestionsThatWait(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed, a := s.Editor(readline.Options{}), &answers{}
		ctx, cancel := context.WithCancel(t.Context())
		s.Go(func(context.Context) { _ = ed.Lend(ctx, func() error { time.Sleep(time.Second / 10); return nil }) })
		s.Go(func(ctx context.Context) { a.confirm(ctx, ed, "Go?", false) })
		cancel()
		s.Type(pause, "y")
		a.want(t, "true")
	})
}
