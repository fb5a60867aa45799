package history

import (
	"bytes"
	"strings"
)

// Without timestamps bash takes each line of its file for an entry. An entry of several lines is written as one
// line that bash runs to the same effect, and that its remark tells from what a person typed.
const (
	evalPrefix = "eval $'"
	evalSuffix = "' #readline"
)

func isEvalLine(line string) bool {
	return len(line) >= len(evalPrefix+evalSuffix) && strings.HasPrefix(line, evalPrefix) && strings.HasSuffix(line, evalSuffix)
}

func encodeBashLine(text string) []byte {
	if !strings.Contains(text, "\n") {
		return []byte(text + "\n")
	}
	line := []byte(evalPrefix)
	for _, c := range []byte(text) {
		switch c {
		case '\n':
			line = append(line, `\n`...)
		case '\\':
			line = append(line, `\\`...)
		case '\'':
			line = append(line, `\047`...) // \' would end the quotes for bash's history expansion
		default:
			line = append(line, c)
		}
	}
	return append(line, evalSuffix+"\n"...)
}

// appendEvalEntry appends the entry that a line of encodeBashLine stands for.
func appendEvalEntry(dst, line []byte) []byte {
	return appendLibeditEntry(dst, bytes.TrimSuffix(line[len(evalPrefix):], []byte(evalSuffix))) // it knows the same escapes
}
