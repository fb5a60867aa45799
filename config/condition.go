package config

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// The version of GNU Readline that $if version sees.
const majorVersion, minorVersion = 8, 3

// branches are the open $if constructs of one file, outermost first.
type branches []branch

type branch struct {
	line         int
	outer, holds bool
}

func (b branches) taken() bool { return len(b) == 0 || b[len(b)-1].outer && b[len(b)-1].holds }

func (b *branches) open(line int, holds bool) { *b = append(*b, branch{line, b.taken(), holds}) }

func (b branches) otherwise() error {
	if len(b) == 0 {
		return errors.New("$else has no $if")
	}
	b[len(b)-1].holds = !b[len(b)-1].holds
	return nil
}

func (b *branches) close() error {
	if len(*b) == 0 {
		return errors.New("$endif has no $if")
	}
	*b = (*b)[:len(*b)-1]
	return nil
}

// test decides the condition of an $if.
func (c *Config) test(condition string) (bool, error) {
	word := firstWord(condition)
	if term, ok := strings.CutPrefix(strings.ToLower(word), "term="); ok {
		family, _, _ := strings.Cut(c.setup.Term, "-")
		return strings.EqualFold(term, c.setup.Term) || strings.EqualFold(term, family), nil
	}
	if mode, ok := strings.CutPrefix(strings.ToLower(word), "mode="); ok {
		return mode == c.Text("editing-mode"), nil
	}
	const operators = "=!<>"
	split := strings.IndexAny(condition+" ", operators+blanks)
	subject, rest := condition[:split], strings.TrimLeft(condition[split:], blanks)
	operand := strings.TrimLeft(rest, operators)
	operator := rest[:len(rest)-len(operand)]
	operand = strings.TrimLeft(operand, blanks)
	name, kind := c.variable(subject)
	switch {
	case condition == "":
		return false, errors.New("$if has no test")
	case strings.EqualFold(subject, "version"):
		return testVersion(operator, firstWord(operand))
	case operator == "":
		whole := strings.EqualFold(condition, c.setup.Name)
		return whole || strings.EqualFold(word, c.setup.Name) || strings.EqualFold(word, "Go"), nil
	case kind == nil:
		return false, fmt.Errorf("no variable is named %q", subject)
	case operator != "=" && operator != "==" && operator != "!=":
		return false, fmt.Errorf("a variable cannot be tested with %q", operator)
	}
	same := strings.EqualFold(c.Text(name), operand) || strings.EqualFold(c.Text(name), firstWord(operand))
	return same == (operator != "!="), nil
}

func testVersion(operator, version string) (bool, error) {
	majorText, minorText, _ := strings.Cut(version, ".")
	major, majorErr := strconv.Atoi(majorText)
	minor, minorErr := strconv.Atoi(cmp.Or(minorText, "0"))
	if majorErr != nil || minorErr != nil {
		return false, fmt.Errorf("%q is not a version", version)
	}
	switch order := cmp.Or(majorVersion-major, minorVersion-minor); operator {
	case "=", "==":
		return order == 0, nil
	case "!=":
		return order != 0, nil
	case "<":
		return order < 0, nil
	case "<=":
		return order <= 0, nil
	case ">":
		return order > 0, nil
	case ">=":
		return order >= 0, nil
	}
	return false, fmt.Errorf("a version cannot be tested with %q", operator)
}
