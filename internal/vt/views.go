package vt

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"
)

// Snapshot returns the visible rows without trailing blanks or trailing empty rows. ▏ stands before the cursor's
// cell, each change of style is marked as in «bold fg1»this«», and a last line "(bell)" says that the bell rang
// since the previous call.
//
// A style is made of bold, dim, italic, fgN, reverse, underline and bgN, in that order. N is a palette index, or
// 1<<24 plus 0xRRGGBB in decimal.
func (s *Screen) Snapshot() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	text := strings.Join(s.render(cell.styleName), "\n")
	if s.rang {
		s.rang = false
		text += "\n(bell)"
	}
	return text
}

// Text returns the rows of [Screen.Snapshot] without styles or bell.
func (s *Screen) Text() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return strings.Join(s.render(func(cell) string { return "" }), "\n")
}

// Box returns the rows of [Screen.Snapshot] in a box as wide as the screen, with no final newline. The marks for
// cursor and styles use up a row's padding, then push its right edge out. The bell is neither shown nor forgotten.
func (s *Screen) Box() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	edge := strings.Repeat("─", s.cols)
	var b strings.Builder
	b.WriteString("┌" + edge + "┐\n")
	for _, text := range s.render(cell.styleName) {
		padding := s.cols
		for clusters := uniseg.NewGraphemes(text); clusters.Next(); {
			padding -= clusterWidth(clusters.Str())
		}
		b.WriteString("│" + text + strings.Repeat(" ", max(padding, 0)) + "│\n")
	}
	b.WriteString("└" + edge + "┘")
	return b.String()
}

// Lines returns the scrollback and the screen as a copy from the terminal would: soft wraps joined, with no cursor,
// styles, trailing blanks or trailing empty lines.
//
// Erasing to the end of a row breaks the soft wrap after it, as in xterm. Erasing a whole row also breaks the one
// before it, as in tmux.
func (s *Screen) Lines() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	var lines []string
	for line := range logicalLines(slices.Concat(s.scrollback, s.rows)) {
		var b strings.Builder
		for _, r := range line {
			for _, c := range r.used() {
				b.WriteString(c.visible())
			}
		}
		lines = append(lines, strings.TrimRight(b.String(), " "))
	}
	return trimEmpty(lines)
}

func (s *Screen) render(styleName func(cell) string) []string {
	rows := make([]string, len(s.rows))
	for y, r := range s.rows {
		var b strings.Builder
		current := ""
		for x, c := range r.cells {
			if x == s.cursor.x && y == s.cursor.y {
				b.WriteString("▏")
			}
			name := styleName(c)
			if name != current && !c.tail {
				current = name
				b.WriteString("«" + name + "»")
			}
			b.WriteString(c.visible())
		}
		rows[y] = strings.TrimRight(b.String(), " ")
	}
	return trimEmpty(rows)
}

func trimEmpty(lines []string) []string {
	for len(lines) > 0 && lines[len(lines)-1] == "" {
		lines = lines[:len(lines)-1]
	}
	return lines
}
