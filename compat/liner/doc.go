// Package liner has the API of github.com/peterh/liner v1.2.3 and of go-delve/liner, so that a program switches by
// its import path:
//
//	import "github.com/readline/readline/compat/liner"
//
// The module compat/replace/liner switches a whole build by a replace line instead.
//
// The program gains its user's init file, in which $if tests the executable's name, with vi mode, bracketed
// paste and grapheme clusters. docs/migration.md lists what differs.
//
// # Reading lines
//
// [NewLiner] returns a [State], and turns off the terminal's echo until [State.Close]. [State.Prompt] returns one line
// at a time, or [io.EOF] for C-d on an empty one. C-c begins the line again, unless [State.SetCtrlCAborts] has it
// return [ErrPromptAborted]. Piped input is read as plain lines.
//
// # History and completion
//
// The program adds entries with [State.AppendHistory], and keeps them with [State.ReadHistory] and
// [State.WriteHistory]. Up and Down go to those that begin with the typed text. A [Completer] or a [WordCompleter]
// answers TAB, in one of two styles; see [TabStyle].
package liner
