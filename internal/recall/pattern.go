package recall

import (
	"regexp"
	"strings"

	"github.com/readline/readline/internal/line"
)

func compileRegexp(expression string, ignoreCase bool) (pattern, error) {
	if ignoreCase {
		expression = "(?i)" + expression
	}
	compiled, err := regexp.Compile(expression)
	if err != nil {
		return nil, err
	}
	return func(entry string) (line.Range, bool) {
		at := compiled.FindStringIndex(entry)
		if at == nil {
			return line.Range{}, false
		}
		return line.Between(at[0], at[1]), true
	}, nil
}

// compileGlob reads a shell's pattern, which matches anywhere in an entry unless ^ comes first.
// As in GNU Readline, a [ that is never closed is itself, and a malformed pattern matches nothing.
func compileGlob(glob string, ignoreCase bool) pattern {
	var expression strings.Builder
	expression.WriteString("(?s)")
	glob, anchored := strings.CutPrefix(glob, "^")
	if anchored {
		expression.WriteByte('^')
	}
	for i := 0; i < len(glob); i++ {
		switch end := classEnd(glob, i); {
		case glob[i] == '*':
			expression.WriteString(".*")
		case glob[i] == '?':
			expression.WriteByte('.')
		case end > 0 && glob[i+1] == '!':
			expression.WriteString("[^" + glob[i+2:end+1])
			i = end
		case end > 0:
			expression.WriteString(glob[i : end+1])
			i = end
		case glob[i] == '\\' && i+1 == len(glob):
			return matchNothing
		case glob[i] == '\\':
			i++
			fallthrough
		default:
			expression.WriteString(quoted(glob[i]))
		}
	}
	compiled, err := compileRegexp(expression.String(), ignoreCase)
	if err != nil {
		return matchNothing
	}
	return compiled
}

func matchNothing(string) (line.Range, bool) { return line.Range{}, false }

func quoted(b byte) string {
	if strings.IndexByte(`\.+*?()|[]{}^$`, b) >= 0 {
		return `\` + string(b)
	}
	return string([]byte{b})
}

// classEnd returns the position of the ] that closes the class at start, or 0 if none begins there.
func classEnd(glob string, start int) int {
	if glob[start] != '[' {
		return 0
	}
	first := start + 1
	if first < len(glob) && (glob[first] == '!' || glob[first] == '^') {
		first++
	}
	for i := first; i < len(glob); i++ {
		switch {
		case glob[i] == ']' && i > first:
			return i
		case glob[i] == '\\':
			i++
		case strings.HasPrefix(glob[i:], "[:") && strings.Contains(glob[i:], ":]"):
			i += strings.Index(glob[i:], ":]") + 1
		}
	}
	return 0
}
