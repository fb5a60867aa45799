package readline

import (
	"context"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

// Options describe an application to its editor. The zero Options gives GNU Readline on the standard
// input and output, with a history in memory and no completion. Most applications set only fields of the first group.
//
// The functions here run on the goroutine that reads, and no key is handled until they return.
// Only the Completer, Analyze and the two filters run on another.
type Options struct {
	// --- The ones that most applications set.

	// Name is the application's name, which init files test with $if.
	Name string
	// History is searched and recalled. Each line that a person enters is added, unless it is empty.
	History *history.History
	// Completer finds the candidates for TAB.
	Completer completion.Completer
	// Defaults are init-file lines that are applied first, so that the user's file overrides them. See [Modern].
	Defaults string
	// Highlight returns the styles of the text. It and Hint are called when the Status has changed.
	Highlight func(Status) []style.Span
	// IsComplete implies MultiLine. While it reports false, Return begins a new line.
	// It joins piped lines in the same way.
	IsComplete func(text string) bool

	// --- The history and completion.

	// ManualHistory leaves adding entries to the application.
	ManualHistory bool
	// HistorySources are further histories, by name, that history-source-next switches to.
	HistorySources map[string]*history.History
	// RecallFilter narrows what Up, the searches, the list and suggestions offer of History, as to the entries of one
	// database. It and SuggestFilter may be called from any goroutine, for many entries at each key, and must not use the editor.
	RecallFilter func(history.Record) bool
	// SuggestFilter narrows suggestions from History further, as to the entries that did not fail.
	SuggestFilter func(history.Record) bool
	// Syntax says what a word is to the Completer, and whether candidates are quoted.
	Syntax completion.Syntax
	// Triggers, such as "/@", opens the list of candidates while a word that begins with one of its characters is typed,
	// and for no other word. A character that is among the Syntax's breaks, as @ is by default, is not part of Request.Word.
	// Such a word may follow an opening bracket, or text in a script without blanks. It goes on over a blank while a
	// candidate has that blank too.
	Triggers string
	// TriggerAt is Triggers for rules of the application's own, such as a slash only at the start, a command's arguments
	// or the members after a dot. Given the text before the cursor, it returns the offset at which the word to complete
	// begins, or -1 to leave the matter to Triggers.
	TriggerAt func(before string) (start int)

	// --- Text of several lines.

	// MultiLine lets the text have several lines, begun by M-RET, or by Shift-RET where the
	// terminal tells it apart, or by Control-Enter on a Windows console.
	// Lines that arrive together, as a paste does from a terminal that does not bracket it, stay one text.
	MultiLine bool
	// Continuation is the prompt of each line after the first.
	Continuation string
	// Indent returns what a new line begins with, given the text before it.
	Indent func(before string) string
	// IndentUnit, such as four spaces, is one level of indentation. TAB and Backspace there work by levels, and a closing
	// bracket goes back under its opener. Without Indent, a new line keeps the level, or goes one deeper after an opener.
	IndentUnit string
	// Literals returns the strings and comments of a text, in order and with their delimiters; the Style is not used.
	// IndentUnit and autopairs ignore the brackets and quotes in them. The text may end inside one, which then runs to
	// its end. Nil finds strings in ', ", backticks and triple quotes, with backslash escapes, and no comments.
	Literals func(text string) []style.Span
	// WordWrap breaks rows between words, and has Up and Down move by rows of the screen.
	WordWrap bool

	// --- Checking and helping with the text.

	// Validate refuses a text by returning an error, whose message is shown while editing goes on. A [*Problem] also
	// points at the place. Where nobody is there to try again, as on a pipe, the read returns the error.
	Validate func(text string) error
	// Hint returns text to show faintly under the line.
	Hint func(Status) string
	// Suggest returns what could follow text, to be shown faintly after it. If it returns "",
	// history-autosuggest applies.
	Suggest func(text string) string
	// Analyze is Highlight, Hint and Suggest for work that is slow. It runs on a goroutine of its own, one call at a time,
	// when the text has changed; ctx is cancelled when it changes again. No key waits for it.
	Analyze func(ctx context.Context, text string) Analysis
	// Paste sees each bracketed paste, and returns the text to insert. If chip is not empty, it is shown in place of
	// that text, which is then edited as one character. All else, from Status to the history, has the whole text.
	Paste func(text string) (insert, chip string)

	// --- What is shown around the text, or in its place.

	// Prompt computes the prompt before each frame, in place of the read's own.
	Prompt func(Status) string
	// RightPrompt is shown at the right edge while it fits beside the text.
	RightPrompt func(Status) string
	// RowPrompt returns what stands at the two ends of each row of the text, such as a line number or the sides of a box.
	// The left comes before the prompt or the Continuation, and the right ends at Status.Width. Once the read ends, only
	// the left of each line's first row stays. It is called many times for a frame, and must not read or ask a question.
	RowPrompt func(Status, Row) (left, right string)
	// Border returns rows to show directly above and below the text, each cut at Status.Width. Like prompts, they may
	// hold escape sequences. They are gone once the read ends.
	Border func(Status) (above, below string)
	// TransientPrompt replaces the prompt, the RightPrompt and the RowPrompt once the line is accepted, unless the user
	// turns prompt-transient off.
	TransientPrompt func(Status) string
	// Placeholder is shown faintly while the text is empty.
	Placeholder string
	// Footer returns text to show under the line and any menu, with its styles. It is gone once the read ends.
	Footer func(Status) (text string, spans []style.Span)
	// Display returns what is drawn in place of the text, and the cursor's offset in that. The read still returns the text.
	// It is called after Highlight, whose spans then count the bytes that are drawn.
	Display func(Status) (text string, point int)
	// WrapOutput breaks the lines of Editor.Write between words, at the width of the terminal.
	WrapOutput bool

	// --- Commands and keys of the application's own.

	// Commands are the application's own, by the names to which init files bind keys.
	// One with the name of a built-in command takes its place.
	Commands map[string]commands.Func
	// Keymaps names the application's own keymaps, which start empty. See [commands.State.SetKeymap].
	Keymaps []string
	// BeforeKey sees each key sequence, in State.Keys, before it has any effect, and drops it by returning false.
	// It and AfterKey are called for a password too, which State.Secret tells, and in every State.Mode.
	BeforeKey func(*commands.State) bool
	// AfterKey is called once a key sequence has had its effect, unless that was to end the read.
	AfterKey func(*commands.State)

	// --- The terminal and the environment.

	// Terminal is where lines are read, such as [term.NewRemote] for an SSH session. Nil means [term.Standard].
	Terminal *term.Terminal
	// Getenv gives the user's environment, for the locale, INPUTRC, HOME, NO_COLOR, LS_COLORS,
	// VISUAL and EDITOR. Nil means os.Getenv, or on a remote terminal an empty environment.
	Getenv func(name string) string
	// InitFile is read in place of $INPUTRC, ~/.inputrc and /etc/inputrc; os.DevNull means none.
	InitFile string
	// EditorSuffix, such as ".sql", ends the name of the file that C-x C-e gives the user's editor. Empty means ".txt".
	EditorSuffix string
	// Width returns the columns that the terminal gives a printable character, which may be a cluster of several runes.
	// Nil adds up the widths of the runes, and draws so that a terminal which counts otherwise still shows the line right.
	Width func(character string) int
	// MaxBytes is the longest that a line may grow; zero means 64 MiB, which is also the most. All else that keys can make
	// the editor hold, from undo to macros and the default History, is bounded by small multiples of it. Set it in a server.
	MaxBytes int
	// OnError is told when the history cannot be loaded or saved, which never stops editing. It is also told, on that
	// goroutine, of a panic in a Completer or in Analyze that has outlived its read. Nil prints the error.
	OnError func(error)
}

// A Request describes one read.
type Request struct {
	Prompt string
	// Text is in the line when the read begins. Where a line cannot be edited it is not used.
	Text string
	// Begin runs as a command before the first key, as to place the cursor in Text. Where a line cannot be edited it does not.
	Begin commands.Func
	// With changes the options for this read alone, as to give it a completer, a history or a validation of its own.
	// It is given a copy. Name, Terminal, Getenv, InitFile, Defaults, Commands, Keymaps, Width, MaxBytes and WrapOutput
	// belong to the editor, and changing them has no effect. Every other field is honoured, except in a Secret read.
	With func(*Options)
	// Question reads a short answer, such as a host name. It is not added to the editor's history, and of the
	// Options only the Commands and the key hooks apply, and what With sets. If it interrupts another read,
	// only what With sets applies, and Return accepts whatever it is bound to.
	Question bool
	// Secret reads a password. It is never shown, and reaches no history, kill ring, undo, macro, completer or hint.
	// Only the plain editing keys work, whatever the init file binds. It is a Question, but of what With sets only
	// Validate, Placeholder, Footer, the key hooks and OnError apply.
	Secret bool
	// Mask, if not 0, is shown for each character of a Secret.
	Mask rune
	// Erase takes the prompt and the line off the screen when the read ends.
	Erase bool
	// Ending returns what is printed after the line when the read ends with err, which may be nil.
	// By default that is a newline, after ^C for an interrupt.
	Ending func(err error) string
}
