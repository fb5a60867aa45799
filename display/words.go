package display

// wordBreak returns where a row that begins at start, and is full at end, should end so that no word is cut.
// A word needs one more column, for the blank or the cursor after it. One that no row can hold is cut at end.
func (l *layout) wordBreak(start rowStart, end int) int {
	word := end
	for word > start.pos && !l.endsWord(l.text.Prev(word)) {
		word = l.text.Prev(word)
	}
	opening := l.opening(start)
	followsPrompt := opening != nil && opening.width() > 0
	if word == start.pos && !followsPrompt {
		return end
	}
	width := 0
	for pos := word; pos < l.text.Len() && !l.endsWord(pos); pos = l.text.Next(pos) {
		_, w := l.textGlyph(l.text.Bytes[pos:l.text.Next(pos)], width)
		width += w
		if width >= l.cols {
			return end
		}
	}
	return word
}

// endsWord reports whether a row may end after the character at pos: a blank, or a wide character,
// since Chinese and Japanese put no blanks between words.
func (l *layout) endsWord(pos int) bool {
	if b := l.text.Bytes[pos]; b < 0x80 {
		return b == ' ' || b == '\t' || b == '\n'
	}
	const firstWide = 0x2e80
	if l.text.Rune(pos) < firstWide {
		return false
	}
	standIn, width := l.textGlyph(l.text.Bytes[pos:l.text.Next(pos)], 0)
	return standIn == "" && width > 1
}
