package readlinetest_test

import (
	"context"
	"slices"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
)

func TestPrompt(t *testing.T) {
	readlinetest.Run(t, 20, 5, func(_ *testing.T, s *readlinetest.Session) {
		s.Start(readline.Options{Completer: completion.Words("select")}, "> ")
		s.Type("se", "TAB")
		s.WantScreen("> select ▏")
		s.Type("RET")
		s.WantLines("select ")
	})
}

func TestAnApplicationWithItsOwnLoop(t *testing.T) {
	readlinetest.Run(t, 10, 2, func(t *testing.T, s *readlinetest.Session) {
		ed := s.Editor(readline.Options{})
		s.Go(func(ctx context.Context) {
			for err := error(nil); err == nil; {
				_, err = ed.ReadLine(ctx, "? ")
			}
		})
		s.Type("a long line", "RET", "b", "C-g")
		s.WantScreen("ine", "? b▏", "(bell)")
		if got := s.Transcript(); !slices.Equal(got, []string{"? a long line", "? b"}) {
			t.Errorf("the transcript is %q", got)
		}
	})
}
