package e2e_test

import (
	"context"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
)

// These depend on which bytes arrive together, so they cannot be scripts, which are replayed byte by byte too.
func TestReturnAmongOtherBytes(t *testing.T) {
	prose := readline.Options{MultiLine: true, IndentUnit: "  ", Completer: completion.Words("word")}
	vi, listing := prose, prose
	vi.Defaults, listing.Defaults = "set editing-mode vi", "set autocomplete on"
	console := readline.Options{IsComplete: func(text string) bool { return strings.HasSuffix(text, ";") }}
	for name, c := range map[string]struct {
		opts       readline.Options
		keys, want []string
	}{
		"a paste stays one text":         {prose, []string{"raw:a {\r\rb\tc\r  d", "!", "RET"}, []string{"a {\n\nb\tc\n  d!"}},
		"with its last newline":          {prose, []string{"raw:a\rb\r", "c", "RET"}, []string{"a\nb\nc"}},
		"with an empty last line":        {prose, []string{"raw:a\r\r", "c", "RET"}, []string{"a\n\nc"}},
		"with CR LF":                     {prose, []string{"raw:a\r\n\r\nb\r\n", "c", "RET"}, []string{"a\n\nb\nc"}},
		"while a list is open":           {listing, []string{"w", "raw:o\rw\rx", "RET"}, []string{"wo\nw\nx"}},
		"in vi's insert mode":            {vi, []string{"raw:a\rb", "ESC", "kx", "RET"}, []string{"\nb"}},
		"one line is accepted":           {prose, []string{"raw:a\r", "raw:", "raw:b\r\n", "raw:", "raw:c\r\x00"}, []string{"a", "b", "c"}},
		"a report is not text":           {prose, []string{"raw:a\r\x1b[I", "raw:"}, []string{"a"}},
		"nor is an arrow":                {prose, []string{"raw:a\r\x1b[A", "RET"}, []string{"a", "a"}},
		"IsComplete alone runs each one": {console, []string{"raw:a\rb;\rc;\r"}, []string{"a\nb;", "c;"}},
		"M-RET in vi's insert mode":      {vi, []string{"a", "M-RET", "b", "RET"}, []string{"a\nb"}},
		"ESC and then Return accept":     {vi, []string{"a", "raw:\x1b", "RET"}, []string{"a"}},
	} {
		t.Run(name, func(t *testing.T) {
			readlinetest.Run(t, 40, 10, func(_ *testing.T, s *readlinetest.Session) {
				s.Start(c.opts, "> ")
				s.Type("raw:") // a pause
				s.Type(c.keys...)
				s.WantLines(c.want...)
			})
		})
	}
}

func TestLinesTypedAheadOfAMultiLineReadStayApart(t *testing.T) {
	readlinetest.Run(t, 40, 10, func(_ *testing.T, s *readlinetest.Session) {
		s.Type("raw:a\rb\r")
		s.Start(readline.Options{MultiLine: true}, "> ")
		s.WantLines("a", "b")
	})
}

func TestTheKeysForANewLineStillAnswerAQuestion(t *testing.T) {
	readlinetest.Run(t, 40, 10, func(t *testing.T, s *readlinetest.Session) {
		ed := s.Editor(readline.Options{MultiLine: true, Defaults: "set editing-mode vi\nC-j: insert-newline\nC-m: accept-or-continue-line"})
		answers := ""
		s.Go(func(ctx context.Context) {
			for range 3 {
				answer, _ := ed.Read(ctx, readline.Request{Question: true})
				answers += answer + ";"
			}
		})
		if s.Type("a", "C-j", `b\`, "RET", "c", "M-RET"); answers != `a;b\;c;` {
			t.Errorf("the answers are %q", answers)
		}
	})
}
