package vt

import (
	"github.com/mattn/go-runewidth"
	"github.com/rivo/uniseg"
)

// clusterWidth returns the columns that a grapheme cluster takes, whatever the locale: 0, 1 or 2.
func clusterWidth(cluster string) int {
	widths := runewidth.Condition{StrictEmojiNeutral: true}
	return min(widths.StringWidth(cluster), 2)
}

// joins reports whether char continues cluster.
func joins(cluster, char string) bool {
	if len(cluster) == 1 && len(char) == 1 {
		return false
	}
	return uniseg.GraphemeClusterCount(cluster+char) == 1
}

// print draws one character, in a cell of its own or as part of the last.
func (s *Screen) print(char string) {
	if s.model.Widths != ByCluster {
		s.printRune(char)
		return
	}
	width := clusterWidth(char)
	x, hasPrevious := s.previousColumn()
	switch {
	case hasPrevious && (width == 0 || s.extendable && joins(s.row().cells[x].text, char)):
		s.extend(x, char, clusterWidth(s.row().cells[x].text+char))
	case width > 0:
		s.place(cell{text: char, style: s.cursor.pen, wide: width == 2})
	}
}

// previousColumn finds the character that the cursor has just passed.
func (s *Screen) previousColumn() (x int, ok bool) {
	x = s.cursor.x
	if !s.cursor.pendingWrap {
		x--
	}
	if x > 0 && s.row().cells[x].tail {
		x--
	}
	return x, x >= 0 && s.row().cells[x].text != ""
}

// extend adds char to the cluster at column x, and places it anew if its new width makes it wide.
func (s *Screen) extend(x int, char string, width int) {
	c := s.row().cells[x]
	c.text += char
	if c.wide || width < 2 {
		s.row().cells[x] = c
		return
	}
	c.wide = true
	s.row().cells[x] = cell{}
	s.moveTo(x, s.cursor.y)
	s.place(c)
}

// place puts c at the cursor, wrapping first if it must, and advances.
func (s *Screen) place(c cell) {
	width := min(c.width(), s.cols)
	if s.cursor.pendingWrap || s.cursor.x+width > s.cols {
		if s.modes[modeAutowrap] {
			s.row().wrapped = true
			s.lineFeed()
			s.cursor.x = 0
		} else {
			s.moveTo(s.cols-width, s.cursor.y)
		}
	}
	s.row().put(s.cursor.x, c)
	s.extendable = true
	s.cursor.pendingWrap = s.cursor.x+width == s.cols
	if !s.cursor.pendingWrap {
		s.cursor.x += width
	}
}
