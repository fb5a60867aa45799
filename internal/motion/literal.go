package motion

import (
	"strings"

	"github.com/readline/readline/style"
)

// Literals returns the strings in text, as most languages write them. One in ' or " ends with its line at the latest,
// and one in backticks or triple quotes does not. A backslash escapes a character, except in backticks.
func Literals(text string) (found []style.Span) {
	for pos := 0; pos < len(text); pos++ {
		switch quote := text[pos]; quote {
		case '\\':
			pos++
		case '"', '\'', '`':
			end, closed := literalEnd(text, pos)
			if apostrophe := quote == '\'' && !closed && pos > 0 && IsWord(rune(text[pos-1])); !apostrophe {
				found, pos = append(found, style.Span{Start: pos, End: end}), end-1
			}
		}
	}
	return found
}

func literalEnd(text string, start int) (end int, closed bool) {
	quote := text[start : start+1]
	if rest := text[start:]; len(rest) >= 3 && rest[1] == rest[0] && rest[2] == rest[0] {
		quote = rest[:3]
	}
	for pos := start + len(quote); pos < len(text); pos++ {
		switch b := text[pos]; {
		case b == quote[0] && strings.HasPrefix(text[pos:], quote):
			return pos + len(quote), true
		case quote[0] == '`':
		case b == '\\':
			pos++
		case b == '\n' && len(quote) == 1:
			return pos, false
		}
	}
	return len(text), false
}
