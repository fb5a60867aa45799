// Package cobrashell makes an interactive console of a cobra program, with GNU Readline's keys and init file,
// the program's own completions on TAB, and highlighting of its commands and flags. One line adds "app shell":
//
//	rootCmd.AddCommand(cobrashell.Command(cobrashell.Options{}))
//
// It is a module of its own, so that other users of the editor do not depend on cobra.
//
// # Command or Run
//
// [Command] suits a program as cobra programs are usually written, with commands and flags in package variables and
// calls of os.Exit. It runs each line, and each completion, in a child process of the same executable. No flag
// carries over, os.Exit and C-c end only the line, and what initializers print does not show on TAB. Flags that are
// given to the console, as in "app --profile prod shell", hold for each line that does not set them.
// The history is kept in the user's state folder.
//
// [Run] executes each line in this process, so that commands can share a connection or other state, and it works on a
// remote terminal. It needs a function that makes the whole tree anew, and commands that return and obey their context.
//
// [Completer] is Run's completion alone, for a program that has its own loop.
//
// # Lines
//
// A line is the program's arguments. Blanks separate them, and quotes and backslashes work as in a POSIX shell. A backslash
// at the end continues the line, and a line that begins with # is a comment. On Windows a backslash is an ordinary
// character. Command expands ~ and ~user. There are no pipes, redirections, variables or wildcards.
//
// The command exit, or C-d on an empty line, leaves. Piped input is a script, which stops at its first error.
//
// # The editor
//
// The user's init file applies, with the root command's name for $if. For a menu on TAB, a fuzzy list on C-r
// and suggestions from the history, give [readline.Modern] as the Defaults of the editor's options.
package cobrashell
