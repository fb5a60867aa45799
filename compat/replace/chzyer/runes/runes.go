// Package runes forwards to [github.com/readline/readline/compat/chzyer/runes].
package runes

import compat "github.com/readline/readline/compat/chzyer/runes"

// The functions.
var (
	Aggregate   = compat.Aggregate
	Backspace   = compat.Backspace
	ColorFilter = compat.ColorFilter
	Copy        = compat.Copy
	Equal       = compat.Equal
	HasPrefix   = compat.HasPrefix
	Index       = compat.Index
	IndexAll    = compat.IndexAll
	IndexAllBck = compat.IndexAllBck
	Width       = compat.Width
	WidthAll    = compat.WidthAll
)
