package config

import "sync"

// A variable is one setting. The init-file reference is generated from this table.
type variable struct {
	name    string
	kind    kind
	initial string
	doc     string
}

var variables = sync.OnceValue(func() []variable { return append(gnuVariables(), ownVariables()...) })

func gnuVariables() []variable {
	return []variable{
		{"active-region-end-color", colors{}, "", "What is sent after the active region. Empty means the terminal's end of standout."},
		{"active-region-start-color", colors{}, "", "What is sent before the active region. Empty means the terminal's standout."},
		{"bell-style", bell{}, "audible", "How the bell rings. A terminal that cannot flash gets the audible one."},
		{"bind-tty-special-chars", boolean{}, "on", "At each read, give the erase, kill, werase and lnext keys of `stty` their commands, over any other command bound to them."},
		{"blink-matching-paren", boolean{}, "off", "Bind `)`, `]` and `}` to `insert-and-blink`; off binds them to `self-insert`."},
		{"byte-oriented", boolean{}, "off", "Treat each byte as a character. On by default in a locale that names another code set than UTF-8, whose characters of several bytes stay whole."},
		{"colored-completion-prefix", boolean{}, "off", "Colour the common prefix of listed candidates, as `LS_COLORS` colours `*.readline-colored-completion-prefix` or else sockets."},
		{"colored-stats", boolean{}, "off", "Colour listed files by their type, from `LS_COLORS`."},
		{"comment-begin", verbatim{}, "#", "What `insert-comment` inserts."},
		{"completion-display-width", number{least: -1}, "-1", "The columns that a listing may use: 0 for one candidate a row, -1 for the whole screen."},
		{"completion-ignore-case", boolean{}, "off", "Complete without regard to case."},
		{"completion-map-case", boolean{}, "off", "With `completion-ignore-case`, treat `-` and `_` as the same."},
		{"completion-prefix-display-length", number{}, "0", "List a common prefix longer than this as `...`; 0 never does."},
		{"completion-query-items", number{}, "100", "Ask before listing this many candidates or more; 0 never asks."},
		{"convert-meta", boolean{}, "off", "Read a byte with the eighth bit set as ESC and the other seven, unless it is part of a UTF-8 character or a password. On by default in the C locale, where setting it also sets `byte-oriented`."},
		{"disable-completion", boolean{}, "off", "Make the completion key insert itself."},
		{"echo-control-characters", boolean{}, "on", "Show `^C`, `^Z` and `^\\` when they are typed."},
		{"editing-mode", choice{"emacs", "vi"}, "emacs", "The keys that a read starts with. Setting it also sets `keymap`."},
		{"emacs-mode-string", escaped{}, "@", "What `show-mode-in-prompt` shows in emacs mode."},
		{"enable-active-region", boolean{}, "on", "Highlight pasted text and search matches."},
		{"enable-bracketed-paste", boolean{}, "on", "Ask the terminal to mark pastes, so that they are inserted and not run. Setting it also sets `enable-active-region`."},
		{"enable-keypad", boolean{}, "off", "Put the keypad in application mode during a read."},
		{"enable-meta-key", boolean{}, "on", "Turn on the terminal's Meta key during a read, if `byte-oriented` is on and terminfo says how."},
		{"expand-tilde", boolean{}, "off", "Replace `~` with the home directory when completing a file name."},
		{"force-meta-prefix", boolean{}, "off", "Make `\\M-x` in a binding mean ESC x even with `convert-meta` off. In a UTF-8 locale it always does."},
		{"history-preserve-point", boolean{}, "off", "Keep the cursor's offset while moving through the history."},
		{"history-size", number{least: -1, otherwise: 500}, "-1", "How many of the newest entries the editor offers: -1 for all, and 500 if not a number. With 0 it also adds none. It never shortens a history file."},
		{"horizontal-scroll-mode", boolean{}, "off", "Scroll a long line sideways instead of wrapping it. Always so on a terminal one row high."},
		{"input-meta", boolean{}, "on", "Keep the eighth bit of input even on a line set to seven-bit characters. Off by default in the C locale. Also called `meta-flag`."},
		{"isearch-terminators", keys{}, "", "The keys that end an incremental search and do nothing else. Empty means ESC and C-j."},
		{"keymap", keymapChoice{}, "emacs", "The keymap that the following bindings go into."},
		{"keyseq-timeout", number{}, "500", "Milliseconds to wait when keys are bound and also begin a longer sequence; 0 or less waits indefinitely."},
		{"mark-directories", boolean{}, "on", "Add a slash to a completed directory."},
		{"mark-modified-lines", boolean{}, "off", "Show `*` before a history entry that has been edited."},
		{"mark-symlinked-directories", boolean{}, "off", "Add the slash to a link to a directory at once, not on the second try."},
		{"match-hidden-files", boolean{}, "on", "Offer names that begin with a dot even if none was typed."},
		{"menu-complete-display-prefix", boolean{}, "off", "Make `menu-complete` insert the common prefix before the first candidate."},
		{"output-meta", boolean{}, "on", "With `byte-oriented`, draw bytes above 127 as they are, not as octal escapes. Off by default in the C locale."},
		{"page-completions", boolean{}, "on", "Stop at `--More--` after each screenful of a listing."},
		{"prefer-visible-bell", boolean{}, "on", "Setting it sets `bell-style`: to `visible` if on, to `audible` if off."},
		{"print-completions-horizontally", boolean{}, "off", "Sort a listing across, not down."},
		{"revert-all-at-newline", boolean{}, "off", "Forget the edits to all history entries when a line is accepted."},
		{"search-ignore-case", boolean{}, "off", "Search the history without regard to case."},
		{"show-all-if-ambiguous", boolean{}, "off", "List several candidates at the first try."},
		{"show-all-if-unmodified", boolean{}, "off", "List several candidates at the first try if nothing could be inserted."},
		{"show-mode-in-prompt", boolean{}, "off", "Begin the prompt's last line with the mode string."},
		{"skip-completed-text", boolean{}, "off", "When completing inside a word, skip what already follows the cursor."},
		{"vi-cmd-mode-string", escaped{}, "(cmd)", "What `show-mode-in-prompt` shows in vi command mode."},
		{"vi-ins-mode-string", escaped{}, "(ins)", "What `show-mode-in-prompt` shows in vi insert mode."},
		{"visible-stats", boolean{}, "off", "Mark the type of each listed file, as `ls -F` does."},
	}
}

// synonyms are further names of variables. A dump lists those that GNU Readline lists.
func synonym(name string) string {
	switch name {
	case "meta-flag":
		return "input-meta"
	case "transient-prompt":
		return "prompt-transient"
	}
	return name
}

// cursorShapes are the values of cursor-<keymap>, in the order of DECSCUSR.
func cursorShapes() choice {
	return choice{"default", "blinking-block", "block", "blinking-underline", "underline", "blinking-beam", "beam"}
}
