package recall

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// compile reads a regular expression. A byte that is not UTF-8 matches any such byte.
func compile(expression string, ignoreCase bool) (*regexp.Regexp, error) {
	re, err := regexp.Compile(string([]rune(expression)))
	if err != nil || !ignoreCase { // so that an error quotes only what was typed
		return re, err
	}
	return regexp.Compile("(?i)" + re.String())
}

// globToRegexp translates a shell's pattern, which matches anywhere in a text unless ^ comes first.
// A malformed pattern gives a malformed expression.
func globToRegexp(glob string) string {
	var out strings.Builder
	out.WriteString("(?s)")
	if strings.HasPrefix(glob, "^") {
		out.WriteByte('^')
		glob = glob[1:]
	}
	for glob != "" {
		part, rest := globChar(glob)
		switch glob[0] {
		case '*':
			part = ".*"
		case '?':
			part = "."
		case '[':
			if class, after, closed := globClass(rest); closed {
				part, rest = class, after
			}
		}
		out.WriteString(part)
		glob = rest
	}
	return out.String()
}

// globChar translates the character that glob begins with, which a backslash may quote.
func globChar(glob string) (quoted, rest string) {
	if glob == `\` {
		return glob, ""
	}
	glob = strings.TrimPrefix(glob, `\`)
	_, size := utf8.DecodeRuneInString(glob)
	if glob[0] == '-' {
		return `\-`, glob[size:]
	}
	return regexp.QuoteMeta(glob[:size]), glob[size:]
}

// globClass translates what follows a [, if a ] closes it.
func globClass(glob string) (class, rest string, closed bool) {
	out := []byte("[")
	if strings.HasPrefix(glob, "!") || strings.HasPrefix(glob, "^") {
		out, glob = append(out, '^'), glob[1:]
	}
	for first := true; glob != ""; first = false {
		part, rest := globChar(glob)
		switch {
		case glob[0] == ']' && !first:
			return string(out) + "]", rest, true
		case glob[0] == '-':
			part = "-"
		case strings.HasPrefix(glob, "[:"):
			if name, after, ok := strings.Cut(glob, ":]"); ok {
				part, rest = name+":]", after
			}
		}
		out, glob = append(out, part...), rest
	}
	return "", "", false
}
