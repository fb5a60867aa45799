package vt

import "slices"

// A cell is one column of a row. The zero cell is blank and has never been written.
type cell struct {
	text  string // a grapheme cluster
	style style
	wide  bool // the left half of a wide character
	tail  bool // its right half
}

func (c cell) unused() bool { return c.text == "" && !c.tail }

func (c cell) width() int {
	if c.wide {
		return 2
	}
	return 1
}

// visible returns what the cell adds to its row's text.
func (c cell) visible() string {
	if c.unused() {
		return " "
	}
	return c.text
}

type row struct {
	cells   []cell
	wrapped bool // the text runs on into the next row
	prompt  bool // the open prompt begins here
}

func newRow(cols int, pen style) row {
	return row{cells: slices.Repeat([]cell{{style: pen}}, cols)}
}

// used returns the cells up to the last one written.
func (r *row) used() []cell {
	n := len(r.cells)
	for n > 0 && r.cells[n-1].unused() {
		n--
	}
	return r.cells[:n]
}

// cut blanks a wide character that straddles the left edge of column x.
func (r *row) cut(x int) {
	if x < len(r.cells) && r.cells[x].tail {
		blank := cell{text: " ", style: r.cells[x].style}
		r.cells[x-1], r.cells[x] = blank, blank
	}
}

// put stores c at column x. A screen one column wide has no room for a wide character's tail.
func (r *row) put(x int, c cell) {
	r.cut(x)
	r.cut(x + 1)
	if c.wide && x+1 < len(r.cells) {
		r.cut(x + 2)
		r.cells[x+1] = cell{style: c.style, tail: true}
	}
	r.cells[x] = c
}

func (r *row) erase(from, to int, pen style) {
	r.cut(from)
	r.cut(to)
	for x := from; x < to; x++ {
		r.cells[x] = cell{style: pen}
	}
}

// insert opens n blanks at column x, pushing cells off the right margin.
func (r *row) insert(x, n int, pen style) {
	cols := len(r.cells)
	r.cut(x)
	r.cut(cols - n)
	r.cells = slices.Insert(r.cells[:cols-n], x, newRow(n, pen).cells...)
}

// remove closes up n cells at column x, bringing blanks in at the right margin.
func (r *row) remove(x, n int, pen style) {
	r.cut(x)
	r.cut(x + n)
	r.cells = append(slices.Delete(r.cells, x, x+n), newRow(n, pen).cells...)
}
