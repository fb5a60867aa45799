package commands

import (
	"errors"
	"fmt"

	"github.com/readline/readline/view"
)

const maxArgument = 1_000_000

var errArgument = errors.New("a numeric argument cannot be larger than 1,000,000")

func argumentCommands() []command {
	return []command{
		{"digit-argument", digitArgument, "Begin or go on with a numeric argument; `-` begins a negative one."},
		{"universal-argument", universalArgument, "Multiply the argument by four, or begin one if digits follow, or end those digits."},
		{"vi-arg-digit", viArgDigit, "Begin a count. `0` by itself goes to the start of the line."},
	}
}

// An argument is the count being typed for a command.
type argument struct {
	size     int // 0 without digits means 1
	digits   bool
	negative bool
	explicit bool
}

func (a argument) count() int {
	n := a.size
	if n == 0 && !a.digits {
		n = 1
	}
	if a.negative {
		return -n
	}
	return n
}

func countOf(n int) argument {
	return argument{size: max(n, -n), digits: true, negative: n < 0, explicit: true}
}

// counting is the mode in which digits add to the argument.
type counting struct {
	idle
	closed bool // further digits are text
}

func (c *counting) wantsKey(s *State, key string, _ bool) bool {
	return !c.closed && (isDigit(key) || key == "-" && !s.arg.digits)
}

func (c *counting) takeKey(s *State, key string) { s.addToArgument(key) }

func (c *counting) takeCommand(s *State, name string) bool {
	if s.table.entries[name].traits&counts == 0 {
		s.leaveMode()
	}
	return false
}

func (c *counting) takePaste(s *State, _ string) bool {
	s.dropArgument()
	return false
}

func (c *counting) continues(*State) bool { return true }

func (c *counting) show(s *State, _ *view.View, prompt *promptParts) {
	if !s.keys.Pending() && s.top() == c {
		prompt.replace(fmt.Sprintf("(arg: %d) ", s.Count()))
	}
}

func isDigit(key string) bool { return len(key) == 1 && '0' <= key[0] && key[0] <= '9' }

func (s *State) startCounting() *counting {
	c, ok := s.top().(*counting)
	if !ok {
		c = &counting{}
		s.enter(c)
	}
	return c
}

func (s *State) addToArgument(key string) {
	a := &s.arg
	switch {
	case isDigit(key) && a.digits:
		a.size = a.size*10 + int(key[0]-'0')
	case isDigit(key):
		a.size, a.digits, a.explicit = int(key[0]-'0'), true, true
	case key == "-" && !a.digits:
		a.size, a.negative = 0, true
	}
	s.checkArgument()
}

func (s *State) checkArgument() {
	if s.arg.size > maxArgument {
		s.dropArgument()
		s.cancelOperator()
		s.fail(errArgument)
	}
}

func (s *State) dropArgument() {
	if _, ok := s.top().(*counting); ok {
		s.leaveMode()
		s.arg = argument{}
	}
}

func digitArgument(s *State) {
	key := s.key[len(s.key)-1:]
	if key == "-" && s.arg.digits {
		s.key = key
		s.dispatch(s.bound(key))
		return
	}
	s.startCounting()
	s.addToArgument(key)
}

func universalArgument(s *State) {
	if c := s.startCounting(); s.arg.digits {
		c.closed = true
	} else {
		s.arg.size = max(s.arg.size, 1) * 4
		s.checkArgument()
	}
}

func viArgDigit(s *State) {
	if s.key == "0" && !s.arg.digits {
		s.dispatch("beginning-of-line")
	} else {
		digitArgument(s)
	}
}
