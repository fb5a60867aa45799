package cobrashell

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/readline/readline/completion"
)

// Completer completes the arguments of a cobra program as its own script for a shell would: it runs the
// hidden __complete command of a tree that newRoot makes for each request. Active help becomes the Usage.
// Use it with a Syntax that has Quoting.
func Completer(newRoot func() *cobra.Command) completion.Completer { return newProgram(newRoot) }

func (p *program) Complete(ctx context.Context, req completion.Request) (completion.Result, error) {
	var result completion.Result
	err := p.use(ctx, func(root *cobra.Command) error {
		q, err := newQuery(inProcess(root), literal, req)
		if err == nil {
			err = check(root, q.args)
		}
		if err != nil {
			return err
		}
		a, err := ask(ctx, root, q.args)
		if err != nil {
			return err
		}
		a.describe(q.cmd)
		result, err = a.result(ctx, q)
		return err
	})
	return result, err
}

// A query is a request in cobra's terms.
type query struct {
	cmd  *cobra.Command
	args []string           // of __complete
	req  completion.Request // its Word is the whole argument or flag value
	// Cobra's candidates replace a whole argument or value. To replace the editor's word instead,
	// they gain a flag such as --env=, or lose what stands before a break.
	gain, lose string
}

func newQuery(g grammar, expand expander, req completion.Request) (query, error) {
	earlier, typed, lead := currentCommand(req, expand)
	g.root.InitDefaultCompletionCmd(earlier...)
	words, _ := g.parse(append(slices.Clone(earlier), typed))
	last := words[len(words)-1]
	q := query{cmd: last.cmd, req: req}
	var err error
	q.args, err = respell(words[:len(words)-1], last.cmd)
	if err != nil {
		return q, err
	}
	// Fuzzy shortens the Word, so that it is given more than what begins with the typed text.
	word := lead + req.Word
	flagPart := typed[:last.value]
	q.req.Word = word[min(len(flagPart), len(word)):]
	q.gain, q.lose = flagPart[min(len(lead), len(flagPart)):], lead[min(len(flagPart), len(lead)):]
	switch {
	case flagPart != "":
		q.args = append(q.args, strings.TrimSuffix(flagPart, "=")+"="+q.req.Word)
	case last.role == flagValue && strings.HasPrefix(word, "-"): // cobra would take it for a flag
		q.args[len(q.args)-1] += "=" + word
	case word == "" && last.role != flagValue && strings.HasPrefix(typed, "-"):
		q.args = append(q.args, typed[:len(typed)-len(strings.TrimLeft(typed, "-"))])
	default:
		q.args = append(q.args, word)
	}
	return q, nil
}

// currentCommand returns the finished words of the command at the cursor, the word being typed,
// and the part of that which stands before the request's Word.
func currentCommand(req completion.Request, expand expander) (earlier []string, typed, lead string) {
	_, typed = req.Words()
	lines := commandLines(req.Text[:req.Start] + "x")
	if len(lines) == 0 {
		return nil, typed, ""
	}
	fields := lines[len(lines)-1]
	earlier = expand.arguments(req.Text, fields[:len(fields)-1])
	upToStart := req
	upToStart.Point, upToStart.Word = req.Start, ""
	_, lead = upToStart.Words()
	return earlier, typed, lead
}

// respell returns finished words in forms that __complete cannot misread: it takes the last letter
// of -eprod for a flag, and so it does any value that begins with a dash.
func respell(words []word, cmd *cobra.Command) (args []string, err error) {
	for _, w := range words {
		switch {
		case w.role == unknownCommand:
			return nil, fmt.Errorf("unknown command %q for %q", w.text, w.cmd.CommandPath())
		case w.role == unknownFlag && cmd.FParseErrWhitelist.UnknownFlags:
		case w.role == flagValue && strings.HasPrefix(w.text, "-"):
			args[len(args)-1] += "=" + w.text
		case w.value > 0 && w.text[w.value-1] != '=':
			args = append(args, w.text[:w.value]+"="+w.text[w.value:])
		default:
			args = append(args, w.text)
		}
	}
	return args, nil
}

// check finds the mistakes in the arguments of __complete before it does, because
// it prints them on the process's standard error, across the line being edited.
func check(root *cobra.Command, args []string) error {
	redirect(root, io.Discard) // a deprecated flag prints as it is parsed
	find := root.Find
	if root.TraverseChildren {
		find = root.Traverse
	}
	last := args[len(args)-1]
	cmd, rest, err := find(slices.Clone(args[:len(args)-1]))
	if err != nil || cmd.DisableFlagParsing {
		return err
	}
	flags := flagsOf(cmd)
	named := "" // the flag whose value may be wanted
	before, _, attached := strings.Cut(last, "=")
	switch dashed := strings.HasPrefix(last, "-"); {
	case dashed && attached:
		named = before
	case !dashed && len(rest) > 0 && isBareFlag(rest[len(rest)-1]):
		named = rest[len(rest)-1]
	}
	role, _ := parseFlag(cmd, named)
	if role == flagAlone && !strings.HasPrefix(last, "-") {
		rest = rest[:len(rest)-1]
	}
	if err := cmd.ParseFlags(rest); err != nil {
		return err
	}
	ended := flags.ArgsLenAtDash() >= 0 || flags.NArg() > 0 && !interspersed(cmd)
	if !ended && (role == unknownFlag || named == "-") {
		return fmt.Errorf("unknown flag: %s", named)
	}
	return nil
}

func isBareFlag(text string) bool {
	return strings.HasPrefix(text, "-") && text != "-" && text != "--" && !strings.Contains(text, "=")
}

// fit turns candidates for cobra's word into candidates for the editor's.
func (q query) fit(candidates []completion.Candidate) (fitted []completion.Candidate) {
	for _, c := range candidates {
		if rest, ok := strings.CutPrefix(c.Text, q.lose); ok {
			c.Display, c.Text = cmp.Or(c.Display, rest), q.gain+rest
			fitted = append(fitted, c)
		}
	}
	return fitted
}

// redirect keeps a tree away from the terminal, which is the editor's.
func redirect(root *cobra.Command, out io.Writer) {
	visit(root, func(cmd *cobra.Command) {
		cmd.SetOut(out)
		cmd.SetErr(io.Discard)
		cmd.SetIn(strings.NewReader(""))
	})
}
