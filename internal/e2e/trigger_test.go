package e2e_test

import (
	"context"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
)

var ownTriggers = regexp.MustCompile(`^(/\w*)$|^/model (\S*)$|\w\.(\w*)$`)

// agentPrompt has commands at the start, the arguments of one, members after a dot, and files after an @.
func agentPrompt(defaults string) readline.Options {
	files := completion.Find(fstest.MapFS{"main.go": {}, "my notes/to do.txt": {}, "文档/a.md": {}})
	return readline.Options{
		Defaults: defaults, Triggers: "@",
		TriggerAt: func(before string) int {
			if at := ownTriggers.FindStringSubmatchIndex(before); at != nil {
				return max(at[2], at[4], at[6])
			}
			return -1
		},
		Completer: completion.Func(func(ctx context.Context, req completion.Request) (completion.Result, error) {
			switch before := req.Text[:req.Start]; {
			case strings.HasSuffix(before, "@"):
				return files.Complete(ctx, req)
			case strings.HasSuffix(before, "."):
				return completion.Words("Close", "Read").Complete(ctx, req)
			case before == "/model ":
				return completion.Words("large", "small").Complete(ctx, req)
			}
			return completion.Words("/mode", "/model", "/more", "/quit").Complete(ctx, req)
		}),
	}
}

func TestWhereATriggeredListOpens(t *testing.T) {
	for typed, want := range map[string]string{
		"请看@mai": "main.go", "(@mai": "main.go", "看@文档/a": "文档/a.md", "me@mai": "",
		"see @my no": "my notes/", "@my notes/to d": "my notes/to do.txt", "@main.go is": "", "@m o": "",
		"/q": "/quit", "look in /": "", "/model ": "large", "x = file.": "Close", "file.R": "Read",
	} {
		scenario(t, agentPrompt(""), func(t *testing.T, s *session, _ *readline.Editor) {
			s.Type(typed)
			got := ""
			if rows := s.Transcript(); len(rows) > 1 {
				got = strings.TrimSpace(rows[1])
			}
			if !strings.HasPrefix(got, want) || (got == "") != (want == "") {
				t.Errorf("after %q the list begins with %q, want %q", typed, got, want)
			}
		})
	}
}

func TestWhatATriggeredListInserts(t *testing.T) {
	for _, c := range []struct{ setting, keys, want string }{
		{"off", "请看@mai\t\r", "请看@main.go "},
		{"off", "see @my notes/to d\t\r", "see @my notes/to do.txt "},
		{"off", "file.R\t\r", "file.Read "},
		{"off", "/q\r", "/q"},
		{"only", "/q\r", "/quit"},
		{"only", "/mo\r", "/mo"},
		{"first", "/mo\r", "/mode"},
		{"first", "/model\r", "/model"},
		{"first", "/model \r", "/model "},
		{"first", "/model s\r!\r", "/model small !"},
		{"first", "/zzz\r", "/zzz"},
	} {
		for _, burst := range []string{"", "raw:"} {
			scenario(t, agentPrompt("set autocomplete-return "+c.setting), func(_ *testing.T, s *session, _ *readline.Editor) {
				s.Type(burst + c.keys)
				s.WantLines(c.want)
			})
		}
	}
}
