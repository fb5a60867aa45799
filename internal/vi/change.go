package vi

import (
	"strings"

	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// DeleteChars kills n characters from the cursor, or before it if n is negative, within the line.
func (e *Editor) DeleteChars(n int) {
	l := e.line
	to := min(max(l.Step(n), l.Start()), l.End())
	if e.vim {
		e.operateOn(Delete, func() { l.MoveTo(to) })
		return
	}
	e.Changed()
	if to == l.Point() || l.Chars().Count(to, l.Point()) < -n {
		e.host.Bell()
	}
	if to != l.Point() {
		e.delete(target{Range: line.Between(l.Point(), to)})
	}
}

// Substitute changes n characters.
func (e *Editor) Substitute(n int) {
	l := e.line
	if l.Len() == 0 {
		e.host.Bell()
	}
	e.apply(Change, target{Range: line.Between(l.Point(), min(l.Step(max(n, 0)), l.End())), origin: l.Point()})
}

// ReplaceChars puts char in place of each of n characters, or of each in the selection.
func (e *Editor) ReplaceChars(char string, n int) {
	l, selected := e.line, e.selection != nil
	r := line.Range{Start: l.Point(), End: min(l.Step(n), l.End())}
	if selected {
		t := e.takeSelection()
		r = t.Range
		l.MoveTo(t.origin)
	} else if e.vim && l.Chars().Count(r.Start, r.End) < n {
		e.host.Bell()
		return
	}
	e.Changed()
	if r.Start >= r.End {
		l.Together(e.host.Bell) // GNU Readline leaves an empty step to undo
		return
	}
	if !e.vim { // and kills the last that it replaces
		e.keep(target{Range: line.Between(l.Chars().Prev(r.End), r.End)}, false)
	}
	e.replaceEach(r, strings.ReplaceAll(char, "\r", "\n"))
	if selected {
		l.MoveTo(r.Start)
	} else {
		l.MoveTo(l.Step(-1))
	}
}

// replaceEach spares newlines. It takes two edits so that, as in GNU Readline, undoing it leaves the cursor
// after the first character.
func (e *Editor) replaceEach(r line.Range, char string) {
	l, t := e.line, e.line.Chars()
	if !l.Fits(len(char), t.Count(r.Start, r.End), r.End-r.Start) {
		return
	}
	second := t.Next(r.Start)
	var rest strings.Builder
	for pos := second; pos < r.End; pos = t.Next(pos) {
		if t.Byte(pos) == '\n' {
			rest.WriteByte('\n')
		} else {
			rest.WriteString(char)
		}
	}
	if t.Byte(r.Start) == '\n' {
		char = "\n"
	}
	l.Together(func() {
		l.Replace(r.Start, second, char)
		l.Replace(l.Point(), l.Point()+r.End-second, rest.String())
	})
}

// SwapCase swaps the case of n characters, and moves past them. In one line, as in GNU Readline, each letter is killed.
func (e *Editor) SwapCase(n int) {
	l := e.line
	if l.Point() == l.End() && e.vim {
		e.host.Bell()
		return
	}
	e.Changed()
	if t := l.Plain(); e.vim {
		l.Recase(l.Point(), min(t.Step(l.Point(), max(n, 0)), motion.LineEnd(t, l.Point())), line.Swapped)
		return
	}
	// A step for each letter shows only in the kill ring and in undo, so a large count takes most of them at once.
	// Past the end of the line it only swaps the last letter to and fro.
	const stepwise = 32
	there := l.Chars().Count(l.Point(), min(l.Step(n), l.End()))
	n = min(n, there+stepwise+(n-there)%2)
	if bulk := there - stepwise; bulk > 0 {
		l.Recase(l.Point(), l.Step(bulk), line.Swapped)
		n -= bulk
	}
	for ; n > 0 && l.Point() < l.End(); n-- {
		l.ExpandChip(l.Point())
		switch r := l.Under(); {
		case line.Swapped(r, false) != r:
			e.keep(target{Range: line.Between(l.Point(), e.AfterCursor())}, false)
			l.Recase(l.Point(), e.AfterCursor(), line.Swapped)
			e.keepOnCharacter()
		case l.Point() >= e.lastStop():
			e.host.Bell()
			return
		default:
			l.MoveTo(l.Step(1))
		}
	}
}
