package pattern

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

const (
	// maxSteps bounds what repeats of repeats can make.
	maxSteps = 10_000
	// unbounded is the most of a repeat that has none.
	unbounded = -1
)

var errTooLarge = errors.New("the expression is too large")

// Regexp reads a regular expression as package regexp does. It lacks Unicode classes, numeric escapes,
// \Q, named groups, and flags other than a leading (?i).
func Regexp(expression string, ignoreCase bool) (*Pattern, error) {
	if len(expression) > maxSteps {
		return nil, errTooLarge
	}
	r := &reader{rest: expression}
	r.ignoreCase = r.skip("(?i)") || ignoreCase
	program, err := r.alternatives()
	switch {
	case err != nil:
		return nil, err
	case r.rest != "":
		return nil, errors.New("a ) was not opened")
	}
	return newPattern(program, r.needed), nil
}

func (r *reader) alternatives() ([]step, error) {
	first, err := r.sequence()
	if err != nil || !r.skip("|") {
		return first, err
	}
	others, err := r.alternatives()
	r.needed = ""
	past := len(others) + 1
	return slices.Concat([]step{jump(1, len(first)+2)}, first, []step{jump(past, past)}, others), err
}

func (r *reader) sequence() (program []step, err error) {
	for r.rest != "" && r.rest[0] != '|' && r.rest[0] != ')' {
		steps, literal, err := r.atom()
		if err != nil {
			return nil, err
		}
		if least, most, ok := r.count(); ok {
			if len(program)+(len(steps)+1)*max(least, most) > maxSteps {
				return nil, errTooLarge
			}
			if most != unbounded && most < least {
				return nil, errors.New("the numbers in { } do not go upward")
			}
			steps, literal = repeated(steps, least, most, r.skip("?")), ""
		}
		program = append(program, steps...)
		r.noteLiteral(literal)
	}
	return program, nil
}

func (r *reader) atom() (steps []step, literal string, err error) {
	var one step
	switch _, _, counted := r.count(); {
	case counted:
		err = errors.New("a repeat has nothing before it")
	case r.skip("("):
		steps, err = r.group()
		return steps, "", err
	case r.skip("["):
		one, err = r.class()
	case r.skip("."):
		one = r.taking(only('\n'), true)
	case r.skip("^"), r.skip(`\A`):
		one = place(atStart)
	case r.skip("$"), r.skip(`\z`):
		one = place(func(_, after rune) bool { return after == edge })
	case r.skip(`\b`):
		one = place(func(before, after rune) bool { return isWord(before) != isWord(after) })
	case r.skip(`\B`):
		one = place(func(before, after rune) bool { return isWord(before) == isWord(after) })
	default:
		return r.single()
	}
	return []step{one}, "", err
}

func (r *reader) group() ([]step, error) {
	if !r.skip("?:") && r.skip("?") {
		return nil, errors.New("flags and names in ( ) are not supported")
	}
	needed := r.needed // a match may do without the group
	steps, err := r.alternatives()
	r.needed = needed
	if err == nil && !r.skip(")") {
		err = errors.New("a ( is not closed")
	}
	return steps, err
}

// count reads how often an atom repeats, if that comes next. A { that begins no count is itself.
func (r *reader) count() (least, most int, ok bool) {
	switch {
	case r.skip("*"):
		return 0, unbounded, true
	case r.skip("+"):
		return 1, unbounded, true
	case r.skip("?"):
		return 0, 1, true
	}
	inside, after, closed := strings.Cut(r.rest, "}")
	inside, opened := strings.CutPrefix(inside, "{")
	from, to, isRange := strings.Cut(inside, ",")
	least, ok = number(from)
	most, bounded := number(to)
	switch {
	case !opened || !closed || !ok || to != "" && !bounded:
		return 0, 0, false
	case !isRange:
		most = least
	case !bounded:
		most = unbounded
	}
	r.rest = after
	return least, most, true
}

func number(digits string) (n int, ok bool) {
	n, err := strconv.Atoi(digits)
	return min(n, maxSteps), err == nil && n >= 0 && digits == strconv.Itoa(n)
}

// repeated prefers many times, or few if lazy.
func repeated(steps []step, least, most int, lazy bool) []step {
	program := slices.Repeat(steps, least)
	if most == unbounded {
		return append(program, anyNumber(steps, lazy)...)
	}
	for left := most - least; left > 0; left-- {
		program = append(append(program, choice(1, left*(len(steps)+1), lazy)), steps...)
	}
	return program
}

func anyNumber(steps []step, lazy bool) []step {
	return slices.Concat([]step{choice(1, len(steps)+2, lazy)}, steps, []step{choice(-len(steps), 1, lazy)})
}

func choice(again, past int, lazy bool) step {
	if lazy {
		return jump(past, again)
	}
	return jump(again, past)
}
