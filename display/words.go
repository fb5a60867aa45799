package display

import (
	"unicode"

	"github.com/readline/readline/internal/cluster"
)

// wordBreak returns where a row that begins at start, and is full at end, should end so that no word is cut.
// A word needs one more column, for the blank or the cursor after it. One that no row can hold is cut at end.
func (l *layout) wordBreak(start rowStart, end int) int {
	word := end
	for word > start.pos && !l.mayBreakAt(start.pos, word) {
		word = l.prevAfter(start.pos, word)
	}
	switch {
	case word == end:
		return end
	case word > start.pos || start.opens:
		// A word moves down only if that keeps it whole.
		next := l.walkTo(rowStart{pos: word, line: start.line}, noStop, 0, nil)
		if !next.wraps() || l.breaksBetween(end, next.next.pos) {
			return word
		}
	}
	for cut := end; cut > start.pos; cut = l.prevAfter(start.pos, cut) {
		if !l.isWide(cut) || !cluster.Closes(l.text.Rune(cut)) {
			return cut
		}
	}
	return end
}

// breaksBetween reports whether a row may end after start, and no later than end.
func (l *layout) breaksBetween(start, end int) bool {
	for ; end > start; end = l.prevAfter(start, end) {
		if l.mayBreakAt(start, end) {
			return true
		}
	}
	return false
}

// mayBreakAt reports whether a row may begin with the character at pos: after a blank, or beside a wide character,
// since Chinese and Japanese put no blanks between words. They keep punctuation with the text that it belongs to.
func (l *layout) mayBreakAt(from, pos int) bool {
	prev := l.prevAfter(from, pos)
	switch {
	case isBlank(l.text.Bytes[prev]):
		return !l.isWide(pos) || !cluster.Closes(l.text.Rune(pos))
	case pos == l.text.Len() || l.text.Bytes[pos] == '\n':
		return l.isWide(prev)
	case isBlank(l.text.Bytes[pos]) || !l.isWide(prev) && !l.isWide(pos):
		return false
	}
	return !cluster.Closes(l.text.Rune(pos)) && !unicode.In(l.text.Rune(prev), unicode.Ps, unicode.Pi)
}

// prevAfter is Prev that reads back no further than the character at from. Among flags or in a legacy encoding,
// Prev alone would read back to the start of the run for every row.
func (l *layout) prevAfter(from, pos int) int {
	t := l.text
	t.Bytes = t.Bytes[from:]
	return from + t.Prev(pos-from)
}

func isBlank(b byte) bool { return b == ' ' || b == '\t' }

func (l *layout) isWide(pos int) bool {
	const firstWide = 0x2e80
	if pos == l.text.Len() || l.text.Bytes[pos] < 0x80 {
		return false
	}
	char := l.text.Bytes[pos:l.text.Next(pos)]
	if l.text.Bytewise {
		return len(char) > 1
	}
	return l.text.Rune(pos) >= firstWide && cluster.Width(char) > 1
}
