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

	if s.model.SinksCursor && (cols != s.cols || rows != len(s.rows)) {
		s.resizeFromTop(cols, rows)
		return
	}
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

// resizeFromTop writes the rows that are in use anew from the top of the screen, as kitty does.
func (s *Screen) resizeFromTop(cols, rows int) {
	used := len(s.rows)
	for used > s.cursor.y+1 && len(s.rows[used-1].used()) == 0 {
		used--
	}
	scrollback, _ := s.model.resize(s.scrollback, cursor{y: -1}, cols)
	s.cursor.y += len(s.scrollback)
	all, moved := s.model.resize(slices.Concat(s.scrollback, s.rows[:used]), s.cursor, cols)
	oldTop := min(len(scrollback), moved.y)
	top := max(oldTop, len(all)-rows)
	moved.y = min(moved.y-oldTop, rows-1)
	s.cols, s.cursor, s.scrollback, s.rows = cols, moved, all[:top:top], padRows(all[top:], cols, rows)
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
	if m.Resizing == SparesCursorLine {
		return spareCursorLine(rows, old, cols)
	}
	inPrompt := false
	for line := range logicalLines(rows) {
		hasCursor := 0 <= old.y && old.y < len(line)
		if m.BlanksCursorRow && hasCursor && line[0].prompt {
			line[old.y].erase(0, len(line[old.y].cells), style{})
		}
		resized, at := reflow(line, old, cols)
		inPrompt = inPrompt || m.BlanksPrompt && line[0].prompt
		switch {
		case inPrompt:
			resized, at = padRows(nil, cols, len(line)), cursor{y: old.y}
		case m.Resizing == CutsRows:
			resized, at = cutRows(line, cols), cursor{x: min(old.x, cols-1), y: old.y}
		case m.Resizing == DropsCursor:
			at = cursor{x: min(old.x, cols-1)}
		case m.Slips == SlipsAtFullRow:
			at.pendingWrap = false
		case m.Slips == SlipsAtMargin && hasCursor && old.x >= len(line[old.y].used()):
			if _, start := reflow(line, cursor{y: old.y}, cols); start.y < at.y || at.pendingWrap {
				at = cursor{x: cols - 1, y: start.y}
			}
		}
		if hasCursor {
			moved = cursor{at.x, len(out) + at.y, old.pen, at.pendingWrap}
		}
		resized[0].prompt = line[0].prompt
		out = append(out, resized...)
		old.y -= len(line)
	}
	return out, moved
}

// spareCursorLine goes from the bottom up, as xterm.js does. Each row gained or lost moves the cursor,
// and in narrowing the line that is spared is the one that the cursor has reached by then.
func spareCursorLine(rows []row, old cursor, cols int) (out []row, moved cursor) {
	moved = cursor{x: min(old.x, cols-1), y: old.y, pen: old.pen}
	narrowing, end := cols < len(rows[0].cells), len(rows)
	for _, line := range slices.Backward(slices.Collect(logicalLines(rows))) {
		first, spared := end-len(line), old.y
		if narrowing {
			spared = moved.y
		}
		resized, _ := reflow(line, cursor{y: -1}, cols)
		if first <= spared && spared < end {
			resized = cutRows(line, cols)
		}
		moved.y += len(resized) - len(line)
		out, end = append(resized, out...), first
	}
	moved.y = max(moved.y, 0)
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
