package readline

import (
	"bytes"
	"strings"

	"github.com/readline/readline/compat/chzyer/runes"
)

// PrefixCompleterInterface is a node in a tree of commands and their arguments.
type PrefixCompleterInterface interface {
	Print(prefix string, level int, buf *bytes.Buffer)
	Do(line []rune, pos int) (newLine [][]rune, length int)
	GetName() []rune
	GetChildren() []PrefixCompleterInterface
	SetChildren(children []PrefixCompleterInterface)
}

// DynamicPrefixCompleterInterface is a node whose names are found when they are needed.
type DynamicPrefixCompleterInterface interface {
	PrefixCompleterInterface
	IsDynamic() bool
	GetDynamicNames(line []rune) [][]rune
}

// DynamicCompleteFunc returns a node's names, given the whole line.
type DynamicCompleteFunc func(string) []string

// A PrefixCompleter is a node that completes its children, and theirs.
type PrefixCompleter struct {
	Name     []rune // with the space that follows it
	Dynamic  bool
	Callback DynamicCompleteFunc
	Children []PrefixCompleterInterface
}

// NewPrefixCompleter returns the root of a tree.
func NewPrefixCompleter(children ...PrefixCompleterInterface) *PrefixCompleter {
	return PcItem("", children...)
}

// PcItem returns a node for a word.
func PcItem(name string, children ...PrefixCompleterInterface) *PrefixCompleter {
	return &PrefixCompleter{Name: []rune(name + " "), Children: children}
}

// PcItemDynamic returns a node for each of the words that callback gives.
func PcItemDynamic(callback DynamicCompleteFunc, children ...PrefixCompleterInterface) *PrefixCompleter {
	return &PrefixCompleter{Dynamic: true, Callback: callback, Children: children}
}

// GetName returns Name.
func (p *PrefixCompleter) GetName() []rune { return p.Name }

// GetChildren returns Children.
func (p *PrefixCompleter) GetChildren() []PrefixCompleterInterface { return p.Children }

// SetChildren sets Children.
func (p *PrefixCompleter) SetChildren(children []PrefixCompleterInterface) { p.Children = children }

// IsDynamic returns Dynamic.
func (p *PrefixCompleter) IsDynamic() bool { return p.Dynamic }

// GetDynamicNames returns the words of Callback, each followed by a space.
func (p *PrefixCompleter) GetDynamicNames(line []rune) (names [][]rune) {
	for _, name := range p.Callback(string(line)) {
		names = append(names, []rune(name+" "))
	}
	return names
}

// Do makes p an [AutoCompleter].
func (p *PrefixCompleter) Do(line []rune, pos int) (newLine [][]rune, offset int) {
	return Do(p, line, pos)
}

// Do follows the words before pos down from p, and returns what could finish the last.
func Do(p PrefixCompleterInterface, line []rune, pos int) (newLine [][]rune, offset int) {
	rest := runesBefore(line, pos)
	for p != nil {
		rest = Runes{}.TrimSpaceLeft(rest)
		var next PrefixCompleterInterface
		passed := 0
		for _, child := range p.GetChildren() {
			for _, name := range namesOf(child, line) {
				switch {
				case len(name) > len(rest) && runes.HasPrefix(name, rest):
					newLine, offset = append(newLine, name[len(rest):]), len(rest)
				case len(name) > passed && runes.HasPrefix(rest, name):
					next, passed = child, len(name)
				}
			}
		}
		if len(newLine) > 0 {
			break
		}
		p, rest = next, rest[passed:]
	}
	return newLine, offset
}

func namesOf(node PrefixCompleterInterface, line []rune) [][]rune {
	if dynamic, ok := node.(DynamicPrefixCompleterInterface); ok && dynamic.IsDynamic() {
		return dynamic.GetDynamicNames(line)
	}
	return [][]rune{node.GetName()}
}

// Tree returns the names from p down, one on each line after prefix.
func (p *PrefixCompleter) Tree(prefix string) string {
	var buf bytes.Buffer
	p.Print(prefix, 0, &buf)
	return buf.String()
}

// Print is the function Print for p.
func (p *PrefixCompleter) Print(prefix string, level int, buf *bytes.Buffer) {
	Print(p, prefix, level, buf)
}

// Print writes the names from p down, as branches at level and below. A node without a name takes no level.
func Print(p PrefixCompleterInterface, prefix string, level int, buf *bytes.Buffer) {
	name := string(p.GetName())
	if strings.TrimSpace(name) != "" {
		branch := ""
		if level > 0 {
			branch = "├──" + strings.Repeat("────", level-1) + " "
		}
		buf.WriteString(prefix + branch + name + "\n")
		level++
	}
	for _, child := range p.GetChildren() {
		child.Print(prefix, level, buf)
	}
}
