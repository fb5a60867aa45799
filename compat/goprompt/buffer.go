package prompt

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Buffer is a Document that can be edited. Key binds are given one with the line in it. Its counts are in runes.
type Buffer struct {
	doc Document
	// column is the one that moves between lines aim for, once hasColumn is set.
	column    int
	hasColumn bool
}

// NewBuffer returns an empty Buffer.
func NewBuffer() *Buffer { return new(Buffer) }

// Text returns the text.
func (b *Buffer) Text() string { return b.doc.Text }

// Document returns a copy of the text and the cursor.
func (b *Buffer) Document() *Document {
	doc := b.doc
	return &doc
}

// DisplayCursorPosition returns the columns that the text before the cursor takes.
func (b *Buffer) DisplayCursorPosition() int { return b.doc.DisplayCursorPosition() }

// InsertText puts v at the cursor. With overwrite it replaces as many runes, up to the end of the line.
func (b *Buffer) InsertText(v string, overwrite bool, moveCursor bool) {
	length, after := utf8.RuneCountInString(v), b.doc.TextAfterCursor()
	if overwrite {
		after = after[offset(b.doc.CurrentLineAfterCursor(), length):]
	}
	b.doc.Text = b.doc.TextBeforeCursor() + v + after
	if moveCursor {
		b.doc.cursor += length
	}
}

// NewLine inserts a newline, and with copyMargin the white space that begins the cursor's line.
func (b *Buffer) NewLine(copyMargin bool) {
	line, margin := b.doc.CurrentLine(), ""
	if copyMargin {
		margin = line[:len(line)-len(strings.TrimLeftFunc(line, unicode.IsSpace))]
	}
	b.InsertText("\n"+margin, false, true)
}

// Delete removes up to count runes from the cursor on, and returns them.
func (b *Buffer) Delete(count int) (deleted string) {
	after := b.doc.TextAfterCursor()
	end := offset(after, count)
	b.doc.Text = b.doc.TextBeforeCursor() + after[end:]
	return after[:end]
}

// DeleteBeforeCursor removes up to count runes before the cursor, and returns them.
func (b *Buffer) DeleteBeforeCursor(count int) (deleted string) {
	count = min(max(count, 0), b.doc.cursor)
	b.doc.cursor -= count
	return b.Delete(count)
}

// JoinNextLine puts separator in place of the newline that ends the cursor's line, and of the spaces after that.
// The cursor goes before it.
func (b *Buffer) JoinNextLine(separator string) {
	if b.doc.OnLastLine() {
		return
	}
	b.doc.cursor += b.doc.GetEndOfLinePosition()
	b.Delete(1)
	b.doc.Text = b.doc.TextBeforeCursor() + separator + strings.TrimLeft(b.doc.TextAfterCursor(), space)
}

// SwapCharactersBeforeCursor swaps the last two runes before the cursor, if there are two.
func (b *Buffer) SwapCharactersBeforeCursor() {
	if b.doc.cursor >= 2 {
		last := b.DeleteBeforeCursor(1)
		b.InsertText(last+b.DeleteBeforeCursor(1), false, true)
	}
}

// CursorLeft moves count runes to the left, within the line.
func (b *Buffer) CursorLeft(count int) { b.doc.cursor += b.doc.GetCursorLeftPosition(count) }

// CursorRight moves count runes to the right, within the line.
func (b *Buffer) CursorRight(count int) { b.doc.cursor += b.doc.GetCursorRightPosition(count) }

// CursorUp moves count lines up.
func (b *Buffer) CursorUp(count int) { b.CursorDown(-count) }

// CursorDown moves count lines down. It aims for the column from which the first such move began.
func (b *Buffer) CursorDown(count int) {
	if !b.hasColumn {
		b.column, b.hasColumn = b.doc.CursorPositionCol(), true
	}
	b.doc.cursor += b.doc.GetCursorDownPosition(count, b.column)
}

// GoLineBeginning moves to the start of the line.
func GoLineBeginning(buf *Buffer) { buf.CursorLeft(buf.doc.CursorPositionCol()) }

// GoLineEnd moves to the end of the line.
func GoLineEnd(buf *Buffer) { buf.CursorRight(buf.doc.GetEndOfLinePosition()) }

// GoLeftChar moves one rune to the left.
func GoLeftChar(buf *Buffer) { buf.CursorLeft(1) }

// GoRightChar moves one rune to the right.
func GoRightChar(buf *Buffer) { buf.CursorRight(1) }

// GoLeftWord moves to the start of the previous word.
func GoLeftWord(buf *Buffer) {
	buf.CursorLeft(utf8.RuneCountInString(buf.doc.GetWordBeforeCursorWithSpace()))
}

// GoRightWord moves to the end of the next word.
func GoRightWord(buf *Buffer) {
	buf.CursorRight(utf8.RuneCountInString(buf.doc.GetWordAfterCursorWithSpace()))
}

// DeleteChar removes the rune at the cursor.
func DeleteChar(buf *Buffer) { buf.Delete(1) }

// DeleteBeforeChar removes the rune before the cursor.
func DeleteBeforeChar(buf *Buffer) { buf.DeleteBeforeCursor(1) }

// DeleteWord removes the text back to the start of the previous word.
func DeleteWord(buf *Buffer) {
	buf.DeleteBeforeCursor(utf8.RuneCountInString(buf.doc.GetWordBeforeCursorWithSpace()))
}
