package display

import (
	"math"
	"slices"
	"sort"

	"github.com/readline/readline/internal/cluster"
)

// A rowStart is all that is needed to lay out the text from the start of a row.
type rowStart struct {
	pos      int
	line     int  // counted from 1
	overflow int  // columns of the character at pos that did not fit on the row before
	opens    bool // the row begins its line, and so has a prompt
}

// A rowWalk is what a walk along one row found.
type rowWalk struct {
	next     rowStart
	more     bool // there is a next row
	pointCol int
	right    *row // the prompt at the row's right end
}

// noStop lets a walk go as far as the margin.
const noStop = math.MaxInt

// wraps reports whether the next row goes on with the same line.
func (w *rowWalk) wraps() bool { return w.more && !w.next.opens }

// measure finds where rows begin, until it knows row n or the last.
func (l *layout) measure(n int) {
	for !l.ended && len(l.starts) <= n {
		w := l.walk(l.starts[len(l.starts)-1], 0, nil)
		l.ended = !w.more
		if w.more {
			l.starts = append(l.starts, w.next)
		}
	}
}

// rowOf returns the row of text on which the character at pos begins.
func (l *layout) rowOf(pos int) int {
	for !l.ended && l.starts[len(l.starts)-1].pos <= pos {
		l.measure(len(l.starts))
	}
	return sort.Search(len(l.starts), func(i int) bool {
		s := l.starts[i]
		return s.pos > pos || s.pos == pos && s.overflow > 0
	}) - 1
}

// walk lays out one row of text into r, or only measures it if r is nil. It finds the column of point.
func (l *layout) walk(at rowStart, point int, r *row) rowWalk {
	stop := noStop
	if l.basis.wordWrap {
		full := l.walkTo(at, stop, point, nil)
		if full.wraps() && full.next.overflow == 0 {
			stop = l.wordBreak(at, full.next.pos)
		}
	}
	return l.walkTo(at, stop, point, r)
}

// walkTo ends the row at the margin, or before the character at stop.
func (l *layout) walkTo(at rowStart, stop, point int, r *row) (w rowWalk) {
	left, right := l.endsOf(at)
	if r != nil {
		r.addRow(left, l.cols)
	}
	w.right = right
	text, pos, col, edge := l.text.Bytes, at.pos, left.width(), l.textEdge(right, left.disputed())
	wrap := func(overflow int) rowWalk {
		l.brokeEarly = l.brokeEarly || edge < l.cols || col < edge && overflow == 0
		if edge == l.cols && r != nil { // otherwise nobody knows how much would fill the row, so a newline ends it
			r.padTo(l.cols)
			r.soft = true
		}
		w.next, w.more = rowStart{pos: pos, line: at.line, overflow: overflow}, true
		return w
	}
	for overflow := at.overflow; col < edge && pos < stop; overflow = 0 {
		if pos <= point {
			w.pointCol = col
		}
		if pos == len(text) {
			return w
		}
		n := plainRun(text[pos:], min(edge-col, stop-pos))
		if n > 0 {
			if pos <= point {
				w.pointCol += min(point-pos, n-1)
			}
			if r != nil {
				l.addPlain(r, pos, n)
			}
			pos, col = pos+n, col+n
			continue
		}
		if text[pos] == '\n' {
			w.next, w.more = rowStart{pos: pos + 1, line: at.line + 1, opens: true}, true
			return w
		}
		if r == nil && point < pos && l.metrics.Ruler == nil && !l.text.Bytewise && !l.view.SevenBit {
			if size, width := cluster.CommonRun(text[pos:], stop-pos, edge-col); size > 0 {
				pos, col = pos+size, col+width
				continue
			}
		}
		end := l.text.Next(pos)
		standIn, width, disputed := l.textGlyph(text[pos:end], col)
		if overflow > 0 {
			standIn, width, _ = l.textGlyph(text[pos:end], 0) // a tab is widest there
			standIn, width = standIn[width-overflow:], overflow
		}
		if disputed {
			edge = l.textEdge(right, true)
		}
		if standIn == "" && width > edge-col && pos == at.pos && !at.opens { // the row's prompts leave it no room
			standIn, width = "?", 1
		}
		fits := min(width, edge-col)
		switch {
		case standIn == "" && fits < width:
			return wrap(0)
		case r != nil && standIn == "":
			r.add(text[pos:end], width, l.penAt(pos))
		case r != nil:
			for i := range fits {
				r.addByte(standIn[i], l.penAt(pos))
			}
		}
		if fits < width {
			return wrap(width - fits)
		}
		pos, col = end, col+width
	}
	return wrap(0)
}

// endsOf returns what a row begins and ends with.
func (l *layout) endsOf(at rowStart) (left, right *row) {
	if at.line > 1 || !at.opens {
		return l.rowPrompts(at)
	}
	at.opens = !l.prompt.wrapped
	_, right = l.rowPrompts(at)
	return l.prompt.last(), right
}

// plainRun counts the printable ASCII characters at the start of text, up to most.
func plainRun(text []byte, most int) int {
	n := 0
	for _, b := range text[:min(most, len(text))] {
		if b-' ' >= 0x7f-' ' {
			break
		}
		n++
	}
	if n > 0 && n < len(text) && text[n] >= 0x80 {
		n-- // a mark may join the last one
	}
	return n
}

func (l *layout) addPlain(r *row, pos, n int) {
	next := cell{end: uint32(len(r.text)), col: uint16(r.width())}
	r.text = append(r.text, l.text.Bytes[pos:pos+n]...)
	first := len(r.cells)
	r.cells = slices.Grow(r.cells, n)[:first+n]
	cells := r.cells[first:]
	for i, pen := range l.ink[pos-l.inkFrom:][:len(cells)] {
		cells[i] = cell{next.end + uint32(i) + 1, next.col + uint16(i) + 1, pen}
	}
}
