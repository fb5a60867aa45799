// Package readline stands in for github.com/ergochat/readline in a whole build:
//
//	go mod edit -replace github.com/ergochat/readline=github.com/readline/readline/compat/replace/ergochat@main
//	go mod tidy
//
// Each name forwards to the one in [github.com/readline/readline/compat/ergochat], which has its documentation.
// docs/migration.md gives the steps.
package readline

import compat "github.com/readline/readline/compat/ergochat"

// The constants.
const (
	CharBackspace = compat.CharBackspace
	CharBackward  = compat.CharBackward
	CharBckSearch = compat.CharBckSearch
	CharBell      = compat.CharBell
	CharCtrlH     = compat.CharCtrlH
	CharCtrlJ     = compat.CharCtrlJ
	CharCtrlL     = compat.CharCtrlL
	CharCtrlU     = compat.CharCtrlU
	CharCtrlW     = compat.CharCtrlW
	CharCtrlY     = compat.CharCtrlY
	CharCtrlZ     = compat.CharCtrlZ
	CharCtrl_     = compat.CharCtrl_ //nolint:staticcheck,revive // the original has it
	CharEOT       = compat.CharEOT
	CharEnter     = compat.CharEnter
	CharEsc       = compat.CharEsc
	CharEscapeEx  = compat.CharEscapeEx
	CharForward   = compat.CharForward
	CharFwdSearch = compat.CharFwdSearch
	CharInterrupt = compat.CharInterrupt
	CharKill      = compat.CharKill
	CharLineEnd   = compat.CharLineEnd
	CharLineStart = compat.CharLineStart
	CharNext      = compat.CharNext
	CharO         = compat.CharO
	CharPrev      = compat.CharPrev
	CharTab       = compat.CharTab
	CharTranspose = compat.CharTranspose
	MetaBackspace = compat.MetaBackspace
	MetaBackward  = compat.MetaBackward
	MetaDelete    = compat.MetaDelete
	MetaDeleteKey = compat.MetaDeleteKey
	MetaForward   = compat.MetaForward
	MetaShiftTab  = compat.MetaShiftTab
	MetaTranspose = compat.MetaTranspose
)

// The errors.
var (
	ErrInterrupt = compat.ErrInterrupt
)

// The functions.
var (
	New                = compat.New
	NewEx              = compat.NewEx
	NewFromConfig      = compat.NewFromConfig
	NewPrefixCompleter = compat.NewPrefixCompleter
	PcItem             = compat.PcItem
	PcItemDynamic      = compat.PcItemDynamic
)

//nolint:revive // each is documented where it is declared
type (
	AutoCompleter   = compat.AutoCompleter
	Config          = compat.Config
	Instance        = compat.Instance
	Listener        = compat.Listener
	Painter         = compat.Painter
	PrefixCompleter = compat.PrefixCompleter
)
