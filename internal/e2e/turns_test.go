package e2e_test

import (
	"context"
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
)

// asking runs a line on which C-t runs ask.
func asking(t *testing.T, opts readline.Options, ask func(*readline.Editor), test func(*testing.T, *session)) {
	t.Helper()
	var ed *readline.Editor
	opts.Commands = map[string]commands.Func{"ask": func(*commands.State) { ask(ed) }}
	opts.Defaults = "C-t: ask\n" + opts.Defaults
	scenario(t, opts, func(t *testing.T, s *session, started *readline.Editor) {
		ed = started
		test(t, s)
	})
}

func TestAKeyTypedWhileACommandWorksDoesNotAnswerItsQuestion(t *testing.T) {
	var a answers
	asking(t, readline.Options{}, func(ed *readline.Editor) {
		time.Sleep(time.Second / 2)
		a.confirm(context.Background(), ed, "Sure?", false)
	}, func(t *testing.T, s *session) {
		s.Type("C-t", "y", pause, pause, "n", pause, "RET")
		a.want(t, "false")
		s.WantLines("y")
	})
}

func TestASecondKeyDoesNotAnswerAQuestionThatHasWaited(t *testing.T) {
	var a answers
	asking(t, readline.Options{}, func(ed *readline.Editor) {
		time.AfterFunc(time.Millisecond, func() { a.confirm(context.Background(), ed, "Other?", false) })
		a.confirm(context.Background(), ed, "Sure?", false)
		time.Sleep(time.Minute)
	}, func(t *testing.T, s *session) {
		typeSlowly(s, "C-t", "y", "y", pause, "n")
		a.want(t, "true", "false")
		time.Sleep(time.Minute)
	})
}

func TestAHooksQuestionOnALetterPopsUp(t *testing.T) {
	var ed *readline.Editor
	var a answers
	hook := func(s *commands.State) {
		if s.Text() == "tr" {
			a.confirm(context.Background(), ed, "Sure?", false)
		}
	}
	scenario(t, readline.Options{AfterKey: hook}, func(t *testing.T, s *session, started *readline.Editor) {
		ed = started
		s.Type("try", pause, "n", pause, "RET")
		a.want(t, "false")
		s.WantLines("try")
	})
}

func TestAnESCForTheLineDoesNotCancelAQuestion(t *testing.T) {
	for name, start := range askers {
		t.Run(name, func(t *testing.T) {
			scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
				var a answers
				s.Type("one two")
				start(s, ed, func(ctx context.Context) { a.confirm(ctx, ed, "Sure?", false) })
				s.Type("ESC", pause, "y", pause, "b", "!", "RET")
				a.want(t, "true")
				s.WantLines("one !two")
			})
		})
	}
}

func TestAQuestionsKeysReachNoMacroOfTheLine(t *testing.T) {
	scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
		s.Type("C-x (", "a")
		o := read(t.Context(), s, ed, readline.Request{Question: true})
		s.Type(pause, "answer", "RET")
		o.want(t, "answer", nil)
		s.Type("C-x )", "C-x e", "RET")
		s.WantLines("aa")
	})
}

func TestTheKeymapVariableIsTheLinesAgainAfterAQuestion(t *testing.T) {
	scenario(t, readline.Options{Defaults: "set editing-mode vi"}, func(t *testing.T, s *session, ed *readline.Editor) {
		s.Type("a", "ESC")
		s.Go(func(ctx context.Context) { new(answers).confirm(ctx, ed, "Sure?", false) })
		s.Type(pause, "y")
		if got := ed.Config().Text("keymap"); got != "vi" {
			t.Errorf("the keymap is %s", got)
		}
	})
}

func TestALineIsLaidOutAfreshAfterAQuestionOfItsShape(t *testing.T) {
	readlinetest.Run(t, 10, 12, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{MultiLine: true})
		read(t.Context(), s, ed, readline.Request{Prompt: "> ", Text: "a\nb\nc\nd and more"})
		read(t.Context(), s, ed, readline.Request{Prompt: "? ", Text: strings.Repeat("x", 25), Question: true})
		s.Type(pause, "RET")
		s.WantScreen("> a", "b", "c", "d and more", "▏")
	})
}

func TestAPasswordStaysHiddenUnderItsOwnQuestion(t *testing.T) {
	readlinetest.Run(t, 30, 6, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{})
		check := func(string) error {
			_, err := ed.Confirm(t.Context(), "Weak. Keep?", false)
			return err
		}
		read(t.Context(), s, ed, readline.Request{Prompt: "Password: ", Secret: true, Mask: '*', With: func(o *readline.Options) { o.Validate = check }})
		s.Type("abc", "RET")
		s.WantScreen("Password: ***", "Weak. Keep? [y/N] ▏")
	})
}

func TestAQuestionGetsTheControlCThatCancelsAJob(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed, a := s.Editor(readline.Options{}), &answers{}
		_, stop := ed.Interruptible(t.Context())
		defer stop()
		s.Go(func(ctx context.Context) { a.confirm(ctx, ed, "Sure?", false) })
		s.Type(pause, "C-c")
		a.want(t, "interrupted")
	})
}

func TestWriteBlocksOnceALongLoanHasQueuedEnough(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed, done := s.Editor(readline.Options{}), make(chan struct{})
		s.Go(func(ctx context.Context) { _ = ed.Lend(ctx, func() error { <-done; return nil }) })
		var written atomic.Int32
		s.Go(func(context.Context) {
			for range 20 {
				fmt.Fprint(ed, strings.Repeat("\r", 1<<20-1)+"\n")
				written.Add(1)
			}
		})
		during := written.Load()
		close(done)
		if synctest.Wait(); during != 17 || written.Load() != 20 {
			t.Errorf("%d MiB were taken during the loan, and %d in all", during, written.Load())
		}
	})
}

func TestClosePrintsWhatAWriteHasCut(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{})
		fmt.Fprint(ed, "caf\xe9") // Latin-1, which looks like the start of a longer character
		must(t, ed.Close())
		if sent := s.Sent(); sent != "caf\xe9" {
			t.Errorf("%q was sent", sent)
		}
	})
}

func TestMaxBytesBoundsWhatWaitsBesideTheLine(t *testing.T) {
	pasted := 0
	opts := readline.Options{
		MaxBytes: 100, Paste: func(text string) (string, string) { pasted++; return text, "" },
		Completer: completion.Func(func(ctx context.Context, _ completion.Request) (completion.Result, error) {
			<-ctx.Done()
			return completion.Result{}, ctx.Err()
		}),
	}
	scenario(t, opts, func(t *testing.T, s *session, _ *readline.Editor) {
		s.Type("paste:" + strings.Repeat("x", 101))
		if shown := plainRows(s); pasted != 0 || !strings.Contains(shown, "limit of 100 bytes") {
			t.Errorf("%d pastes were kept, and the screen shows %q", pasted, shown)
		}
		s.Type("a", "TAB", "raw:"+strings.Repeat("\x01", 101), "b", "RET") // the keys that wait for the completer
		s.Type("C-x (", "c", "raw:"+strings.Repeat("\x01", 1000), "C-x )", "C-x e", "RET")
		s.WantLines("ba", "c")
	})
}

func TestTypingOnAfterAPauseGoesBackToTheLine(t *testing.T) {
	for name, start := range askers {
		t.Run(name, func(t *testing.T) {
			scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
				var a answers
				s.Type("dep")
				start(s, ed, func(ctx context.Context) { a.confirm(ctx, ed, "Sure?", false) })
				s.Type(pause, "loy any")
				s.WantScreen("> deploy any▏", "«dim»Sure?«» «dim»[y/N]«»")
				s.Type(pause, "n", pause, "RET")
				a.want(t, "false")
				s.WantLines("deploy any")
			})
		})
	}
}

func TestAJobsOwnQuestionsNeedNoPause(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed, a := s.Editor(readline.Options{}), &answers{}
		job, stop := ed.Interruptible(t.Context())
		s.Type("next", pause)
		s.Go(func(context.Context) {
			defer stop()
			for range 2 {
				key, err := ed.ReadKey(job, "--more--")
				add(a, key, err)
			}
			password, err := ed.ReadPassword(job, "Password: ")
			add(a, password, err)
		})
		s.Type("SPC", "q", "secret", "RET")
		a.want(t, " ", "q", "secret")
		o := read(t.Context(), s, ed, readline.Request{})
		s.Type("RET")
		o.want(t, "next", nil)
	})
}

func TestAPasswordThatPopsUpCountsThePauseBeforeIt(t *testing.T) {
	for idle, want := range map[time.Duration]string{0: "> ab▏", time.Second: "> a\nPassword: *▏"} {
		scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
			s.Type("a")
			time.Sleep(idle)
			read(t.Context(), s, ed, readline.Request{Prompt: "Password: ", Secret: true, Mask: '*'})
			time.Sleep(300 * time.Millisecond)
			if s.Type("b"); !strings.HasPrefix(s.Screen(), want) {
				t.Errorf("after %v the screen shows\n%s", idle, s.Screen())
			}
		})
	}
}

func TestAStrayESCInAPasswordTakesNoLetter(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		o := read(t.Context(), s, s.Editor(readline.Options{}), readline.Request{Secret: true})
		s.Type("hun", "ESC", "ter2", "RET")
		o.want(t, "hunter2", nil)
	})
}

func TestAListGoesBackToItsDefaultWithItsFilter(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		a := chooseFrom(s, s.Editor(readline.Options{}), readline.List{Default: 1, Choices: []readline.Choice{{Label: "a"}, {Label: "b"}}})
		s.Type("z", "DEL", "RET")
		a.want(t, "[1]")
	})
}

func TestACoveredLineKeepsItsModeStringAndItsRefusal(t *testing.T) {
	opts := readline.Options{Validate: refuseDigits, Defaults: "set show-mode-in-prompt on"}
	scenario(t, opts, func(t *testing.T, s *session, ed *readline.Editor) {
		s.Type("1", "RET")
		read(t.Context(), s, ed, readline.Request{Prompt: "? ", Question: true})
		if s.Type(pause); plainRows(s) != "@> 1\nno digits\n@?" {
			t.Errorf("the screen shows\n%s", plainRows(s))
		}
	})
}

func TestAReadThatOutlastsTheLineItInterruptedSharesNothingWithTheNext(t *testing.T) {
	readlinetest.Run(t, 20, 8, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{History: historyOf("old")})
		ctx, cancel := context.WithCancel(t.Context())
		first := read(t.Context(), s, ed, readline.Request{Begin: func(st *commands.State) {
			go func() { _, _ = ed.ReadLine(ctx, "stray> ") }()
			time.Sleep(time.Millisecond)
			st.Finish(nil)
		}})
		time.Sleep(700 * time.Millisecond)
		first.want(t, "", nil)
		next := read(t.Context(), s, ed, readline.Request{})
		cancel()
		synctest.Wait()
		s.Type("Up", "RET")
		next.want(t, "old", nil)
	})
}
