package main

import (
	"iter"
	"os/exec"
	"slices"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
)

type kind int

const (
	argument kind = iota
	command
	keyword
	operator
	comment
)

type token struct {
	kind  kind
	start int
	text  string
	open  bool // it ends inside quotes or after a backslash
}

const operators = "\n;|&<>()"

// depths gives the keywords, and how each changes the depth of blocks.
var depths = map[string]int{
	"if": 1, "for": 1, "while": 1, "until": 1, "case": 1, "{": 1,
	"then": 0, "elif": 0, "else": 0, "do": 0, "!": 0,
	"fi": -1, "done": -1, "esac": -1, "}": -1,
}

// tokens reads just enough of the shell's grammar to colour a line and to see whether it is finished.
func tokens(text string) iter.Seq[token] {
	return func(yield func(token) bool) {
		wantCommand := true
		for rest := strings.TrimLeft(text, " \t"); rest != ""; {
			t := token{start: len(text) - len(rest)}
			switch {
			case rest[0] == '#':
				t.kind = comment
				t.text, _, _ = strings.Cut(rest, "\n")
			case strings.Contains(operators, rest[:1]):
				t.kind, t.text = operator, rest[:1]
				if len(rest) > 1 && rest[1] == rest[0] && rest[0] != '\n' {
					t.text = rest[:2]
				}
				wantCommand = !strings.ContainsAny(t.text, "<>") && !strings.HasSuffix(text[:t.start], ">")
			default:
				t.text, t.open = word(rest)
				if _, ok := depths[t.text]; ok && wantCommand {
					t.kind, wantCommand = keyword, t.text != "for" && t.text != "case"
				} else if wantCommand && !strings.Contains(t.text, "=") {
					t.kind, wantCommand = command, false
				}
			}
			if !yield(t) {
				return
			}
			rest = strings.TrimLeft(rest[len(t.text):], " \t")
		}
	}
}

func word(text string) (word string, open bool) {
	var quote byte
	for i := 0; i < len(text); i++ {
		switch b := text[i]; {
		case b == '\\' && quote != '\'':
			if i++; i == len(text) {
				return text, true
			}
		case quote != 0:
			if b == quote {
				quote = 0
			}
		case b == '"' || b == '\'':
			quote = b
		case strings.IndexByte(operators+" \t", b) >= 0:
			return text[:i], false
		}
	}
	return text, quote != 0
}

// unquote removes the quoting of a text that is one word.
func unquote(text string) string {
	text = strings.TrimSpace(text)
	if whole, _ := word(text); whole != text {
		return text
	}
	return completion.Syntax{Breaks: " ", Quoting: true}.Request(text, len(text)).Word
}

func hasOperator(text string) bool {
	return slices.ContainsFunc(slices.Collect(tokens(text)), func(t token) bool { return t.kind == operator })
}

// depth returns how many blocks are open, and the last token that means anything.
func depth(text string) (n int, last token) {
	for t := range tokens(text) {
		if t.kind == keyword {
			n += depths[t.text]
		}
		if t.kind != comment && t.text != "\n" {
			last = t
		}
	}
	return n, last
}

func isComplete(text string) bool {
	n, last := depth(text)
	return n <= 0 && !last.open && last.text != "|" && last.text != "&&" && last.text != "||"
}

func indent(before string) string {
	n, last := depth(before)
	if last.open {
		return ""
	}
	return strings.Repeat("  ", max(n, 0))
}

// outdent moves a line back once it has become the word that closes a block.
func outdent(s *commands.State) {
	before := s.Text()[:s.Point()]
	start := strings.LastIndexByte(before, '\n') + 1
	if word := strings.TrimLeft(before[start:], " "); start > 0 && depths[word] < 0 && strings.HasSuffix(word, s.Keys()) {
		if line := indent(before) + word; len(line) < len(before)-start {
			s.Replace(start, s.Point(), line)
		}
	}
}

// shellBuiltins are commands of sh that are no files.
const shellBuiltins = " . : alias break continue eval exec export read return set shift trap type ulimit umask unset wait "

// maxHighlighted bounds the work at each key, which looks up commands on the PATH.
const maxHighlighted = 4 << 10

func highlight(s readline.Status) (spans []style.Span) {
	for t := range tokens(s.Text[:min(len(s.Text), maxHighlighted)]) {
		spans = append(spans, style.Span{Start: t.start, End: t.start + len(t.text), Style: t.look()})
	}
	return spans
}

func (t token) look() style.Style {
	switch {
	case t.kind == comment:
		return style.Dim
	case t.kind == keyword || t.kind == operator:
		return style.Magenta
	case t.kind == command:
		_, own := builtins()[t.text]
		if _, err := exec.LookPath(unquote(t.text)); err == nil || own || strings.Contains(shellBuiltins, " "+t.text+" ") {
			return style.Bold + style.Green
		}
		return style.Red
	case strings.ContainsAny(t.text, `"'`):
		return style.Yellow
	case t.text[0] == '-' || t.text[0] == '$':
		return style.Cyan
	}
	return ""
}
