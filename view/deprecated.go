package view

import "github.com/readline/readline/style"

// A Menu is a list of items arranged in rows. It scrolls to keep the selected item on the screen.
//
// Deprecated: Put the rows of a list in [View.Below], as the editor does.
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
//
// Deprecated: It belongs to [Menu].
type MenuRow struct {
	Heading    string
	First, End int
}

// An Item is one choice in a Menu.
//
// Deprecated: It belongs to [Menu].
type Item struct {
	Text, Description string
	Style             style.Style
}
