package readline

import (
	"bytes"

	chzyer "github.com/readline/readline/compat/chzyer"
)

// A PrefixCompleter is a node in a tree of commands and their arguments, which completes its children, and theirs.
type PrefixCompleter struct {
	Name     string
	Callback func(string) []string // given the whole line, returns names in place of Name
	Children []*PrefixCompleter
}

// NewPrefixCompleter returns the root of a tree.
func NewPrefixCompleter(pc ...*PrefixCompleter) *PrefixCompleter { return PcItem("", pc...) }

// PcItem returns a node for a word.
func PcItem(name string, pc ...*PrefixCompleter) *PrefixCompleter {
	return &PrefixCompleter{Name: name, Children: pc}
}

// PcItemDynamic returns a node for each of the words that callback gives.
func PcItemDynamic(callback func(string) []string, pc ...*PrefixCompleter) *PrefixCompleter {
	return &PrefixCompleter{Callback: callback, Children: pc}
}

// SetChildren sets Children.
func (p *PrefixCompleter) SetChildren(children []*PrefixCompleter) { p.Children = children }

// Do follows the words before pos down from p, and returns what could finish the last.
func (p *PrefixCompleter) Do(line []rune, pos int) (newLine [][]rune, offset int) {
	return chzyer.Do(nodeOf(p), line, pos)
}

// Tree returns the names from p down, one on each line after prefix.
func (p *PrefixCompleter) Tree(prefix string) string {
	var buf bytes.Buffer
	nodeOf(p).Print(prefix, 0, &buf)
	return buf.String()
}

// A node shows a PrefixCompleter to compat/chzyer. Its children are made when asked for, as a tree may have a cycle.
type node struct {
	*chzyer.PrefixCompleter
	children []*PrefixCompleter
}

func nodeOf(p *PrefixCompleter) node {
	if p.Callback != nil {
		return node{chzyer.PcItemDynamic(p.Callback), p.Children}
	}
	return node{chzyer.PcItem(p.Name), p.Children}
}

func (n node) GetChildren() (children []chzyer.PrefixCompleterInterface) {
	for _, child := range n.children {
		children = append(children, nodeOf(child))
	}
	return children
}

func (n node) Print(prefix string, level int, buf *bytes.Buffer) { chzyer.Print(n, prefix, level, buf) }
