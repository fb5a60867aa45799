// Package readline stands in for github.com/chzyer/readline or a fork of it in a whole build:
//
//	go mod edit -replace github.com/chzyer/readline=github.com/readline/readline/compat/replace/chzyer@main
//	go mod tidy
//
// Each name forwards to the one in [github.com/readline/readline/compat/chzyer], which has its documentation.
// docs/migration.md gives the steps.
package readline

import compat "github.com/readline/readline/compat/chzyer"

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
	CharDelete    = compat.CharDelete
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
	MetaForward   = compat.MetaForward
	MetaTranspose = compat.MetaTranspose
)

// The errors.
var (
	ErrInterrupt = compat.ErrInterrupt
)

// The functions.
var (
	AddHistory            = compat.AddHistory
	CaptureExitSignal     = compat.CaptureExitSignal
	ClearScreen           = compat.ClearScreen
	DefaultIsTerminal     = compat.DefaultIsTerminal
	DefaultOnWidthChanged = compat.DefaultOnWidthChanged
	Do                    = compat.Do
	FuncListener          = compat.FuncListener
	GetScreenWidth        = compat.GetScreenWidth
	GetSize               = compat.GetSize
	GetState              = compat.GetState
	GetStdin              = compat.GetStdin
	IsPrintable           = compat.IsPrintable
	IsTerminal            = compat.IsTerminal
	IsWordBreak           = compat.IsWordBreak
	Line                  = compat.Line
	MakeRaw               = compat.MakeRaw
	New                   = compat.New
	NewCancelableStdin    = compat.NewCancelableStdin
	NewEx                 = compat.NewEx
	NewFillableStdin      = compat.NewFillableStdin
	NewPrefixCompleter    = compat.NewPrefixCompleter
	Password              = compat.Password
	PcItem                = compat.PcItem
	PcItemDynamic         = compat.PcItemDynamic
	Print                 = compat.Print
	ReadPassword          = compat.ReadPassword
	Restore               = compat.Restore
	RetSegment            = compat.RetSegment
	SegmentAutoComplete   = compat.SegmentAutoComplete
	SegmentFunc           = compat.SegmentFunc
	SetAutoComplete       = compat.SetAutoComplete
	SetHistoryPath        = compat.SetHistoryPath
	SplitSegment          = compat.SplitSegment
	SuspendMe             = compat.SuspendMe
)

//nolint:revive // each is documented where it is declared
type (
	AutoCompleter                   = compat.AutoCompleter
	CancelableStdin                 = compat.CancelableStdin
	Config                          = compat.Config
	DynamicCompleteFunc             = compat.DynamicCompleteFunc
	DynamicPrefixCompleterInterface = compat.DynamicPrefixCompleterInterface
	FillableStdin                   = compat.FillableStdin
	Instance                        = compat.Instance
	InterruptError                  = compat.InterruptError
	Listener                        = compat.Listener
	Operation                       = compat.Operation
	Painter                         = compat.Painter
	PrefixCompleter                 = compat.PrefixCompleter
	PrefixCompleterInterface        = compat.PrefixCompleterInterface
	RawMode                         = compat.RawMode
	Result                          = compat.Result
	Runes                           = compat.Runes
	SegmentComplete                 = compat.SegmentComplete
	SegmentCompleter                = compat.SegmentCompleter
	State                           = compat.State
	TabCompleter                    = compat.TabCompleter
	Terminal                        = compat.Terminal
)
