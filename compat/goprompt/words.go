package prompt

import (
	"cmp"
	"strings"
)

const space = " "

// notIn returns a test for the characters that are no separators.
func notIn(separators string) func(rune) bool {
	return func(r rune) bool { return !strings.ContainsRune(cmp.Or(separators, space), r) }
}

// FindStartOfPreviousWordUntilSeparator returns the offset in the text that follows the last separator before the cursor, or 0.
func (d *Document) FindStartOfPreviousWordUntilSeparator(sep string) int {
	return len(strings.TrimRightFunc(d.TextBeforeCursor(), notIn(sep)))
}

// FindStartOfPreviousWordUntilSeparatorIgnoreNextToCursor is FindStartOfPreviousWordUntilSeparator, but first passes
// the separators just before the cursor.
func (d *Document) FindStartOfPreviousWordUntilSeparatorIgnoreNextToCursor(sep string) int {
	return len(strings.TrimRightFunc(strings.TrimRight(d.TextBeforeCursor(), cmp.Or(sep, space)), notIn(sep)))
}

// FindEndOfCurrentWordUntilSeparator returns the bytes from the cursor to the next separator, or to the end of the text.
func (d *Document) FindEndOfCurrentWordUntilSeparator(sep string) int {
	after := d.TextAfterCursor()
	return len(after) - len(strings.TrimLeftFunc(after, notIn(sep)))
}

// FindEndOfCurrentWordUntilSeparatorIgnoreNextToCursor is FindEndOfCurrentWordUntilSeparator, but first passes the
// separators at the cursor.
func (d *Document) FindEndOfCurrentWordUntilSeparatorIgnoreNextToCursor(sep string) int {
	after := d.TextAfterCursor()
	return len(after) - len(strings.TrimLeftFunc(strings.TrimLeft(after, cmp.Or(sep, space)), notIn(sep)))
}

// FindStartOfPreviousWord returns the offset in the text that follows the last space before the cursor, or 0.
func (d *Document) FindStartOfPreviousWord() int {
	return d.FindStartOfPreviousWordUntilSeparator(space)
}

// FindStartOfPreviousWordWithSpace is FindStartOfPreviousWord, but first passes the spaces just before the cursor.
func (d *Document) FindStartOfPreviousWordWithSpace() int {
	return d.FindStartOfPreviousWordUntilSeparatorIgnoreNextToCursor(space)
}

// FindEndOfCurrentWord returns the bytes from the cursor to the next space, or to the end of the text.
func (d *Document) FindEndOfCurrentWord() int { return d.FindEndOfCurrentWordUntilSeparator(space) }

// FindEndOfCurrentWordWithSpace is FindEndOfCurrentWord, but first passes the spaces at the cursor.
func (d *Document) FindEndOfCurrentWordWithSpace() int {
	return d.FindEndOfCurrentWordUntilSeparatorIgnoreNextToCursor(space)
}

// GetWordBeforeCursorUntilSeparator returns the text from the last separator to the cursor.
func (d *Document) GetWordBeforeCursorUntilSeparator(sep string) string {
	return d.TextBeforeCursor()[d.FindStartOfPreviousWordUntilSeparator(sep):]
}

// GetWordBeforeCursorUntilSeparatorIgnoreNextToCursor returns the last word before the cursor, with the separators after it.
func (d *Document) GetWordBeforeCursorUntilSeparatorIgnoreNextToCursor(sep string) string {
	return d.TextBeforeCursor()[d.FindStartOfPreviousWordUntilSeparatorIgnoreNextToCursor(sep):]
}

// GetWordAfterCursorUntilSeparator returns the text from the cursor to the next separator.
func (d *Document) GetWordAfterCursorUntilSeparator(sep string) string {
	return d.TextAfterCursor()[:d.FindEndOfCurrentWordUntilSeparator(sep)]
}

// GetWordAfterCursorUntilSeparatorIgnoreNextToCursor returns the first word after the cursor, with the separators before it.
func (d *Document) GetWordAfterCursorUntilSeparatorIgnoreNextToCursor(sep string) string {
	return d.TextAfterCursor()[:d.FindEndOfCurrentWordUntilSeparatorIgnoreNextToCursor(sep)]
}

// GetWordBeforeCursor returns the text from the last space to the cursor.
func (d *Document) GetWordBeforeCursor() string { return d.GetWordBeforeCursorUntilSeparator(space) }

// GetWordBeforeCursorWithSpace returns the last word before the cursor, with the spaces after it.
func (d *Document) GetWordBeforeCursorWithSpace() string {
	return d.GetWordBeforeCursorUntilSeparatorIgnoreNextToCursor(space)
}

// GetWordAfterCursor returns the text from the cursor to the next space.
func (d *Document) GetWordAfterCursor() string { return d.GetWordAfterCursorUntilSeparator(space) }

// GetWordAfterCursorWithSpace returns the first word after the cursor, with the spaces before it.
func (d *Document) GetWordAfterCursorWithSpace() string {
	return d.GetWordAfterCursorUntilSeparatorIgnoreNextToCursor(space)
}
