package vt

import (
	"iter"
	"slices"
)

// Resize changes the size as the Model says. In tmux, soft-wrapped lines are wrapped anew, and the cursor stays on its
// character, or goes to the end of its line if it was beyond it. The bottom row stays at the bottom, even if blank, so rows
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
		all, s.cursor = s.model.resize(all, s.cursor, cols)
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

// resize gives rows a new width, and moves a cursor whose y counts from the first of them.
func (m Model) resize(rows []row, old cursor, cols int) (out []row, moved cursor) {
	inPrompt := false
	for line := range logicalLines(rows) {
		hasCursor := 0 <= old.y && old.y < len(line)
		resized, at := reflow(line, old, cols)
		inPrompt = inPrompt || m.BlanksPrompt && line[0].prompt
		switch {
		case inPrompt:
			resized, at = padRows(nil, cols, len(line)), cursor{y: old.y}
		case m.Resizing == CutsRows, m.Resizing == SparesCursorLine && hasCursor:
			resized, at = cutRows(line, cols), cursor{x: min(old.x, cols-1), y: old.y}
		case m.Resizing == DropsCursor:
			at = cursor{x: min(old.x, cols-1)}
		}
		if hasCursor {
			moved = cursor{at.x, len(out) + at.y, old.pen, at.pendingWrap}
		} else if old.y < 0 && m.Resizing == SparesCursorLine {
			moved.y = max(moved.y+len(resized)-len(line), 0)
		}
		resized[0].prompt = line[0].prompt
		out = append(out, resized...)
		old.y -= len(line)
	}
	return out, moved
}

func cutRows(rows []row, cols int) (out []row) {
	for _, r := range rows {
		r.cut(cols)
		r.cells = slices.Concat(r.cells, newRow(cols, style{}).cells)[:cols]
		out = append(out, r)
	}
	return out
}

// reflow wraps one line anew, and carries along the cursor if its y is within the line.
func reflow(line []row, old cursor, cols int) ([]row, cursor) {
	var chars []cell
	cursorAt := -1 // an index into chars
	for y, r := range line {
		if y == old.y {
			cursorAt = len(chars) + charsBefore(r, old)
		}
		for _, c := range r.used() {
			if !c.tail {
				chars = append(chars, c)
			}
		}
	}
	return wrap(chars, cursorAt, cols)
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
