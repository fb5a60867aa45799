package motion

import "strings"

const (
	openers = "([{<"
	closers = ")]}>"
)

// Pair returns the delimiters that key names: a bracket with its partner, Vim's b and B,
// or else key twice.
func Pair(key string) (opener, closer string) {
	if i := max(strings.Index(openers, key), strings.Index(closers, key), strings.Index("b B", key)&^1); len(key) == 1 && key != " " && i >= 0 {
		return openers[i : i+1], closers[i : i+1]
	}
	return key, key
}

// IsBracket reports whether r is a round, square or curly bracket.
func IsBracket(r rune) bool {
	return r == '(' || r == ')' || r == '[' || r == ']' || r == '{' || r == '}'
}

// Partner returns the bracket that matches the one at pos.
func Partner(t Text, pos int) (int, bool) {
	opener, closer := Pair(string(t.Bytes[pos]))
	if t.Bytes[pos] == opener[0] {
		return unmatched(t, pos+1, 1, opener[0], closer[0])
	}
	return unmatched(t, pos-1, -1, closer[0], opener[0])
}

// unmatched walks from pos to the first goal that no nested has opened on the way.
func unmatched(t Text, pos, step int, nested, goal byte) (int, bool) {
	for depth := 0; 0 <= pos && pos < t.Len(); pos += step {
		switch b := t.Byte(pos); {
		case b == goal && depth == 0:
			return pos, true
		case b == goal:
			depth--
		case b == nested:
			depth++
		}
	}
	return 0, false
}

// Opener returns the bracket that the one at pos closes, passing over quoted text.
func Opener(t Text, pos int) (int, bool) {
	opener, closer := Pair(string(t.Bytes[pos]))
	var quote byte
	for depth := 0; pos >= 0; pos-- {
		switch b := t.Byte(pos); {
		case quote != 0:
			if b == quote {
				quote = 0
			}
		case b == '"' || b == '\'':
			quote = b
		case b == closer[0]:
			depth++
		case b == opener[0]:
			depth--
			if depth == 0 {
				return pos, true
			}
		}
	}
	return 0, false
}

// Enclosing returns the positions of the nth pair of delimiters, named by key, around pos.
// If there is none it takes the next pair, as Vim does.
func Enclosing(t Text, pos, n int, key string) (first, last int, ok bool) {
	opener, closer := Pair(key)
	if len(opener) != 1 || pos >= t.Len() {
		return 0, 0, false
	}
	if opener == closer {
		return quotes(t, pos, opener[0])
	}
	from := pos
	if t.Byte(pos) == closer[0] {
		from--
	}
	for i := range n {
		first, ok = unmatched(t, from, -1, closer[0], opener[0])
		if !ok && i == 0 {
			first, ok = unmatched(t, pos, 1, closer[0], opener[0])
		}
		if !ok {
			return 0, 0, false
		}
		from = first - 1
	}
	last, ok = Partner(t, first)
	return first, last, ok
}

// quotes looks within the line. On a quote it pairs them from the line's start;
// between two it takes those two.
func quotes(t Text, pos int, quote byte) (first, last int, ok bool) {
	var at []int
	for i, end := LineStart(t, pos), LineEnd(t, pos); i < end; i++ {
		switch t.Byte(i) {
		case quote:
			at = append(at, i)
		case '\\':
			i++
		}
	}
	for i, p := range at {
		if p < pos {
			continue
		}
		if p == pos {
			i &^= 1
		} else {
			i = max(i-1, 0)
		}
		if i+1 < len(at) {
			return at[i], at[i+1], true
		}
		break
	}
	return 0, 0, false
}
