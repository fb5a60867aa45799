// Package drawing holds the types by which the editor and the painter talk beyond the public API of view and display.
package drawing

import (
	"strings"

	"github.com/readline/readline/internal/cluster"
)

// Options say how a view is to be drawn.
type Options struct {
	// Charset is the legacy encoding of a Bytewise text, if its characters may be longer than a byte.
	Charset cluster.Charset
	// WordWrap breaks rows between words.
	WordWrap bool
	// NoColor says that the user wants no colour.
	NoColor bool
	// List is the rows of Below that stand under a place in the text.
	List Anchor

	// Above and Below are rows that stand directly above and below the text. Like a prompt, they may hold escape sequences.
	Above, Below string
	// RowPrompt, if not nil, returns what stands at the two ends of a row. The left comes before the prompt or the continuation.
	RowPrompt func(TextRow) (left, right string)
	// Final says that the view stays on the screen for good. Only the left prompt of a line's first row is then drawn.
	Final bool
}

// A TextRow is one row of the text on the screen.
type TextRow struct {
	Line    int  // counted from 1
	Start   int  // the offset of its first character
	Wrapped bool // it goes on with the line of the row above
}

// An Anchor puts the rows from First up to End under the character at offset Pos, or as near as they fit.
type Anchor struct {
	First, End, Pos int
	AtEdge          bool // they stay at the left edge instead
}

// maxRows is the most rows of a hint, a message or a border that are laid out. No window is so tall.
const maxRows = 500

// FirstRows returns the first maxRows lines of text.
func FirstRows(text string) string {
	rest := text
	for i := 0; i < maxRows && rest != ""; i++ {
		_, rest, _ = strings.Cut(rest, "\n")
	}
	return text[:len(text)-len(rest)]
}

// A Geometry tells where the characters of one view are drawn. Rows count from the text's first.
// It is valid until the painter is given another view.
type Geometry interface {
	// Locate returns the row and column of the character at pos.
	Locate(pos int) (row, col int)
	// LastRow returns the last row of the text, or most if the text reaches that. It measures no further.
	LastRow(most int) int
	// OffsetAt returns the character in a row at col, or else the nearest one. It reports whether the text has that row.
	OffsetAt(row, col int) (pos int, ok bool)
}

// A Picture is a view as rows of text, which hold no escape sequences but those for styles and links.
type Picture struct {
	Rows                 []Row
	CursorRow, CursorCol int
	// The Rows from FirstText up to EndText show the text, and not only a prompt, a border or a hint.
	FirstText, EndText int
}

// A Row is one row of a Picture.
type Row struct {
	Text  string
	Width int
	Wraps bool // the next row goes on from this one
}

// Output is a program's output that is drawn as a prompt is: text, styles and links.
type Output string
