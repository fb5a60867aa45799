// Liner is the probe of github.com/peterh/liner, which keeps only the newest 1,000 entries of a history.
package main

import (
	"os"

	"github.com/peterh/liner"

	"github.com/readline/readline/tools/compare/probes/protocol"
)

func main() {
	editor := liner.NewLiner()
	// Wrap long lines and complete the common prefix, as GNU Readline does.
	editor.SetMultiLineMode(true)
	editor.SetTabCompletionStyle(liner.TabPrints)

	path := protocol.HistoryFile()
	if path != "" {
		f, err := os.Open(path)
		protocol.Check(err)
		_, err = editor.ReadHistory(f)
		protocol.Check(err)
		protocol.Check(f.Close())
	}
	words := protocol.Words()
	editor.SetWordCompleter(func(line string, pos int) (head string, matches []string, tail string) {
		before := string([]rune(line)[:pos])
		stem, matches := protocol.Matches(words, before)
		return before[:len(before)-len(stem)], matches, line[len(before):]
	})

	protocol.Serve(func() (string, error) {
		line, err := editor.Prompt(protocol.Prompt())
		if line != "" {
			editor.AppendHistory(line)
		}
		return line, err
	})
	protocol.Check(editor.Close())
}
