package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/term"
)

func wantCause(job context.Context, t *testing.T, want error) {
	t.Helper()
	synctest.Wait()
	if got := context.Cause(job); !errors.Is(got, want) {
		t.Errorf("the job's cause is %v, want %v", got, want)
	}
}

func TestControlCCancelsAJobAndOtherKeysGoToTheNextRead(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{Defaults: "set editing-mode vi"})
		job, stop := ed.Interruptible(t.Context())
		s.Type("one", "paste: two", "ESC", "0", "x")
		fmt.Fprint(ed, "row")
		s.WantScreen("row▏")
		wantCause(job, t, nil)
		s.Type("C-c", "C-c", "RET", "three")
		wantCause(job, t, readline.ErrInterrupt)
		stop()
		read(t.Context(), s, ed, readline.Request{}).want(t, "ne two", nil)
		o := read(t.Context(), s, ed, readline.Request{Question: true})
		s.Type("RET")
		o.want(t, "three", nil)

		job, stop = ed.Interruptible(t.Context())
		stop()
		wantCause(job, t, context.Canceled)
	})
}

func TestAJobDuringAReadTakesOneControlC(t *testing.T) {
	scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
		job, stop := ed.Interruptible(t.Context())
		defer stop()
		s.Type("draft", "C-c")
		wantCause(job, t, readline.ErrInterrupt)
		s.WantScreen("> draft▏")
		s.Type("C-c")
		s.WantScreen("> draft^C", "> ▏")
	})
}

func TestACommandsJobCanBeInterrupted(t *testing.T) {
	scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
		ed.Do(func(st *commands.State) {
			job, stop := ed.Interruptible(t.Context())
			defer stop()
			<-job.Done()
			st.Insert(context.Cause(job).Error())
		})
		synctest.Wait()
		s.Type("!", "C-c", "RET")
		s.WantLines("interrupted!")
	})
}

func TestAJobsQuestionIsNotAnsweredByWhatWasTypedAhead(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed, a := s.Editor(readline.Options{}), &answers{}
		job, stop := ed.Interruptible(t.Context())
		s.Type("y")
		s.Go(func(context.Context) { a.confirm(job, ed, "Drop?", false) })
		s.Type("y", pause, "C-c")
		a.want(t, "interrupted")
		wantCause(job, t, readline.ErrInterrupt)
		stop()
		s.Go(func(ctx context.Context) { a.confirm(ctx, ed, "Again?", false) })
		s.Type("n", pause)
		a.want(t, "interrupted", "false")
		o := read(t.Context(), s, ed, readline.Request{})
		s.Type("RET")
		o.want(t, "yy", nil)
	})
}

func TestAJobOnARemoteDumbTerminal(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		keys, keyboard := io.Pipe()
		defer func() { must(t, keyboard.Close()) }()
		ed := editorOn(t, term.NewRemote(keys, io.Discard, "dumb", term.Size{}), readline.Options{})
		job, stop := ed.Interruptible(t.Context())
		fmt.Fprint(keyboard, "ne\x03xt\r")
		wantCause(job, t, readline.ErrInterrupt)
		stop()
		if line, err := ed.ReadLine(t.Context(), ""); line != "next" || err != nil {
			t.Errorf("got %q, %v", line, err)
		}
	})
}

// endless repeats a macro of four keys a million times, and counts the commands that run.
func endless(count *int, each func()) readline.Options {
	own := map[string]commands.Func{"count": func(*commands.State) {
		if *count++; *count == 1000 {
			each()
		}
	}}
	return readline.Options{Commands: own, Defaults: "C-t: count"}
}

const endlessKeys = "raw:\x18(\x14\x14\x14\x14\x18)\x1b1000000\x18e"

func TestCancellingEndsALongMacro(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ctx, cancel := context.WithCancel(t.Context())
		count := 0
		o := read(ctx, s, s.Editor(endless(&count, cancel)), readline.Request{})
		s.Type(endlessKeys)
		if o.want(t, "", context.Canceled); count != 1000 {
			t.Errorf("%d commands ran", count)
		}
	})
}

func TestControlGEndsALongMacro(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		count := 0
		s.Start(endless(&count, func() {}), "")
		s.Type(endlessKeys + "a\x07b\r")
		if s.WantLines("ab"); count > 100_000 {
			t.Errorf("%d commands ran", count)
		}
	})
}

func TestAPanicThatOutlivesItsReadIsReported(t *testing.T) {
	late := func() {
		time.Sleep(time.Second)
		panic("too late")
	}
	for name, opts := range map[string]readline.Options{
		"completer": {Completer: completion.Func(func(context.Context, completion.Request) (completion.Result, error) {
			late()
			return completion.Result{}, nil
		})},
		"Analyze": {Analyze: func(context.Context, string) readline.Analysis { late(); return readline.Analysis{} }},
	} {
		readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
			told := make(chan error, 10)
			opts.OnError = func(err error) { told <- err }
			o := read(t.Context(), s, s.Editor(opts), readline.Request{})
			s.Type("TAB", "C-c", pause, pause)
			o.want(t, "", readline.ErrInterrupt)
			if len(told) != 1 || !strings.Contains((<-told).Error(), "too late") {
				t.Errorf("the %s's panic was not reported once", name)
			}
		})
	}
}
