package vi

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
)

// The registers that are not named by letters.
const (
	blackHole = "_"
	lastYank  = "0"
	unnamed   = `"`
)

// A clip is what a register holds.
type clip struct {
	text     string
	linewise bool
}

func (e *Editor) clipOf(t target) clip { return clip{e.line.Slice(t.Start, t.End), t.linewise} }

// ChooseRegister has the next command use the register of that name. A capital appends to it.
func (e *Editor) ChooseRegister(name string) {
	lower := strings.ToLower(name)
	isLetter := len(name) == 1 && "a" <= lower && lower <= "z"
	if !isLetter && name != blackHole && name != lastYank && name != unnamed {
		e.host.Bell()
		return
	}
	e.register, e.awaitsCommand = strings.TrimPrefix(name, unnamed), true
}

// AwaitsCommand reports whether a register has been chosen, and its command has not come.
func (e *Editor) AwaitsCommand() bool { return e.awaitsCommand }

// CommandCame ends that wait.
func (e *Editor) CommandCame() { e.awaitsCommand = false }

// Registers yields the name and the text of each register that holds any, the unnamed one last.
func (e *Editor) Registers() iter.Seq2[string, string] {
	return func(yield func(name, text string) bool) {
		for _, name := range slices.Sorted(maps.Keys(e.memory.registers)) {
			if text := e.memory.registers[name].text; text != "" && !yield(name, text) {
				return
			}
		}
		if text, _ := e.kills.Top(); text != "" {
			yield(unnamed, text)
		}
	}
}

// keep saves text that has been deleted or yanked.
func (e *Editor) keep(c clip, yanked bool) {
	m := e.memory
	if e.register == blackHole || c == (clip{}) {
		return
	}
	if m.registers == nil {
		m.registers = map[string]clip{}
	}
	c.text = e.line.Expand(c.text)
	name := strings.ToLower(e.register)
	if name != e.register {
		c = m.registers[name].followedBy(c)
	}
	switch {
	case name != "":
		m.registers[name] = c
	case yanked:
		m.registers[lastYank] = c
	}
	e.kills.Push(c.text)
	m.killedLine = ""
	if c.linewise {
		m.killedLine = c.text
	}
}

func (c clip) followedBy(next clip) clip {
	if len(c.text)+len(next.text) >= buffer.Limit {
		return next
	}
	linewise := c.linewise || next.linewise
	if linewise && c.text != "" {
		c.text += "\n"
	}
	return clip{c.text + next.text, linewise}
}

// fetch returns the text to put.
func (e *Editor) fetch() (clip, bool) {
	if e.register != "" {
		c, ok := e.memory.registers[strings.ToLower(e.register)]
		return c, ok
	}
	text, ok := e.kills.Top()
	return clip{text, text != "" && text == e.memory.killedLine}, ok
}

// Put inserts n copies of the register after the cursor or before it, or one in place of the selection.
// It reports false if the register is empty. It returns what it has inserted, if that was not whole lines.
func (e *Editor) Put(after bool, n int) (chars *line.Range, ok bool) {
	l := e.line
	c, ok := e.fetch()
	c.text = l.Fold(c.text)
	if after && e.selection == nil && !c.linewise {
		l.MoveTo(e.AfterCursor())
	}
	switch {
	case !ok:
		return nil, false
	case e.selection != nil:
		t := e.takeSelection()
		e.register = ""
		e.keep(e.clipOf(t), false)
		l.Replace(t.Start, t.End, c.text)
		l.MoveTo(max(l.Step(-1), t.Start))
	case c.linewise:
		e.putLines(c.text, after, n)
	default:
		chars = new(e.putChars(c.text, n))
	}
	e.Changed()
	return chars, true
}

// putChars leaves the cursor on the last character, or as Vim does on the first if there are several lines.
func (e *Editor) putChars(text string, n int) line.Range {
	l := e.line
	l.SetMark(l.Point())
	l.InsertTimes(text, n)
	inserted := l.Region()
	if l.Start() > l.Mark() {
		l.MoveTo(l.Mark())
	} else {
		e.stepBack()
	}
	return inserted
}

func (e *Editor) putLines(text string, after bool, n int) {
	l := e.line
	first := l.Start()
	if after {
		l.MoveTo(l.End())
		first, text = l.Point()+1, "\n"+text
	} else {
		l.MoveTo(first)
		text += "\n"
	}
	l.InsertTimes(text, n)
	l.MoveTo(first)
	e.FirstPrint()
}
