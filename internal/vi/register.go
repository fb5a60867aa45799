package vi

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/killring"
	"github.com/readline/readline/internal/line"
)

// The registers that are not named by letters.
const (
	blackHole = "_"
	lastYank  = "0"
	unnamed   = `"`
)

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
			if text := e.memory.registers[name].Text; text != "" && !yield(name, text) {
				return
			}
		}
		if top, _ := e.kills.Top(); top.Text != "" {
			yield(unnamed, top.Text)
		}
	}
}

// keep saves text that is about to be deleted, or has been yanked.
func (e *Editor) keep(t target, yanked bool) {
	if e.register == blackHole || t.Start == t.End && !t.linewise {
		return
	}
	k := killring.Kill{Clip: e.line.Copy(t.Start, t.End), Linewise: t.linewise}
	name := strings.ToLower(e.register)
	if name == "" && yanked {
		name = lastYank
	}
	if name != "" {
		k = e.store(name, k, e.register != "" && name != e.register)
	}
	e.kills.Push(k, e.line.Budget())
}

// store puts k in a register or appends it, and returns the result. If the registers together would pass
// their budget it refuses, and k goes only to the kill ring.
func (e *Editor) store(name string, k killring.Kill, appends bool) killring.Kill {
	m, whole := e.memory, k
	if m.registers == nil {
		m.registers = map[string]killring.Kill{}
	}
	if old, ok := m.registers[name]; ok && appends {
		whole.Linewise = k.Linewise || old.Linewise
		if whole.Linewise {
			old.Clip = buffer.Join(old.Clip, newline())
		}
		whole.Clip = buffer.Join(old.Clip, k.Clip)
	}
	total := whole.Size()
	for other, held := range m.registers {
		if other != name {
			total += held.Size()
		}
	}
	switch {
	case total <= e.line.Budget():
		m.registers[name] = whole
		return whole
	case e.register == "": // nobody asked for this copy
		delete(m.registers, name)
	default:
		e.line.Refuse(line.TooLong("the registers together", e.line.Budget()))
	}
	return k
}

func newline() buffer.Clip { return buffer.Plain("\n") }

// fetch returns the text to put.
func (e *Editor) fetch() (killring.Kill, bool) {
	if e.register != "" {
		c, ok := e.memory.registers[strings.ToLower(e.register)]
		return c, ok
	}
	return e.kills.Top()
}

// Put inserts n copies of the register after the cursor or before it, or one in place of the selection.
// It reports false if the register is empty. It returns what it has inserted, if that was not whole lines.
func (e *Editor) Put(after bool, n int) (chars *line.Range, ok bool) {
	l := e.line
	c, ok := e.fetch()
	if e.vim && ok && e.selection == nil {
		defer l.Group()() // so that undoing returns to the cursor
	}
	if after && e.selection == nil && !c.Linewise && (ok || !e.vim) {
		l.MoveTo(e.AfterCursor())
	}
	switch {
	case !ok:
		return nil, false
	case e.selection != nil:
		e.putOver(e.takeSelection(), c)
		return nil, true
	case c.Linewise:
		e.putLines(c.Clip, after, n)
	default:
		chars = new(e.putChars(c.Clip, n))
	}
	e.Changed()
	return chars, true
}

// putOver puts k in place of a selection, which it kills. Whole lines stay lines of their own.
func (e *Editor) putOver(t target, k killring.Kill) {
	l, first := e.line, t.Start
	e.register = ""
	e.keep(t, false)
	l.MoveTo(t.origin)
	if k.Linewise && !t.linewise && e.vim {
		k.Clip, first = buffer.Join(newline(), k.Clip, newline()), first+1
	}
	l.ReplaceClip(t.Start, t.End, k.Clip)
	switch {
	case k.Linewise || t.linewise:
		l.MoveTo(first)
		e.FirstPrint()
	case l.Start() > first:
		l.MoveTo(first)
	default:
		l.MoveTo(max(l.Step(-1), first))
	}
}

// putChars leaves the cursor on the last character, or as Vim does on the first if there are several lines.
func (e *Editor) putChars(text buffer.Clip, n int) line.Range {
	l := e.line
	l.SetMark(l.Point())
	l.InsertClip(text, n)
	inserted := l.Region()
	if l.Start() > l.Mark() {
		l.MoveTo(l.Mark())
	} else {
		e.stepBack()
	}
	return inserted
}

func (e *Editor) putLines(text buffer.Clip, after bool, n int) {
	l := e.line
	first := l.Start()
	if after {
		l.MoveTo(l.End())
		first, text = l.Point()+1, buffer.Join(newline(), text)
	} else {
		l.MoveTo(first)
		text = buffer.Join(text, newline())
	}
	l.InsertClip(text, n)
	l.MoveTo(first)
	e.FirstPrint()
}
