package e2e_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/readlinetest"
)

// scenario runs a test at a prompt of 60 by 8.
func scenario(t *testing.T, opts readline.Options, test func(t *testing.T, s *session, ed *readline.Editor)) {
	t.Helper()
	readlinetest.Run(t, 60, 8, func(t *testing.T, s *session) { test(t, s, s.Start(opts, "> ")) })
}

func running(names ...string) commands.Func {
	return func(s *commands.State) {
		for _, name := range names {
			s.Run(name)
		}
	}
}

func TestAnOverrideReachesItsBuiltIn(t *testing.T) {
	own := map[string]commands.Func{
		"accept-line": func(s *commands.State) {
			s.Insert("!")
			s.ReadKey(func(string) { s.Run("accept-line") })
		},
		"end-of-line": running("end-of-line"),
		"bracketed-paste-begin": func(s *commands.State) {
			s.Insert(fmt.Sprint(len(s.Keys())))
			s.Run("bracketed-paste-begin")
		},
	}
	scenario(t, readline.Options{Commands: own, Defaults: "set editing-mode vi"}, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("one two", "ESC", "b", "d$", "A", "paste:x", "RET", "y")
		s.WantLines("one 13x!")
	})
}

func TestEndlessRecursionEndsWithAMessage(t *testing.T) {
	for name, own := range map[string]map[string]commands.Func{
		"itself":           {"a": running("a")},
		"each other twice": {"a": running("b", "b"), "b": running("a", "a")},
		"after a wait":     {"a": running("possible-completions", "a")},
	} {
		t.Run(name, func(t *testing.T) {
			opts := readline.Options{Commands: own, Defaults: `"\C-xa": a`, Completer: completion.Words()}
			scenario(t, opts, func(t *testing.T, s *session, _ *readline.Editor) {
				s.Type("kept", "C-x", "a")
				if screen := strings.Join(s.Transcript(), "\n"); !strings.Contains(screen, "more than 64 levels") {
					t.Errorf("the screen shows\n%s", screen)
				}
				s.Type("!", "RET")
				s.WantLines("kept!")
			})
		})
	}
}

func TestDoWaitsForTheCompleter(t *testing.T) {
	opts := readline.Options{Completer: slowly(completion.Words("build-old"))}
	scenario(t, opts, func(_ *testing.T, s *session, ed *readline.Editor) {
		s.Type("rm build", "TAB", "RET")
		ed.Do(func(*commands.State) {})
		time.Sleep(time.Minute)
		s.Type("b", "TAB")
		ed.Do(func(st *commands.State) { st.Insert("x") })
		time.Sleep(time.Minute)
		s.Type("RET")
		s.WantLines("rm build-old ", "build-old x")
	})
}

func TestADoThatChangesNothingDisturbsNothing(t *testing.T) {
	for _, keys := range [][]string{
		{"C-r", "se", "l"}, {"M-3", "x"}, {"a b", "C-w", "C-w", "C-y"}, {"C-v", "C-a"}, {"M-p", "se", "RET"},
		{"s", "TAB", "TAB", "TAB", "RET"}, {"M-.", "M-."}, {"C-x", "C-u"}, {"ab cd", "M-C-j", "ESC", "0", "d", "w"},
	} {
		var lines [2][]string
		for visits := range lines {
			opts := readline.Options{History: historyOf("select 1", "ls"), Completer: completion.Words("set", "show"), Defaults: "set completion-menu on"}
			scenario(t, opts, func(_ *testing.T, s *session, ed *readline.Editor) {
				for _, key := range keys {
					s.Type(key)
					for range visits {
						ed.Do(func(st *commands.State) {
							st.SetPoint(st.Point())
							st.Notify(st.Text())
						})
						synctest.Wait()
					}
				}
				s.Type("RET")
				lines[visits], _ = s.Lines()
			})
		}
		if len(lines[0]) != 1 || fmt.Sprint(lines[0]) != fmt.Sprint(lines[1]) {
			t.Errorf("%q gives %q, but with a Do after each key %q", keys, lines[0], lines[1])
		}
	}
}

func TestAQuestionLeavesTheNextEntryForTheNextLine(t *testing.T) {
	readlinetest.Run(t, 40, 8, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{History: historyOf("one", "two")})
		for _, step := range []struct {
			req  readline.Request
			keys []string
			want string
		}{{keys: []string{"Up", "Up", "C-o"}, want: "one"}, {readline.Request{Question: true}, []string{"y", "RET"}, "y"}, {keys: []string{"RET"}, want: "two"}} {
			o := read(t.Context(), s, ed, step.req)
			s.Type(step.keys...)
			o.want(t, step.want, nil)
		}
	})
}

func TestACompletersRangeInsideACharacter(t *testing.T) {
	byRunes := completion.Func(func(context.Context, completion.Request) (completion.Result, error) {
		return completion.Result{Start: 1, End: 2, Candidates: []completion.Candidate{{Text: "ab"}, {Text: "cd"}}}, nil
	})
	scenario(t, readline.Options{Completer: byRunes, Defaults: "set completion-menu on"}, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("世界", "TAB", "TAB", "C-g", "RET")
		s.WantLines("世界")
	})
}

func TestFinishInAHookEndsAnyMode(t *testing.T) {
	hook := func(s *commands.State) bool {
		if s.Keys() == "!" {
			s.Finish(nil)
		}
		return true
	}
	scenario(t, readline.Options{BeforeKey: hook}, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("a", "C-v", "!", "b", "C-r", "!", "c", "M-p", "!")
		s.WantLines("a", "b", "c")
	})
}

func TestACommandThatNeedsAKeyRunsWithoutOne(t *testing.T) {
	readlinetest.Run(t, 40, 8, func(t *testing.T, s *session) {
		o := read(t.Context(), s, s.Editor(readline.Options{}), readline.Request{Begin: running("digit-argument")})
		s.Type("2x", "RET")
		o.want(t, "xx", nil)
	})
}

func TestAnotherWriterDoesNotShiftTheBrowsing(t *testing.T) {
	h := history.NewWith(history.Options{Limit: 3})
	for _, entry := range []string{"a", "b", "c"} {
		must(t, h.Add(entry))
	}
	scenario(t, readline.Options{History: h, ManualHistory: true}, func(t *testing.T, s *session, _ *readline.Editor) {
		s.Type("Up")
		must(t, h.Add("d"))
		must(t, h.Add("e"))
		s.Type("Up", "RET", "Up", "RET")
		s.WantLines("b", "e")
	})
}

func TestHooksAreToldTheModeAndSeeTheLine(t *testing.T) {
	var seen []string
	hook := func(s *commands.State) { seen = append(seen, fmt.Sprint(s.Mode(), ":", s.Text(), ":", s.Secret())) }
	readlinetest.Run(t, 40, 8, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{AfterKey: hook})
		read(t.Context(), s, ed, readline.Request{})
		s.Type("a", "M-p", "x", "C-g", "M-2", "C-v", "b", "RET")
		read(t.Context(), s, ed, readline.Request{Secret: true})
		s.Type("p", "RET")
	})
	const want = "[:a:false search:a:false search:a:false :a:false argument:a:false key:a:false :abb:false :p:true]"
	if got := fmt.Sprint(seen); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAReportChangesNothingWhereverItFalls(t *testing.T) {
	for _, report := range []string{"\x1b[I", "\x1b[12;3R", "\x1b[<0;1;1M", "\x1b_Gi=1;OK\x1b\\", "\x1b]11;rgb:0/0/0\a"} {
		scenario(t, readline.Options{History: historyOf("select 1")}, func(_ *testing.T, s *session, _ *readline.Editor) {
			for _, key := range []string{"ab", "C-x", "C-x", "raw:\x1b", "f", "M-2", "c", "C-v", "d", "RET", "C-r", "s", "el", "RET"} {
				s.Type(key, "raw:"+report)
			}
			s.WantLines("abccd", "select 1")
		})
	}
}

func TestAltWithAnArrowAsEscapeAndTheArrow(t *testing.T) {
	scenario(t, readline.Options{}, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("one two", "raw:\x1b\x1b[D", "<", "RET")
		s.WantLines("one <two")
	})
}

func TestExtendedAltKeysInViMode(t *testing.T) {
	for _, altB := range []string{"\x1b[98;3u", "\x1b[27;3;98~"} {
		scenario(t, readline.Options{Defaults: "set editing-mode vi"}, func(_ *testing.T, s *session, _ *readline.Editor) {
			s.Type("ab cd", "raw:"+altB, "iX", "RET")
			s.WantLines("ab Xcd")
		})
	}
}

func TestABurstKeepsItsOwnIndentation(t *testing.T) {
	opts := readline.Options{
		IsComplete: func(text string) bool { return strings.HasSuffix(text, "end") },
		Indent:     func(string) string { return "  " },
	}
	scenario(t, opts, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("raw:if\r  a\r  b\rend\r", "if", "RET", "end", "RET")
		s.WantLines("if\n  a\n  b\nend", "if\n  end")
	})
}

func TestBackspaceTakesTheLastSignOfASyllable(t *testing.T) {
	scenario(t, readline.Options{}, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("कि", "DEL", "RET", "น้ำ", "DEL", "RET", "a👍🏽", "DEL", "RET", "ae\u0301", "DEL", "RET")
		s.WantLines("क", "น้", "a", "a")
	})
}
