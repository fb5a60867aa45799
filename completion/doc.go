// Package completion says what may be typed. Give an editor a [Completer] as its Options.Completer,
// and TAB asks it for candidates.
//
// # Ready completers
//
//   - [Words] completes a fixed list.
//   - [Tree] completes commands, their subcommands, their flags and their arguments.
//   - [Files] and [Paths] complete the names of files, and [Find] searches a whole tree of them.
//   - [Fuzzy] gives any completer fuzzy matching.
//
// # Your own completer
//
// Make a [Func] of a function. Its [Request] has the text, the word at the cursor and the user's settings for case;
// [Request.Words] gives the words before it, and [Request.Select] keeps the candidates that match. A [Candidate] may
// have a description, a group and a [Doc]. To replace something else than the word, set the range in the [Result].
//
// A completer runs in a goroutine of its own, so it may ask a server.
//
// # Words and quoting
//
// A [Syntax] says where a word begins, and whether quotes keep one together. [Syntax.Split] takes an accepted line
// apart by the same rules.
package completion
