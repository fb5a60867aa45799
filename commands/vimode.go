package commands

import (
	"github.com/readline/readline/internal/vi"
	"github.com/readline/readline/keymap"
)

// viHost is the editor as vi sees it.
type viHost struct{ s *State }

func (h viHost) Bell()                           { h.s.Bell() }
func (h viHost) IndentUnit() string              { return h.s.allows.IndentUnit }
func (h viHost) InCommandMode() bool             { return h.s.keymap == keymap.ViCommand }
func (h viHost) ReadChar(then func(char string)) { h.s.readChar(then) }

func (h viHost) SetCommandMode(on bool) {
	if on {
		h.s.SetKeymap(keymap.ViCommand)
	} else {
		h.s.SetKeymap(keymap.ViInsert)
	}
}

func viCount(s *State) vi.Count { return vi.Count{N: s.Count(), Given: s.HasCount()} }

func setViCount(s *State, count vi.Count) {
	s.arg = argument{size: max(count.N, -count.N), negative: count.N < 0, digits: count.Given, explicit: count.Given}
}

// viMode returns the mode for what vi has open. The state is all vi's; these modes only carry input to it.
func viMode(e *vi.Editor) mode {
	switch {
	case e.AwaitsCommand():
		return afterRegister{selecting: e.Selecting()}
	case e.Pending():
		return operatorMode{}
	case e.Selecting():
		return visualMode{}
	}
	return idle{}
}

// afterRegister joins the choice of a register to the command after it, so that vi-redo repeats both.
type afterRegister struct {
	idle
	selecting bool
}

func (afterRegister) kind() Mode            { return ModeOperator }
func (afterRegister) continues(*State) bool { return true }

func (afterRegister) takeCommand(s *State, _ *command) bool {
	s.vi.CommandCame()
	return false
}

func (r afterRegister) takePaste(s *State, _ string) bool { return r.takeCommand(s, nil) }

func (r afterRegister) layer() string {
	if r.selecting {
		return keymap.ViVisual
	}
	return ""
}

func (r afterRegister) show(s *State, p *picture) {
	if r.selecting {
		p.highlight(s.vi.Selected())
	}
}

type operatorMode struct{ idle }

func (operatorMode) kind() Mode    { return ModeOperator }
func (operatorMode) layer() string { return keymap.ViOperator }

func (operatorMode) takeCommand(s *State, c *command) bool {
	if c.is(counts) {
		return false
	}
	count, taken := s.vi.Offer(viStep(s, c), vi.Role{Moves: c.is(moves), Lines: c.lines})
	setViCount(s, count)
	return taken
}

func (operatorMode) takePaste(s *State, _ string) bool {
	s.vi.CancelOperator()
	return false
}

// continues does the operation once its motion has ended. That may read a key of its own.
func (operatorMode) continues(s *State) bool { return !s.vi.Complete() || s.top().continues(s) }

type visualMode struct{ idle }

func (visualMode) kind() Mode    { return ModeVisual }
func (visualMode) layer() string { return keymap.ViVisual }

func (visualMode) takeCommand(s *State, c *command) bool {
	switch {
	case c.lines != 0:
		s.ringUnless(s.moveLines(c.lines * s.Count()))
		return true
	case !c.is(moves | keepsSelection):
		s.vi.Deselect()
	}
	return false
}

func (visualMode) takePaste(s *State, _ string) bool {
	s.vi.Deselect()
	return false
}

func (visualMode) show(s *State, p *picture) { p.highlight(s.vi.Selected()) }
