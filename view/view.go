// Package view describes what an editor shows. Package commands fills a View in
// and package display draws it; neither knows the other.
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
	Below      []Line // hints and messages, a row each
	Menu       *Menu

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
func Lines(text string, look style.Style) (lines []Line) {
	for line := range strings.Lines(text) {
		lines = append(lines, Line{{strings.TrimSuffix(line, "\n"), look}})
	}
	return lines
}

// A Piece is text in one style.
type Piece struct {
	Text  string
	Style style.Style
}

// A Menu is a list of items arranged in rows. It scrolls to keep the selected item on the screen.
type Menu struct {
	Items     []Item
	Rows      []MenuRow
	Selected  int    // an index of Items, or -1
	ItemWidth int    // the columns given to each item's Text
	Separator string // between an item and its description
	Filter    string // what was typed to narrow the menu, with its label

	SelectionStyle, DescriptionStyle style.Style
}

// A MenuRow is either a heading or the items from First up to End.
type MenuRow struct {
	Heading    string
	First, End int
}

// An Item is one choice in a Menu.
type Item struct {
	Text, Description string
	Style             style.Style
}
