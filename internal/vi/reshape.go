package vi

import (
	"cmp"
	"strings"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// Join joins n lines, at least two, or those of the selection. As in Vim, one space takes the place
// of the indentation, but none follows a blank or comes before a closing parenthesis.
func (e *Editor) Join(n int) {
	l := e.line
	if e.selection != nil {
		t := e.takeSelection()
		l.MoveTo(t.origin)
		r := e.touched(t)
		n = 1 + motion.Lines(l.Chars(), r.Start, r.End)
	}
	t, start, pos := l.Chars(), l.Start(), l.End()
	if pos == l.Len() && n <= 2 {
		e.host.Bell()
		return
	}
	var joined buffer.Builder
	joined.Add(l.Copy(start, pos))
	seam, previous := start, line.Between(start, pos)
	for n = max(n, 2); n > 1 && pos < t.Len(); n-- {
		next := line.Between(motion.FirstPrint(t, pos+1), motion.LineEnd(t, pos+1))
		seam = start + joined.Len()
		afterBlank := previous.Start < previous.End && motion.IsBlank(t.Before(previous.End))
		if seam > start && !afterBlank && next.Start < next.End && t.Rune(next.Start) != ')' {
			joined.Add(buffer.Plain(" "))
		}
		joined.Add(l.Copy(next.Start, next.End))
		pos, previous = next.End, next
	}
	l.ReplaceClip(start, pos, joined.Clip())
	l.MoveTo(seam)
	e.Changed()
}

// touched returns the lines of a target. One that ends with a newline has no part of the line after it.
func (e *Editor) touched(t target) line.Range {
	if !t.linewise && t.Start < t.End && e.line.Chars().Before(t.End) == '\n' {
		t.End--
	}
	return e.linesOf(t.Range)
}

// shift moves the lines of a target right by so many levels, or left if that is negative. Empty lines stay empty.
func (e *Editor) shift(t target, levels int) {
	l, text := e.line, e.line.Chars()
	unit := cmp.Or(e.host.IndentUnit(), "    ")
	r := e.touched(t)
	var shifted buffer.Builder
	for start := r.Start; start <= r.End; {
		first, end := motion.FirstPrint(text, start), l.EndOf(start)
		if start < end {
			width := max(widthOf(text.Bytes[start:first])+levels*widthOf([]byte(unit)), 0)
			if !l.Fits(shifted.Len()+width/tabStop, 1, start-r.Start+first-start) {
				return
			}
			shifted.Add(buffer.Plain(blanksOf(width, unit[0] == '\t')))
		}
		shifted.Add(l.Copy(first, min(end+1, r.End)))
		start = end + 1
	}
	l.ReplaceClip(r.Start, r.End, shifted.Clip())
	l.MoveTo(r.Start)
	e.FirstPrint()
}

const tabStop = 8

func widthOf(blanks []byte) (width int) {
	for _, b := range blanks {
		if width++; b == '\t' {
			width = (width + tabStop - 1) / tabStop * tabStop
		}
	}
	return width
}

func blanksOf(width int, tabs bool) string {
	if tabs {
		return strings.Repeat("\t", width/tabStop) + strings.Repeat(" ", width%tabStop)
	}
	return strings.Repeat(" ", width)
}
