// Package vi edits a line as vi does. It owns insertions, the grammar of operators and counts, the selection,
// registers, marks and the change to repeat. In a text of one line, the commands that GNU Readline has follow it.
// The others follow Vim, and so do all in a text of several lines.
package vi

import (
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/killring"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// A Host is the editor that vi is part of.
type Host interface {
	Bell()
	// InCommandMode reports whether keys are commands, and SetCommandMode makes them so, or text.
	InCommandMode() bool
	SetCommandMode(on bool)
	// IndentUnit returns one level of indentation, or "" if the application names none.
	IndentUnit() string
	// ReadChar has the next key given to then, unless it cancels.
	ReadChar(then func(char string))
}

// Memory is what vi keeps from read to read. The zero Memory is ready to use.
type Memory struct {
	lastChange change
	inserted   buffer.Clip // what was last typed in insert mode
	lastFind   charFind
	registers  map[string]killring.Kill
}

// An Editor is vi's state during one read.
type Editor struct {
	memory *Memory
	line   *line.Line
	kills  *killring.Ring
	host   Host

	marks               map[string]int
	insertion           insertion
	plainInsertionEnded bool       // the last insertion was begun by i, a, A or I
	operator            *operator  // waiting for its motion, or nil
	selection           *selection // or nil
	goal                goal

	// These describe the command being typed.
	vim           bool // it began in a text of several lines
	command       Step
	extent        *extent // of the selection that it has taken
	steps         []Step
	changed       bool
	repeated      bool // Repeat is playing it
	register      string
	awaitsCommand bool // the register has just been chosen
}

// New returns an Editor for l. The top of kills is the unnamed register.
func New(l *line.Line, memory *Memory, kills *killring.Ring, host Host) *Editor {
	l.ByLines = host.InCommandMode
	return &Editor{memory: memory, line: l, kills: kills, host: host}
}

// Cancel gives up the pending operator, the selection and the chosen register.
func (e *Editor) Cancel() { e.operator, e.selection, e.awaitsCommand = nil, nil, false }

// Settle ends a command, and keeps it for Repeat if it was a change. With onCharacter, command mode
// moves the cursor back from the end of its line.
func (e *Editor) Settle(onCharacter bool) {
	if e.changed {
		e.memory.lastChange = change{steps: e.steps, extent: e.extent}
	}
	if onCharacter {
		e.keepOnCharacter()
	}
	if e.goal.point != e.line.Point() {
		e.goal = goal{}
	}
	e.steps, e.extent, e.changed, e.repeated, e.register = nil, nil, false, false, ""
}

// Stops returns how far the cursor may go. In command mode it stays on its line, and on a character
// unless an operator is pending.
func (e *Editor) Stops() line.Range {
	if !e.host.InCommandMode() {
		return line.Between(0, e.line.Len())
	}
	return line.Between(e.line.Start(), e.lastStop())
}

func (e *Editor) lastStop() int {
	l := e.line
	if e.operator != nil || !e.host.InCommandMode() || e.selection != nil && e.vim {
		return l.End()
	}
	return max(l.Chars().Prev(l.End()), l.Start())
}

func (e *Editor) keepOnCharacter() {
	if e.host.InCommandMode() {
		e.line.MoveTo(min(e.line.Point(), e.lastStop()))
	}
}

// AfterCursor returns the end of the character under the cursor, within the line.
func (e *Editor) AfterCursor() int { return min(e.line.Step(1), e.line.End()) }

// stepBack moves the cursor onto the character before it, within the line.
func (e *Editor) stepBack() { e.line.MoveTo(max(e.line.Step(-1), e.line.Start())) }

// FirstPrint moves to the first character of the line that is not a blank.
func (e *Editor) FirstPrint() {
	l := e.line
	l.MoveTo(motion.Skip(l.Chars(), l.Start(), motion.IsBlank))
	if e.vim && l.Point() == l.End() {
		e.stepBack()
	}
}
