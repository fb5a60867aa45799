// Chzyer is the probe of github.com/chzyer/readline.
package main

import (
	"math"

	"github.com/chzyer/readline"

	"github.com/readline/readline/tools/compare/probes/protocol"
)

type completer []string

// Do returns what each match would add to the word before the cursor.
func (words completer) Do(line []rune, pos int) (endings [][]rune, stemLength int) {
	stem, matches := protocol.Matches(words, string(line[:pos]))
	for _, match := range matches {
		endings = append(endings, []rune(match[len(stem):]))
	}
	return endings, len([]rune(stem))
}

func main() {
	editor, err := readline.NewEx(&readline.Config{
		Prompt:       protocol.Prompt(),
		HistoryFile:  protocol.HistoryFile(),
		HistoryLimit: math.MaxInt,
		AutoComplete: completer(protocol.Words()),
	})
	protocol.Check(err)
	protocol.Serve(editor.Readline)
	protocol.Check(editor.Close())
}
