package config

// ownVariables are those that GNU Readline lacks.
func ownVariables() []variable {
	return []variable{
		{"autocomplete", boolean{}, "off", "Open a list of candidates under the word while it is typed. The arrows and TAB select, RET accepts the selection, and ESC closes the list."},
		{"autocomplete-return", choice{"off", "only", "first"}, "off", "Have RET take the `only` or the `first` candidate of a list that opened while typing, when nothing is selected. If the word is the whole text, RET also accepts the line."},
		{"autopairs", boolean{}, "off", "Insert, skip and delete closing quotes and brackets with their openers."},
		{"completion-description-style", colors{}, `\e[2m`, "The style of descriptions in the menu."},
		{"completion-list-separator", verbatim{}, "--", "The separator between a candidate and its description."},
		{"completion-menu", boolean{}, "off", "Make `complete` open the menu where it would list or ring, and say so when it finds nothing."},
		{"completion-selection-style", colors{}, `\e[7m`, "The style of the selected candidate in the menu."},
		{"enable-extended-keys", boolean{}, "off", "Ask the terminal to tell keys such as Shift-RET apart (kitty's protocol and modifyOtherKeys)."},
		{"enable-prompt-marks", boolean{}, "off", "Mark prompts, input and output with OSC 133, for terminals that jump between them."},
		{"highlight-matching-paren", boolean{}, "off", "Mark the bracket at the cursor, and the one that matches it."},
		{"history-autosuggest", boolean{}, "off", "Suggest the rest of the newest entry that begins with the line."},
		{"keep-partial-line", boolean{}, "on", "Start the prompt on a fresh row if the output before it did not end with a newline."},
		{"multiline-column", boolean{}, "off", "Begin each further line of a multi-line text with a bar."},
		{"multiline-column-custom", escaped{}, "", "Begin each further line of a multi-line text with this string."},
		{"multiline-column-numbered", boolean{}, "off", "Begin each further line of a multi-line text with its number."},
		{"prompt-transient", boolean{}, "off", "Shrink the prompt once the line is accepted: to the application's transient prompt, or else to its last line. Also called `transient-prompt`."},
		{"usage-hint-always", boolean{}, "off", "Show a completer's usage text even when there are candidates."},
	}
}
