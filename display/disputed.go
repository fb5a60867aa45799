package display

import (
	"fmt"

	"github.com/readline/readline/internal/cluster"
)

// Terminals disagree on the width of such characters as ❤️, 👍🏽 and कि, and over ssh nothing says which
// terminal this is. So the layout leaves room for the widest opinion, and the writer counts no columns across them.

// disputes reports whether the width of char is in dispute, and returns the most that it can be.
func (l *layout) disputes(char []byte) (most int, disputed bool) {
	if l.metrics.Ruler != nil || l.text.Bytewise {
		return 0, false
	}
	_, most, disputed = cluster.Disputed(char)
	return most, disputed
}

// margin returns how many columns of a row may be used. A disputed row never takes the last,
// since the writer could not tell whether the next character will wrap.
func margin(cols int, disputed bool) int {
	if disputed {
		return cols - 1
	}
	return cols
}

// dispute notes that cell i is disputed, and that no later one is so far.
func (r *row) dispute(i int) {
	if !r.disputed() {
		r.disputedFrom = r.colAt(i)
	}
	r.disputedTo = r.colAt(i + 1)
}

// realign makes the columns of r the screen's again from its present end, by an absolute move.
// What follows is drawn again with every change after a disputed character.
func (r *row) realign() {
	r.add(fmt.Appendf(nil, "%s\r\x1b[%dC", eraseRight, r.width()), 0, 0)
	r.disputedTo = r.width() + 1
}

// markDisputed finds the disputed cells of a finished row. Hints and menus are aligned by the
// commonest widths, so it also drops what could cross the margin on another terminal.
func (l *layout) markDisputed(r *row) {
	if len(r.text) == len(r.cells) || r.disputed() {
		return
	}
	excess := 0
	for i := range r.cells {
		most, disputed := l.disputes(r.bytesOf(i))
		disputed = disputed && r.widthOf(i) > 0 // not an escape sequence of a prompt
		if disputed {
			excess += max(most-r.widthOf(i), 0)
		}
		if r.colAt(i+1)+excess > margin(l.cols, disputed || r.disputed()) {
			r.text, r.cells = r.text[:r.offsetAt(i)], r.cells[:i]
			return
		}
		if disputed {
			r.dispute(i)
		}
	}
}
