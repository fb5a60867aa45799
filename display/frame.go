package display

import (
	"bytes"
	"slices"
	"sort"
	"unicode/utf8"
)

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

	// Terminals disagree on the width of some characters. The first of them begins at column disputedFrom,
	// and the last ends at disputedTo, which is 0 if there is none. Later columns are not the screen's.
	disputedFrom, disputedTo int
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

// copyRow appends a copy of a row.
func (f *frame) copyRow(from *row) {
	r := f.addRow()
	r.text, r.cells = append(r.text, from.text...), append(r.cells, from.cells...)
	r.soft, r.disputedFrom, r.disputedTo = from.soft, from.disputedFrom, from.disputedTo
}

func (r *row) clear() { *r = row{text: r.text[:0], cells: r.cells[:0]} }

func (r *row) disputed() bool { return r.disputedTo > 0 }

// cellAt returns the first cell that begins at or after col.
func (r *row) cellAt(col int) int {
	return sort.Search(len(r.cells), func(i int) bool { return r.colAt(i) >= col })
}

func (r *row) widthOf(i int) int { return r.colAt(i+1) - r.colAt(i) }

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

func (r *row) padTo(col int) {
	for r.width() < col {
		r.addByte(' ', 0)
	}
}

// addCell appends cell i of another row.
func (r *row) addCell(from *row, i int) {
	r.add(from.bytesOf(i), from.widthOf(i), from.cells[i].pen)
}

// addRow appends the cells of another row, as far as column limit.
func (r *row) addRow(from *row, limit int) {
	for i, start := 0, r.width(); i < len(from.cells) && start+from.colAt(i+1) <= limit; i++ {
		r.addCell(from, i)
	}
}

// bytePerColumn reports whether each cell is one byte and one column, as in ASCII text.
func (r *row) bytePerColumn() bool { return len(r.text) == len(r.cells) && r.width() == len(r.cells) }

// combines reports whether cell i is a character of several code points. Some terminals draw its later ones in
// another cell: st in the next, and Ghostty, in the last column, in the one before.
func (r *row) combines(i int) bool {
	_, size := utf8.DecodeRune(r.bytesOf(i))
	return size < len(r.bytesOf(i)) && r.widthOf(i) > 0 && utf8.Valid(r.bytesOf(i))
}

// combinesFrom reports whether cell first or a later one combines.
func (r *row) combinesFrom(first int) bool {
	for i := first; i < len(r.cells) && !r.bytePerColumn(); i++ {
		if r.combines(i) {
			return true
		}
	}
	return false
}

// looksLike reports whether cell i of r and cell j of other are the same but for their places.
func (r *row) looksLike(i int, other *row, j int) bool {
	return r.cells[i].pen == other.cells[j].pen && r.widthOf(i) == other.widthOf(j) && bytes.Equal(r.bytesOf(i), other.bytesOf(j))
}

// alikeBefore counts the cells before end, up to most, that look like those of other before otherEnd.
func (r *row) alikeBefore(end int, other *row, otherEnd, most int) (n int) {
	if r.bytePerColumn() && other.bytePerColumn() {
		text, otherText := r.text[end-most:end], other.text[otherEnd-most:otherEnd]
		cells, otherCells := r.cells[end-most:end], other.cells[otherEnd-most:otherEnd]
		i := most - 1
		for i >= 0 && text[i] == otherText[i] && cells[i].pen == otherCells[i].pen {
			i--
		}
		return most - 1 - i
	}
	for n < most && r.looksLike(end-1-n, other, otherEnd-1-n) {
		n++
	}
	return n
}

// difference returns the cells of r, from first up to end, that turn old into r.
func (r *row) difference(old *row) (first, end int) {
	common := min(len(r.cells), len(old.cells))
	if bytes.Equal(r.text, old.text) && slices.Equal(r.cells, old.cells) {
		return common, common
	}
	if r.bytePerColumn() && old.bytePerColumn() {
		for first < common && r.text[first] == old.text[first] && r.cells[first] == old.cells[first] {
			first++
		}
	}
	for first < common && r.looksLike(first, old, first) {
		first++
	}
	end = len(r.cells)
	if r.width() == old.width() {
		end -= r.alikeBefore(end, old, len(old.cells), common-first)
	}
	return first, end
}
