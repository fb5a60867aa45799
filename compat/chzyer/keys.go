package readline

import (
	"slices"
	"unicode/utf8"

	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/term"
)

const esc = "\x1b"

// The control keys, as the filter and the Listener see them. The arrows, Home, End and Delete
// arrive as the control keys that do the same.
const (
	CharLineStart = 1
	CharBackward  = 2
	CharInterrupt = 3
	CharDelete    = 4
	CharLineEnd   = 5
	CharForward   = 6
	CharBell      = 7
	CharCtrlH     = 8
	CharTab       = 9
	CharCtrlJ     = 10
	CharKill      = 11
	CharCtrlL     = 12
	CharEnter     = 13
	CharNext      = 14
	CharPrev      = 16
	CharBckSearch = 18
	CharFwdSearch = 19
	CharTranspose = 20
	CharCtrlU     = 21
	CharCtrlW     = 23
	CharCtrlY     = 25
	CharCtrlZ     = 26
	CharEsc       = 27
	CharO         = 79
	CharEscapeEx  = 91
	CharBackspace = 127
)

// The keys M-b, M-f, M-d, M-DEL and M-C-t.
const (
	MetaBackward rune = -1 - iota
	MetaForward
	MetaDelete
	MetaBackspace
	MetaTranspose
)

// namedKeys are the sequences that the filter and the Listener know by a rune.
var namedKeys = []adapter.NamedKey{
	{Rune: CharPrev, Sequences: []string{"\x1b[A", "\x1bOA"}},
	{Rune: CharNext, Sequences: []string{"\x1b[B", "\x1bOB"}},
	{Rune: CharForward, Sequences: []string{"\x1b[C", "\x1bOC", "\x1b[1;5C", "\x1b[1;3C"}},
	{Rune: CharBackward, Sequences: []string{"\x1b[D", "\x1bOD", "\x1b[1;5D", "\x1b[1;3D"}},
	{Rune: CharLineStart, Sequences: []string{"\x1b[H", "\x1bOH", "\x1b[1~"}},
	{Rune: CharLineEnd, Sequences: []string{"\x1b[F", "\x1bOF", "\x1b[4~"}},
	{Rune: MetaBackward, Sequences: []string{"\x1bb"}, Command: wordCommand + "backward-word"},
	{Rune: MetaForward, Sequences: []string{"\x1bf"}, Command: wordCommand + "forward-word"},
	{Rune: MetaDelete, Sequences: []string{"\x1bd"}, Command: wordCommand + "kill-word"},
	{Rune: MetaBackspace, Sequences: []string{"\x1b\x7f"}, Command: wordCommand + "backward-kill-word"},
	{Rune: MetaTranspose, Sequences: []string{"\x1b\x14"}, Command: "transpose-words"},
}

// runeOf returns the rune that stands for a key sequence, if one does.
func (c *Config) runeOf(keys string) (key rune, ok bool) {
	for _, spelling := range append([]string{keys}, term.Equivalents(keys)...) {
		if utf8.RuneCountInString(spelling) == 1 {
			return []rune(spelling)[0], true
		}
		if named, ok := c.findKey(func(k adapter.NamedKey) bool { return slices.Contains(k.Sequences, spelling) }); ok {
			return named.Rune, true
		}
		if spelling == "\x1b[3~" {
			return CharDelete, true
		}
	}
	return 0, false
}

func (c *Config) findKey(matches func(adapter.NamedKey) bool) (adapter.NamedKey, bool) {
	for _, table := range [][]adapter.NamedKey{c.fork.Keys, namedKeys} {
		if i := slices.IndexFunc(table, matches); i >= 0 {
			return table[i], true
		}
	}
	return adapter.NamedKey{}, false
}
