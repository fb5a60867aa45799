// Package cobrashell makes a console of a cobra program:
//
//	err := cobrashell.Run(ctx, newRootCommand, readline.Options{})
//
// It is a module of its own, so that other users of the editor do not depend on cobra.
package cobrashell

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

// syntax is a shell's quoting, without its operators.
var syntax = completion.Syntax{Breaks: " \t\n", Quoting: true}

var errExit = errors.New("exit")

// Run reads lines and executes each as the arguments of a command that newRoot makes for it, so that
// no flag carries over. It returns nil at the end of input or after exit, and ctx's error when ctx is done.
//
// Have signals that end the program cancel ctx, so that the terminal gets its modes back.
// C-c cancels the context of the running command. A command's error is printed, and the console goes on.
// Piped input is a script: it stops at the first error, which Run returns with the line's number.
//
// Run fills in those of opts' Name, Completer, Syntax, Highlight and IsComplete that are zero.
// With a Terminal in opts, the commands' InOrStdin, OutOrStdout and ErrOrStderr lead to it.
func Run(ctx context.Context, newRoot func() *cobra.Command, opts readline.Options) (err error) {
	c := &console{program: newProgram(withExit(newRoot)), terminal: opts.Terminal, redirected: opts.Terminal != nil}
	if c.terminal == nil {
		c.terminal = term.Standard()
	}
	for range 2 { // the second tree shows whether newRoot makes them anew
		c.model, err = c.program.fresh()
		if err != nil {
			return err
		}
	}
	c.editor, err = readline.New(c.options(opts))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, c.editor.Close()) }()
	defer c.catchInterrupts()()
	return c.loop(ctx)
}

type console struct {
	program    *program
	model      *cobra.Command // a tree that never runs, for the prompt and the highlighter
	terminal   *term.Terminal
	redirected bool // the terminal is the application's choice, so commands must be led to it
	editor     *readline.Editor
	interrupts chan os.Signal
	ahead      typeAhead
	draft      string // what the next line begins with
}

func (c *console) options(opts readline.Options) readline.Options {
	opts.Terminal = c.terminal
	opts.Name = cmp.Or(opts.Name, c.model.Name())
	opts.Syntax = cmp.Or(opts.Syntax, syntax)
	opts.Defaults = "set usage-hint-always on\n" + opts.Defaults // active help stands beside candidates
	if opts.Completer == nil {
		opts.Completer = c.program
	}
	if opts.Highlight == nil {
		opts.Highlight = func(s readline.Status) []style.Span { return highlight(c.model, s) }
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
	var all [][]string
	for _, line := range commandLines(text) {
		args, err := syntax.Split(text[line[0].Start:line[len(line)-1].End])
		if err != nil {
			c.draft = text // to be mended
			return err
		}
		all = append(all, args)
	}
	for _, args := range all {
		err := c.program.use(ctx, func(root *cobra.Command) error { return c.execute(ctx, root, args) })
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *console) execute(ctx context.Context, root *cobra.Command, args []string) error {
	if !root.HasSubCommands() && len(args) == 1 && args[0] == "exit" {
		return errExit
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	if c.redirected {
		root.SetIn(c.input(ctx))
		root.SetOut(c.editor)
		root.SetErr(c.editor)
	}
	root.SilenceErrors, root.SilenceUsage = true, true // an error may quote the user, so it is printed here
	root.SetArgs(args)
	stop := c.cancelOnInterrupt(cancel)
	err := root.ExecuteContext(ctx)
	stop()
	if ctx.Err() != nil && (err == nil || errors.Is(err, context.Canceled)) {
		return readline.ErrInterrupt
	}
	return err
}

func (c *console) complain(err error) {
	if errors.Is(err, readline.ErrInterrupt) {
		return // the terminal shows ^C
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

// withExit fits a program for a console: it gains exit, and loses the command that prints scripts for shells.
func withExit(newRoot func() *cobra.Command) func() *cobra.Command {
	return func() *cobra.Command {
		root := newRoot()
		if root == nil {
			return nil
		}
		root.CompletionOptions.DisableDefaultCmd = true
		// A first subcommand would make the root refuse its arguments.
		if root.HasSubCommands() && subcommand(root, "exit") == nil {
			root.AddCommand(&cobra.Command{
				Use: "exit", Short: "Leave the console", DisableFlagParsing: true, ValidArgsFunction: cobra.NoFileCompletions,
				// It fails as its arguments are checked, before the program's hooks and required flags.
				Args: func(*cobra.Command, []string) error { return errExit },
				Run:  func(*cobra.Command, []string) {},
			})
		}
		return root
	}
}
