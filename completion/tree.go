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
	Flags       []Flag    // may stand anywhere after Name, up to a --
	Doc         *Doc      // shown while Name is selected in the menu
}

// Tree completes commands, their subcommands and their flags. It follows the words
// before the cursor down from nodes. As in gdb, a start that only one command has stands for it, so that
// "sh ver" completes as "show ver" does, except beside Args, where it may be an argument.
func Tree(nodes ...Node) Completer { return Func(Node{Children: nodes}.Complete) }

// Complete makes n the root of a tree, whose Name is not typed. Use it in place of Tree
// to give flags to every command.
func (n Node) Complete(ctx context.Context, req Request) (Result, error) {
	earlier, current := req.Words()
	at := place{node: n}
	at.flags.enter(n.Flags)
	for _, word := range earlier {
		at.follow(word, req)
	}
	switch {
	case at.pending != nil:
		return at.pending.completeValue(ctx, req)
	case !at.flags.isFlag(current):
		return at.completeArgument(ctx, req)
	}
	flag, value, attached := at.flags.parse(current)
	if attached && flag != nil {
		return flag.completeAttached(ctx, req, strings.TrimSuffix(current, value))
	}
	return Result{Candidates: within(req, append(at.children(), at.flags.unused(current)...)), Usage: at.node.Usage}, nil
}

// A place is where some words have led in a tree.
type place struct {
	node    Node
	flags   flagScope
	pending *Flag // the one whose value comes next
}

// child returns the index of the subcommand that word names or abbreviates, or -1.
func (p *place) child(word string, req Request) int {
	children := p.node.Children
	i := slices.IndexFunc(children, func(n Node) bool { return n.Name == word })
	if i >= 0 || word == "" || p.node.Args != nil || p.flags.isFlag(word) {
		return i
	}
	req.Word = word
	abbreviated := func(n Node) bool { return req.begins(n.Name) }
	i = slices.IndexFunc(children, abbreviated)
	if slices.ContainsFunc(children[i+1:], abbreviated) {
		return -1
	}
	return i
}

func (p *place) follow(word string, req Request) {
	child := p.child(word, req)
	switch {
	case p.pending != nil:
		p.pending = nil
	case child >= 0:
		p.node = p.node.Children[child]
		p.flags.enter(p.node.Flags)
	case word == "--" && p.flags.isFlag(word):
		p.flags.ended, p.node.Children = true, nil
	case word != "-" && p.flags.isFlag(word):
		p.pending = p.flags.use(word)
	default:
		p.node.Children = nil // no subcommand follows an argument
	}
}

func (p *place) children() (all []Candidate) {
	for _, child := range p.node.Children {
		all = append(all, Candidate{Text: child.Name, Description: child.Description, Group: child.Group, Doc: child.Doc})
	}
	return all
}

// completeArgument offers subcommands and arguments, or the flags where nothing else can stand.
func (p *place) completeArgument(ctx context.Context, req Request) (result Result, err error) {
	others := p.children()
	if p.node.Args != nil {
		result, err = p.node.Args.Complete(ctx, req)
		if err != nil {
			return Result{}, err
		}
	} else if len(others) == 0 {
		others = p.flags.unused("--")
	}
	result.Candidates = append(slices.Clip(result.Candidates), within(req, others)...)
	if result.Usage == "" {
		result.Usage = p.node.Usage
	}
	return result, nil
}

// within returns the candidates for a whole word that match. If that word holds a break,
// they lose what stands before the request's Word, unless the editor takes that off as their overlap.
func within(req Request, candidates []Candidate) (found []Candidate) {
	_, lead := req.Syntax.splitLast(req.Text[:req.Start])
	for _, c := range candidates {
		if rest, ok := strings.CutPrefix(c.Text, lead); ok && req.begins(rest) {
			if req.overlap(c.Text) < len(lead) {
				c.Text = rest
			}
			found = append(found, c)
		}
	}
	return found
}
