// Reeflective is the probe of github.com/reeflective/readline.
package main

import (
	"bufio"
	"errors"
	"os"

	"github.com/reeflective/readline"
	"github.com/reeflective/readline/inputrc"

	"github.com/readline/readline/tools/compare/probes/protocol"
)

func main() {
	shell := readline.NewShell(inputrc.WithApp(protocol.Name))
	shell.Prompt.Primary(protocol.Prompt)

	path := protocol.HistoryFile()
	if path != "" {
		// Its own history file is JSON, so the lines go into its in-memory history.
		f, err := os.Open(path)
		protocol.Check(err)
		history, lines := readline.NewInMemoryHistory(), bufio.NewScanner(f)
		for lines.Scan() {
			_, err := history.Write(lines.Text())
			protocol.Check(err)
		}
		protocol.Check(errors.Join(lines.Err(), f.Close()))
		shell.History.Add("history", history)
	}
	words := protocol.Words()
	shell.Completer = func(line []rune, cursor int) readline.Completions {
		_, matches := protocol.Matches(words, string(line[:cursor]))
		return readline.CompleteValues(matches...)
	}

	protocol.Serve(shell.Readline)
}
