package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
)

var syntax = completion.Syntax{Breaks: " \t\n<>=;|&(`", Quoting: true}

// wrappers are commands whose first argument is a command.
var wrappers = []string{"command", "env", "exec", "man", "nice", "nohup", "sudo", "time", "type", "which", "xargs"}

var (
	variableAtEnd   = regexp.MustCompile(`\$(\{?)(\w*)$`)
	variableAtStart = regexp.MustCompile(`^"?\$(\w+|\{\w+\})"?/`)
)

// complete offers variables after $, commands where one can begin, what a built-in command takes, and else files.
func (sh *shell) complete(ctx context.Context, req completion.Request) (completion.Result, error) {
	var name, previous, last token
	for t := range tokens(req.Text[:req.Start] + "x") {
		previous, last = last, t
		if t.kind == command {
			name = t
		}
	}
	m := variableAtEnd.FindStringSubmatch(req.Text[req.Start:req.Point])
	if m != nil && expands(req.Text[:req.Point-len(m[0])]) {
		return variablesLike(req, m[2], m[1] != ""), nil
	}
	files := sh.files()
	b, own := builtins()[name.text]
	wrapped := previous == name && slices.Contains(wrappers, name.text)
	switch {
	case last.kind == command || wrapped:
		if strings.ContainsAny(req.Word, "/~") {
			return sh.withFuzzy(only(files, isProgram)).Complete(ctx, req)
		}
		return sh.withFuzzy(completion.Func(commandNames)).Complete(ctx, req)
	case name.text == "cd":
		files = only(files, func(c completion.Candidate) bool { return c.Partial })
	case own && previous.kind != operator && name.text != "export":
		return completion.Node{Flags: b.flags}.Complete(ctx, req)
	}
	head := variableAtStart.FindString(req.Text[req.Start:req.Point])
	if head != "" && expands(req.Text[:req.Start]) {
		return underVariable(ctx, sh.withFuzzy(files), req, head)
	}
	return sh.withFuzzy(files).Complete(ctx, req)
}

func (sh *shell) files() completion.Completer {
	if sh.plain {
		return completion.Files()
	}
	return completion.Paths()
}

// withFuzzy tries c as it is, and matches fuzzily if nothing begins with the word.
func (sh *shell) withFuzzy(c completion.Completer) completion.Completer {
	return completion.Func(func(ctx context.Context, req completion.Request) (completion.Result, error) {
		result, err := c.Complete(ctx, req)
		if len(result.Candidates) > 0 || err != nil || sh.plain {
			return result, err
		}
		return completion.Fuzzy(c).Complete(ctx, req)
	})
}

func only(c completion.Completer, keep func(completion.Candidate) bool) completion.Completer {
	return completion.Func(func(ctx context.Context, req completion.Request) (completion.Result, error) {
		result, err := c.Complete(ctx, req)
		result.Candidates = slices.DeleteFunc(result.Candidates, func(c completion.Candidate) bool { return !keep(c) })
		return result, err
	})
}

// isProgram reports whether a path is that of a program, or of a directory that may hold one.
func isProgram(c completion.Candidate) bool {
	return c.Partial || isRunnable(withHome(c.Text))
}

func isRunnable(path string) bool {
	_, err := exec.LookPath(path)
	return err == nil
}

// maxDescribed is how many commands are worth a row each, which one description makes them take.
const maxDescribed = 10

func commandNames(_ context.Context, req completion.Request) (completion.Result, error) {
	var all []completion.Candidate
	for name, b := range builtins() {
		all = append(all, completion.Candidate{Text: name, Description: b.doc})
	}
	all = req.Select(all...).Candidates
	own := len(all)
	for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
		entries, _ := os.ReadDir(dir) // a directory that is not there has no commands
		for _, entry := range entries {
			if req.Matches(entry.Name()) && isRunnable(filepath.Join(dir, entry.Name())) {
				all = append(all, completion.Candidate{Text: entry.Name()})
			}
		}
	}
	if len(all) > maxDescribed {
		for i := range own {
			all[i].Description = ""
		}
	}
	return completion.Result{Candidates: all}, nil
}

// variablesLike completes the name that has been begun after a $. It shows no values, which may be secrets.
func variablesLike(req completion.Request, begun string, braced bool) completion.Result {
	req.Word = begun
	result := completion.Result{Start: req.Point - len(begun), End: req.Point}
	for _, setting := range os.Environ() {
		name, value, _ := strings.Cut(setting, "=")
		if name == "" || !req.Matches(name) {
			continue
		}
		c := completion.Candidate{Text: name, Display: name, Partial: true}
		if braced {
			c.Text += "}"
		}
		info, err := os.Stat(value)
		if err == nil && info.IsDir() {
			c.Suffix = "/"
		}
		result.Candidates = append(result.Candidates, c)
	}
	return result
}

// underVariable completes a path that begins with head, such as $HOME/, and leaves head as it was typed.
func underVariable(ctx context.Context, files completion.Completer, req completion.Request, head string) (completion.Result, error) {
	dir, start := expand(head), req.Start+len(head)
	req.Word = dir + strings.TrimPrefix(req.Word, strings.ReplaceAll(head, `"`, ""))
	found, err := files.Complete(ctx, req)
	result := completion.Result{Start: start, End: req.Point, Ordered: found.Ordered}
	for _, c := range found.Candidates {
		rest, ok := strings.CutPrefix(c.Text, dir)
		if !ok {
			continue
		}
		typed, ending := syntax.Quote(req.Text[:start], rest) // the editor quotes only what replaces the whole word
		c.Text = typed
		if !c.Partial {
			c.Text += strings.TrimSuffix(ending, " ")
		}
		result.Candidates = append(result.Candidates, c)
	}
	return result, err
}
