package main

import (
	"strings"

	"github.com/readline/readline/commands"
)

// depth returns how many blocks are open, and the last token that means anything.
func depth(text string) (n int, last token) {
	parentheses := 0
	for t := range tokens(text) {
		switch {
		case t.kind == keyword:
			n += depths[t.text]
		case t.kind == operator && t.text == "(":
			parentheses++
		case t.kind == operator && t.text == ")":
			parentheses = max(parentheses-1, 0) // a pattern of case has none to close
		}
		if t.kind == document || t.kind != comment && t.text != "\n" {
			last = t
		}
	}
	return n + parentheses, last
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
	word := strings.TrimLeft(before[start:], " ")
	if start > 0 && depths[word] < 0 && strings.HasSuffix(word, s.Keys()) {
		_, last := depth(before)
		line := indent(before) + word
		if last.kind == keyword && len(line) < len(before)-start {
			s.Replace(start, s.Point(), line)
		}
	}
}
