package cobrashell

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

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
	program, c := newProgram(withExit(newRoot)), newConsole(opts.Terminal)
	for range 2 { // the second tree shows whether newRoot makes them anew
		c.model, err = program.fresh()
		if err != nil {
			return err
		}
	}
	c.completer = program
	c.highlight = func(s readline.Status) []style.Span { return inProcess(c.model).highlight(s) }
	c.run = func(ctx context.Context, args []string) error {
		return program.use(ctx, func(root *cobra.Command) error { return c.execute(ctx, root, args) })
	}
	defer c.catchInterrupts()()
	return c.serve(ctx, opts)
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
			root.AddCommand(exitCommand())
		}
		return root
	}
}
