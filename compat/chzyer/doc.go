// Package readline has the API of github.com/chzyer/readline v1.5.1, so that a program switches by its import path:
//
//	import readline "github.com/readline/readline/compat/chzyer"
//
// The module compat/replace/chzyer switches a whole build by a replace line instead.
//
// The program gains its user's init file, in which $if tests the executable's name, with vi mode, bracketed
// paste and grapheme clusters. docs/migration.md lists what differs and what is left out.
//
// # Reading lines
//
// [NewEx] returns an [Instance], whose [Instance.Readline] returns one line at a time. C-c gives the text so far and
// [ErrInterrupt], and C-d on an empty line [io.EOF]; the Instance stays usable after both. The terminal is raw only
// during a read, and what is written to the Instance meanwhile appears above the line. On a pipe a read shows nothing.
//
// # Completion and callbacks
//
// An [AutoCompleter], such as a tree of [PcItem], answers TAB. Config.FuncFilterInputRune sees each key before it
// acts, a [Listener] sees it afterwards, and a [Painter] colours the line. They may call the Instance's methods.
package readline
