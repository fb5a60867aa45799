package readline

import (
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/config"
	"github.com/readline/readline/history"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

// Options describe an application to its editor. The zero Options gives GNU Readline on the standard
// input and output, with a history in memory and no completion.
//
// The functions here run on the goroutine that reads, and no key is handled until they return.
// Only the Completer runs on another.
type Options struct {
	// Name is the application's name, which init files test with $if.
	Name string
	// Terminal is where lines are read, such as [term.NewRemote] for an SSH session.
	Terminal *term.Terminal
	// Getenv gives the user's environment, for the locale, INPUTRC, HOME, NO_COLOR, LS_COLORS,
	// VISUAL and EDITOR. Nil means os.Getenv, or on a remote terminal an empty environment.
	Getenv func(name string) string

	// InitFile is read in place of $INPUTRC, ~/.inputrc and /etc/inputrc; os.DevNull means none.
	InitFile string
	// Defaults are init-file lines that are applied first, so that the user's file overrides them.
	Defaults string
	// Commands are the application's own, by the names to which init files bind keys.
	// One with the name of a built-in command takes its place.
	Commands map[string]commands.Func
	// Keymaps names the application's own keymaps, which start empty. See [commands.State.SetKeymap].
	Keymaps []string

	// History is searched and recalled. Each line that a person enters is added, unless it is empty.
	History *history.History
	// ManualHistory leaves adding entries to the application.
	ManualHistory bool
	// HistorySources are further histories, by name, that history-source-next switches to.
	HistorySources map[string]*history.History

	// Completer finds the candidates for TAB.
	Completer completion.Completer
	// Syntax says what a word is to the Completer, and whether candidates are quoted.
	Syntax completion.Syntax

	// IsComplete makes the editor multi-line: while it reports false, Return begins a new line.
	// It joins piped lines in the same way.
	IsComplete func(text string) bool
	// Continuation is the prompt of each line after the first.
	Continuation string
	// Indent returns what a new line begins with, given the text before it.
	Indent func(before string) string

	// Prompt computes the prompt before each frame, in place of the read's own.
	Prompt func(Status) string
	// RightPrompt is shown at the right edge while the text leaves room.
	RightPrompt func(Status) string
	// TransientPrompt replaces both prompts once the line is accepted, unless the user turns prompt-transient off.
	TransientPrompt func(Status) string
	// Highlight returns the styles of the text. It and Hint are called when the Status has changed.
	Highlight func(Status) []style.Span
	// Hint returns text to show faintly under the line.
	Hint func(Status) string
	// Suggest returns what could follow text, to be shown faintly after it. If it returns "",
	// history-autosuggest has its turn.
	Suggest func(text string) string
	// Width returns the columns that the terminal gives a printable character, which may be a cluster of several runes.
	// Nil adds up the widths of the runes, and draws so that a terminal which counts otherwise still shows the line right.
	Width func(character string) int

	// BeforeKey sees each key sequence, in State.Keys, before it has any effect, and drops it by returning false.
	BeforeKey func(*commands.State) bool
	// AfterKey is called once a key sequence has had its effect, unless that was to end the read.
	AfterKey func(*commands.State)
	// OnError is told when the history cannot be loaded or saved, which never stops editing. Nil prints the error.
	OnError func(error)
}

// Status is what the functions that decorate a line are told of it. None is called for a password or a question.
type Status struct {
	Prompt string // as given to the read, or to SetPrompt
	Text   string
	Point  int    // the cursor's offset in Text, in bytes
	Keymap string // such as keymap.Emacs or keymap.ViCommand
}

// A Request describes one read.
type Request struct {
	Prompt string
	// Text is in the line when the read begins. Where a line cannot be edited it is not used.
	Text string
	// Begin runs as a command before the first key, as to place the cursor in Text. Where a line cannot be edited it does not.
	Begin commands.Func
	// Question reads a short answer, such as a yes or a host name. Return always ends it, it is not added to the history,
	// and the Options' completer, suggestions, hint, highlighting and prompts are left out.
	Question bool
	// Secret reads a password. It is never shown, and reaches no history, kill ring, undo, macro, completer or hint.
	// Only the plain editing keys work, whatever the init file binds.
	Secret bool
	// Mask, if not 0, is shown for each character of a Secret.
	Mask rune
	// Erase takes the prompt and the line off the screen when the read ends.
	Erase bool
	// Ending returns what is printed after the line when the read ends with err, which may be nil.
	// By default that is a newline, after ^C for an interrupt.
	Ending func(err error) string
}

// decorated reports whether the read is of the application's usual input, which its Options describe.
func (r Request) decorated() bool { return !r.Secret && !r.Question }

func (o Options) setup() commands.Setup {
	return commands.Setup{
		Config:   config.Setup{Name: o.Name, Term: o.Terminal.Name(), InitFile: o.InitFile, Getenv: o.Getenv, Keymaps: o.Keymaps},
		Commands: o.Commands, History: o.History, HistorySources: o.HistorySources,
		Completer: o.Completer, Syntax: o.Syntax, IsComplete: o.IsComplete, Indent: o.Indent,
		Suggest: o.Suggest, Width: o.Width, BeforeKey: o.BeforeKey, AfterKey: o.AfterKey,
	}
}

// multiLineKeys make M-RET, and Shift-RET where the terminal tells it apart, begin a line.
const multiLineKeys = `
set keymap vi-insert
"\e[13;2u": insert-newline
set keymap emacs
"\e[13;2u": insert-newline
"\e\C-m": insert-newline
"\e\C-j": insert-newline
`

// configure applies the terminal's keys, then the application's defaults, then the user's file.
func (e *Editor) configure() error {
	c, implied := e.Config(), ""
	if e.term.Interactive() {
		e.bindTerminalKeys()
	}
	if e.opts.IsComplete != nil {
		implied += multiLineKeys
	}
	if e.opts.TransientPrompt != nil {
		implied += "set prompt-transient on\n"
	}
	for _, text := range []string{implied, e.opts.Defaults} {
		if err := c.Apply("Options.Defaults", text); err != nil {
			return err
		}
	}
	if err := c.Load(); e.opts.InitFile != "" {
		return err
	}
	return nil
}

func (e *Editor) bindTerminalKeys() {
	caps := e.term.Capabilities()
	for _, name := range []string{keymap.Emacs, keymap.ViInsert, keymap.ViCommand} {
		for _, b := range [...]struct{ keys, command string }{
			{caps.Up, "previous-history"}, {caps.Down, "next-history"}, {caps.Left, "backward-char"}, {caps.Right, "forward-char"},
			{caps.Home, "beginning-of-line"}, {caps.End, "end-of-line"}, {caps.Delete, "delete-char"}, {caps.Insert, "overwrite-mode"},
			{caps.PageUp, "history-search-backward"}, {caps.PageDown, "history-search-forward"},
		} {
			if b.keys != "" {
				e.Config().Keymap(name).Offer(b.keys, b.command)
			}
		}
	}
}
