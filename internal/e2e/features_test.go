package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
)

// features are what a script's "app:" line can ask of the application.
var features = map[string]func(o *readline.Options){
	"files":   func(o *readline.Options) { o.Completer = completion.Files() },
	"quoting": func(o *readline.Options) { o.Syntax.Quoting = true },
	"breaks":  func(o *readline.Options) { o.Syntax.Breaks = " ." },
	"fuzzy":   func(o *readline.Options) { o.Completer = completion.Fuzzy(o.Completer) },
	"tree":    func(o *readline.Options) { o.Completer = debuggerTree },
	"slow":    func(o *readline.Options) { o.Completer = slowly(o.Completer) },
	"failing": func(o *readline.Options) {
		o.Completer = completion.Func(func(context.Context, completion.Request) (completion.Result, error) {
			return completion.Result{}, errors.New("the server is \x1b[1mdown")
		})
	},
	"mixed": func(o *readline.Options) {
		o.Completer = completion.Func(func(_ context.Context, req completion.Request) (completion.Result, error) {
			return req.Select(completion.Candidate{Text: "planets", Group: "tables"}, completion.Candidate{Text: "slow"}), nil
		})
	},
	"multiline": func(o *readline.Options) {
		o.IsComplete, o.Continuation = func(text string) bool { return strings.HasSuffix(text, ";") }, ". "
	},
	"indent": func(o *readline.Options) {
		o.Indent = func(before string) string {
			return strings.Repeat("  ", max(strings.Count(before, "(")-strings.Count(before, ")"), 0))
		}
	},
	"highlight": func(o *readline.Options) { o.Highlight = highlightDigits },
	"hint": func(o *readline.Options) {
		o.Hint = func(s readline.Status) string { return fmt.Sprintf("%d of %d", s.Point, len(s.Text)) }
	},
	"suggest": func(o *readline.Options) {
		o.Suggest = func(text string) string {
			rest, _ := strings.CutPrefix("help me now", text)
			return strings.TrimPrefix(rest, "help me now")
		}
	},
	"right":     func(o *readline.Options) { o.RightPrompt = func(readline.Status) string { return "[db]" } },
	"transient": func(o *readline.Options) { o.TransientPrompt = func(readline.Status) string { return "$ " } },
	"computed":  func(o *readline.Options) { o.Prompt = func(s readline.Status) string { return s.Keymap + s.Prompt } },
	"narrow":    func(o *readline.Options) { o.Width = func(string) int { return 1 } },
	"sources": func(o *readline.Options) {
		o.HistorySources = map[string]*history.History{"team": historyOf("from the team"), "saved": historyOf("a saved one")}
	},
	"levels": func(o *readline.Options) { o.IndentUnit = "    " },
	"comments": func(o *readline.Options) {
		o.Literals = func(text string) (spans []style.Span) {
			for _, at := range regexp.MustCompile("--.*").FindAllStringIndex(text, -1) {
				spans = append(spans, style.Span{Start: at[0], End: at[1]})
			}
			return append(spans, style.Span{Start: -1, End: 0}, style.Span{Start: len(text), End: len(text) + 9}) // which do no harm
		}
	},
	"records":    withRecords,
	"documented": func(o *readline.Options) { o.Completer = documented(nil) },
	"always": func(o *readline.Options) {
		o.IsComplete = func(text string) bool { return strings.Count(text, "{") == strings.Count(text, "}") }
	},
	"prose":  func(o *readline.Options) { o.MultiLine, o.WordWrap = true, true },
	"modern": func(o *readline.Options) { o.Defaults += readline.Modern },
	"chat": func(o *readline.Options) {
		o.Placeholder, o.Triggers = "Say it", "/"
		o.Footer = func(s readline.Status) (string, []style.Span) {
			return fmt.Sprintf("idle \x1b[1m%d", s.Width), []style.Span{{Start: 0, End: 4, Style: style.Green}}
		}
		o.Paste = func(text string) (string, string) {
			return text, fmt.Sprintf("[%d lines]", strings.Count(text, "\n")+1)
		}
	},
	"picky":    func(o *readline.Options) { o.Validate = refuseDigits },
	"analyzed": func(o *readline.Options) { o.Analyze = analyzeDigits },
	"own": func(o *readline.Options) {
		o.Name, o.Keymaps, o.Defaults = "MyApp", []string{"leader"}, ownDefaults
		o.Commands = map[string]commands.Func{
			"shout":  func(s *commands.State) { s.Insert(strings.Repeat(strings.ToUpper(s.Killed()), s.Count())) },
			"leader": func(s *commands.State) { s.SetKeymap("leader") },
			"wrap": func(s *commands.State) {
				s.ReadKey(func(key string) {
					start, end := min(s.Mark(), s.Point()), max(s.Mark(), s.Point())
					s.Replace(start, end, key+s.Text()[start:end]+key)
					s.Notify("wrapped")
					s.SetKeymap("emacs")
				})
			},
		}
	},
}

const ownDefaults = `
set comment-begin "-- "
"\C-xs": shout
"\C-xl": leader
set keymap leader
"w": wrap
`

func addFeature(t *testing.T, o *readline.Options, name string) {
	t.Helper()
	if features[name] == nil {
		t.Fatalf("no feature is named %q", name)
	}
	features[name](o)
}

func highlightDigits(s readline.Status) (spans []style.Span) {
	for i, r := range s.Text {
		if '0' <= r && r <= '9' {
			spans = append(spans, style.Span{Start: i, End: i + 1, Style: style.Bold + style.Red})
		}
	}
	return spans
}

var debuggerTree = completion.Tree(
	completion.Node{Name: "break", Description: "set a breakpoint", Group: "stopping", Usage: "break LINE"},
	completion.Node{Name: "clear", Description: "remove one", Group: "stopping"},
	completion.Node{Name: "continue", Description: "run on", Group: "running"},
	completion.Node{Name: "step", Description: "run one line", Group: "running"},
	completion.Node{Name: "show", Description: "print a setting", Group: "looking", Usage: "show WHAT", Children: []completion.Node{{Name: "args"}, {Name: "env"}}},
	completion.Node{Name: "print", Description: "print values", Group: "looking", Args: completion.Func(
		func(_ context.Context, req completion.Request) (completion.Result, error) {
			return req.Select(
				completion.Candidate{Text: "count", Suffix: ", ", Style: style.Green},
				completion.Candidate{Text: "total", Display: "total (int)", Suffix: ", "},
			), nil
		})},
)

func slowly(c completion.Completer) completion.Completer {
	return completion.Func(func(ctx context.Context, req completion.Request) (completion.Result, error) {
		select {
		case <-time.After(3 * time.Second):
		case <-ctx.Done():
		}
		return c.Complete(ctx, req)
	})
}

func refuseDigits(text string) error {
	if at := strings.IndexAny(text, "0123456789"); at >= 0 {
		return &readline.Problem{Start: at, Message: "no digits"}
	}
	return nil
}

// analyzeDigits takes a second.
func analyzeDigits(ctx context.Context, text string) readline.Analysis {
	select {
	case <-time.After(time.Second):
	case <-ctx.Done():
	}
	a := readline.Analysis{Spans: highlightDigits(readline.Status{Text: text}), Hint: fmt.Sprint(len(text)), Suggestion: "xyz"}
	if at := strings.IndexByte(text, '!'); at >= 0 {
		a.Problems = []readline.Problem{{Start: at, Message: "loud", Style: style.Blue}}
	}
	return a
}
