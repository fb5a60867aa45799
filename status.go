package readline

import "github.com/readline/readline/style"

// Status is what the functions that decorate a line are told of it.
type Status struct {
	Prompt string // as given to the read, or to SetPrompt
	Text   string // empty for a password
	Point  int    // the cursor's offset in Text, in bytes
	Keymap string // such as keymap.Emacs or keymap.ViCommand
	Width  int    // the columns that a row of a border, a footer or a hint can fill
}

// A Row is one row of the text on the screen, as [Options].RowPrompt is told of it.
type Row struct {
	Line    int    // of the text, counted from 1
	Wrapped bool   // it goes on with the line of the row above
	Before  string // the text before the row, as it is shown: a chip is its label
}

// An Analysis is what [Options].Analyze has made of a text. Until the next one comes, its styles follow the edits.
type Analysis struct {
	Spans      []style.Span
	Hint       string
	Suggestion string // what could follow the text
	// Problems are marked in the text. The message of the one at the cursor, or else of the first, is shown under it.
	Problems []Problem
}

// A Problem is an error at a place in the text. It is an error for [Options].Validate to return, and a part of an Analysis.
type Problem struct {
	// Start and End are the bytes in error; if End is no greater, it is the character at Start.
	// A negative Start means no place.
	Start, End int
	Message    string
	Style      style.Style // of the message, and underlined of the place; the zero Style means red
}

// Error returns the message.
func (p *Problem) Error() string { return p.Message }
