// Chat is a prompt for a program that answers messages:
//
//	go run ./examples/chat [-box] [-history FILE] [COMMAND ARGS…]
//
// It runs the command for each message, gives it the message on its standard input, and streams its output while the
// next message is typed. With no command it echoes slowly. A command that a reply puts in backticks is run if the
// user approves. Each line of piped input is a message.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

const prompt = "> "

type chat struct {
	terminal *term.Terminal
	stderr   io.Writer
	answer   answerer
	editor   *readline.Editor
	queue    queue
	failed   atomic.Bool
	boxed    bool
}

func main() {
	home, _ := os.UserHomeDir() // without one, the history is kept in the working directory
	historyPath := flag.String("history", filepath.Join(home, ".readline_chat_history"), "keep the history in this `file`")
	boxed := flag.Bool("box", false, "draw a box round the message")
	flag.Parse()

	c := &chat{terminal: term.New(os.Stdin, os.Stdout), stderr: os.Stderr, boxed: *boxed}
	if err := c.run(context.Background(), *historyPath, flag.Args()); err != nil {
		c.report(err)
		os.Exit(1)
	}
}

func (c *chat) run(ctx context.Context, historyPath string, argv []string) (err error) {
	c.answer = echo
	if len(argv) > 0 {
		if _, err := exec.LookPath(argv[0]); err != nil {
			return err
		}
		c.answer = command(argv)
	}
	hist, err := history.OpenWith(historyPath, history.Options{Limit: 1000, SkipRepeats: true})
	if err != nil {
		c.report(fmt.Errorf("%w; this session's history will not be saved", err))
		hist = history.New()
	}
	defer func() { c.report(hist.Close()) }()
	opts := c.options(hist)
	if c.boxed {
		addBox(&opts)
	}
	if c.editor, err = readline.New(opts); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, c.editor.Close()) }()
	c.editor.RestoreOnSignal()
	if c.terminal.Interactive() {
		c.stderr = c.editor
	}

	c.queue.handle, c.queue.changed = c.reply, c.editor.Refresh
	err = c.converse(ctx)
	c.queue.drain() // a message that was sent gets its reply
	if err == nil && c.failed.Load() && !c.terminal.Attended() {
		return errors.New("not every line got its reply")
	}
	return err
}

// converse reads messages until the user leaves.
func (c *chat) converse(ctx context.Context) error {
	var last string
	for {
		text, err := c.editor.Read(ctx, readline.Request{
			Prompt: prompt,
			// A reply may be half written, so the message is erased, and printed when its turn comes.
			Erase: true,
			// A line of output grows above the prompt only if it begins during a read.
			Begin: func(*commands.State) { c.queue.resume() },
		})
		switch word := strings.TrimSpace(text); {
		case errors.Is(err, readline.ErrInterrupt): // the message is given up
		case errors.As(err, new(*readline.Problem)): // a script cannot correct its line
			c.fail(err)
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case word == "/quit":
			return nil
		case word == "/help":
			c.send(ctx, word) // it waits its turn, so as not to cut into a reply
		case word == "/retry" && last == "":
			c.fail(errors.New("no message has been sent yet"))
		case word == "/retry":
			c.send(ctx, last)
		case word != "":
			last = text
			c.send(ctx, text)
		}
	}
}

// send queues a message. Where output cannot go above the prompt, as on a dumb terminal, it waits for the reply.
func (c *chat) send(ctx context.Context, message string) {
	if c.terminal.Interactive() {
		c.queue.add(ctx, message)
		return
	}
	if c.terminal.Attended() { // between reads, C-c is a signal
		var stop context.CancelFunc
		ctx, stop = signal.NotifyContext(ctx, os.Interrupt)
		defer stop()
	}
	c.reply(ctx, message)
}

// reply prints the answer to a message, until ctx is cancelled.
func (c *chat) reply(ctx context.Context, message string) {
	if c.terminal.Interactive() {
		fmt.Fprintln(c.editor, style.Bold.Wrap(prompt+excerpt(message)))
	}
	if message == "/help" {
		fmt.Fprint(c.editor, help())
		return
	}
	var said strings.Builder
	stdout, stderr := io.MultiWriter(c.editor, &said), c.stderr
	if stderr == io.Writer(c.editor) {
		stderr = stdout
	}
	err := c.answer(ctx, message, stdout, stderr)
	if err == nil && c.terminal.Attended() {
		err = c.offerCommands(ctx, said.String())
	}
	switch {
	case ctx.Err() != nil:
		fmt.Fprintln(c.editor, "[stopped]")
	case err != nil:
		c.fail(err)
	}
}

var quotedCommand = regexp.MustCompile("`([^`\\s][^`\n]*)`")

// offerCommands runs each command of a reply that the user approves. It asks from the queue's goroutine,
// while the next message is being typed.
func (c *chat) offerCommands(ctx context.Context, reply string) error {
	for _, match := range quotedCommand.FindAllStringSubmatch(reply, -1) {
		approved, err := c.editor.Confirm(ctx, "Run "+match[0]+"?", false)
		if err != nil && !errors.Is(err, readline.ErrInterrupt) {
			return err
		}
		if !approved {
			fmt.Fprintln(c.editor, "[not run]")
		} else if err := command(strings.Fields(match[1]))(ctx, "", c.editor, c.stderr); err != nil {
			return err
		}
	}
	return nil
}

// excerpt returns the start of a message, so that a long paste does not fill the screen.
func excerpt(message string) string {
	lines := strings.Split(strings.TrimRight(message, "\n"), "\n")
	if len(lines) > longPaste {
		lines = []string{lines[0], fmt.Sprintf("[and %d more lines]", len(lines)-1)}
	}
	return visible(strings.Join(lines, "\n  "))
}

// fail reports a line that got no reply, which gives a script the status 1.
func (c *chat) fail(err error) {
	c.failed.Store(true)
	c.report(err)
}

func (c *chat) report(err error) {
	if err != nil {
		fmt.Fprintln(c.stderr, "chat:", style.Visible(err.Error()))
	}
}
