// Package readline has the API of github.com/ergochat/readline v0.1.3, so that a program switches by its import path:
//
//	import readline "github.com/readline/readline/compat/ergochat"
//
// The module compat/replace/ergochat switches a whole build by a replace line instead.
//
// [NewFromConfig] returns an [Instance], whose [Instance.ReadLine] returns one line at a time. C-c gives
// [ErrInterrupt] and C-d on an empty line [io.EOF]; the Instance stays usable after both. The terminal is raw only
// during a read, and what is written to the Instance meanwhile appears above the line. On a pipe a read shows nothing.
//
// The program gains its user's init file, in which $if tests the executable's name, with vi mode, bracketed paste
// and grapheme clusters. The package is built on compat/chzyer, and docs/migration.md lists what differs.
package readline
