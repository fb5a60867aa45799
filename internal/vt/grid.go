package vt

import "slices"

func (s *Screen) row() *row { return &s.rows[s.cursor.y] }

// moveTo moves the cursor, stopping at the screen's edges.
func (s *Screen) moveTo(x, y int) {
	s.cursor.x = max(0, min(x, s.cols-1))
	s.cursor.y = max(0, min(y, len(s.rows)-1))
	s.cursor.pendingWrap, s.extendable = false, false
}

func (s *Screen) lineFeed() {
	if s.cursor.y == len(s.rows)-1 {
		s.scrollback = append(s.scrollback, s.rows[0])
		s.rows = append(s.rows[1:], newRow(s.cols, s.cursor.pen))
	}
	s.moveTo(s.cursor.x, s.cursor.y+1)
}

func (s *Screen) reverseLineFeed() {
	if s.cursor.y == 0 {
		s.rows = slices.Insert(s.rows[:len(s.rows)-1], 0, newRow(s.cols, s.cursor.pen))
	}
	s.moveTo(s.cursor.x, s.cursor.y-1)
}

// erase blanks columns from up to to of row y. It breaks a soft wrap wherever a common terminal does: xterm when
// the row's end is erased, tmux also when the whole of the row wrapped into is.
func (s *Screen) erase(y, from, to int) {
	s.rows[y].erase(from, to, s.cursor.pen)
	if to < s.cols {
		return
	}
	s.rows[y].wrapped = false
	switch {
	case from > 0:
	case y > 0:
		s.rows[y-1].wrapped = false
	case len(s.scrollback) > 0:
		s.scrollback[len(s.scrollback)-1].wrapped = false
	}
}

// The arguments of EL and ED.
const (
	eraseToEnd = iota
	eraseToStart
	eraseAll
	eraseScrollback
)

func (s *Screen) eraseInLine(part int) (known bool) {
	switch part {
	case eraseToEnd:
		s.erase(s.cursor.y, s.cursor.x, s.cols)
	case eraseToStart:
		s.erase(s.cursor.y, 0, s.cursor.x+1)
	case eraseAll:
		s.erase(s.cursor.y, 0, s.cols)
	default:
		return false
	}
	return true
}

func (s *Screen) eraseInDisplay(part int) (known bool) {
	if part == eraseScrollback {
		s.scrollback = nil
		return true
	}
	if !s.eraseInLine(part) {
		return false
	}
	for y := range s.rows {
		if y < s.cursor.y && part != eraseToEnd || y > s.cursor.y && part != eraseToStart {
			s.erase(y, 0, s.cols)
		}
	}
	return true
}
