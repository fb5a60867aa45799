// Package view describes what an editor shows. The editor fills a View in and package display draws it;
// neither knows the other.
//
// An application that reads lines with readline.Editor needs nothing here. One that draws a prompt of its own with
// package display fills in a [View], in which only Prompt, Text and Point are essential. View.Drawing is for the library alone.
package view

import (
	"strings"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/style"
)

// A View is all that is on the screen during a read. Only the prompts may hold
// escape sequences; control characters anywhere else are drawn visibly.
type View struct {
	Prompt       string                // may have several lines
	RightPrompt  string                // shown on the first row of Text while there is room
	Continuation func(line int) string // the prompt of each further line of Text, from 2; may be nil

	Text      []byte
	Unchanged int // leading bytes of Text known to be as in the last View; spares laying them out again
	Point     int // the cursor's offset in Text
	Spans     []style.Span
	Region    Region

	Suggestion string // drawn faintly after Text
	Below      []Line // hints, messages and lists, a row each

	// Menu is drawn under Below.
	//
	// Deprecated: Put the rows of a list in Below, as the editor does.
	Menu *Menu

	Scroll   bool // keep Text on one row, scrolling sideways
	Bytewise bool // each byte is a character
	SevenBit bool // draw bytes above 127 as octal escapes

	// Drawing is for the library's own use, and is not part of the API.
	Drawing drawing.Options
}

// A Region is the part of the text that stands out: the active region, a selection or a search match.
type Region struct {
	Start, End int
	On, Off    string // the escape sequences around it
}

// A Line is a row of styled text.
type Line []Piece

// Lines returns a Line for each line of text, all in one style.
func Lines(text string, s style.Style) (lines []Line) {
	for line := range strings.Lines(text) {
		lines = append(lines, Line{{strings.TrimSuffix(line, "\n"), s}})
	}
	return lines
}

// A Piece is text in one style.
type Piece struct {
	Text  string
	Style style.Style
}
