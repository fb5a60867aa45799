// Ours is the probe of this library, built on its public API alone.
package main

import (
	"context"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/tools/compare/probes/protocol"
)

func main() {
	hist := history.New()
	path := protocol.HistoryFile()
	if path != "" {
		var err error
		hist, err = history.Open(path)
		protocol.Check(err)
	}
	opts := readline.Options{Name: protocol.Name, History: hist, ManualHistory: true, Completer: completion.Files()}
	words := protocol.Words()
	if words != nil {
		opts.Completer = completion.Words(words...)
	}
	ed, err := readline.New(opts)
	protocol.Check(err)

	protocol.Serve(func() (string, error) {
		line, err := ed.ReadLine(context.Background(), protocol.Prompt())
		if err == nil && line != "" {
			err = hist.Add(line)
		}
		return line, err
	})
	protocol.Check(ed.Close())
	protocol.Check(hist.Close())
}
