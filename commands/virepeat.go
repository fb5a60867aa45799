package commands

import "slices"

// viMemory is what vi mode keeps from read to read.
type viMemory struct {
	steps    []viStep // of the command being typed
	changed  bool     // it is a change
	last     []viStep // of the last change
	inserted string   // what was last typed in insert mode
	find     charFind
	registers
}

// A viStep is a command of a change, or a key that one has read.
type viStep struct {
	command string
	key     string
	arg     argument
}

func (s *State) noteViStep(step viStep) {
	if s.inViCommand() {
		s.vi.steps = append(s.vi.steps, step)
	}
}

// viChanged makes the present command the one that vi-redo repeats.
func (s *State) viChanged() { s.vi.changed = len(s.vi.steps) > 0 }

func viRedo(s *State) {
	steps, typed, times := slices.Clone(s.vi.last), s.vi.inserted, s.Count()
	if len(steps) == 0 || !s.inViCommand() {
		return
	}
	if s.HasCount() {
		for i := range steps {
			steps[i].arg = argument{}
		}
		steps[0].arg = s.arg
	}
	s.vi.steps = nil
	for i, step := range steps {
		if i > 0 && !s.top().continues(s) {
			break
		}
		if s.key = step.key; step.command == "" {
			s.top().takeKey(s, step.key)
		} else {
			s.arg = step.arg
			s.dispatch(step.command)
		}
	}
	if s.top().continues(s) || !s.viInsert.active {
		return
	}
	back := true
	switch {
	case s.viInsert.replacing:
		s.overstrikeText(typed, steps[0].arg.count())
	case s.viInsert.edited: // the count was the change's
		s.Insert(typed)
		back = false
	case typed == "":
		return
	default:
		s.insertTimes(typed, times)
	}
	end := s.point
	if viMovementMode(s); !back {
		s.point = end
	}
	s.vi.inserted = typed
}
