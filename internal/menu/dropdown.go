package menu

// Dropdown is the Style of the list that opens under a word: a row for each candidate, with its description.
func Dropdown(widest int, theme *Theme) Layout {
	const narrowest = 20 // below that, a label needs all the room that there is
	if theme.Cols < narrowest {
		return List(widest, theme)
	}
	return Described(widest, theme)
}
