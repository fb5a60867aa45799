// Package completer stands in for github.com/c-bata/go-prompt/completer. Each name forwards to the one in
// [github.com/readline/readline/compat/goprompt/completer], which has its documentation.
package completer

import compat "github.com/readline/readline/compat/goprompt/completer"

// FilePathCompletionSeparator is the word separators that FilePathCompleter needs.
var FilePathCompletionSeparator = compat.FilePathCompletionSeparator

// FilePathCompleter suggests the names of files.
type FilePathCompleter = compat.FilePathCompleter
