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
)

// maxCount bounds the product of an operator's count and its motion's.
const maxCount = 1_000_000

// A target is the text that an operator works on.
type target struct {
	line.Range
	linewise bool
	origin   int // where a yank leaves the cursor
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

// OperateToEnd works on the rest of the line.
func (e *Editor) OperateToEnd(operation Operation) {
	l := e.line
	e.apply(operation, target{Range: line.Between(l.Point(), l.End()), origin: l.Point()})
}

// OperateOnLines works on n lines from the cursor's.
func (e *Editor) OperateOnLines(operation Operation, n int) {
	last := e.line.Point()
	if e.line.MultiLine {
		last, _ = motion.Line(e.line.Chars(), last, max(n-1, 0))
	}
	e.apply(operation, e.linesOf(line.Between(e.line.Point(), last)))
}

// linesOf returns the lines that hold a range. Only a text of several lines has linewise targets.
func (e *Editor) linesOf(r line.Range) target {
	l := e.line
	return target{line.Between(l.StartOf(r.Start), l.EndOf(r.End)), l.HasLines(), l.Point()}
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
	case role.Lines != 0 && e.line.MultiLine:
		e.Note(step)
		op.linewise = true
		if n := role.Lines * step.Count.N; e.line.MoveDown(n, e.line.Column()) != n {
			e.CancelOperator()
			e.host.Bell()
		}
	case role.Moves:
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
	if e.operator.operation <= Yank && len(e.steps) > 0 {
		e.memory.lastChange = e.steps
	}
	e.operator, e.steps = nil, nil
}

// Complete does the pending operation if its motion has been made, and reports whether it has.
func (e *Editor) Complete() bool {
	op := e.operator
	if !op.moving {
		return false
	}
	t := target{Range: e.line.Range(op.from, e.line.Point()), origin: op.from}
	switch {
	case op.object != nil:
		t.Range, t.origin = e.line.Range(op.object.Start, op.object.End), op.object.Start
	case op.linewise:
		t = e.linesOf(t.Range)
	case op.inclusive:
		t.End = e.line.Chars().Next(t.End)
	}
	e.operator = nil
	e.apply(op.operation, t)
	return true
}

// CancelOperator gives up the pending operator, if there is one, and moves back to where it began.
func (e *Editor) CancelOperator() {
	if e.operator != nil {
		e.line.MoveTo(e.operator.from)
		e.operator = nil
	}
}

// noTarget rings for a motion that has failed. As in GNU Readline, its operator is still the change to repeat.
func (e *Editor) noTarget() {
	if e.operator != nil {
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

func (e *Editor) apply(operation Operation, t target) {
	l := e.line
	switch operation {
	case Delete:
		e.delete(t)
	case Change:
		e.Change(func() {
			if !e.repeated || e.register != "" { // as in GNU Readline, a repeated change kills nothing
				e.keep(t, false)
			}
			l.Delete(t.Start, t.End)
		})
	case Yank:
		e.keep(t, true)
		l.MoveTo(t.origin)
	case UpCase:
		e.recase(t, line.Upper)
	case DownCase:
		e.recase(t, line.Lower)
	case SwapCase:
		e.recase(t, line.Swapped)
	case Surround:
		e.surround(t)
		return
	}
	e.Changed()
}

func (e *Editor) delete(t target) {
	l := e.line
	e.keep(t, false)
	switch {
	case !t.linewise:
	case t.End < l.Len():
		t.End++
	case t.Start > 0:
		t.Start--
	}
	l.MoveTo(t.Start)
	if t.Start < t.End {
		l.Delete(t.Start, t.End)
	}
	if t.linewise {
		e.FirstPrint()
	}
}

func (e *Editor) recase(t target, to line.Casing) {
	e.line.Recase(t.Start, t.End, to)
	e.line.MoveTo(t.Start)
	if t.linewise {
		e.FirstPrint()
	}
}
