package vi

import "github.com/readline/readline/internal/line"

// apply does an operation, once its target is known.
func (e *Editor) apply(operation Operation, t target) {
	l := e.line
	if e.vim {
		l.MoveTo(t.origin) // which is where undoing returns to
	}
	switch operation {
	case Delete:
		e.delete(t)
	case Change:
		if t.linewise && l.End() < t.End { // Vim undoes such a change to its second line
			l.MoveTo(min(l.End()+1+l.Point()-l.Start(), l.EndOf(l.End()+1)))
		}
		e.Change(func() {
			if !e.repeated || e.vim || e.register != "" { // as in GNU Readline, a repeated change kills nothing
				e.keep(t, false)
			}
			l.Delete(t.Start, t.End)
		})
	case Yank:
		e.keep(t, true)
		if l.MoveTo(t.origin); e.vim {
			return // Vim does not repeat it
		}
	case Indent:
		e.shift(t, e.levels())
	case Dedent:
		e.shift(t, -e.levels())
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
	switch {
	case e.vim:
		l.Together(func() { l.Delete(t.Start, t.End) })
	case t.Start < t.End:
		l.Delete(t.Start, t.End)
	default:
		l.MoveTo(t.Start)
	}
	if t.linewise {
		e.FirstPrint()
	}
}

func (e *Editor) recase(t target, to line.Casing) {
	e.line.Recase(t.Start, t.End, to)
	if e.line.MoveTo(t.Start); e.vim {
		e.line.MoveTo(t.origin)
	}
}

// levels returns how far a shift goes. Only for a selection is that the count, which otherwise is the motion's.
func (e *Editor) levels() int {
	if e.extent != nil {
		return max(e.command.Count.N, 1)
	}
	return 1
}
