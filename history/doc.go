// Package history keeps the lines that a person has entered: in memory, in a file that several
// processes may share, or in a [Store] of your own. It needs no editor, and every method is safe for concurrent use.
//
// # Keeping a history
//
// [Open] or [OpenWith] a file, give the [History] to an editor as its Options.History, and close it at the end:
//
//	hist, err := history.OpenWith(path, history.Options{Limit: 10_000, SkipRepeats: true})
//
// The file loads in the background, and [History.Add] writes each entry before it returns.
// [New] gives a history in memory, and [From] one in a [Store].
//
// # Time, duration, outcome and labels
//
// With [Options].Records each entry has a [Record]. Add notes the time and the [Options].Labels, and the application
// calls [History.Finish] once it has run the line. An editor shows records in its list of the history, and can
// narrow recall and suggestions by them.
//
// # Reading and forgetting
//
// [History.All], [History.At], [History.Record] and [History.Search] read entries by index, oldest first. Indexes shift
// when the history changes, so read a [History.Clone] if others may be adding, and remove entries with
// [History.Forget] or [History.ForgetFunc]. [History.Expand] replaces references such as !! as bash does.
//
// # Files
//
// A history file holds one entry on each line. The files of bash, zsh, fish, psql, libedit, prompt_toolkit and
// reeflective/readline are recognised, and extended in their own format. docs/history.md describes each.
package history
