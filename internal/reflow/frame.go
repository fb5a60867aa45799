package reflow

import (
	"slices"

	"github.com/readline/readline/internal/cluster"
)

// A Frame is the part of the screen that a read occupies.
type Frame struct {
	Rows   []Row
	Cursor Place
}

// A Place counts from a Frame's top left. A Col equal to the screen's width is the state after writing the last column.
type Place struct{ Row, Col int }

// A Row is one row of a Frame.
type Row struct {
	Cells []Cell
	Soft  bool // the next row goes on from this one
}

// A Cell is one character, or an escape sequence, which has no width.
type Cell struct {
	Text     []byte
	Width    int
	Disputed bool   // terminals disagree on its width
	Style    uint16 // the Screen's own number for it
}

func (r *Row) width() (width int) {
	for _, c := range r.Cells {
		width += c.Width
	}
	return width
}

// A measure is one opinion on the width of a disputed character.
type measure func(char []byte) int

func leastWidth(char []byte) int {
	least, _, _ := cluster.Disputed(char)
	return least
}

func twoColumns([]byte) int { return 2 }

func (m measure) of(c Cell) int {
	if c.Disputed {
		return m(c.Text)
	}
	return c.Width
}

func (f *Frame) cursorColumn(m measure) (col int) {
	passed := 0
	for _, c := range f.Rows[f.Cursor.Row].Cells {
		if passed >= f.Cursor.Col {
			break
		}
		passed, col = passed+c.Width, col+m.of(c)
	}
	return col
}

// putCursorIn reports whether a terminal could give the cursor's column as col. Where a line ends at the margin,
// tmux and VTE keep the cursor on the full row and GNU Screen begins another; it moves the cursor to match.
func (f *Frame) putCursorIn(col, cols int) bool {
	switch at := f.Cursor; {
	case at.Col >= cols && col == 0:
		f.Rows = slices.Insert(slices.Clone(f.Rows), at.Row+1, Row{})
		f.Rows[at.Row].Soft, f.Cursor = true, Place{at.Row + 1, 0}
	case at.Col == 0 && col >= cols-1 && at.Row > 0 && f.Rows[at.Row-1].Soft:
		f.Cursor = Place{at.Row - 1, cols}
	default:
		return col == at.Col || at.Col >= cols && col >= cols-1
	}
	return true
}

func (f *Frame) disputed() bool {
	return slices.ContainsFunc(f.Rows, func(r Row) bool { return slices.ContainsFunc(r.Cells, func(c Cell) bool { return c.Disputed }) })
}

func (f *Frame) goesOnAfterCursor() bool {
	return f.Cursor.Row < len(f.Rows)-1 || f.Cursor.Col < f.Rows[f.Cursor.Row].width()
}

// wrapsBelowCursorLine reports whether widening can take rows away there. xterm.js then moves the cursor up,
// perhaps out of the frame.
func (f *Frame) wrapsBelowCursorLine() bool {
	_, end := f.lineAround(f.Cursor.Row)
	below := Frame{Rows: f.Rows[end:]}
	return below.softRows() > 0
}

// rowsFromCursor leaves out the empty rows at the end, which a terminal cannot tell from unused ones.
func (f *Frame) rowsFromCursor() int {
	end := len(f.Rows)
	for end > f.Cursor.Row+1 && len(f.Rows[end-1].Cells) == 0 {
		end--
	}
	return end - f.Cursor.Row
}

func (f *Frame) softRows() (n int) {
	for i := range f.Rows {
		if f.Rows[i].Soft {
			n++
		}
	}
	return n
}

// lineAround returns the rows, from first up to end, that soft wraps join with row i.
func (f *Frame) lineAround(i int) (first, end int) {
	first, end = i, i+1
	for first > 0 && f.Rows[first-1].Soft {
		first--
	}
	for end < len(f.Rows) && f.Rows[end-1].Soft {
		end++
	}
	return first, end
}

// rewrapped returns f as a terminal that carries the cursor shows it at a new width.
func (f *Frame) rewrapped(cols int, m measure) (out Frame) {
	at := Place{Row: -1}
	newRow := func() { out.Rows, at = append(out.Rows, Row{}), Place{at.Row + 1, 0} }
	makeRoom := func(width int) {
		if at.Col > 0 && at.Col+width > cols {
			out.Rows[at.Row].Soft = true
			newRow()
		}
	}
	for i, from := range f.Rows {
		if i == 0 || !f.Rows[i-1].Soft {
			newRow()
		} else if len(from.Cells) == 0 {
			makeRoom(1) // the row holds the blank that made the terminal wrap
		}
		col := 0
		for j, c := range from.Cells {
			width := m.of(c)
			// GNU Screen makes no row for the blanks that end a line, and to count too few rows is the safe mistake.
			// Rows under the cursor matter only in kitty and xterm.js, which do make one.
			if at.Col+width > cols && i < f.Cursor.Row && !from.Soft && !slices.ContainsFunc(from.Cells[j:], isInk) {
				break
			}
			makeRoom(width)
			if i == f.Cursor.Row && col <= f.Cursor.Col {
				out.Cursor = at
			}
			col, c.Width, at.Col = col+c.Width, width, at.Col+width
			out.Rows[at.Row].Cells = append(out.Rows[at.Row].Cells, c)
		}
		if i == f.Cursor.Row && col <= f.Cursor.Col {
			out.Cursor = at
		}
	}
	return out
}

func isInk(c Cell) bool { return string(c.Text) != " " }

// cutAt makes f what Screen.EraseFrom leaves of it when it goes to row i.
func (f *Frame) cutAt(i int) {
	f.Rows, f.Cursor = append(f.Rows[:i:i], Row{Cells: []Cell{{Text: []byte{' '}, Width: 1}}}), Place{i, 0}
}
