package cobrashell

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"sync"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

// watchAfter is how long a command runs before a remote user's keys are watched. What is typed
// ahead of a quicker one goes to the next prompt as it is.
const watchAfter = 20 * time.Millisecond

// remote reports whether a person types at a terminal that has no driver to turn C-c into a signal.
func (c *console) remote() bool {
	_, _, local := c.terminal.Files()
	return c.terminal.Attended() && !local
}

// catchInterrupts keeps C-c from ending the process, until release is called. It leaves a script to be ended.
func (c *console) catchInterrupts() (release func()) {
	c.interrupts = make(chan os.Signal, 1)
	if c.terminal.Attended() && !c.remote() {
		signal.Notify(c.interrupts, os.Interrupt)
	}
	return func() { signal.Stop(c.interrupts) }
}

// cancelOnInterrupt calls cancel if C-c is pressed before stop is called.
func (c *console) cancelOnInterrupt(cancel func()) (stop func()) {
	select {
	case <-c.interrupts: // it came too late for the last command
	default:
	}
	running, finish := context.WithCancel(context.Background())
	var watcher sync.WaitGroup
	if c.remote() {
		watcher.Go(func() { c.watchKeys(running, cancel) })
	} else {
		watcher.Go(func() { c.watchSignals(running, cancel) })
	}
	return func() {
		finish()
		watcher.Wait()
	}
}

func (c *console) watchSignals(running context.Context, cancel func()) {
	for again := false; ; again = true {
		select {
		case <-running.Done():
			return
		case <-c.interrupts:
		}
		fmt.Fprintln(c.editor) // after the driver's ^C
		if again {
			fmt.Fprintln(c.editor, "The command has been told to stop, and has not yet.")
		}
		cancel()
	}
}

// watchKeys does a driver's work: it gathers lines for the command or for the next prompts, and looks for C-c.
func (c *console) watchKeys(running context.Context, cancel func()) {
	select {
	case <-running.Done():
		return
	case <-time.After(watchAfter):
	}
	for {
		line, err := c.editor.Read(running, readline.Request{Question: true, Erase: true, Ending: func(error) string { return "" }})
		switch {
		case err == nil:
			fmt.Fprintln(c.editor, style.Visible(line))
			c.ahead.add(line)
		case errors.Is(err, readline.ErrInterrupt):
			fmt.Fprintln(c.editor, "^C")
			c.ahead.clear()
			cancel()
		default:
			c.draft = line
			c.ahead.end()
			return
		}
	}
}

// input returns the standard input for a command, which ends with its context on a remote terminal.
func (c *console) input(ctx context.Context) io.Reader {
	if c.remote() {
		return c.ahead.open(ctx)
	}
	return c.terminal
}
