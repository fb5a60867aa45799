package cobrashell

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/readline/readline/completion"
)

// activeHelpMarker begins a line of cobra's answer that is a message and not a candidate.
var activeHelpMarker = cobra.AppendActiveHelp(nil, "")[0]

// An answer is what __complete printed.
type answer struct {
	candidates []completion.Candidate
	help       []string
	directive  cobra.ShellCompDirective
	usage      string // of the command, for when there is nothing else to show
}

func ask(ctx context.Context, root *cobra.Command, args []string) (a answer, err error) {
	var out strings.Builder
	redirect(root, &out)
	root.SilenceUsage = true
	root.SetArgs(append([]string{cobra.ShellCompRequestCmd}, args...))
	if err := root.ExecuteContext(ctx); err != nil {
		return a, err
	}
	return parseAnswer(out.String())
}

func parseAnswer(printed string) (a answer, err error) {
	lines := strings.Split(strings.TrimSuffix(printed, "\n"), "\n")
	end := len(lines) - 1
	for ; end >= 0; end-- { // a hook may print after the directive
		number, ok := strings.CutPrefix(lines[end], ":")
		n, err := strconv.Atoi(number)
		if ok && err == nil {
			a.directive = cobra.ShellCompDirective(n)
			break
		}
	}
	if end < 0 {
		return a, errors.New("the program's __complete command gave no directive")
	}
	for _, line := range lines[:end] {
		if help, ok := strings.CutPrefix(line, activeHelpMarker); ok {
			a.help = append(a.help, help)
		} else if line != "" && line != strings.TrimSpace(activeHelpMarker) {
			text, description, _ := strings.Cut(line, "\t")
			a.candidates = append(a.candidates, completion.Candidate{Text: text, Description: description})
		}
	}
	return a, nil
}

func (a answer) has(d cobra.ShellCompDirective) bool { return a.directive&d != 0 }

// describe adds what the tree knows and __complete does not print.
func (a *answer) describe(cmd *cobra.Command) {
	group(cmd, a.candidates)
	if cmd.HasParent() {
		a.usage = strings.TrimPrefix(cmd.UseLine(), cmd.Root().CommandPath()+" ")
	}
}

// result obeys the directive.
func (a answer) result(ctx context.Context, q query) (result completion.Result, err error) {
	switch {
	case a.has(cobra.ShellCompDirectiveError):
		return result, errors.New(cmp.Or(strings.Join(a.help, "; "), "the program could not complete this"))
	case a.has(cobra.ShellCompDirectiveFilterFileExt):
		result, err = files(ctx, q.req, "", a.hasExtension)
	case a.has(cobra.ShellCompDirectiveFilterDirs):
		dir := ""
		if len(a.candidates) > 0 && !filepath.IsAbs(q.req.Word) {
			dir = strings.TrimSuffix(a.candidates[0].Text, "/") + "/"
		}
		result, err = files(ctx, q.req, dir, func(string) bool { return false })
	default:
		result = q.req.Select(a.candidates...)
		result.Ordered = a.has(cobra.ShellCompDirectiveKeepOrder)
		for i := range result.Candidates {
			result.Candidates[i].Partial = a.has(cobra.ShellCompDirectiveNoSpace)
		}
		if len(result.Candidates) == 0 && !a.has(cobra.ShellCompDirectiveNoFileComp) {
			result, err = completion.Paths().Complete(ctx, q.req)
		}
	}
	result.Candidates = q.fit(result.Candidates)
	result.Usage = strings.Join(a.help, "\n")
	if len(result.Candidates) == 0 && result.Usage == "" {
		result.Usage = a.usage
	}
	return result, err
}

func (a answer) hasExtension(name string) bool {
	return slices.ContainsFunc(a.candidates, func(ext completion.Candidate) bool {
		return strings.HasSuffix(name, "."+strings.TrimPrefix(ext.Text, "."))
	})
}

// files completes the directories under dir, and the files that keep accepts.
func files(ctx context.Context, req completion.Request, dir string, keep func(name string) bool) (completion.Result, error) {
	req.Word = dir + req.Word
	result, err := completion.Paths().Complete(ctx, req)
	var kept []completion.Candidate
	for _, c := range result.Candidates {
		if rest, ok := strings.CutPrefix(c.Text, dir); ok && (c.Partial || keep(c.Text)) {
			c.Text = rest
			kept = append(kept, c)
		}
	}
	result.Candidates = kept
	return result, err
}

// group puts subcommands under the titles of their groups, in the order of cobra's help.
func group(cmd *cobra.Command, candidates []completion.Candidate) {
	groups := cmd.Groups()
	if len(groups) == 0 {
		return
	}
	ids := map[string]string{}
	for _, sub := range cmd.Commands() {
		ids[sub.Name()] = sub.GroupID
	}
	place := func(c completion.Candidate) int {
		return slices.IndexFunc(groups, func(g *cobra.Group) bool { return g.ID == ids[c.Text] })
	}
	slices.SortStableFunc(candidates, func(a, b completion.Candidate) int { return place(a) - place(b) })
	for i, c := range candidates {
		at := place(c)
		if at >= 0 {
			candidates[i].Group = strings.TrimSuffix(groups[at].Title, ":")
		}
	}
}
