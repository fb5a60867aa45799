// Package liner stands in for github.com/peterh/liner or go-delve/liner in a whole build:
//
//	go mod edit -replace github.com/peterh/liner=github.com/readline/readline/compat/replace/liner@main
//	go mod tidy
//
// Each name forwards to the one in [github.com/readline/readline/compat/liner], which has its documentation.
// docs/migration.md gives the steps.
package liner

import compat "github.com/readline/readline/compat/liner"

// The constants.
const (
	HistoryLimit = compat.HistoryLimit
	KillRingMax  = compat.KillRingMax
	TabCircular  = compat.TabCircular
	TabPrints    = compat.TabPrints
)

// The errors.
var (
	ErrInternal          = compat.ErrInternal
	ErrInvalidPrompt     = compat.ErrInvalidPrompt
	ErrNotTerminalOutput = compat.ErrNotTerminalOutput
	ErrPromptAborted     = compat.ErrPromptAborted
)

// The functions.
var (
	NewLiner          = compat.NewLiner
	TerminalMode      = compat.TerminalMode
	TerminalSupported = compat.TerminalSupported
)

//nolint:revive // each is documented where it is declared
type (
	Completer     = compat.Completer
	ModeApplier   = compat.ModeApplier
	ShouldRestart = compat.ShouldRestart
	State         = compat.State
	TabStyle      = compat.TabStyle
	WordCompleter = compat.WordCompleter
)
