package vi

import (
	"slices"

	"github.com/readline/readline/internal/buffer"
)

// maxSteps bounds a change that is kept to repeat. Only a register that is chosen again and again comes near it.
const maxSteps = 256

// A Count is the number typed before a command.
type Count struct {
	N     int // 1 if none was given
	Given bool
}

// A Step is one command of a change, or a key that such a command has read.
type Step struct {
	Command string // whatever the host knows the command by; "" for a key
	Key     string
	Count   Count
}

// A change is what Repeat makes again.
type change struct {
	steps   []Step
	extent  *extent // of the selection that it was made to, or nil
	opening bool    // it is the insertion that a read began with
}

// Note records a step of the command being typed.
func (e *Editor) Note(step Step) {
	e.command, e.vim = step, e.InLines()
	if e.host.InCommandMode() {
		e.record(step)
	}
}

// NoteKey records a key that the command being typed has read.
func (e *Editor) NoteKey(key string) {
	if len(e.steps) > 0 {
		e.record(Step{Key: key})
	}
}

func (e *Editor) record(step Step) {
	if e.steps = append(e.steps, step); len(e.steps) > maxSteps {
		e.steps = nil
	}
}

// Changed makes the command being typed the one that Repeat repeats.
func (e *Editor) Changed() { e.changed = len(e.steps) > 0 }

// ChangedAndInserts is Changed for a command that inserts a text of its own, and ends in insert mode.
// As in GNU Readline, Repeat runs it again without its count, and does not add what was typed after it.
func (e *Editor) ChangedAndInserts() {
	e.Changed()
	e.insertion.ownText = true
	for i := range e.steps {
		e.steps[i].Count = Count{N: 1}
	}
}

// Repeat makes the last change again. play takes a step, and reports whether the command needs another.
func (e *Editor) Repeat(count Count, play func(Step) (unfinished bool)) {
	steps, typed := slices.Clone(e.memory.lastChange.steps), e.memory.inserted
	if len(steps) == 0 || !e.host.InCommandMode() || e.vim && e.memory.lastChange.opening && typed.Text == "" {
		return
	}
	if extent := e.memory.lastChange.extent; extent != nil {
		e.reselect(*extent)
	} else if count.Given {
		for i := range steps {
			steps[i].Count = Count{N: 1}
		}
		steps[0].Count = count
	}
	e.steps, e.repeated = nil, true
	unfinished := true
	for i := 0; i < len(steps) && unfinished; i++ {
		unfinished = play(steps[i])
	}
	if e.operator != nil && !e.operator.moving {
		e.operator = nil
		e.host.Bell()
	}
	if !unfinished && e.insertion.active && !e.insertion.ownText {
		e.retype(typed, count.N, steps[0].Count.N)
	}
}

// retype ends a repeated change with the text that was typed in it.
func (e *Editor) retype(typed buffer.Clip, times, struckTimes int) {
	l, in := e.line, e.insertion
	switch {
	case in.vim:
		e.typeAgain(typed, 1)
		e.Escape()
		return
	case in.replacing:
		l.Overstrike(typed.Text, struckTimes)
	case in.edited: // the count was the change's
		l.InsertClip(typed, 1)
	case typed.Text == "":
		return
	default:
		l.InsertClip(typed, times)
	}
	end := l.Point()
	e.Escape()
	if in.edited { // as in GNU Readline, the cursor stands past the new text
		l.MoveTo(end)
	}
	e.memory.inserted = typed
}
