package cobrashell

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/readline/readline/completion"
)

// A shell's script for cobra runs "app __complete ARGS". That has two drawbacks: the initializers run before any
// flag is parsed, so they load the wrong profile, and what they print is mixed with the candidates. So the console runs
//
//	app FLAGS shell --cobrashell-complete -- __complete ARGS
//
// Cobra parses FLAGS, stops at the unknown flag, and calls onFlagError before any initializer.
// That executes __complete, and prints a mark on each side of its answer.
const (
	completeFlag = "cobrashell-complete"
	answerMark   = "\x00cobrashell\x00"
)

// cobraErrorPrefix begins what cobra.CompError prints on the standard error.
const cobraErrorPrefix = "[Debug] [Error] "

func onFlagError(cmd *cobra.Command, err error) error {
	if !cmd.HasParent() {
		return err
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	at := slices.Index(os.Args, "--"+completeFlag)
	if !ok || unknown.GetSpecifiedName() != completeFlag || at < 0 || at+2 >= len(os.Args) {
		return cmd.Parent().FlagErrorFunc()(cmd, err)
	}
	return printAnswer(cmd, os.Args[at+2:])
}

// printAnswer runs in the child, whose tree and globals are of no further use.
func printAnswer(console *cobra.Command, args []string) error {
	root := console.Root()
	console.Hidden, root.SilenceUsage = true, true
	if root.Runnable() && root.Args == nil {
		root.Args = cobra.ArbitraryArgs // as inChild allows
	}
	cobra.OnInitialize(func() { // __complete does not exist before Execute
		complete := subcommand(root, cobra.ShellCompRequestCmd)
		if complete == nil || complete.Run == nil {
			return
		}
		run := complete.Run
		complete.Run = func(cmd *cobra.Command, args []string) {
			fmt.Fprint(cmd.OutOrStdout(), answerMark)
			run(cmd, args)
			fmt.Fprint(cmd.OutOrStdout(), answerMark)
		}
	})
	os.Args = append(os.Args[:1:1], args...) // hooks look there to learn that this is a completion
	root.SetArgs(args)
	return root.ExecuteContext(console.Context())
}

// A childQuery is a query with all that the child and its answer need from the tree.
type childQuery struct {
	query
	childArgs []string
	further   []completion.Candidate // which the child cannot know to offer
}

func (s *shell) Complete(ctx context.Context, req completion.Request) (completion.Result, error) {
	s.completing.RLock()
	defer s.completing.RUnlock()
	if err := s.open.Err(); err != nil {
		return completion.Result{}, err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(s.open, cancel)()

	q, err := s.newChildQuery(req)
	if err != nil || q.cmd == s.exit {
		return completion.Result{}, err
	}
	a, err := s.askChild(ctx, q.childArgs)
	if err != nil {
		return completion.Result{}, err
	}
	for _, c := range q.further {
		if !slices.ContainsFunc(a.candidates, func(other completion.Candidate) bool { return other.Text == c.Text }) {
			a.candidates = append(a.candidates, c)
		}
	}
	s.mu.Lock()
	a.describe(q.cmd)
	s.mu.Unlock()
	return a.result(ctx, q.query)
}

func (s *shell) newChildQuery(req completion.Request) (q childQuery, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if q.query, err = newQuery(s.grammar, s.expand, req); err != nil {
		return q, err
	}
	finished, current := q.args[:len(q.args)-1], q.args[len(q.args)-1]
	words, target := s.grammar.parse(finished)
	held := unset(s.held, words, target)
	line := withSettings(words, target, held)
	words, _ = s.grammar.parse(line)
	var path []string
	for cmd := s.cmd; cmd.HasParent(); cmd = cmd.Parent() {
		path = slices.Insert(path, 0, cmd.Name())
	}
	toConsole, _ := s.grammar.parse(path)
	q.childArgs = slices.Concat(withSettings(toConsole, s.cmd, settings(words)),
		[]string{"--" + completeFlag, "--", cobra.ShellCompRequestCmd}, line, []string{current})

	switch {
	case strings.HasPrefix(current, "-"):
		if !strings.Contains(current, "=") && s.grammar.takesFlags(finished) {
			q.further = flagNames(held, target) // cobra does not offer a flag that has been given
		}
	case len(finished) == 0 && s.exit.HasParent():
		q.further = []completion.Candidate{{Text: s.exit.Name(), Description: s.exit.Short}}
	}
	return q, nil
}

// takesFlags reports whether a word that begins with a dash would be a flag after args.
func (g grammar) takesFlags(args []string) bool {
	words, _ := g.parse(append(slices.Clone(args), "--help"))
	return words[len(args)].role == flag
}

// flagNames returns the ways to type those of the settings' flags that cmd has.
func flagNames(given []setting, cmd *cobra.Command) (names []completion.Candidate) {
	for _, s := range given {
		f := flagsOf(cmd).Lookup(s.flag.Name)
		if f == nil || f.Hidden {
			continue
		}
		description, _, _ := strings.Cut(f.Usage, "\n")
		names = append(names, completion.Candidate{Text: "--" + f.Name, Description: description})
		if f.Shorthand != "" {
			names = append(names, completion.Candidate{Text: "-" + f.Shorthand, Description: description})
		}
	}
	return names
}

func (s *shell) askChild(ctx context.Context, args []string) (answer, error) {
	stdout, stderr, err := s.self.capture(ctx, args)
	if ctx.Err() != nil {
		return answer{}, ctx.Err()
	}
	parts := strings.SplitN(stdout, answerMark, 3)
	if len(parts) < 3 {
		return answer{}, noAnswer(err, stderr)
	}
	a, err := parseAnswer(parts[1])
	_, problem, found := strings.Cut(stderr, cobraErrorPrefix)
	if err == nil && found && (len(a.candidates)+len(a.help) == 0 || a.has(cobra.ShellCompDirectiveError)) {
		problem, _, _ = strings.Cut(problem, "\n")
		if _, cause, ok := strings.Cut(problem, "]: "); ok && strings.HasPrefix(problem, "Error while parsing flags") {
			problem = cause // without the list of arguments, which has the console's own
		}
		return a, errors.New(problem)
	}
	return a, err
}

// noAnswer gives the cause for which a child ended early: its last words, or those of its panic.
func noAnswer(err error, stderr string) error {
	lines := strings.Split(strings.TrimSpace(stderr), "\n")
	cause := lines[len(lines)-1]
	if i := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, "panic: ") }); i >= 0 {
		cause = lines[i]
	}
	if err == nil {
		return errors.New("the program ended without completing this")
	}
	return fmt.Errorf("the program could not complete this: %s", cmp.Or(cause, err.Error()))
}
