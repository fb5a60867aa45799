package cobrashell

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"

	"github.com/spf13/cobra"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

var errExit = errors.New("exit")

func exitCommand() *cobra.Command {
	return &cobra.Command{
		Use: "exit", Short: "Leave the console", DisableFlagParsing: true, ValidArgsFunction: cobra.NoFileCompletions,
		// It fails as its arguments are checked, before the program's hooks and required flags.
		Args: func(*cobra.Command, []string) error { return errExit },
		Run:  func(*cobra.Command, []string) {},
	}
}

// A console reads lines and has their commands run. Run and Command each give it the first five fields.
type console struct {
	model     *cobra.Command // the root of a tree that no line runs in
	completer completion.Completer
	highlight func(readline.Status) []style.Span
	expand    expander
	run       func(ctx context.Context, args []string) error

	terminal   *term.Terminal
	redirected bool // the terminal is the application's choice, so commands must be led to it
	editor     *readline.Editor
	interrupts chan os.Signal
	ahead      typeAhead
	draft      string // what the next line begins with
}

func newConsole(terminal *term.Terminal) *console {
	c := &console{expand: literal, terminal: terminal, redirected: terminal != nil}
	if terminal == nil {
		c.terminal = term.Standard()
	}
	return c
}

// serve returns when the user has left, or a script has ended or failed.
func (c *console) serve(ctx context.Context, opts readline.Options) (err error) {
	c.editor, err = readline.New(c.options(opts))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, c.editor.Close()) }()
	return c.loop(ctx)
}

func (c *console) options(opts readline.Options) readline.Options {
	opts.Terminal = c.terminal
	opts.Name = cmp.Or(opts.Name, c.model.Name())
	opts.Syntax = cmp.Or(opts.Syntax, syntax)
	opts.Defaults = "set usage-hint-always on\n" + opts.Defaults // active help stands beside candidates
	if opts.Completer == nil {
		opts.Completer = c.completer
	}
	if opts.Highlight == nil {
		opts.Highlight = c.highlight
	}
	if opts.IsComplete == nil {
		opts.IsComplete = func(text string) bool { return !continues(text) }
	}
	return opts
}

func (c *console) loop(ctx context.Context) error {
	for number := 1; ; {
		text, err := c.read(ctx)
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			continue
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		err = c.enter(ctx, text)
		switch {
		case errors.Is(err, errExit):
			return nil
		case ctx.Err() != nil:
			return ctx.Err()
		case err != nil && !c.terminal.Attended():
			return fmt.Errorf("line %d: %w", number, err)
		case err != nil:
			c.complain(err)
		}
		number += 1 + strings.Count(text, "\n")
	}
}

func (c *console) read(ctx context.Context) (string, error) {
	prompt := style.Visible(c.model.Name()) + "> "
	if line, ok := c.ahead.next(); ok {
		fmt.Fprintln(c.editor, prompt+style.Visible(line))
		return line, nil
	}
	req := readline.Request{Prompt: prompt, Text: c.draft}
	c.draft = ""
	return c.editor.Read(ctx, req)
}

// enter runs the commands of a text, which a paste may have given several, up to the first that fails.
func (c *console) enter(ctx context.Context, text string) error {
	lines := commandLines(text)
	for _, line := range lines {
		if _, err := syntax.Split(text[line[0].Start:line[len(line)-1].End]); err != nil {
			c.draft = text // to be mended
			return err
		}
	}
	for i, line := range lines {
		err := c.run(ctx, c.expand.arguments(text, line))
		if status, ok := errors.AsType[statusError](err); ok && i < len(lines)-1 {
			return fmt.Errorf("%w; the commands after it were not run", status.ExitError)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// A statusError is the exit status of a child process, which has had the chance to say what went wrong.
type statusError struct{ *exec.ExitError }

func (e statusError) Unwrap() error { return e.ExitError }

func (c *console) complain(err error) {
	if errors.Is(err, readline.ErrInterrupt) || errors.As(err, new(statusError)) {
		return // the terminal shows ^C, or the child's own message
	}
	out := c.model.ErrOrStderr()
	if c.redirected {
		out = c.editor
	}
	message := c.model.ErrPrefix() + " " + strings.TrimSpace(err.Error())
	for line := range strings.SplitSeq(message, "\n") {
		fmt.Fprintln(out, style.Visible(strings.ReplaceAll(line, "\t", "  ")))
	}
}
