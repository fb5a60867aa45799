package readline_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
)

func Example_modern() {
	opts := readline.Options{Completer: completion.Words("select", "from"), Defaults: readline.Modern}
	typeAt(opts, "select 1\rselect 2\r\x12sl1\r\r") // \x12 is C-r
	// Output:
	// "select 1"
	// "select 2"
	// "select 1"
}

func Example_validation() {
	opts := readline.Options{
		Validate: func(text string) error {
			err := json.Unmarshal([]byte(text), new(json.RawMessage))
			if fault, ok := errors.AsType[*json.SyntaxError](err); ok {
				return &readline.Problem{Start: int(fault.Offset) - 1, Message: fault.Error()}
			}
			return err
		},
	}
	typeAt(opts, "[1; 2]\r\x04,\r") // the cursor goes to the semicolon, and \x04 deletes it
	// Output: "[1, 2]"
}

// parse stands for work that is slow, such as a question to a language server.
func parse(_ context.Context, text string) (keywords []style.Span, faults []readline.Problem) {
	if strings.HasPrefix(text, "drop") {
		return []style.Span{{End: len("drop"), Style: style.Bold}}, []readline.Problem{{Message: "this cannot be undone"}}
	}
	return nil, nil
}

func Example_analysis() {
	opts := readline.Options{
		Analyze: func(ctx context.Context, text string) readline.Analysis {
			keywords, faults := parse(ctx, text)
			return readline.Analysis{Spans: keywords, Problems: faults}
		},
	}
	fmt.Println(open(opts).ReadLine(context.Background(), "> "))
}

func Example_box() {
	opts := readline.Options{
		MultiLine: true,
		Border: func(s readline.Status) (above, below string) {
			rule := strings.Repeat("─", max(s.Width-2, 0))
			return "╭" + rule + "╮", "╰" + rule + "╯"
		},
		RowPrompt: func(_ readline.Status, row readline.Row) (left, right string) {
			if row.Wrapped {
				return "│    ", " │"
			}
			return fmt.Sprintf("│ %2d ", row.Line), " │"
		},
	}
	fmt.Println(open(opts).ReadLine(context.Background(), ""))
}

func Example_chat() {
	opts := readline.Options{
		MultiLine:   true,
		WordWrap:    true,
		Placeholder: "Send a message",
		Defaults:    "set autocomplete-return first",
		TriggerAt: func(before string) int { // a command is the first word, and nothing else is
			if strings.HasPrefix(before, "/") && !strings.Contains(before, " ") {
				return 0
			}
			return -1
		},
		Completer: completion.Words("/help", "/quit"),
		Footer: func(s readline.Status) (string, []style.Span) {
			return fmt.Sprint("ready, ", len(s.Text), " bytes"), []style.Span{{End: len("ready"), Style: style.Green}}
		},
		Paste: func(text string) (insert, chip string) {
			if lines := strings.Count(text, "\n") + 1; lines > 3 {
				chip = fmt.Sprintf("[pasted %d lines]", lines)
			}
			return text, chip
		},
	}
	typeAt(opts, "sum \x1b[200~1\n2\n3\n4\x1b[201~\x02of \r") // \x02 is C-b, which passes the whole chip
	// Output: "sum of 1\n2\n3\n4"
}

func ExampleRequest() {
	ed, ctx, hosts := open(readline.Options{}), context.Background(), history.New()
	host, err := ed.Read(ctx, readline.Request{Prompt: "Host: ", Question: true, With: func(o *readline.Options) {
		o.Completer, o.History, o.Placeholder = completion.Words("localhost"), hosts, "a name or an address"
	}})
	fmt.Println(host, err)
}

func ExampleEditor_Confirm() {
	var ed *readline.Editor
	wipe := func(s *commands.State) {
		if sure, _ := ed.Confirm(context.Background(), "Clear the text?", false); sure {
			s.Replace(0, len(s.Text()), "")
		}
	}
	ed = open(readline.Options{Commands: map[string]commands.Func{"wipe": wipe}, Defaults: `"\C-xk": wipe`})
	fmt.Println(ed.ReadLine(context.Background(), "> "))
}

func ExampleEditor_Choose() {
	ed, ctx := open(readline.Options{}), context.Background()
	drivers := []string{"postgres", "mysql", "sqlite"}
	chosen, err := ed.Choose(ctx, "Driver: ", drivers...)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(drivers[chosen])
}

func ExampleEditor_ReadPassword() {
	ed, ctx := open(readline.Options{}), context.Background()
	ed.RestoreOnSignal()
	password, err := ed.ReadPassword(ctx, "Password: ")
	if err != nil {
		os.Exit(1)
	}
	fmt.Println(len(password))
}
