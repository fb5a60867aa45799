package readline_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

func ExampleEditor_Write() {
	ed := open(readline.Options{})
	timer := time.AfterFunc(3*time.Second, func() {
		fmt.Fprintln(ed, "the target has stopped") // above the prompt
		ed.SetPrompt("(stopped) ")
	})
	defer timer.Stop()
	fmt.Println(ed.ReadLine(context.Background(), "(running) "))
}

// A reply is streamed word by word while the user types the next message.
func ExampleEditor_Write_stream() {
	ed, ctx := open(readline.Options{WrapOutput: true}), context.Background()
	words := strings.SplitAfterSeq("A reply of any length, which arrives a word at a time.\n", " ")
	reply := func() {
		for word := range words {
			fmt.Fprint(ed, word)
		}
	}
	line, err := ed.Read(ctx, readline.Request{Prompt: "> ", Begin: func(*commands.State) { go reply() }})
	fmt.Println(line, err)
}

// A style lasts from one write to the next, and never colours the prompt.
func ExampleEditor_Write_style() {
	ed, name := open(readline.Options{}), "a name from elsewhere\x1b[2J"
	fmt.Fprint(ed, style.Red.Sequence())
	fmt.Fprintln(ed, "cannot open", style.Visible(name))
	fmt.Fprintln(ed, "this line is red too\x1b[0m")
}

func ExampleEditor_Do() {
	ed := open(readline.Options{})
	timer := time.AfterFunc(3*time.Second, func() {
		ed.Do(func(s *commands.State) { s.Notify("the connection is back") })
	})
	defer timer.Stop()
	fmt.Println(ed.ReadLine(context.Background(), "> "))
}

func ExampleEditor_Lend() {
	ed, ctx, report := open(readline.Options{}), context.Background(), "many rows\n"
	pager := exec.Command("less")
	pager.Stdin, pager.Stdout, pager.Stderr = strings.NewReader(report), os.Stdout, os.Stderr
	if err := ed.Lend(ctx, pager.Run); err != nil {
		fmt.Fprintln(ed, err)
	}
}

// query stands for a job that runs until it is cancelled.
func query(ctx context.Context) error {
	<-ctx.Done()
	return ctx.Err()
}

func ExampleEditor_Interruptible() {
	keys, keyboard := io.Pipe()
	ed, ctx := open(readline.Options{Terminal: term.NewRemote(keys, io.Discard, "xterm", term.Size{Cols: 80, Rows: 24})}), context.Background()
	go fmt.Fprint(keyboard, "\x03") // C-c

	job, stop := ed.Interruptible(ctx)
	err := query(job)
	stop()
	if errors.Is(context.Cause(job), readline.ErrInterrupt) {
		fmt.Println("cancelled")
	} else if err != nil {
		log.Print(err)
	}
	// Output: cancelled
}
