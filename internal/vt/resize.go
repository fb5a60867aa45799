package vt

import (
	"iter"
	"slices"
)

// Resize changes the size as tmux does. Soft-wrapped lines are wrapped anew, and the cursor stays on its character,
// or goes to the end of its line if it was beyond it. The bottom row stays at the bottom, even if blank, so rows
// gained by wrapping push the top into the scrollback, and rows saved bring it back.
//
// Where tmux would lose the cursor off the top, the rows at the bottom are dropped instead.
// Resize panics if the size is below 1x1.
func (s *Screen) Resize(cols, rows int) {
	checkSize(cols, rows)
	s.mu.Lock()
	defer s.mu.Unlock()

	// A shorter screen first gives up the rows below the cursor.
	kept := min(len(s.rows), max(rows, s.cursor.y+1))
	s.rows[kept-1].wrapped = s.rows[kept-1].wrapped && kept == len(s.rows)
	all := slices.Concat(s.scrollback, s.rows[:kept])
	s.cursor.y += len(s.scrollback)
	all = padRows(all, s.cols, rows)
	if cols != s.cols {
		all, s.cursor = reflow(all, s.cursor, cols)
		all = padRows(all, cols, rows)
	}
	top := min(len(all)-rows, s.cursor.y)
	s.cols, s.scrollback, s.rows = cols, all[:top:top], all[top:top+rows]
	s.cursor.y -= top
}

func padRows(all []row, cols, rows int) []row {
	for len(all) < rows {
		all = append(all, newRow(cols, style{}))
	}
	return all
}

// logicalLines yields each run of rows that soft wraps join.
func logicalLines(rows []row) iter.Seq[[]row] {
	return func(yield func([]row) bool) {
		start := 0
		for y, r := range rows {
			if r.wrapped && y < len(rows)-1 {
				continue
			}
			if !yield(rows[start : y+1]) {
				return
			}
			start = y + 1
		}
	}
}

// reflow wraps rows at a new width, and carries along a cursor whose y counts from the first of them.
func reflow(rows []row, old cursor, cols int) (out []row, moved cursor) {
	moved.pen = old.pen
	y := 0
	for line := range logicalLines(rows) {
		var chars []cell
		cursorAt := -1 // an index into chars
		for _, r := range line {
			if y == old.y {
				cursorAt = len(chars) + charsBefore(r, old)
			}
			for _, c := range r.used() {
				if !c.tail {
					chars = append(chars, c)
				}
			}
			y++
		}
		wrapped, at := wrap(chars, cursorAt, cols)
		if cursorAt >= 0 {
			moved.x, moved.y, moved.pendingWrap = at.x, len(out)+at.y, at.pendingWrap
		}
		out = append(out, wrapped...)
	}
	return out, moved
}

// charsBefore counts the characters of r that the cursor has passed.
func charsBefore(r row, cur cursor) (n int) {
	for x, c := range r.used() {
		if !c.tail && (cur.pendingWrap || x < cur.x) {
			n++
		}
	}
	return n
}

// wrap lays out one line by printing it, and finds the cursor's place: on chars[cursorAt], or after the last.
func wrap(chars []cell, cursorAt, cols int) (rows []row, at cursor) {
	page := New(cols, 1)
	for i, c := range chars {
		page.place(c)
		if i == cursorAt {
			at.x, at.y = page.cursor.x, len(page.scrollback)
			if !page.cursor.pendingWrap {
				at.x -= c.width()
			}
		}
	}
	if cursorAt == len(chars) {
		at = page.cursor
		at.y = len(page.scrollback)
	}
	return slices.Concat(page.scrollback, page.rows), at
}
