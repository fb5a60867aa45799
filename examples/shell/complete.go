package main

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
)

// complete offers commands where one can begin, directories after cd, and else files.
func complete(ctx context.Context, req completion.Request) (completion.Result, error) {
	var name string
	var last token
	for last = range tokens(req.Text[:req.Start] + "x") {
		if last.kind == command {
			name = last.text
		}
	}
	if last.kind == command && !strings.Contains(req.Word, "/") {
		return commandsLike(req), nil
	}
	result, err := completion.Files().Complete(ctx, req)
	if name == "cd" {
		result.Candidates = slices.DeleteFunc(result.Candidates, func(c completion.Candidate) bool { return !c.Partial })
	}
	return result, err
}

func commandsLike(req completion.Request) completion.Result {
	var all []completion.Candidate
	for name := range builtins() {
		all = append(all, completion.Candidate{Text: name})
	}
	for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
		entries, _ := os.ReadDir(dir) // a directory that is not there has no commands
		for _, entry := range entries {
			if !entry.IsDir() {
				all = append(all, completion.Candidate{Text: entry.Name()})
			}
		}
	}
	return req.Select(all...)
}
