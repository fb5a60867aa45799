package main

import (
	"errors"
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"strconv"
	"strings"
	"time"
)

// A machine interprets the target, a line at a time. A line may begin with "label:", and is one of
//
//	NAME = EXPRESSION
//	goto LABEL
//	if EXPRESSION goto LABEL
//	print NAME...
//	sleep MILLISECONDS
//
// Variables hold integers, and expressions are Go's.
type machine struct {
	lines     []string       // without their labels
	labels    map[string]int // the number of each one's line
	variables map[string]int64
	line      int // the number of the next to run
}

// An effect is what a line asks of the world outside the machine.
type effect struct {
	output string
	sleep  time.Duration
}

func load(source string) *machine {
	m := &machine{labels: map[string]int{}, variables: map[string]int64{}, line: 1}
	for line := range strings.Lines(source) {
		if label, rest, ok := strings.Cut(line, ":"); ok {
			m.labels[label], line = len(m.lines)+1, rest
		}
		m.lines = append(m.lines, strings.TrimSpace(line))
	}
	return m
}

func (m *machine) exited() bool { return m.line > len(m.lines) }

// step runs one line. After an error the machine is still at that line.
func (m *machine) step() (e effect, err error) {
	text, next := m.lines[m.line-1], m.line+1
	verb, rest, _ := strings.Cut(text, " ")
	switch verb {
	case "goto":
		next, err = m.locate(rest)
	case "if":
		condition, label, _ := strings.Cut(rest, " goto ")
		var value constant.Value
		value, err = m.evaluate("(" + condition + ") == true")
		if err == nil && constant.BoolVal(value) {
			next, err = m.locate(label)
		}
	case "print":
		e.output, err = m.describe(strings.Fields(rest))
	case "sleep":
		var n int64
		n, err = m.integer(rest)
		e.sleep = time.Duration(n) * time.Millisecond
	default:
		err = m.assign(text)
	}
	if err != nil {
		return effect{}, fmt.Errorf("line %d: %w", m.line, err)
	}
	m.line = next
	return e, nil
}

// locate returns the line that a label or a number stands for.
func (m *machine) locate(place string) (int, error) {
	if line, ok := m.labels[place]; ok {
		return line, nil
	}
	line, err := strconv.Atoi(place)
	if err == nil && 1 <= line && line <= len(m.lines) {
		return line, nil
	}
	return 0, fmt.Errorf("%q is not a label or a line from 1 to %d", place, len(m.lines))
}

func (m *machine) describe(names []string) (string, error) {
	var parts []string
	for _, name := range names {
		value, err := m.integer(name)
		if err != nil {
			return "", err
		}
		parts = append(parts, fmt.Sprintf("%s=%d", name, value))
	}
	return strings.Join(parts, " "), nil
}

func (m *machine) assign(text string) error {
	name, expression, ok := strings.Cut(text, "=")
	name = strings.TrimSpace(name)
	if !ok || !token.IsIdentifier(name) {
		return fmt.Errorf("%q is not NAME = EXPRESSION", text)
	}
	value, err := m.integer(expression)
	if err == nil {
		m.variables[name] = value
	}
	return err
}

func (m *machine) integer(expression string) (int64, error) {
	value, err := m.evaluate(expression)
	if err != nil {
		return 0, err
	}
	n, exact := constant.Int64Val(constant.ToInt(value))
	if exact {
		return n, nil
	}
	return 0, fmt.Errorf("%v is not a 64-bit integer", value)
}

// evaluate has Go's type checker do the arithmetic, with the variables as constants.
func (m *machine) evaluate(expression string) (constant.Value, error) {
	scope := types.NewPackage("target", "target")
	for name, value := range m.variables {
		scope.Scope().Insert(types.NewConst(token.NoPos, scope, name, types.Typ[types.Int64], constant.MakeInt64(value)))
	}
	result, err := types.Eval(token.NewFileSet(), scope, token.NoPos, expression)
	if err != nil {
		_, cause, _ := strings.Cut(err.Error(), ": ") // after a position, which says little in one line
		return nil, errors.New(cause)
	}
	if result.Value == nil {
		return nil, fmt.Errorf("%q has no value", expression)
	}
	return result.Value, nil
}
