package readline

import (
	"cmp"
	"errors"
	"io"

	"github.com/readline/readline/compat/internal/adapter"
)

const (
	defaultHistoryLimit = 500
	defaultInterrupt    = "^C"
	defaultEOF          = "^D"
	noMarker            = "\n"
)

// A Config describes an Instance, which keeps it and sees changes to its fields: to a callback at once, and to
// the rest at the next read. Make them between reads or from a callback.
type Config struct {
	// Prompt may have colours. It is read by NewEx and SetConfig; SetPrompt overrides it.
	Prompt string

	// HistoryFile gets each entry at once, as a plain line.
	HistoryFile string
	// HistoryLimit is the number of entries kept: 0 means 500, and -1 none.
	HistoryLimit int
	// DisableAutoSaveHistory leaves adding entries to SaveHistory.
	DisableAutoSaveHistory bool
	// HistorySearchFold makes searches ignore case, unless the user's init file says otherwise.
	HistorySearchFold bool

	// AutoComplete answers TAB. The default inserts a tab.
	AutoComplete AutoCompleter
	// Listener hears each key. With UniqueEditLine or an empty prompt it is taken to draw the answer itself,
	// and the read uses no init file.
	Listener Listener
	// Painter says how the line is drawn.
	Painter Painter
	// Output is a Painter for strings, as in gohxs/readline. It is used in place of Painter.
	Output func(line string) string

	// VimMode selects vi keys, unless the user's init file sets editing-mode.
	VimMode bool
	// Undo asks for C-_ to undo, as in ergochat/readline. Here it always does.
	Undo bool

	// InterruptPrompt and EOFPrompt are printed for C-c and C-d. Empty means ^C and ^D, and "\n" no marker.
	InterruptPrompt string
	EOFPrompt       string

	// Stdin is never closed by the Instance. The default is a CancelableStdin on the package's Stdin.
	Stdin io.ReadCloser
	// StdinWriter is set by Init, and does what WriteStdin does.
	StdinWriter io.Writer
	Stdout      io.Writer
	Stderr      io.Writer

	// EnableMask shows MaskRune, or nothing for 0, in place of each character. The line reaches no history.
	EnableMask bool
	MaskRune   rune

	// UniqueEditLine erases the prompt and the line when a read ends.
	UniqueEditLine bool

	// FuncFilterInputRune sees each key first, and returns the key to use, or false to drop it.
	FuncFilterInputRune func(rune) (rune, bool)

	// FuncIsTerminal decides whether the prompt and the line are shown. By default they are
	// if the input is a terminal, and the output or the error output is too.
	FuncIsTerminal func() bool
	// ForceUseInteractive shows them whatever FuncIsTerminal says.
	ForceUseInteractive bool
	// FuncMakeRaw and FuncExitRaw are called before and after each read on a terminal.
	FuncMakeRaw func() error
	FuncExitRaw func() error
	// FuncGetWidth gives the columns of a terminal that cannot be asked, such as one behind a socket.
	FuncGetWidth func() int
	// FuncOnWidthChanged is given a function to call when they change.
	FuncOnWidthChanged func(func())

	typeahead *typeahead
	raw       *rawHooks
	history   *archive
	fork      adapter.Fork
}

// SetFork is for this module's package of a fork. Applications cannot call it, and it may change.
func (c *Config) SetFork(fork adapter.Fork) { c.fork = fork }

// Init fills in the defaults. NewEx and SetConfig call it, and calling it again changes nothing.
func (c *Config) Init() error {
	if c == nil {
		return errors.New("readline: the Config is nil")
	}
	if c.Stdin == nil {
		c.Stdin = NewCancelableStdin(Stdin)
	}
	if c.Stdout == nil {
		c.Stdout = Stdout
	}
	if c.Stderr == nil {
		c.Stderr = Stderr
	}
	if c.AutoComplete == nil {
		c.AutoComplete = new(TabCompleter)
	}
	c.HistoryLimit = cmp.Or(c.HistoryLimit, defaultHistoryLimit)
	c.InterruptPrompt = cmp.Or(c.InterruptPrompt, defaultInterrupt)
	c.EOFPrompt = cmp.Or(c.EOFPrompt, defaultEOF)
	if c.typeahead == nil {
		c.typeahead, c.raw = new(typeahead), &rawHooks{RawMode: RawMode{in: unwrap(c.Stdin)}}
		c.StdinWriter = c.typeahead
	}
	c.initTerminalFuncs()
	return nil
}

func (c *Config) initTerminalFuncs() {
	if c.FuncIsTerminal == nil {
		c.FuncIsTerminal = func() bool { return streamsAreTerminal(c.Stdin, c.Stdout, c.Stderr) }
	}
	if c.FuncMakeRaw == nil {
		c.FuncMakeRaw = c.raw.makeRaw
	}
	if c.FuncExitRaw == nil {
		c.FuncExitRaw = c.raw.exitRaw
	}
	if c.FuncGetWidth == nil {
		c.FuncGetWidth = GetScreenWidth
	}
	if c.FuncOnWidthChanged == nil {
		c.FuncOnWidthChanged = DefaultOnWidthChanged
	}
}

// Clone returns a shallow copy without the history, which the copy loads from its own HistoryFile.
func (c Config) Clone() *Config {
	c.history = nil
	return &c
}

// SetListener sets Listener to a function.
func (c *Config) SetListener(f func(line []rune, pos int, key rune) (newLine []rune, newPos int, ok bool)) {
	c.Listener = FuncListener(f)
}

// SetPainter sets Painter.
func (c *Config) SetPainter(p Painter) { c.Painter = p }
