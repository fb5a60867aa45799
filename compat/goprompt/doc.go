// Package prompt has the API of github.com/c-bata/go-prompt v0.2.6, so that a program switches by its import path:
//
//	import prompt "github.com/readline/readline/compat/goprompt"
//
// The module compat/replace/goprompt switches a whole build by a replace line instead.
//
// The program gains its user's init file, in which $if tests the executable's name, with history search, undo,
// the kill ring, vi mode, bracketed paste and grapheme clusters. docs/migration.md lists what differs.
//
// # Reading lines
//
// [New] takes an [Executor] and a [Completer]. [Prompt.Run] then reads and executes lines until C-d, and [Input]
// reads a single one. C-c gives up a line and begins another. The terminal is raw only while a line is read, so in
// the executor C-c stops a child process, and os.Exit is safe. Piped input is read as plain lines, with no prefix.
//
// # Suggestions
//
// The completer's suggestions show under the line while it is typed. TAB and Shift-TAB select one and put it in the
// line, in place of the word before the cursor. Any other key keeps it there, and then acts as usual.
// The completer filters for itself, as with [FilterHasPrefix]. Package completer has one for file names.
//
// # Callbacks
//
// Every callback runs on the goroutine that called Run or Input, so none overlaps another. The completer sees each
// line before the executor does, also a piped or a pasted one. It is not called for a key that another follows at once.
package prompt
