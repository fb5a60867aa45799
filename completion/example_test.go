package completion_test

import (
	"context"
	"fmt"
	"log"
	"slices"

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
	names := completion.Func(func(_ context.Context, req completion.Request) (completion.Result, error) {
		earlier, _ := req.Words()
		if slices.Contains(earlier, "from") {
			return req.Select(completion.Candidate{Text: "moons", Description: "12 rows", Group: "tables"}), nil
		}
		return req.Select(completion.Candidate{Text: "mass", Group: "columns", Suffix: ", "}), nil
	})
	show(names, "select m")
	show(names, "select mass from m")
	// Output:
	// mass
	// moons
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
	show(completion.Fuzzy(completion.Words("subprocess", "set-breakpoint", "step")), "sb")
	// Output:
	// set-breakpoint
	// subprocess
}

func ExampleWords() {
	show(completion.Words("$pc", "$sp", "step"), "print $p")
	// Output: $pc
}

func ExampleDoc() {
	describe := func(_ context.Context, table string) (string, error) { return table + "(name, radius_km)", nil }
	moons := completion.Candidate{Text: "moons", Doc: &completion.Doc{
		Fetch: func(ctx context.Context) (string, error) { return describe(ctx, "moons") },
	}}
	fmt.Println(moons.Doc.Fetch(context.Background())) // the editor does this when moons is selected
	// Output: moons(name, radius_km) <nil>
}

func ExampleSyntax_Split() {
	words, err := completion.Syntax{Quoting: true}.Split(`use "my db" --env=prod`)
	fmt.Printf("%q %v\n", words, err)
	// Output: ["use" "my db" "--env=prod"] <nil>
}
