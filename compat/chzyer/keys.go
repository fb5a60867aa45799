package readline

import (
	"slices"
	"unicode/utf8"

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

// A namedKey is a sequence that the filter and the Listener know by a rune.
type namedKey struct {
	key       rune
	sequences []string
	command   string // for a Meta key, whose sequence would mean something else in vi
}

var namedKeys = []namedKey{
	{CharPrev, []string{"\x1b[A", "\x1bOA"}, ""},
	{CharNext, []string{"\x1b[B", "\x1bOB"}, ""},
	{CharForward, []string{"\x1b[C", "\x1bOC", "\x1b[1;5C", "\x1b[1;3C"}, ""},
	{CharBackward, []string{"\x1b[D", "\x1bOD", "\x1b[1;5D", "\x1b[1;3D"}, ""},
	{CharLineStart, []string{"\x1b[H", "\x1bOH", "\x1b[1~"}, ""},
	{CharLineEnd, []string{"\x1b[F", "\x1bOF", "\x1b[4~"}, ""},
	{MetaBackward, []string{"\x1bb"}, "backward-word"},
	{MetaForward, []string{"\x1bf"}, "forward-word"},
	{MetaDelete, []string{"\x1bd"}, "kill-word"},
	{MetaBackspace, []string{"\x1b\x7f"}, "backward-kill-word"},
	{MetaTranspose, []string{"\x1b\x14"}, "transpose-words"},
}

// runeOf returns the rune that stands for a key sequence, if one does.
func runeOf(keys string) (key rune, ok bool) {
	for _, spelling := range append([]string{keys}, term.Equivalents(keys)...) {
		if utf8.RuneCountInString(spelling) == 1 {
			return []rune(spelling)[0], true
		}
		if spelling == "\x1b[3~" {
			return CharDelete, true
		}
		for _, named := range namedKeys {
			if slices.Contains(named.sequences, spelling) {
				return named.key, true
			}
		}
	}
	return 0, false
}
