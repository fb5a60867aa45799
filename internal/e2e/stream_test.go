package e2e_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/readlinetest"
)

func TestOutputHasAStyleOfItsOwn(t *testing.T) {
	readlinetest.Run(t, 20, 10, func(t *testing.T, s *session) {
		ed := s.Editor(readline.Options{})
		fmt.Fprint(ed, "\x1b[31mbefore\n")
		read(t.Context(), s, ed, readline.Request{Prompt: "> "})
		s.Type("a")
		fmt.Fprint(ed, "one\n\x1b[1mtw")
		s.WantScreen("«fg1»before«»", "«fg1»one«»", "«bold fg1»tw«»", "> a▏")
		fmt.Fprint(ed, "o\x1b[22m\n")
		s.Type("RET")
		fmt.Fprint(ed, "after\x1b[39m\nplain\n")
		s.WantScreen("«fg1»before«»", "«fg1»one«»", "«bold fg1»two«»", "> a", "«fg1»after«»", "plain", "▏")
	})
}

func TestWhatAWriteCutsNeverShowsInPart(t *testing.T) {
	const text = "a中\x1b[32mb\x1b]8;;http://x\x1b\\c\x1b]8;;\a😀\x1b[m\n"
	for _, duringRead := range []int{0, 2, 7, len(text)} {
		readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
			ed := s.Editor(readline.Options{})
			for i := range len(text) {
				if i == duringRead {
					read(t.Context(), s, ed, readline.Request{Prompt: "> "})
				}
				fmt.Fprint(ed, text[i:i+1])
				if shown := strings.Join(s.Transcript(), ""); strings.Trim(shown, "a中bc😀> ") != "" {
					t.Fatalf("after %q the screen shows %q", text[:i+1], shown)
				}
			}
			if shown := strings.Join(s.Transcript(), ""); !strings.HasPrefix(shown, "a中bc😀") {
				t.Errorf("the screen shows %q", shown)
			}
		})
	}
}

func TestAStreamedParagraphIsSentOnce(t *testing.T) {
	for _, words := range []int{1, 10, 25, 400} {
		readlinetest.Run(t, 40, 8, func(t *testing.T, s *session) {
			ed, paragraph := s.Start(readline.Options{}, "> "), ""
			s.Type("draft")
			for range words {
				paragraph += "QQQQQQ "
				fmt.Fprint(ed, "\x1b[1mQQQ\x1b[0mQQQ ")
				synctest.Wait()
			}
			fmt.Fprint(ed, "Q\r\nQ\n")
			if got, want := strings.Count(s.Sent(), "Q"), 6*words+2; got != want {
				t.Errorf("%d words: %d letters were sent, want %d", words, got, want)
			}
			if rows := s.Transcript(); !slices.Equal(rows, []string{paragraph + "Q", "Q", "> draft"}) {
				t.Errorf("the transcript is %q", rows)
			}
		})
	}
}

func TestWrapOutputBreaksBetweenWords(t *testing.T) {
	const text = "the quick brown fox jumps over http://a.very.long/address/indeed and 世界世界世界世界。 end\n"
	want := []string{"the quick brown", "fox jumps over", "http://a.very.long/address/indeed and 世界世界", "世界世界。 end"}
	for _, size := range []int{1, 7, len(text)} {
		for _, duringRead := range []bool{false, true} {
			readlinetest.Run(t, 16, 10, func(t *testing.T, s *session) {
				ed := s.Editor(readline.Options{WrapOutput: true})
				if duringRead {
					read(t.Context(), s, ed, readline.Request{})
				}
				for piece := range slices.Chunk([]byte(text), size) {
					_, _ = ed.Write(piece) // the emulator cannot fail
					synctest.Wait()
				}
				if got := strings.Split(plainRows(s), "\n"); !slices.Equal(got, want) {
					t.Errorf("in writes of %d, during a read %v: %q", size, duringRead, got)
				}
			})
		}
	}
}

func TestOutputAndQuestionsWaitForLend(t *testing.T) {
	scenario(t, readline.Options{}, func(t *testing.T, s *session, ed *readline.Editor) {
		var a answers
		done := make(chan struct{})
		s.Type("draft")
		s.Go(func(ctx context.Context) {
			add(&a, "lent", ed.Lend(ctx, func() error {
				fmt.Fprintln(s.Terminal(), "pager")
				<-done
				return nil
			}))
		})
		fmt.Fprintln(ed, "output")
		s.Go(func(ctx context.Context) { a.confirm(ctx, ed, "Go?", false) })
		ed.Do(func(s *commands.State) { s.Insert("!") })
		s.Type(pause)
		s.WantScreen("pager", "▏")
		close(done)
		s.Type(pause)
		s.WantScreen("pager", "output", "> draft!", "Go? [y/N] ▏")
		a.want(t, "lent")
	})
}

func TestAReadEndsWhileTheTerminalIsLent(t *testing.T) {
	readlinetest.Run(t, 20, 6, func(t *testing.T, s *session) {
		ed, done := s.Editor(readline.Options{}), make(chan struct{})
		ctx, cancel := context.WithCancel(t.Context())
		o := read(ctx, s, ed, readline.Request{Prompt: "> ", Text: "draft"})
		s.Go(func(ctx context.Context) { _ = ed.Lend(ctx, func() error { <-done; return nil }) })
		fmt.Fprint(ed, "output")
		s.Sent()
		cancel()
		o.want(t, "draft", context.Canceled)
		if sent := s.Sent(); sent != "" {
			t.Errorf("%q was sent to the borrower's screen", sent)
		}
		close(done)
		s.WantScreen("output▏")
	})
}

func TestStateLendPassesOutputThrough(t *testing.T) {
	scenario(t, readline.Options{}, func(_ *testing.T, s *session, ed *readline.Editor) {
		done := make(chan struct{})
		ed.Do(func(s *commands.State) { _ = s.Lend(func() error { <-done; return nil }) })
		synctest.Wait()
		fmt.Fprintln(ed, "output")
		s.WantScreen("output", "▏")
		close(done)
		s.WantScreen("output", "> ▏")
	})
}
