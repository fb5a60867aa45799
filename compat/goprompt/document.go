package prompt

import (
	"strings"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
)

// A Document is the text being edited, with the cursor. In a literal Document the cursor is at the start.
//
// Counts, columns and indexes are in runes, except that the Find methods count bytes. Only a space ends a word,
// unless a method is given separators; for an empty string of those it is the space again.
type Document struct {
	Text string

	cursor  int // in runes
	lastKey Key
}

// NewDocument returns an empty Document.
func NewDocument() *Document { return new(Document) }

// documentAt returns a Document whose cursor is at an offset in bytes.
func documentAt(text string, point int, lastKey Key) Document {
	return Document{Text: text, cursor: utf8.RuneCountInString(text[:min(point, len(text))]), lastKey: lastKey}
}

// offset returns the length of the first n runes of text, or of all of it.
func offset(text string, n int) int {
	for i := range text {
		if n <= 0 {
			return i
		}
		n--
	}
	return len(text)
}

func (d *Document) point() int { return offset(d.Text, d.cursor) }

// LastKeyStroke returns the last key, which for text is NotDefined.
func (d *Document) LastKeyStroke() Key { return d.lastKey }

// TextBeforeCursor returns the text before the cursor.
func (d *Document) TextBeforeCursor() string { return d.Text[:d.point()] }

// TextAfterCursor returns the text from the cursor on.
func (d *Document) TextAfterCursor() string { return d.Text[d.point():] }

// DisplayCursorPosition returns the columns that the text before the cursor takes.
func (d *Document) DisplayCursorPosition() int { return runewidth.StringWidth(d.TextBeforeCursor()) }

// GetCharRelativeToCursor returns the rune before the cursor for 0, the one at it for 1, and so on. Outside the text it is 0.
func (d *Document) GetCharRelativeToCursor(offset int) rune {
	runes := []rune(d.Text)
	if i := d.cursor + offset - 1; 0 <= i && i < len(runes) {
		return runes[i]
	}
	return 0
}

// CurrentLineBeforeCursor returns the cursor's line up to the cursor.
func (d *Document) CurrentLineBeforeCursor() string {
	before := d.TextBeforeCursor()
	return before[strings.LastIndexByte(before, '\n')+1:]
}

// CurrentLineAfterCursor returns the cursor's line from the cursor on.
func (d *Document) CurrentLineAfterCursor() string {
	rest, _, _ := strings.Cut(d.TextAfterCursor(), "\n")
	return rest
}

// CurrentLine returns the cursor's line.
func (d *Document) CurrentLine() string {
	return d.CurrentLineBeforeCursor() + d.CurrentLineAfterCursor()
}

// Lines returns the lines of the text. After a final newline there is an empty one.
func (d *Document) Lines() []string { return strings.Split(d.Text, "\n") }

// LineCount returns the number of Lines.
func (d *Document) LineCount() int { return strings.Count(d.Text, "\n") + 1 }

// OnLastLine reports whether the cursor is on the last line.
func (d *Document) OnLastLine() bool { return !strings.Contains(d.TextAfterCursor(), "\n") }

// CursorPositionRow returns the cursor's line, counted from 0.
func (d *Document) CursorPositionRow() int { return strings.Count(d.TextBeforeCursor(), "\n") }

// CursorPositionCol returns the cursor's index in its line.
func (d *Document) CursorPositionCol() int {
	return utf8.RuneCountInString(d.CurrentLineBeforeCursor())
}

// TranslateIndexToPosition returns the line and the column of an index in the text, both counted from 0.
func (d *Document) TranslateIndexToPosition(index int) (row int, col int) {
	at := Document{Text: d.Text, cursor: index}
	return at.CursorPositionRow(), at.CursorPositionCol()
}

// TranslateRowColToIndex returns the index of a line and a column, or of the nearest that the text has.
func (d *Document) TranslateRowColToIndex(row int, column int) (index int) {
	lines := d.Lines()
	row = min(max(row, 0), len(lines)-1)
	for _, line := range lines[:row] {
		index += utf8.RuneCountInString(line) + 1
	}
	return index + min(max(column, 0), utf8.RuneCountInString(lines[row]))
}

// GetEndOfLinePosition returns how far it is to the end of the cursor's line.
func (d *Document) GetEndOfLinePosition() int {
	return utf8.RuneCountInString(d.CurrentLineAfterCursor())
}

// GetCursorLeftPosition returns how far the cursor moves for count steps to the left within its line, as a negative number.
func (d *Document) GetCursorLeftPosition(count int) int { return d.GetCursorRightPosition(-count) }

// GetCursorRightPosition returns how far the cursor moves for count steps to the right within its line.
func (d *Document) GetCursorRightPosition(count int) int {
	return min(max(count, -d.CursorPositionCol()), d.GetEndOfLinePosition())
}

// GetCursorUpPosition returns how far the cursor moves to a column count lines up. The column -1 is its own.
func (d *Document) GetCursorUpPosition(count int, preferredColumn int) int {
	return d.GetCursorDownPosition(-count, preferredColumn)
}

// GetCursorDownPosition returns how far the cursor moves to a column count lines down. The column -1 is its own.
func (d *Document) GetCursorDownPosition(count int, preferredColumn int) int {
	if preferredColumn == -1 {
		preferredColumn = d.CursorPositionCol()
	}
	return d.TranslateRowColToIndex(d.CursorPositionRow()+count, preferredColumn) - d.cursor
}
