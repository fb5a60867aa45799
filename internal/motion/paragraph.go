package motion

// IsEmptyLine reports whether pos is the start of a line that has no characters.
func IsEmptyLine(t Text, pos int) bool {
	return (pos == 0 || t.Byte(pos-1) == '\n') && (pos == t.Len() || t.Byte(pos) == '\n')
}

// FirstPrint returns the first position in the line of pos that is not a blank.
func FirstPrint(t Text, pos int) int { return Skip(t, LineStart(t, pos), IsBlank) }

// Paragraph returns the empty line after the nth paragraph from pos, or before it if n is negative, as Vim's } and { do.
// The last paragraph ends at the edge of the text instead. It reports false if there are fewer.
func Paragraph(t Text, pos, n int) (int, bool) {
	step := min(max(n, -1), 1)
	for pos = LineStart(t, pos); n != 0; n -= step {
		for passedText := false; !passedText || !IsEmptyLine(t, pos); {
			passedText = passedText || !IsEmptyLine(t, pos)
			next, missing := Line(t, pos, step)
			if missing != 0 {
				return max(step, 0) * t.Len(), n == step
			}
			pos = next
		}
	}
	return pos, true
}

// IsBlankLine reports whether the line of pos has nothing but blanks.
func IsBlankLine(t Text, pos int) bool {
	pos = FirstPrint(t, pos)
	return pos == t.Len() || t.Byte(pos) == '\n'
}

// Block returns the start of the farthest line, in the direction of step, up to which
// the lines are all blank or all not blank, as that of pos is.
func Block(t Text, pos, step int) int {
	pos = LineStart(t, pos)
	for blank := IsBlankLine(t, pos); ; {
		next, missing := Line(t, pos, step)
		if missing != 0 || IsBlankLine(t, next) != blank {
			return pos
		}
		pos = next
	}
}

// Blocks passes n further blocks from the one that holds pos, and returns its last line and how many of the n were not there.
func Blocks(t Text, pos, n, step int) (last, missing int) {
	for pos = Block(t, pos, step); n > 0; n-- {
		next, missing := Line(t, pos, step)
		if missing != 0 {
			break
		}
		pos = Block(t, next, step)
	}
	return pos, n
}
