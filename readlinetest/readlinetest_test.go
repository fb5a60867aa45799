package readlinetest_test

import (
	"context"
	"fmt"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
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

func TestEveryKeyNameOfTheReferenceIsOneKey(t *testing.T) {
	page, err := os.ReadFile("../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	names := regexp.MustCompile(`(?:[CMS]-)+(?:[A-Z][A-Za-z]+|[^\s`+"`"+`\\])|\b(?:RET|TAB|DEL|ESC|SPC|Page(?:Up|Down)|Home|F\d+)\b`).FindAllString(string(page), -1)
	slices.Sort(names)
	names = append(slices.Compact(names), "S-RET", "C-Left", "C-Delete")
	if len(names) < 80 {
		t.Fatalf("only %d names were found", len(names))
	}
	for _, name := range names {
		readlinetest.Run(t, 20, 2, func(t *testing.T, s *readlinetest.Session) {
			var got []string
			s.Start(readline.Options{BeforeKey: func(st *commands.State) bool {
				got = append(got, st.Keys())
				return false
			}}, "")
			s.Type(name, "C-g")
			if len(got) > 2 || len(got) == 0 || got[0][0] >= ' ' && name != "SPC" && name != "DEL" && name != "C-?" {
				t.Errorf("%s was typed as %q", name, got)
			}
		})
	}
}

func TestAWordThatBeginsWithAnAtSignIsTyped(t *testing.T) {
	readlinetest.Run(t, 20, 3, func(_ *testing.T, s *readlinetest.Session) {
		s.Start(readline.Options{}, "> ")
		s.Type("@main", "SPC", "@yank")
		s.WantScreen("> @main @yank▏")
	})
}

func TestAQuestionFromAWorker(t *testing.T) {
	readlinetest.Run(t, 30, 5, func(_ *testing.T, s *readlinetest.Session) {
		ed := s.Start(readline.Options{}, "> ")
		s.Type("tr")
		s.Go(func(ctx context.Context) {
			sure, _ := ed.Confirm(ctx, "Run it?", false)
			fmt.Fprintln(ed, "approved:", sure)
		})
		s.Type("y now") // the user is still typing, so the line gets these keys
		s.Type("raw:")  // a pause
		s.Type("n")
		s.WantScreen("approved: false", "> try now▏")
	})
}
