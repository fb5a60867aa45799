package display

import "bytes"

// A frame is the part of the screen that a read occupies.
type frame struct {
	rows   []row
	cursor place
}

// A place counts from the frame's top left. A col equal to the screen's width is the
// state after writing the last column, in which the next character wraps.
type place struct{ row, col int }

type row struct {
	text  []byte
	cells []cell
	soft  bool // the next row goes on from this one, so the two copy as one line
}

// A cell is one character, or an escape sequence from a prompt, which has no width.
type cell struct {
	end uint32 // where its bytes end in the row's text
	col uint16 // the column after it
	pen penID
}

// addRow appends an empty row, reusing the memory of an earlier frame.
func (f *frame) addRow() *row {
	if n := len(f.rows); n < cap(f.rows) {
		f.rows = f.rows[:n+1]
	} else {
		f.rows = append(f.rows, row{})
	}
	r := &f.rows[len(f.rows)-1]
	r.clear()
	return r
}

func (r *row) clear() { r.text, r.cells, r.soft = r.text[:0], r.cells[:0], false }

func (r *row) width() int { return r.colAt(len(r.cells)) }

// colAt returns the column where cell i begins.
func (r *row) colAt(i int) int {
	if i == 0 {
		return 0
	}
	return int(r.cells[i-1].col)
}

func (r *row) offsetAt(i int) uint32 {
	if i == 0 {
		return 0
	}
	return r.cells[i-1].end
}

func (r *row) bytesOf(i int) []byte { return r.text[r.offsetAt(i):r.cells[i].end] }

func (r *row) add(char []byte, width int, pen penID) {
	r.text = append(r.text, char...)
	r.cells = append(r.cells, cell{uint32(len(r.text)), uint16(r.width() + width), pen})
}

func (r *row) addByte(b byte, pen penID) { r.add([]byte{b}, 1, pen) }

func (r *row) padTo(col int, pen penID) {
	for r.width() < col {
		r.addByte(' ', pen)
	}
}

// addCell appends cell i of another row.
func (r *row) addCell(from *row, i int) {
	r.add(from.bytesOf(i), from.colAt(i+1)-from.colAt(i), from.cells[i].pen)
}

// addRow appends the cells of another row, as far as column limit.
func (r *row) addRow(from *row, limit int) {
	for i, start := 0, r.width(); i < len(from.cells) && start+from.colAt(i+1) <= limit; i++ {
		r.addCell(from, i)
	}
}

// sameCell reports whether cell i of r and cell j of other look alike and stand in the same place.
func (r *row) sameCell(i int, other *row, j int) bool {
	a, b := r.cells[i], other.cells[j]
	return a.col == b.col && a.pen == b.pen && r.colAt(i) == other.colAt(j) && bytes.Equal(r.bytesOf(i), other.bytesOf(j))
}

// difference returns the cells of r, from first up to end, that turn old into r.
func (r *row) difference(old *row) (first, end int) {
	for first < len(r.cells) && first < len(old.cells) && r.sameCell(first, old, first) {
		first++
	}
	end = len(r.cells)
	for oldEnd := len(old.cells); end > first && oldEnd > first && r.sameCell(end-1, old, oldEnd-1); oldEnd-- {
		end--
	}
	return first, end
}

// rewrapped returns f as a terminal that reflows shows it at a new width.
func (f *frame) rewrapped(cols int) (out frame) {
	var to *row
	for i := range f.rows {
		from := &f.rows[i]
		if i == 0 || !f.rows[i-1].soft {
			to = out.addRow()
		}
		for j := 0; j <= len(from.cells); j++ {
			// The start of an empty continuation row holds the blank that made the terminal wrap.
			need := min(1, i-j) * (1 - min(1, len(from.cells)))
			if j < len(from.cells) {
				need = from.colAt(j+1) - from.colAt(j)
			}
			if to.width() > 0 && to.width()+need > cols {
				to.soft = true
				to = out.addRow()
			}
			if i == f.cursor.row && from.colAt(j) <= f.cursor.col {
				out.cursor = place{len(out.rows) - 1, to.width()}
			}
			if j < len(from.cells) {
				to.addCell(from, j)
			}
		}
	}
	return out
}
