package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/readline/readline/completion"
)

// maxSteps keeps step, which holds up the prompt, short.
const maxSteps = 10_000

var errQuit = errors.New("quit")

// A command either runs or has subcommands. One tree serves dispatch, completion and help.
type command struct {
	name, args, doc string
	run             func(args string) error
	complete        completion.Func
	sub             []command
}

func (d *debugger) commands() []command {
	return []command{
		{name: "break", doc: "manage breakpoints", sub: []command{
			{name: "at", args: "LINE|LABEL", doc: "stop before a line", run: d.breakAt, complete: d.labels},
			{name: "clear", args: "LINE|LABEL", doc: "stop there no more", run: d.clearBreak, complete: d.labels},
			{name: "list", doc: "show the breakpoints", run: d.listBreaks},
		}},
		{name: "continue", doc: "run in the background", run: d.resume},
		{name: "help", doc: "show the commands", run: d.help},
		{name: "list", doc: "show the source", run: d.list},
		{name: "pause", doc: "stop running, as C-c does", run: func(string) error { d.halt(); return nil }},
		{name: "print", args: "EXPRESSION", doc: "show a value", run: d.print, complete: d.variables},
		{name: "quit", doc: "leave, as C-d does", run: func(string) error { return errQuit }},
		{name: "restart", doc: "go back to line 1", run: d.restart},
		{name: "set", args: "NAME = EXPRESSION", doc: "change a variable", run: d.set, complete: d.variables},
		{name: "step", args: "[COUNT]", doc: "run a line, as F10 does", run: d.step},
	}
}

func dispatch(tree []command, words []string) error {
	if len(words) == 0 {
		return nil
	}
	i := slices.IndexFunc(tree, func(c command) bool { return c.name == words[0] })
	if i < 0 {
		return fmt.Errorf("no such command: %s (try help)", words[0])
	}
	switch c, args := tree[i], words[1:]; {
	case c.sub != nil && len(args) == 0:
		return fmt.Errorf("%s needs a subcommand (try help)", c.name)
	case c.sub != nil:
		return dispatch(c.sub, args)
	case c.args == "" && len(args) > 0:
		return fmt.Errorf("%s takes no argument", c.name)
	case c.args != "" && c.args[0] != '[' && len(args) == 0:
		return fmt.Errorf("%s needs %s", c.name, c.args)
	default:
		return c.run(strings.Join(args, " "))
	}
}

func nodes(tree []command) (all []completion.Node) {
	for _, c := range tree {
		node := completion.Node{Name: c.name, Description: c.doc, Children: nodes(c.sub)}
		if c.args != "" {
			node.Usage = c.name + " " + c.args
		}
		if c.complete != nil {
			node.Args = c.complete
		}
		all = append(all, node)
	}
	return all
}

func usage(path string, tree []command) (text string) {
	for _, c := range tree {
		text += usage(path+c.name+" ", c.sub)
		if c.run != nil {
			text += fmt.Sprintf("%-24s%s\n", path+c.name+" "+c.args, c.doc)
		}
	}
	return text
}

func (d *debugger) labels(_ context.Context, req completion.Request) (completion.Result, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	var all []completion.Candidate
	for name, line := range d.machine.labels {
		all = append(all, completion.Candidate{Text: name, Description: fmt.Sprint("line ", line)})
	}
	return req.Select(all...), nil
}

func (d *debugger) variables(_ context.Context, req completion.Request) (completion.Result, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	var all []completion.Candidate
	for name, value := range d.machine.variables {
		all = append(all, completion.Candidate{Text: name, Description: fmt.Sprint(value)})
	}
	return req.Select(all...), nil
}

func (d *debugger) breakAt(place string) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	line, err := d.machine.locate(place)
	if err == nil {
		d.breakpoints[line] = true
	}
	return err
}

func (d *debugger) clearBreak(place string) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	line, err := d.machine.locate(place)
	if err == nil && !d.breakpoints[line] {
		return fmt.Errorf("line %d has no breakpoint", line)
	}
	delete(d.breakpoints, line)
	return err
}

func (d *debugger) listBreaks(string) error {
	d.mu.Lock()
	lines := slices.Sorted(maps.Keys(d.breakpoints))
	d.mu.Unlock()
	_, err := fmt.Fprintln(d.editor, "breakpoints at lines", lines)
	return err
}

func (d *debugger) help(string) error {
	_, err := fmt.Fprint(d.editor, usage("", d.commands()), "TAB completes, and F1 lists the keys. An empty line repeats the last command.\n")
	return err
}

func (d *debugger) list(string) error {
	_, err := fmt.Fprint(d.editor, d.listing(5))
	return err
}

func (d *debugger) print(expression string) error {
	d.mu.Lock()
	value, err := d.machine.evaluate(expression)
	d.mu.Unlock()
	if err == nil {
		_, err = fmt.Fprintln(d.editor, value)
	}
	return err
}

func (d *debugger) restart(string) error {
	d.halt()
	d.mu.Lock()
	defer d.mu.Unlock()
	d.machine = load(d.source)
	return nil
}

func (d *debugger) set(assignment string) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.machine.assign(assignment)
}

func (d *debugger) step(count string) error {
	n, err := strconv.Atoi(cmp.Or(count, "1"))
	if err != nil || n < 1 || n > maxSteps {
		return fmt.Errorf("%q is not a count from 1 to %d", count, maxSteps)
	}
	if err := d.checkPaused(); err != nil {
		return err
	}
	return d.advance(context.Background(), n)
}
