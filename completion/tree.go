package completion

import (
	"context"
	"slices"
	"strings"
)

// A Node is a command or a subcommand in a Tree.
type Node struct {
	Name        string
	Description string
	Group       string
	Usage       string    // shown while the words after Name are typed
	Children    []Node    // the subcommands
	Args        Completer // completes the words after Name, beside any Children
}

// Tree completes commands and their subcommands. It follows the blank-separated words
// before the cursor down from nodes.
func Tree(nodes ...Node) Completer {
	return Func(func(ctx context.Context, req Request) (Result, error) {
		at := Node{Children: nodes}
		for word := range strings.FieldsSeq(req.Text[:req.Start]) {
			if i := slices.IndexFunc(at.Children, func(n Node) bool { return n.Name == word }); i >= 0 {
				at = at.Children[i]
			} else {
				at.Children = nil
			}
		}
		var result Result
		if at.Args != nil {
			var err error
			if result, err = at.Args.Complete(ctx, req); err != nil {
				return Result{}, err
			}
			result.Candidates = slices.Clip(result.Candidates)
		}
		for _, child := range at.Children {
			if req.Matches(child.Name) {
				result.Candidates = append(result.Candidates, Candidate{Text: child.Name, Description: child.Description, Group: child.Group})
			}
		}
		if result.Usage == "" {
			result.Usage = at.Usage
		}
		return result, nil
	})
}
