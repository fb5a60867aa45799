package history

import "strings"

// A substitutionScanner finds the single quotes that protect a ! although they stand within double ones, because a
// command substitution has begun afresh, as in "$(echo '!!')". As in bash, the first ) ends a substitution.
// It moves forward only.
type substitutionScanner struct {
	line string
	pos  int

	inQuotes        bool // double ones
	inBackticks     bool
	depth           int  // of open substitutions
	quotesOutside   bool // inQuotes, where the last substitution began
	singleQuotedEnd int
}

// protects reports whether the byte at pos is in single quotes.
func (s *substitutionScanner) protects(pos int) bool {
	for s.pos < pos {
		s.advance()
	}
	return pos < s.singleQuotedEnd
}

func (s *substitutionScanner) advance() {
	rest := s.line[s.pos:]
	switch {
	case rest[0] == '\\':
		s.pos++
	case rest[0] == '`' && s.inBackticks:
		s.inBackticks, s.inQuotes = false, s.quotesOutside
	case rest[0] == '`':
		s.inBackticks, s.quotesOutside, s.inQuotes = true, s.inQuotes, false
	case rest[0] == '\'' && !s.inQuotes:
		s.singleQuotedEnd = quoteEnd(s.line, s.pos)
		s.pos = s.singleQuotedEnd - 1
	case rest[0] == '"':
		s.inQuotes = !s.inQuotes
	case hasPrefix(rest, "$(", "<(", ">(") && !strings.HasPrefix(rest[2:], "("):
		s.depth, s.quotesOutside, s.inQuotes = s.depth+1, s.inQuotes, false
		s.pos++
	case rest[0] == ')' && s.depth > 0:
		s.depth, s.inQuotes = s.depth-1, s.quotesOutside
	}
	s.pos++
}

// escapedQuoteEnd returns the position after the quote that closes the $'…' whose text starts at i.
func escapedQuoteEnd(s string, i int) int {
	for ; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case '\'':
			return i + 1
		}
	}
	return len(s)
}
