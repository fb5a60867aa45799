package readline_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"regexp"
	"strings"
	"syscall"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

// typeAt types keys at an editor with these options, and prints each line that it returns.
func typeAt(opts readline.Options, keys string) {
	ed := scripted(opts, keys)
	for {
		line, err := ed.ReadLine(context.Background(), "> ")
		if err != nil {
			return
		}
		fmt.Printf("%q\n", line)
	}
}

// scripted returns an editor on a terminal at which these keys are typed.
func scripted(opts readline.Options, keys string) *readline.Editor {
	opts.InitFile = os.DevNull
	opts.Terminal = term.NewRemote(strings.NewReader(keys), io.Discard, "xterm", term.Size{Cols: 80, Rows: 24})
	return open(opts)
}

func open(opts readline.Options) *readline.Editor {
	ed, err := readline.New(opts)
	if err != nil {
		log.Fatal(err)
	}
	return ed
}

func Example() {
	ed, err := readline.New(readline.Options{Name: "echo"})
	if err != nil {
		log.Fatal(err)
	}
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGTERM)
	defer stop()
	for {
		line, err := ed.ReadLine(ctx, "> ")
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			continue // C-c
		case errors.Is(err, io.EOF):
			return // C-d
		case err != nil:
			log.Print(err)
			return
		}
		fmt.Println(line)
	}
}

//nolint:errcheck // an entry is saved when it is added, so a failed Close loses none
func Example_history() {
	path := os.DevNull // or a file
	keeping := history.Options{Limit: 10_000, SkipRepeats: true}
	hist, err := history.OpenWith(path, keeping)
	if err != nil { // the file exists and cannot be read
		log.Print("the history will not be saved: ", err)
		hist = history.NewWith(keeping)
	}
	defer hist.Close()
	opts := readline.Options{History: hist}

	typeAt(opts, "make test\rls\r\x12mak\r") // \x12 is C-r
	// Output:
	// "make test"
	// "ls"
	// "make test"
}

func Example_historySources() {
	saved := history.New()
	if err := saved.Add("select count(*) from moons;"); err != nil {
		log.Fatal(err)
	}
	opts := readline.Options{
		HistorySources: map[string]*history.History{"saved": saved},
		Defaults:       `"\C-xh": history-source-next`,
	}
	typeAt(opts, "\x18h\x10\r") // C-x h, C-p
	// Output: "select count(*) from moons;"
}

func Example_multiLine() {
	opts := readline.Options{
		IsComplete: func(text string) bool {
			text = strings.TrimSpace(text)
			return text == "" || strings.HasSuffix(text, ";")
		},
		Continuation: "... ",
		Indent: func(before string) string {
			return strings.Repeat("  ", max(strings.Count(before, "(")-strings.Count(before, ")"), 0))
		},
	}
	typeAt(opts, "select max(\x1b\rmass) from planets;\r")
	// Output: "select max(\n  mass) from planets;"
}

func Example_highlighting() {
	numbers := regexp.MustCompile(`\d+`)
	opts := readline.Options{
		Highlight: func(s readline.Status) (spans []style.Span) {
			for _, at := range numbers.FindAllStringIndex(s.Text, -1) {
				spans = append(spans, style.Span{Start: at[0], End: at[1], Style: style.Bold + style.Cyan})
			}
			return spans
		},
		Hint: func(s readline.Status) string { return fmt.Sprint(len(s.Text), " bytes") },
	}
	fmt.Println(open(opts).ReadLine(context.Background(), "> "))
}

func Example_suggestions() {
	opts := readline.Options{
		Defaults: "set history-autosuggest on",
		Suggest: func(text string) string {
			if text == "select" {
				return " * from "
			}
			return "" // fall back on the history
		},
	}
	typeAt(opts, "select\x06moons\rsel\x06\r") // C-f takes the suggestion
	// Output:
	// "select * from moons"
	// "select * from moons"
}

func Example_prompts() {
	opts := readline.Options{
		Prompt: func(s readline.Status) string {
			if s.Keymap == keymap.ViCommand {
				return style.Yellow.Wrap(s.Prompt)
			}
			return style.Green.Wrap(s.Prompt)
		},
		RightPrompt:     func(readline.Status) string { return time.Now().Format(time.Kitchen) },
		TransientPrompt: func(readline.Status) string { return "$ " },
	}
	fmt.Println(open(opts).ReadLine(context.Background(), "~/src > "))
}

func Example_completion() {
	tables := completion.Func(func(_ context.Context, req completion.Request) (completion.Result, error) {
		return req.Select(
			completion.Candidate{Text: "planets", Description: "8 rows", Group: "tables"},
			completion.Candidate{Text: "mass", Description: "real", Group: "columns", Suffix: ", "},
		), nil
	})
	opts := readline.Options{Completer: tables}

	typeAt(opts, "select ma\t from pl\t\r")
	// Output: "select mass from planets "
}

func Example_menu() {
	opts := readline.Options{
		Completer: completion.Fuzzy(completion.Tree(
			completion.Node{Name: "source", Description: "run a file", Usage: "source FILE", Args: completion.Files()},
			completion.Node{Name: "show", Children: []completion.Node{{Name: "args"}, {Name: "environment"}}},
		)),
		Syntax: completion.Syntax{Quoting: true},
		Defaults: `
set completion-menu on
"\es": incremental-reverse-search-history
`,
	}
	typeAt(opts, "shw\tnv\t\r")
	// Output: "show environment "
}

func Example_commands() {
	opts := readline.Options{
		Commands: map[string]commands.Func{
			"explain": func(s *commands.State) { s.Replace(0, 0, "explain "); s.Finish(nil) },
		},
		Defaults: `"\e[15~": explain # F5`,
	}
	typeAt(opts, "select 1\x1b[15~")
	// Output: "explain select 1"
}

func Example_override() {
	opts := readline.Options{
		Commands: map[string]commands.Func{
			"accept-line": func(s *commands.State) {
				if strings.TrimSpace(s.Text()) == "" {
					s.Bell()
					return
				}
				s.Run("accept-line") // the built-in
			},
		},
	}
	typeAt(opts, "\r\rls\r")
	// Output: "ls"
}

func Example_keymaps() {
	opts := readline.Options{
		Keymaps: []string{"stepping"},
		Commands: map[string]commands.Func{
			"begin-stepping": func(s *commands.State) { s.SetKeymap("stepping") },
			"step":           func(s *commands.State) { s.Insert("step"); s.Finish(nil) },
		},
		Defaults: `
"\C-xs": begin-stepping
set keymap stepping
SPC: step
`,
	}
	typeAt(opts, "\x18s ")
	// Output: "step"
}

func Example_lend() {
	manual := func(s *commands.State) {
		cmd := exec.Command("man", "--", s.Text())
		cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
		if err := s.Lend(cmd.Run); err != nil {
			s.Notify(err.Error())
		}
	}
	ed := open(readline.Options{Commands: map[string]commands.Func{"manual": manual}, Defaults: `"\eh": manual`})
	fmt.Println(ed.ReadLine(context.Background(), "> "))
}

func Example_modernTerminals() {
	opts := readline.Options{MultiLine: true, Defaults: `
set enable-extended-keys on
set enable-prompt-marks on
`}
	typeAt(opts, "one\x1b[13;2utwo\r") // Shift-RET
	// Output: "one\ntwo"
}

func Example_remote() {
	channel := struct { // such as an SSH session
		io.Reader
		io.Writer
	}{strings.NewReader("world\x01hello \r"), io.Discard}

	t := term.NewRemote(channel, channel, "xterm-256color", term.Size{Cols: 80, Rows: 24})
	ed, err := readline.New(readline.Options{Terminal: t})
	if err != nil {
		log.Fatal(err)
	}
	t.Resize(term.Size{Cols: 120, Rows: 40}) // from any goroutine, when the client's window changes
	fmt.Println(ed.ReadLine(context.Background(), "> "))
	// Output: hello world <nil>
}

func ExampleEditor_Config() {
	ed := open(readline.Options{})
	for _, d := range ed.Config().Diagnostics() {
		fmt.Fprintln(os.Stderr, style.Visible(d.Error()))
	}
}

// A program that owns its screen gives an Input keys, and draws its frames.
func ExampleInput() {
	in, err := readline.NewInput(readline.Options{InitFile: os.DevNull})
	if err != nil {
		log.Fatal(err)
	}
	in.SetPrompt("> ")
	in.Key("world\x01hello ") // \x01 is C-a
	frame := in.Frame()
	fmt.Println(frame.Rows[0], frame.CursorCol)
	in.Key("\r")
	fmt.Println(in.Result())
	// Output:
	// > hello world 8
	// hello world true <nil>
}
