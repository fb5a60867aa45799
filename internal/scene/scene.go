// Package scene holds what the editor tells the painter beyond the exported fields of a view.View.
package scene

import "github.com/readline/readline/internal/cluster"

// Extras travel on a view.View, as a hidden.Field.
type Extras struct {
	// Charset is the legacy encoding of a Bytewise text, if its characters may be longer than a byte.
	Charset cluster.Charset
	// WordWrap breaks rows between words.
	WordWrap bool
	// List is the rows of Below that stand under a place in the text.
	List Anchor
}

// An Anchor puts the rows from First up to End under the character at offset Pos, or as near as they fit.
type Anchor struct{ First, End, Pos int }
