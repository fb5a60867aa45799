package history

import "strings"

const (
	blanks     = " \t\n"
	operators  = "()<>;&|"
	digits     = "0123456789"
	quoteMarks = "\"'`"
)

// Words splits entry as GNU History does, which is much as a shell would: at blanks and around
// operators such as | and 2>&1, but not within quotes or $(…). The words keep their quotes.
func Words(entry string) []string {
	var words []string
	for start, end := nextWord(entry, 0); start < end; start, end = nextWord(entry, end) {
		words = append(words, entry[start:end])
	}
	return words
}

// nextWord returns the bounds of the first word at or after i; they are equal if there is none.
func nextWord(s string, i int) (start, end int) {
	start = skip(s, i, blanks)
	i = skip(s, start, digits)
	if i == start && oneOf(s, i, operators) || oneOf(s, i, "<>") {
		return start, operatorEnd(s, i)
	}
	return start, wordEnd(s, i)
}

func operatorEnd(s string, i int) int {
	rest := s[i:]
	switch {
	case hasPrefix(rest, "<(", ">("):
		return wordEnd(s, groupEnd(s, i+2))
	case hasPrefix(rest, "<<<", "<<-"):
		return i + 3
	case hasPrefix(rest, "<&", ">&"):
		i = skip(s, i+2, digits)
		if oneOf(s, i, "-") {
			i++
		}
		return i
	case hasPrefix(rest, "<<", ">>", ";;", "&&", "||", "&>", ">|"):
		return i + 2
	}
	return i + 1
}

func wordEnd(s string, i int) int {
	for i < len(s) {
		switch {
		case s[i] == '\\':
			i += 2
		case oneOf(s, i, quoteMarks):
			i = quoteEnd(s, i)
		case oneOf(s, i, "<>$!@?+*") && oneOf(s, i+1, "("):
			i = groupEnd(s, i+3) // GNU passes over the first byte here, even if it closes the group
		case oneOf(s, i, blanks+operators):
			return i
		default:
			i++
		}
	}
	return len(s)
}

// quoteEnd returns the position after the mark that closes the one at i.
func quoteEnd(s string, i int) int {
	mark := s[i]
	for i++; i < len(s); i++ {
		if s[i] == mark {
			return i + 1
		}
		if s[i] == '\\' && mark != '\'' {
			i++
		}
	}
	return len(s)
}

// groupEnd returns the position after the parenthesis that closes a group whose text starts at i.
func groupEnd(s string, i int) int {
	for depth := 1; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case '(':
			depth++
		case ')':
			depth--
			if depth == 0 {
				return i + 1
			}
		}
	}
	return len(s)
}

// oneOf reports whether s has a byte at i, and set has it too.
func oneOf(s string, i int, set string) bool {
	return 0 <= i && i < len(s) && strings.IndexByte(set, s[i]) >= 0
}

func skip(s string, i int, set string) int {
	for oneOf(s, i, set) {
		i++
	}
	return i
}

func hasPrefix(s string, prefixes ...string) bool {
	for _, p := range prefixes {
		if strings.HasPrefix(s, p) {
			return true
		}
	}
	return false
}
