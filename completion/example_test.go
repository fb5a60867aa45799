package completion_test

import (
	"context"
	"fmt"
	"log"

	"github.com/readline/readline/completion"
)

// show prints what TAB would offer at the end of text.
func show(c completion.Completer, text string) {
	result, err := c.Complete(context.Background(), completion.Syntax{Quoting: true}.Request(text, len(text)))
	if err != nil {
		log.Fatal(err)
	}
	for _, candidate := range result.Candidates {
		fmt.Println(candidate.Text)
	}
}

func ExampleFunc() {
	tables := completion.Func(func(_ context.Context, req completion.Request) (completion.Result, error) {
		return req.Select(
			completion.Candidate{Text: "planets", Description: "8 rows", Group: "tables"},
			completion.Candidate{Text: "mass", Description: "real", Group: "columns", Suffix: ", "},
		), nil
	})
	show(tables, "select ma")
	// Output: mass
}

func ExampleTree() {
	tree := completion.Tree(completion.Node{
		Name: "deploy", Description: "ship a file", Usage: "deploy [FLAGS] FILE",
		Flags: []completion.Flag{
			{Name: "force", Short: 'f', Description: "skip the checks"},
			{Name: "env", Short: 'e', Values: completion.Words("prod", "staging")},
		},
		Args:     completion.Paths(),
		Children: []completion.Node{{Name: "status"}},
	})
	show(tree, "deploy main.go --f")
	show(tree, "deploy -f status --")
	show(tree, "deploy --env=pr")
	// Output:
	// --force
	// --env
	// prod
}

func ExampleFuzzy() {
	show(completion.Fuzzy(completion.Words("subprocess", "set-breakpoint", "step")), "sbp")
	// Output:
	// set-breakpoint
	// subprocess
}
