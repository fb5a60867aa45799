package commands

import (
	"errors"
	"slices"

	"github.com/readline/readline/internal/vi"
)

// maxDepth is how deep commands may run each other.
const maxDepth = 64

var errRunaway = errors.New("commands run each other more than 64 levels deep")

// calls is what is known of the commands that are running.
type calls struct {
	depth      int
	nested     int        // calls of State.Run among them
	overriding []*command // those that stand in for a built-in
	runaway    bool       // maxDepth has been reached, so nothing runs until all have returned
}

// resolve returns the built-in for an override that is running already.
func (k *calls) resolve(c *command) *command {
	if slices.Contains(k.overriding, c) {
		return c.builtIn
	}
	return c
}

// ownCommand returns how an application's command is run.
func ownCommand(c *command, run Func) Func {
	return func(s *State) {
		if c.builtIn != nil {
			outer := s.calls.overriding
			s.calls.overriding = append(slices.Clip(outer), c)
			defer func() { s.calls.overriding = outer }()
		}
		s.callOut(func() { run(s) })
	}
}

// command returns the command of that name. A key that has none aborts, as in GNU Readline.
func (s *State) command(name string) *command {
	table := builtIn
	if !s.allows.BuiltInOnly {
		table = s.table
	}
	if c := table().commands[name]; c != nil {
		return c
	}
	return &command{name: "unbound", run: abort}
}

func (s *State) dispatch(name string) { s.execute(asInVim(s, s.command(name))) }

// execute is the one way in which a command runs, for a key, for Run and for Do.
func (s *State) execute(c *command) {
	k := &s.calls
	if k.depth >= maxDepth && !k.runaway {
		k.runaway = true
		s.keys.StopMacros()
		s.fail(errRunaway)
	}
	if k.runaway {
		return
	}
	k.depth++
	defer func() {
		k.depth--
		k.runaway = k.runaway && k.depth > 0
	}()
	if !c.is(ignoresModes) && offerToModes(s, c) {
		return
	}
	if !c.is(counts|ignoresModes) && k.nested == 0 {
		s.vi.Note(viStep(s, c))
	}
	s.current.typed = s.current.typed || c.is(types)
	if c.is(readsHistory) {
		withHistory(s, c)
	} else {
		c.run(s)
	}
}

// offerToModes reports whether a mode has dealt with the command. One that leaves passes it to the next.
func offerToModes(s *State, c *command) bool {
	for top := mode(nil); top != s.top(); {
		top = s.top()
		if top.takeCommand(s, c) {
			return true
		}
	}
	return false
}

func viStep(s *State, c *command) vi.Step {
	return vi.Step{Command: c.name, Key: s.key, Count: viCount(s)}
}

// A resumption is what a command needs to go on with later, after a key or a completer's answer.
type resumption struct {
	invocation
	overriding []*command
}

func (s *State) suspend() resumption { return resumption{s.invocation, s.calls.overriding} }

func (r resumption) resume(s *State, rest func()) {
	outer := s.calls.overriding
	s.arg, s.calls.overriding = r.arg, r.overriding
	defer func() { s.calls.overriding = outer }()
	rest()
}

// runAside runs f as a command that no key has invoked. The modes, the count and the last command's effects
// stay as they are, unless f changes the state.
func (s *State) runAside(f func()) {
	interrupted, notice := s.invocation, s.current.notice
	s.invocation, s.aside = invocation{}, true
	s.execute(&command{run: func(*State) { f() }, traits: ignoresModes})
	if !s.aside {
		s.settle()
		return
	}
	if s.current.notice != nil {
		s.previous.notice = s.current.notice
	}
	s.invocation, s.current.notice, s.aside = interrupted, notice, false
}

// endModesForChange comes before each change that an application makes. Under runAside, the first one ends every mode.
func (s *State) endModesForChange() {
	if s.aside {
		s.aside = false
		s.leaveModes()
	}
}
