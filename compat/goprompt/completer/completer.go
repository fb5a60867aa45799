// Package completer has the API of github.com/c-bata/go-prompt/completer: a completer for the names of files.
//
// [FilePathCompleter] suggests the last part of a path, so the Prompt must take the path separator for the start of
// a word. Give it prompt.OptionCompletionWordSeparator([FilePathCompletionSeparator]).
package completer

import (
	"os"
	"path/filepath"
	"strings"

	prompt "github.com/readline/readline/compat/goprompt"
)

// FilePathCompletionSeparator is the word separators that FilePathCompleter needs.
var FilePathCompletionSeparator = " " + string(os.PathSeparator)

// A FilePathCompleter suggests the names in a folder, hidden ones too, with no slash after that of a folder.
// It reads the folder afresh at each call.
type FilePathCompleter struct {
	// Filter, if set, says which files and folders to suggest.
	Filter func(fi os.FileInfo) bool
	// IgnoreCase lets a typed letter match either case.
	IgnoreCase bool
}

// Complete suggests how the path from the last space to the cursor may go on. It expands ~/ and $VAR in that path.
// For a folder that cannot be read it suggests nothing.
func (c *FilePathCompleter) Complete(d prompt.Document) []prompt.Suggest {
	folder, start := filepath.Split(expand(d.GetWordBeforeCursor()))
	entries, err := os.ReadDir(filepath.Clean(folder))
	if err != nil {
		return nil
	}
	names := make([]prompt.Suggest, len(entries))
	for i, entry := range entries {
		names[i].Text = entry.Name()
	}
	kept := []prompt.Suggest{}
	for _, name := range prompt.FilterHasPrefix(names, start, c.IgnoreCase) {
		if c.passes(filepath.Join(folder, name.Text)) {
			kept = append(kept, name)
		}
	}
	return kept
}

func (c *FilePathCompleter) passes(path string) bool {
	if c.Filter == nil {
		return true
	}
	info, err := os.Lstat(path)
	return err == nil && c.Filter(info)
}

func expand(path string) string {
	path = os.ExpandEnv(path)
	rest, hasTilde := strings.CutPrefix(path, "~")
	if home, err := os.UserHomeDir(); hasTilde && rest != "" && os.IsPathSeparator(rest[0]) && err == nil {
		return home + rest
	}
	return path
}
