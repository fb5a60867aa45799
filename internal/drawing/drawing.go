// Package drawing holds the types by which the editor and the painter talk beyond the public API of view and display.
package drawing

import "github.com/readline/readline/internal/cluster"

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
}

// An Anchor puts the rows from First up to End under the character at offset Pos, or as near as they fit.
type Anchor struct{ First, End, Pos int }

// A Geometry tells where the characters of one view are drawn. Rows count from the text's first.
// It is valid until the painter is given another view.
type Geometry interface {
	// Locate returns the row and column of the character at pos.
	Locate(pos int) (row, col int)
	// OffsetAt returns the character in a row at col, or else the nearest one. It reports whether the text has that row.
	OffsetAt(row, col int) (pos int, ok bool)
}
