package readline_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

func ExampleEditor_Confirm() {
	ed, ctx := scripted(readline.Options{}, "y"), context.Background()
	sure, err := ed.Confirm(ctx, "Drop the table?", false) // Return alone means no
	if err == nil && sure {
		fmt.Println("dropped")
	}
	// Output: dropped
}

// A worker asks while the main goroutine reads a line.
func ExampleEditor_Confirm_worker() {
	ed, ctx, command := open(readline.Options{}), context.Background(), "rm -r build"
	go func() {
		ctx, cancel := context.WithTimeout(ctx, time.Minute)
		defer cancel()
		if sure, _ := ed.Confirm(ctx, "Run "+style.Visible(command)+"?", false); sure {
			fmt.Fprintln(ed, "approved")
		}
	}()
	line, err := ed.ReadLine(ctx, "> ")
	fmt.Println(line, err)
}

// A command that is bound to a key asks.
func ExampleEditor_Confirm_command() {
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
	ed, ctx := scripted(readline.Options{}, "lite\r"), context.Background()
	drivers := []string{"postgres", "mysql", "sqlite"}
	chosen, err := ed.Choose(ctx, "Driver: ", drivers...)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(drivers[chosen])
	// Output: sqlite
}

func ExampleEditor_ChooseFrom() {
	ed, ctx := scripted(readline.Options{}, "\t\r"), context.Background() // TAB marks the selected choice
	chosen, err := ed.ChooseFrom(ctx, readline.List{
		Prompt: "Install: ",
		Choices: []readline.Choice{
			{Label: "server", Description: "the database itself", Marked: true},
			{Label: "client", Description: "the console"},
			{Label: "docs", Description: "the manual pages"},
		},
		Default: 2,
		Many:    true,
	})
	fmt.Println(chosen, err)
	// Output: [0 2] <nil>
}

func ExampleEditor_ReadKey() {
	ed, ctx := scripted(readline.Options{}, " q"), context.Background()
	pages := []string{"one", "two", "three"}
	for _, page := range pages {
		fmt.Println(page)
		if key, err := ed.ReadKey(ctx, "--more--"); err != nil || key == "q" {
			break
		}
	}
	// Output:
	// one
	// two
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

func ExampleEditor_Read() {
	ed, ctx := scripted(readline.Options{}, ":5432\rhunter2\r"), context.Background()
	host, err := ed.Read(ctx, readline.Request{Prompt: "host: ", Text: "localhost", Question: true})
	if err != nil {
		log.Fatal(err)
	}
	password, err := ed.Read(ctx, readline.Request{Prompt: "password: ", Secret: true, Mask: '*'})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(host, len(password))
	// Output: localhost:5432 7
}

// Only one line is read at a time. A goroutine that needs text meanwhile asks a question.
//
//nolint:errcheck // closing a pipe cannot fail
func ExampleEditor_Read_busy() {
	keys, keyboard := io.Pipe() // nothing is typed
	defer keyboard.Close()
	shown, markShown := context.WithCancel(context.Background())
	ed, ctx := open(readline.Options{
		Terminal: term.NewRemote(keys, io.Discard, "xterm", term.Size{Cols: 80, Rows: 24}),
		Hint:     func(readline.Status) string { markShown(); return "" },
	}), context.Background()
	go func() { _, _ = ed.ReadLine(ctx, "> ") }()
	<-shown.Done()

	_, err := ed.ReadLine(ctx, "name: ")
	fmt.Println(errors.Is(err, readline.ErrBusy))
	// Output: true
}

func ExampleRequest() {
	ed, ctx, hosts := scripted(readline.Options{}, "lo\t\r"), context.Background(), history.New()
	host, err := ed.Read(ctx, readline.Request{Prompt: "Host: ", Question: true, With: func(o *readline.Options) {
		o.Completer, o.History, o.Placeholder = completion.Words("localhost"), hosts, "a name or an address"
	}})
	fmt.Printf("%q %v\n", host, err)
	// Output: "localhost " <nil>
}
