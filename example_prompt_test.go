package readline_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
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
			if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
				return &readline.Problem{Start: int(syntax.Offset) - 1, Message: syntax.Error()}
			}
			return err
		},
	}
	typeAt(opts, "[1; 2]\r\x04,\r") // the cursor goes to the semicolon, and \x04 deletes it
	// Output: "[1, 2]"
}

// parse stands for work that is slow, such as a request to a language server.
func parse(_ context.Context, text string) (keywords []style.Span, problems []readline.Problem) {
	if strings.HasPrefix(text, "drop") {
		return []style.Span{{End: len("drop"), Style: style.Bold}}, []readline.Problem{{Message: "this cannot be undone"}}
	}
	return nil, nil
}

func Example_analysis() {
	opts := readline.Options{
		Analyze: func(ctx context.Context, text string) readline.Analysis {
			keywords, problems := parse(ctx, text)
			return readline.Analysis{Spans: keywords, Problems: problems}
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
		TriggerAt: func(before string) int { // only the first word can be a command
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

func Example_triggers() {
	opts := readline.Options{
		Completer: completion.Words("/help", "/quit"),
		Defaults:  "set autocomplete-return first",
		TriggerAt: func(before string) int { // only the first word can be a command
			if strings.HasPrefix(before, "/") && !strings.Contains(before, " ") {
				return 0
			}
			return -1
		},
	}
	typeAt(opts, "/q\rsee /q\r")
	// Output:
	// "/quit"
	// "see /q"
}

func Example_externalEditor() {
	opts := readline.Options{MultiLine: true, EditorSuffix: ".sql"}
	fmt.Println(open(opts).ReadLine(context.Background(), "sql> ")) // C-x C-e edits the text in a .sql file
}

func Example_maxBytes() {
	opts := readline.Options{MaxBytes: 64 << 10}
	typeAt(opts, "kept\x1b100000x\r") // the count asks for 100,000 letters, which would pass the limit
	// Output: "kept"
}
