package e2e_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/term"
)

func TestKeysCannotMakeAnEditorHoldMoreThanAFewLines(t *testing.T) {
	t.Run("MaxBytes", func(t *testing.T) { checkMemory(t, 2<<20, 2<<20, "abcdefghijklmnopqrstuvwxyz") })
	t.Run("by default", func(t *testing.T) { checkMemory(t, 0, 64<<20, "abcdef") })
}

// checkMemory fills a register and a history entry for each of the names.
func checkMemory(t *testing.T, maxBytes, limit int, names string) {
	const viMode = "\x1b\n\x1b"
	// These keys kill nearly a whole line's worth, with few characters for a motion to pass.
	fill := "\x1b[200~" + strings.Repeat("x", limit/16-4) + "\x1b[201~\x15" + strings.Repeat("\x19", 16) + "\x15"
	var registers, entries string
	for _, name := range names {
		registers += `"` + string(name) + "yy"
		entries += "\x10\x19\x15\x19"
	}
	for name, c := range map[string]struct {
		keys  string
		lines int
	}{
		"undo and kills": {fill + strings.Repeat("\x19\x15", len(names)) + strings.Repeat("\x1f", len(names)), 4},
		"edited entries": {fill + "\x19" + entries, 6},
		"registers":      {fill + "\x19" + viMode + registers, 6},
		"a repeat":       {viMode + strings.Repeat(`"a`, 100_000), 0},
	} {
		t.Run(name, func(t *testing.T) {
			held := -1
			keyboard := strings.NewReader(c.keys + keys.Strokes("@measure")[0])
			heapInUse() // the last editor may take two collections to go
			before := heapInUse()
			ed := editorOn(t, term.NewRemote(keyboard, io.Discard, "xterm", term.Size{}), readline.Options{
				History:  historyOf(strings.Split(names, "")...),
				MaxBytes: maxBytes,
				Defaults: keys.Bindings([]string{"@measure"}),
				Commands: map[string]commands.Func{"measure": func(s *commands.State) {
					held = int(heapInUse() - before)
					s.Replace(0, len(s.Text()), "")
					s.Finish(nil)
				}},
			})
			_, err := ed.ReadLine(t.Context(), "")
			must(t, errors.Join(err, ed.Close()))
			t.Logf("%.2f lines", float64(held)/float64(limit))
			if most := c.lines*limit + 1<<20; held > most || held < most/3 && c.lines > 0 {
				t.Errorf("the editor holds %d MiB, and should hold up to %d", held>>20, most>>20)
			}
		})
	}
}
