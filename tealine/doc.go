// Package tealine is a text input for Bubble Tea that edits like GNU Readline: the user's init file, emacs and vi
// keys, the kill ring, undo, history and its searches, completion, highlighting and suggestions.
// Its methods have the names and shapes of the textarea of bubbles, and [readline.Options] configure it.
//
// # Messages
//
// Call [Model.Focus], give [Model.Update] every message that the program does not keep for itself, and return its
// command. Completers, Analyze, timeouts and the history's file run as commands, and their messages must come back
// to Update, also while the input is blurred. Return sends a [SubmitMsg], and C-c and C-d send a [CancelMsg].
//
// [Model.Uses] tells whether the input has a use for a key just now. With it, ESC closes a list or leaves vi's
// insert mode before it closes the program's dialog.
//
// # Layout
//
// Each row of [Model.View] is as wide as [Model.SetWidth] says, by the measure of lipgloss. The text grows to the
// rows of [Model.SetHeight], and then scrolls. Hints and lists come under it, so ask [Model.Height] after each Update.
// To draw a list over other things instead, use [Model.SetOverlay] and [Model.List].
//
// The cursor is the terminal's own, where an input method shows what is being composed: move [Model.Cursor] by the
// input's place, and put it in the tea.View. For clicks, tell [Model.SetPosition] that place.
//
// # Copies
//
// A textarea.Model holds its text, but a [Model] refers to its editor, as a map refers to its entries. All copies of a
// Model are one input: keeping a copy does not keep an earlier text, and a second input needs a second [New].
// Only the fields Prompt and Placeholder belong to the copy.
// Two inputs share a history if their Options have the same one.
//
// # Servers
//
// C-x C-e runs the user's editor only if the program reads this process's own terminal. A remote user, as under wish,
// is shown a message instead. A server should also set the options Getenv, InitFile and MaxBytes, or else each
// visitor gets the init file of the server's account.
package tealine
