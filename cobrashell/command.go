package cobrashell

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"sync"

	"github.com/spf13/cobra"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

// Options configure a [Command]. The zero Options is ready for use.
type Options struct {
	// Editor configures the line editor. Those of its Name, History, Completer, Syntax, Highlight and IsComplete
	// that are zero are filled in. A Terminal must be on files of this machine, for child processes to inherit.
	Editor readline.Options
	// HistoryFile is where lines are kept, unless Editor has a History; os.DevNull means in memory alone.
	// Empty means NAME/shell_history, for the root command's name, in the user's state folder: $XDG_STATE_HOME,
	// or else ~/.local/state, or on Windows %LocalAppData%.
	HistoryFile string
}

// Command returns a subcommand, shell, that is a console for the program to which it is added. The caller
// may change its Use, Short, Long, Aliases and GroupID.
//
// Each line, and each completion, runs in a child process of the same executable, which starts with the
// directory and the environment that this one had when Command was called. Flags that were given to the
// console hold for every line and its completion, unless the line sets them.
//
// The console skips the persistent hooks and required flags of its parents, which apply to each line instead.
// On a terminal it takes SIGINT and SIGQUIT from any handlers of the program, so that C-c ends only a line.
// SIGTERM, SIGHUP or the end of the command's context ends the running line and the console.
//
// Piped input is a script. It stops at the first line that fails, with an error that gives the line's
// number and wraps its [*os/exec.ExitError].
func Command(opts Options) *cobra.Command {
	self := thisExecutable()
	nothing := func(*cobra.Command, []string) {}
	cmd := &cobra.Command{
		Use:   "shell",
		Short: "Run commands at an interactive prompt",
		Long: "Run commands at an interactive prompt, with completion on TAB and a history.\n" +
			"Flags given here hold for every line that does not set them. Leave with exit or Ctrl-D.",
		Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions, SilenceUsage: true,
		// A parent's hook may take a lock or open a file that each line will need.
		PersistentPreRun: nothing, PersistentPostRun: nothing,
		// The flags have been parsed by now. This keeps cobra from checking for required ones, which a line may give.
		PreRun: func(cmd *cobra.Command, _ []string) { cmd.DisableFlagParsing = true },
		RunE: func(cmd *cobra.Command, _ []string) error {
			cmd.DisableFlagParsing = false
			return runShell(cmd, self, opts)
		},
	}
	cmd.SetFlagErrorFunc(onFlagError)
	return cmd
}

// A shell is the console that a Command runs. It reads the program's tree, and never executes it.
type shell struct {
	*console
	self executable
	cmd  *cobra.Command // the Command
	exit *cobra.Command // which is in the tree unless the program has its own
	held []setting      // the flags that the console was given

	mu      sync.Mutex // guards the tree, and is never held while a child runs
	grammar grammar

	open       context.Context // ends with the console
	completing sync.RWMutex    // has a reader for each completion's child
}

func runShell(cmd *cobra.Command, self executable, opts Options) (err error) {
	if !cmd.HasParent() {
		return errors.New("cobrashell: the Command must be added to the program's root command")
	}
	root := cmd.Root()
	s := &shell{console: newConsole(opts.Editor.Terminal), cmd: cmd, exit: exitCommand(), grammar: inChild(root)}
	if _, _, local := s.terminal.Files(); s.redirected && !local {
		return errors.New("cobrashell: Command needs a terminal that child processes can inherit; use Run for a remote one")
	}
	if s.self, err = self.locate(); err != nil {
		return err
	}
	s.held = heldFlags(s.grammar, cmd, os.Args[1:])
	s.model, s.completer, s.run, s.highlight = root, s, s.runLine, s.highlightLine
	s.expand = homeExpander(opts.Editor.Getenv)
	if subcommand(root, s.exit.Name()) == nil {
		root.AddCommand(s.exit)
		defer root.RemoveCommand(s.exit)
	}
	if opts.Editor.History == nil && s.terminal.Attended() {
		kept, openErr := openHistory(opts.HistoryFile, root.Name())
		if openErr != nil {
			s.complainEarly(fmt.Errorf("the history will not be saved: %w", openErr))
		}
		opts.Editor.History = kept
		defer func() { err = errors.Join(err, kept.Close()) }()
	}
	return s.serveUntilEnded(cmd.Context(), opts.Editor)
}

// complainEarly reports what goes wrong before there is an editor.
func (s *shell) complainEarly(err error) { s.cmd.PrintErrln(style.Visible(err.Error())) }

// serveUntilEnded is serve with signals, and leaves no child behind.
func (s *shell) serveUntilEnded(ctx context.Context, opts readline.Options) error {
	s.open = ctx
	if signals := slices.DeleteFunc(endSignals(), signal.Ignored); len(signals) > 0 { // nohup ignores one
		var stop func()
		s.open, stop = signal.NotifyContext(ctx, signals...)
		defer stop()
	}
	var end func()
	s.open, end = context.WithCancel(s.open)
	defer func() {
		end()
		s.completing.Lock() // it waits for the children to be killed
		defer s.completing.Unlock()
	}()
	s.interrupts = make(chan os.Signal, 1)
	s.takeKeySignals()
	defer signal.Stop(s.interrupts)
	err := s.serve(s.open, opts)
	if err != nil && s.open.Err() != nil {
		return context.Cause(s.open)
	}
	return err
}

// takeKeySignals makes the console the only receiver, in this process, of the signals that keys send.
// A handler that the program has set up for its commands would exit, or cancel the console's context.
// A script is left to be ended by them.
func (s *shell) takeKeySignals() {
	if s.terminal.Attended() {
		signal.Ignore(keySignals()...)
		signal.Notify(s.interrupts, keySignals()...) // a child would inherit an ignored signal, but not a caught one
	}
}

func (s *shell) highlightLine(status readline.Status) []style.Span {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.grammar.highlight(status)
}

func (s *shell) runLine(ctx context.Context, args []string) error {
	s.mu.Lock()
	words, target := s.grammar.parse(args)
	args = withSettings(words, target, unset(s.held, words, target))
	s.mu.Unlock()
	switch target {
	case s.exit:
		return errExit
	case s.cmd:
		return errors.New("this is the console already")
	}
	s.takeKeySignals() // the program may have set up its handler late, on another goroutine
	select {
	case <-s.interrupts: // it came too late for the last line
	default:
	}
	err := s.self.run(ctx, args, s.streams())
	if len(s.interrupts) > 0 {
		return readline.ErrInterrupt
	}
	return err
}

func (s *shell) streams() streams {
	if s.redirected {
		in, out, _ := s.terminal.Files()
		return streams{in, out, out}
	}
	return streams{os.Stdin, os.Stdout, os.Stderr}
}
