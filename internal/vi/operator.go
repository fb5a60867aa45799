package vi

import (
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// An Operation is what an operator does to its target.
type Operation uint8

// The operations.
const (
	Delete Operation = iota
	Change
	Yank
	UpCase
	DownCase
	SwapCase
	Surround
	Indent
	Dedent
)

// maxCount bounds the product of an operator's count and its motion's.
const maxCount = 1_000_000

// A target is the text that an operator works on.
type target struct {
	line.Range
	linewise bool
	origin   int // where the cursor is as the operation begins, and where a yank leaves it
}

// An operator waits for the motion that gives it a target.
type operator struct {
	operation Operation
	by        Step // the command that began it, which doubled means whole lines
	from      int

	moving    bool // the motion has begun
	inclusive bool // it takes the character at its end too
	linewise  bool
	object    *line.Range // the target, if a text object has named one
}

// Pending reports whether an operator waits for its motion.
func (e *Editor) Pending() bool { return e.operator != nil }

// Operate works on the selection, or else waits for a motion.
func (e *Editor) Operate(operation Operation) {
	if e.selection != nil {
		e.apply(operation, e.takeSelection())
		return
	}
	e.operator = &operator{operation: operation, by: e.command, from: e.line.Point()}
	e.line.SetMark(e.line.Point())
}

// OperateToEnd works on the rest of the line, and in a text of several lines on n-1 more.
func (e *Editor) OperateToEnd(operation Operation, n int) {
	e.operateOn(operation, func() { e.EndOfLine(n) })
}

// operateOn does an operation on the text of a motion, which may cancel it.
func (e *Editor) operateOn(operation Operation, move func()) {
	e.operator = &operator{operation: operation, from: e.line.Point(), moving: true}
	if move(); e.operator != nil {
		e.Complete()
	}
}

// OperateOnLines works on n lines from the cursor's.
func (e *Editor) OperateOnLines(operation Operation, n int) {
	e.operateOn(operation, func() {
		e.byLines()
		switch {
		case !e.vim:
		case n > 1 && e.line.MoveDown(n-1, e.line.Column()) == 0:
			e.noTarget()
		case operation != Yank:
			e.FirstPrint()
		}
	})
}

// linesOf returns the lines that hold a range.
func (e *Editor) linesOf(r line.Range) line.Range {
	return line.Between(e.line.StartOf(r.Start), e.line.EndOf(r.End))
}

// A Role is what a command can be to an operator or a selection.
type Role struct {
	Moves bool // it is a motion or a text object
	Lines int  // the direction in which it moves between lines, if it does
}

// Offer shows the pending operator the command after it. It returns the count that the command is to
// run with, and whether the operator has dealt with the command instead.
func (e *Editor) Offer(step Step, role Role) (count Count, taken bool) {
	op := e.operator
	if op.moving {
		return step.Count, false
	}
	op.moving = true
	counted := step.Count.Given
	if op.by.Count.Given {
		step.Count = Count{min(max(op.by.Count.N*step.Count.N, -maxCount), maxCount), true}
	}
	if n := len(e.steps); n > 0 {
		e.steps[n-1].Count = Count{N: 1} // the motion holds the whole count
	}
	switch {
	case step.Command == op.by.Command || step.Key == op.by.Key && !role.Moves:
		e.Note(step)
		e.operator = nil
		e.OperateOnLines(op.operation, step.Count.N)
	case role.Lines != 0 && (e.vim || e.line.MultiLine):
		e.Note(step)
		if !e.Down(role.Lines*step.Count.N, step.Key) {
			e.CancelOperator()
			e.host.Bell()
		}
	case role.Moves && (e.vim || step.Key != "\b"): // to GNU Readline, C-h moves but is no motion
		return step.Count, false
	case counted: // as in GNU Readline, the key that ends a count is never dropped
		e.dropOperator()
		e.host.Bell()
		return step.Count, false
	default:
		e.dropOperator()
	}
	return step.Count, true
}

// dropOperator ends an operator that was given no motion. As in GNU Readline, d, c or y is then the
// change to repeat, so that Repeat does not make an older one by surprise.
func (e *Editor) dropOperator() {
	if e.operator.operation <= Yank && len(e.steps) > 0 && !e.vim {
		e.memory.lastChange = change{steps: e.steps}
	}
	e.operator, e.steps = nil, nil
}

// Complete does the pending operation if its motion has been made, and reports whether it has.
func (e *Editor) Complete() bool {
	op := e.operator
	if !op.moving {
		return false
	}
	t := e.targetOf(op)
	e.operator = nil
	e.apply(op.operation, t)
	return true
}

func (e *Editor) targetOf(op *operator) target {
	l, text := e.line, e.line.Chars()
	t := target{Range: l.Range(op.from, l.Point()), origin: op.from}
	if op.object != nil {
		t.Range = l.Range(op.object.Start, op.object.End)
	}
	if op.object != nil || e.vim {
		t.origin = t.Start
	}
	if op.inclusive && (!e.vim || text.Rune(t.End) != '\n') {
		t.End = text.Next(t.End)
	}
	// Vim's rules for a motion over several lines. One that ends at the start of a line stops at the end of the line
	// before. If it also begins in the indentation it takes whole lines, and so does a deletion that leaves only blanks.
	if e.vim && !op.linewise && l.EndOf(t.Start) < t.End {
		stopsShort := !op.inclusive && t.End == l.StartOf(t.End)
		if stopsShort {
			t.End--
		}
		endsLine := motion.Skip(text, t.End, motion.IsBlank) == l.EndOf(t.End) && l.EndOf(t.Start) < t.End
		op.linewise = t.Start <= motion.FirstPrint(text, t.Start) && (stopsShort || endsLine && op.operation == Delete)
	}
	if op.linewise {
		t.Range, t.linewise = e.linesOf(t.Range), e.vim
	}
	return t
}

// CancelOperator gives up the pending operator, if there is one, and moves back to where it began.
func (e *Editor) CancelOperator() {
	if e.operator != nil {
		e.line.MoveTo(e.operator.from)
		e.operator = nil
	}
}

// noTarget rings for a motion that has failed. In one line, as in GNU Readline, its operator is still the change to repeat.
func (e *Editor) noTarget() {
	if e.operator != nil && !e.vim {
		e.Changed()
	}
	e.host.Bell()
	e.CancelOperator()
}

// include has the pending operator, if there is one, take the character at the end of its motion or not.
func (e *Editor) include(inclusive bool) {
	if e.operator != nil {
		e.operator.inclusive = inclusive
	}
}
