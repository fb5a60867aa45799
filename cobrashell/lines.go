package cobrashell

import (
	"runtime"
	"strings"

	"github.com/readline/readline/completion"
)

// onWindows says that a backslash separates folders, and neither quotes a character nor joins lines.
const onWindows = runtime.GOOS == "windows"

// syntax is a shell's quoting, without its operators.
var syntax = completion.Syntax{Breaks: " \t\n", Quoting: true}

// commandLines returns the words of each command in text. A command ends at a newline that
// nothing quotes, and a line that begins with # is a comment.
func commandLines(text string) (lines [][]completion.Field) {
	for start := 0; start < len(text); {
		line, _, _ := strings.Cut(text[start:], "\n")
		trimmed := strings.TrimLeft(line, " \t")
		if trimmed == "" || trimmed[0] == '#' {
			start += len(line) + 1
			continue
		}
		var fields []completion.Field
		end := start
		for f := range syntax.Fields(text[start:]) {
			f.Start, f.End = start+f.Start, start+f.End
			if endsLine(text[end:f.Start]) {
				break
			}
			fields, end = append(fields, f), f.End
		}
		if fields != nil {
			lines = append(lines, fields)
		}
		start = max(end, start+len(line)+1)
	}
	return lines
}

// endsLine reports whether the blanks between two words hold a newline without a backslash.
func endsLine(gap string) bool { return strings.Count(gap, "\n") > strings.Count(gap, `\`) }

// continues reports whether text ends in a backslash that joins it to a further line.
func continues(text string) bool {
	if onWindows || (len(text)-len(strings.TrimRight(text, `\`)))%2 == 0 {
		return false
	}
	lines := commandLines(text)
	return len(lines) > 0 && lines[len(lines)-1][len(lines[len(lines)-1])-1].End == len(text)
}

// An expander returns the argument that a word stands for. It is given the word with its quoting, and without.
type expander func(typed, word string) string

func literal(_, word string) string { return word }

// arguments returns what the fields of text stand for.
func (expand expander) arguments(text string, fields []completion.Field) []string {
	args := make([]string, len(fields))
	for i, f := range fields {
		args[i] = expand(text[f.Start:f.End], f.Word)
	}
	return args
}
