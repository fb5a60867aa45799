package readline

import (
	chzyer "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/compat/internal/adapter"
)

// The control keys, as the filter and the Listener see them. The arrows, Home and End arrive as the control keys
// that do the same.
const (
	CharLineStart = chzyer.CharLineStart
	CharBackward  = chzyer.CharBackward
	CharInterrupt = chzyer.CharInterrupt
	CharEOT       = chzyer.CharDelete
	CharLineEnd   = chzyer.CharLineEnd
	CharForward   = chzyer.CharForward
	CharBell      = chzyer.CharBell
	CharCtrlH     = chzyer.CharCtrlH
	CharTab       = chzyer.CharTab
	CharCtrlJ     = chzyer.CharCtrlJ
	CharKill      = chzyer.CharKill
	CharCtrlL     = chzyer.CharCtrlL
	CharEnter     = chzyer.CharEnter
	CharNext      = chzyer.CharNext
	CharPrev      = chzyer.CharPrev
	CharBckSearch = chzyer.CharBckSearch
	CharFwdSearch = chzyer.CharFwdSearch
	CharTranspose = chzyer.CharTranspose
	CharCtrlU     = chzyer.CharCtrlU
	CharCtrlW     = chzyer.CharCtrlW
	CharCtrlY     = chzyer.CharCtrlY
	CharCtrlZ     = chzyer.CharCtrlZ
	CharEsc       = chzyer.CharEsc
	CharCtrl_     = 31 //nolint:revive // the original's name
	CharO         = chzyer.CharO
	CharEscapeEx  = chzyer.CharEscapeEx
	CharBackspace = chzyer.CharBackspace
)

// The keys M-b, M-f, M-d, M-DEL, M-C-t, Shift-TAB and Delete.
const (
	MetaBackward rune = -1 - iota
	MetaForward
	MetaDelete
	MetaBackspace
	MetaTranspose
	MetaShiftTab
	MetaDeleteKey
)

// ownKeys are those that chzyer/readline knows by another rune, or by none.
var ownKeys = []adapter.NamedKey{
	{Rune: MetaShiftTab, Sequences: []string{"\x1b[Z"}},
	{Rune: MetaDeleteKey, Sequences: []string{"\x1b[3~"}, Command: "delete-char"},
	{Rune: MetaForward, Sequences: []string{"\x1b[1;3C"}, Command: "chzyer-forward-word"},
	{Rune: MetaBackward, Sequences: []string{"\x1b[1;3D"}, Command: "chzyer-backward-word"},
}
