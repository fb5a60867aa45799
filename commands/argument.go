package commands

import (
	"errors"
	"fmt"
)

const maxArgument = 1_000_000

var errArgument = errors.New("a numeric argument cannot be larger than 1,000,000")

func argumentCommands() []command {
	return []command{
		{names: "digit-argument", run: digitArgument, traits: keepsMenu,
			doc: "Begin or continue a numeric argument; `-` begins a negative one."},
		{names: "universal-argument", run: universalArgument,
			doc: "Multiply the argument by four, or begin one if digits follow, or end those digits."},
		{names: "vi-arg-digit", run: viArgDigit, doc: "Begin a count. `0` by itself goes to the start of the line."},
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

// counting is the mode in which digits add to the argument.
type counting struct {
	idle
	closed bool // further digits are text
}

func (c *counting) kind() Mode            { return ModeArgument }
func (c *counting) continues(*State) bool { return true }

func (c *counting) wantsKey(s *State, key string, _ bool) bool {
	return !c.closed && (isDigit(key) || key == "-" && !s.arg.digits)
}

func (c *counting) takeKey(s *State, key string) { c.add(s, key) }

func (c *counting) takeCommand(s *State, command *command) bool {
	if !command.is(counts) {
		s.leave(c)
	}
	return false
}

func (c *counting) takePaste(s *State, _ string) bool {
	c.drop(s)
	return false
}

func (c *counting) takeMacro(s *State, _ string) { c.drop(s) }

func (c *counting) show(s *State, p *picture) {
	if !s.keys.Pending() && s.top() == c {
		p.replacePrompt(fmt.Sprintf("(arg: %d) ", s.Count()))
	}
}

func (c *counting) add(s *State, key string) {
	a := &s.arg
	switch {
	case isDigit(key) && a.digits:
		a.size = a.size*10 + int(key[0]-'0')
	case isDigit(key):
		a.size, a.digits, a.explicit = int(key[0]-'0'), true, true
	case key == "-" && !a.digits:
		a.size, a.negative = 0, true
	}
	c.check(s)
}

func (c *counting) check(s *State) {
	if s.arg.size > maxArgument {
		c.drop(s)
		s.vi.CancelOperator()
		s.fail(errArgument)
	}
}

func (c *counting) drop(s *State) {
	s.leave(c)
	s.arg = argument{}
}

func isDigit(key string) bool { return oneOf(key, "0123456789") }

func startCounting(s *State) *counting {
	c, ok := s.top().(*counting)
	if !ok {
		c = &counting{}
		s.enter(c)
	}
	return c
}

func digitArgument(s *State) {
	key := s.key[max(len(s.key)-1, 0):]
	if key == "-" && (s.arg.digits || s.arg.negative) { // as in GNU Readline, a later minus is a key like any other
		s.key = key
		s.dispatch(s.bound(key))
		return
	}
	if s.arg.negative && !s.arg.digits && s.pressed != key { // in GNU Readline, M-- M-3 is -13
		s.arg.size, s.arg.digits, s.arg.explicit = 1, true, true
	}
	startCounting(s).add(s, key)
}

func universalArgument(s *State) {
	c := startCounting(s)
	if s.arg.digits && (c.closed || len(s.pressed) <= 1) { // in GNU Readline, a sequence of keys multiplies digits too
		c.closed = true
		return
	}
	if !s.arg.digits {
		s.arg.size = max(s.arg.size, 1)
	}
	s.arg.size *= 4
	c.check(s)
}

func viArgDigit(s *State) {
	if s.key == "0" && !s.arg.digits {
		s.dispatch("beginning-of-line")
	} else {
		digitArgument(s)
	}
}

// reversed returns a command that is run with the count's sign turned.
func reversed(run Func) Func {
	return func(s *State) {
		s.arg.negative = !s.arg.negative
		run(s)
		s.arg.negative = !s.arg.negative
	}
}

// sign returns -1 for a negative number and 1 for any other.
func sign(n int) int {
	if n < 0 {
		return -1
	}
	return 1
}
