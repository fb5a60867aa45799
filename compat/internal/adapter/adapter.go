// Package adapter is what the compatibility packages have in common: the editor's options, word commands with
// another library's rules, and the reading of a paste line by line. It uses only the editor's public API.
//
// An adapter gives the original's behaviour as default bindings of commands of its own. It overrides few built-in
// commands, so that a line in the user's init file means what it means to GNU Readline.
package adapter

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/term"
)

// Ignore names a command that does nothing.
const Ignore = "ignore-key"

// In every original, an edit of a recalled entry does not outlast the line, and stty's editing keys play no part.
// With bind-tty-special-chars on, each read would bind C-w to GNU's command again.
const defaults = `
set revert-all-at-newline on
set bind-tty-special-chars off
`

// Options returns what every adapter's editor starts from. The adapter adds the history entries itself.
func Options(terminal *term.Terminal) readline.Options {
	return readline.Options{
		Name:          strings.TrimSuffix(filepath.Base(os.Args[0]), ".exe"),
		Terminal:      terminal,
		Getenv:        os.Getenv,
		Defaults:      defaults,
		Commands:      map[string]commands.Func{"quit": (*commands.State).Bell, Ignore: func(*commands.State) {}},
		ManualHistory: true,
	}
}

// Bind makes command the default of each key sequence in one keymap.
func Bind(opts *readline.Options, name, command string, sequences ...string) {
	opts.Defaults += "set keymap " + name + "\n"
	for _, keys := range sequences {
		opts.Defaults += `"` + keymap.Escape(keys) + `": ` + command + "\n"
	}
	opts.Defaults += "set keymap emacs\n"
}

// BindInserting is Bind for both keymaps in which text is typed.
func BindInserting(opts *readline.Options, command string, sequences ...string) {
	Bind(opts, keymap.ViInsert, command, sequences...)
	Bind(opts, keymap.Emacs, command, sequences...)
}

// IgnoreEscape makes ESC by itself do nothing in emacs mode, where it would turn the next key into a Meta key.
func IgnoreEscape(opts *readline.Options) {
	opts.Defaults += "set keyseq-timeout 50\n"
	Bind(opts, keymap.Emacs, Ignore, "\x1b")
}
