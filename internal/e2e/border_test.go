package e2e_test

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
)

const boxTop, boxBottom = "+-----------------+", "+=================+"

func inABox(o readline.Options) readline.Options {
	o.MultiLine = true
	o.Border = func(s readline.Status) (above, below string) {
		return "+" + strings.Repeat("-", s.Width-2) + "+", "+" + strings.Repeat("=", s.Width-2) + "+"
	}
	o.RowPrompt = func(readline.Status, readline.Row) (left, right string) { return "|", "|" }
	return o
}

func TestABoxHoldsWithOutputListsAndSearches(t *testing.T) {
	readlinetest.Run(t, 20, 12, func(_ *testing.T, s *readlinetest.Session) {
		ed := s.Start(inABox(readline.Options{Completer: completion.Words("/ab", "/ac"), Triggers: "/"}), "> ")
		s.Type("世界 /")
		fmt.Fprint(ed, "news\nmore")
		s.WantScreen("news", "more", boxTop, "|> 世界 /▏         |", boxBottom,
			"        «bold underline»/«»ab", "        «bold underline»/«»ac", "        «dim»2«» «dim»matches«»")
		fmt.Fprintln(ed)
		s.Type("DEL", "x", "RET", "C-r")
		s.WantScreen("news", "more", "|> 世界 x", boxTop, "|(reverse-i-search|", "|)`': ▏            |", boxBottom)
	})
}

func TestABoxStaysUnderAQuestion(t *testing.T) {
	readlinetest.Run(t, 20, 12, func(_ *testing.T, s *readlinetest.Session) {
		var ed *readline.Editor
		ask := func(*commands.State) {
			_, _ = ed.Read(context.Background(), readline.Request{Prompt: "Name: ", Question: true})
		}
		ed = s.Start(inABox(readline.Options{Commands: map[string]commands.Func{"ask": ask}, Defaults: "C-o: ask"}), "> ")
		s.Type("draft", "C-o", "x")
		s.WantScreen(boxTop, "|> draft          |", boxBottom, "Name: x▏")
		s.Type("RET")
		s.WantScreen(boxTop, "|> draft▏          |", boxBottom)
	})
}

func TestATransientPromptTakesTheBoxAway(t *testing.T) {
	readlinetest.Run(t, 20, 12, func(t *testing.T, s *readlinetest.Session) {
		s.Start(inABox(readline.Options{WordWrap: true, TransientPrompt: func(readline.Status) string { return "$ " }}), "> ")
		s.Type("a text that takes two rows", "RET")
		if got := s.Transcript(); !slices.Equal(got[:2], []string{"$ a text that takes two rows", boxTop}) {
			t.Errorf("the terminal holds %q", got)
		}
	})
}

func TestARowPromptSeesTheTextAsItIsShown(t *testing.T) {
	readlinetest.Run(t, 20, 12, func(_ *testing.T, s *readlinetest.Session) {
		s.Start(readline.Options{
			MultiLine: true,
			Paste:     func(text string) (insert, chip string) { return text, "(" },
			RowPrompt: func(_ readline.Status, row readline.Row) (left, right string) {
				return fmt.Sprint(row.Line, strings.Repeat("(", strings.Count(row.Before, "(")), " "), ""
			},
		}, "")
		s.Type("(", "M-RET", "paste:a long text", "M-RET", "x")
		s.WantScreen("1 (", "2( «bold underline»(«»", "3(( x▏")
	})
}

func TestAnInputDrawsTheBoxToo(t *testing.T) {
	in, err := readline.NewInput(inABox(readline.Options{InitFile: os.DevNull}))
	if err != nil {
		t.Fatal(err)
	}
	in.Resize(20, 4, 4)
	in.Begin(readline.Request{Prompt: "> ", Text: "one\ntwo\n世界 three"})
	want := []string{boxTop, "|two              |", "|世界 three       |", boxBottom}
	if f := in.Frame(); !slices.Equal(f.Rows, want) || f.CursorRow != 2 || f.CursorCol != 11 {
		t.Errorf("the frame is %+v", f)
	}
	in.Click(1, 2)
	if _, point := in.Text(); point != len("one\nt") {
		t.Errorf("a click puts the point at %d", point)
	}
}
