package pattern

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

var (
	errOpenClass = errors.New("a [ is not closed")
	errBackslash = errors.New(`a \ comes last`)
)

// A reader takes a pattern apart. Both syntaxes share its characters and classes.
type reader struct {
	rest       string
	ignoreCase bool
	shell      bool // a backslash only quotes, and ! negates a class

	run, needed string // the plain characters just read, and the longest such run
}

func (r *reader) skip(prefix string) (found bool) {
	r.rest, found = strings.CutPrefix(r.rest, prefix)
	return found
}

func (r *reader) next() rune {
	char, size := utf8.DecodeRuneInString(r.rest)
	r.rest = r.rest[size:]
	return char
}

// taking returns the step that takes a character of a set, which is a string of ranges' first and last characters.
func (r *reader) taking(set string, negated bool) step {
	bounds := []rune(set)
	test := func(char rune) bool {
		for i := 0; i < len(bounds); i += 2 {
			if bounds[i] <= char && char <= bounds[i+1] {
				return true
			}
		}
		return false
	}
	if r.ignoreCase {
		test = inAnyCase(test)
	}
	return step{takes: func(char rune) bool { return test(char) != negated }}
}

func only(char rune) string { return string(char) + string(char) }

// noteLiteral keeps track of the longest text that a match must hold. An empty literal ends a run.
func (r *reader) noteLiteral(literal string) {
	if literal == "" || literal == string(utf8.RuneError) || r.ignoreCase {
		r.run = ""
		return
	}
	r.run += literal
	if len(r.run) > len(r.needed) {
		r.needed = r.run
	}
}

// class reads up to the ] of a class whose [ has been read.
func (r *reader) class() (step, error) {
	negated, set := r.skip("^") || r.shell && r.skip("!"), ""
	for set == "" || !r.skip("]") {
		if r.rest == "" {
			return step{}, errOpenClass
		}
		first, err := r.member()
		if err != nil {
			return step{}, err
		}
		if isOne(first) && len(r.rest) > 1 && r.rest[1] != ']' && r.skip("-") {
			first, err = r.rangeFrom(first)
		}
		if err != nil {
			return step{}, err
		}
		set += first
	}
	return r.taking(set, negated), nil
}

func isOne(set string) bool {
	char, _ := utf8.DecodeRuneInString(set)
	return set == only(char)
}

func (r *reader) rangeFrom(first string) (set string, err error) {
	last, err := r.member()
	if err == nil && (!isOne(last) || last < first) {
		err = errors.New("a range in [ ] does not go upward")
	}
	return first[:len(first)/2] + last[:len(last)/2], err
}

// member reads a character, or a class with a name.
func (r *reader) member() (set string, err error) {
	name, after, closed := strings.Cut(r.rest, ":]")
	if closed && strings.HasPrefix(name, "[:") {
		r.rest, set = after, namedSet(name[len("[:"):])
		if set == "" {
			err = fmt.Errorf("no class is named %s:]", name)
		}
		return set, err
	}
	return r.character()
}

// character reads a character, or what a backslash makes of one.
func (r *reader) character() (set string, err error) {
	if !r.skip(`\`) {
		return only(r.next()), nil
	}
	if r.rest == "" {
		return "", errBackslash
	}
	char := r.next()
	if r.shell || char < utf8.RuneSelf && !isWord(char) || char == '_' {
		return only(char), nil
	}
	if at := strings.IndexRune("afnrtv", char); at >= 0 {
		return only(rune("\a\f\n\r\t\v"[at])), nil
	}
	set = namedSet(`\` + string(char))
	if set == "" {
		err = fmt.Errorf(`\%c is not supported`, char)
	}
	return set, err
}

func isWord(r rune) bool {
	return r == '_' || '0' <= r && r <= '9' || 'A' <= r && r <= 'Z' || 'a' <= r && r <= 'z'
}

// namedSet gives the classes of POSIX and Perl, which hold ASCII alone, as in package regexp.
func namedSet(name string) string {
	switch name {
	case "digit", `\d`:
		return "09"
	case `\D`:
		return "\x00/:\U0010ffff"
	case "word", `\w`:
		return "09AZ__az"
	case `\W`:
		return "\x00/:@[^``{\U0010ffff"
	case `\s`:
		return "\t\n\f\r  "
	case `\S`:
		return "\x00\b\v\v\x0e\x1f!\U0010ffff"
	case "space":
		return "\t\r  "
	case "blank":
		return "\t\t  "
	case "alnum":
		return "09AZaz"
	case "alpha":
		return "AZaz"
	case "lower":
		return "az"
	case "upper":
		return "AZ"
	case "xdigit":
		return "09AFaf"
	case "punct":
		return "!/:@[`{~"
	case "graph":
		return "!~"
	case "print":
		return " ~"
	case "cntrl":
		return "\x00\x1f\x7f\x7f"
	}
	return ""
}
