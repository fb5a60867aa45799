package readline

// Modern is init-file lines for [Options].Defaults that make an editor feel like fish: a menu for TAB, a list that
// typing narrows for C-r, Up for entries that begin with what is typed, PageUp for whole entries, suggestions from the
// history, and F1 or M-h for a list of the keys. Edits to an entry end with the read. The user's own file overrides any of it.
const Modern = `
set completion-menu on
set history-autosuggest on
set revert-all-at-newline on
set usage-hint-always on
set keymap vi-command` + modernKeys + `
set keymap vi-insert` + modernKeys + `
set keymap emacs` + modernKeys + `
"\eh": list-bindings
`

const modernKeys = `
"\C-r": incremental-reverse-search-history
"\e[A": up-line-or-search
"\eOA": up-line-or-search
"\e[B": down-line-or-search
"\eOB": down-line-or-search
"\e[5~": previous-history-entry
"\e[6~": next-history-entry
"\e[Z": menu-complete-backward
"\eOP": list-bindings`
