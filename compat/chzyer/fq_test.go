//go:build linux || darwin || freebsd

package readline_test

import (
	"fmt"
	"path/filepath"
	"testing"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

// TestFq uses the package in the way of fq, which reads the history file itself and sends all output through Write.
func TestFq(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	s := open(t, "", &readline.Config{HistoryFile: path, HistorySearchFold: true, Undo: true})
	console.Equal(t, console.Content(t, path), "")
	const query = `.[] | "a\tb" # é`
	s.read().Ends(query, nil, query, "C-u", "C-_", "RET")
	console.Equal(t, console.Content(t, path), query+"\n")

	const binary = "\x00\xff\n\r\x1b[A"
	out := console.Output(t)
	s.rl.Config.Stdout = out
	fmt.Fprint(s.rl, binary)
	console.Equal(t, console.Content(t, out.Name()), binary)
}
