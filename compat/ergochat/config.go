package readline

import (
	"io"
	"os"

	chzyer "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/compat/internal/tty"
)

// A Config describes an Instance, which sees changes to its fields at the next read.
type Config struct {
	// Prompt may have colours. It is read by NewFromConfig and SetConfig; SetPrompt overrides it.
	Prompt string

	// HistoryFile gets each entry at once, as a plain line. The history belongs to the Instance, so only
	// NewFromConfig reads this field.
	HistoryFile string
	// HistoryLimit is the number of entries kept: 0 means 500, and -1 none. In a later Config, -1 stops reads from
	// adding entries, and other values have no effect.
	HistoryLimit int
	// DisableAutoSaveHistory leaves adding entries to SaveToHistory.
	DisableAutoSaveHistory bool
	// HistorySearchFold makes searches ignore case, unless the user's init file says otherwise.
	HistorySearchFold bool

	// AutoComplete answers TAB. The default inserts a tab.
	AutoComplete AutoCompleter
	// Listener hears each key. With an empty prompt it is taken to draw the answer itself, and the read uses no init file.
	Listener Listener
	// Painter says how the line is drawn.
	Painter Painter
	// FuncFilterInputRune sees each key first, and returns the key to use, or false to drop it.
	FuncFilterInputRune func(rune) (rune, bool)

	// VimMode selects vi keys, unless the user's init file sets editing-mode.
	VimMode bool

	// InterruptPrompt and EOFPrompt are printed for C-c and C-d. Empty means ^C and ^D, and "\n" no marker.
	InterruptPrompt string
	EOFPrompt       string

	// EnableMask shows MaskRune, or nothing for 0, in place of each character. The line reaches no history.
	EnableMask bool
	MaskRune   rune

	// Undo asks for C-_ to undo. Here it always does.
	Undo bool

	// Stdin, Stdout and Stderr are the process's own by default. The Instance closes none of them.
	Stdin  io.Reader
	Stdout io.Writer
	Stderr io.Writer
	// FuncIsTerminal decides whether the prompt and the line are shown. By default they are
	// if the input is a terminal, and the output or the error output is too.
	FuncIsTerminal func() bool
	// FuncMakeRaw and FuncExitRaw are called before and after each read on a terminal.
	FuncMakeRaw func() error
	FuncExitRaw func() error
	// FuncGetSize gives the size of a terminal that cannot be asked, such as one behind a socket.
	FuncGetSize func() (width int, height int)
	// FuncOnWidthChanged is given a function to call when that changes.
	FuncOnWidthChanged func(func())
}

// An AutoCompleter returns the texts that could be inserted at pos, and how many of the runes before pos a list
// shows in front of each. For "gi" and the words git and gist, that is "t" and "st", and 2.
type AutoCompleter interface {
	Do(line []rune, pos int) (newLine [][]rune, length int)
}

// A Listener is called with (nil, 0, 0) as a read begins, and then after each key but the one that ends the read.
// For a key that has no rune, key is 0. Returning true replaces the line and the cursor.
type Listener func(line []rune, pos int, key rune) (newLine []rune, newPos int, ok bool)

// A Painter returns the line as it is to be drawn, with colours or with other characters. It is not called for a masked line.
type Painter func(line []rune, pos int) []rune

type painter struct{ paint Painter }

func (p painter) Paint(line []rune, pos int) []rune { return p.paint(line, pos) }

// newBase returns the first Config of compat/chzyer for an Instance, with its defaults. Later ones are clones of
// it, so that they share its history settings and the state of its default functions.
func newBase(c *Config) *chzyer.Config {
	base := &chzyer.Config{HistoryFile: c.HistoryFile, HistoryLimit: c.HistoryLimit}
	c.fillStreams()
	base.Stdin, base.Stdout, base.Stderr = chzyer.NewCancelableStdin(c.Stdin), c.Stdout, c.Stderr
	_ = base.Init() // only a nil Config fails
	return base
}

func (c *Config) fillStreams() {
	if c.Stdin == nil {
		c.Stdin = os.Stdin
	}
	if c.Stdout == nil {
		c.Stdout = os.Stdout
	}
	if c.Stderr == nil {
		c.Stderr = os.Stderr
	}
}

// fill sets the defaults in place, where programs read them.
func (c *Config) fill(base *chzyer.Config) {
	c.fillStreams()
	if c.HistoryLimit == 0 {
		c.HistoryLimit = base.HistoryLimit
	}
	if c.FuncIsTerminal == nil {
		c.FuncIsTerminal = base.FuncIsTerminal
	}
	if c.FuncMakeRaw == nil {
		c.FuncMakeRaw = base.FuncMakeRaw
	}
	if c.FuncExitRaw == nil {
		c.FuncExitRaw = base.FuncExitRaw
	}
	if c.FuncGetSize == nil {
		c.FuncGetSize = screenSize
	}
	if c.FuncOnWidthChanged == nil {
		c.FuncOnWidthChanged = base.FuncOnWidthChanged
	}
}

// translate returns a Config of compat/chzyer that does what c asks for.
func (c Config) translate(base *chzyer.Config) *chzyer.Config {
	c.fill(base)
	out := base.Clone()
	out.Prompt, out.InterruptPrompt, out.EOFPrompt = c.Prompt, c.InterruptPrompt, c.EOFPrompt
	out.DisableAutoSaveHistory, out.HistorySearchFold = c.DisableAutoSaveHistory || c.HistoryLimit < 0, c.HistorySearchFold
	out.AutoComplete, out.FuncFilterInputRune = c.AutoComplete, c.FuncFilterInputRune
	out.VimMode, out.EnableMask, out.MaskRune = c.VimMode, c.EnableMask, c.MaskRune
	out.Stdin, out.Stdout, out.Stderr = chzyer.NewCancelableStdin(c.Stdin), c.Stdout, c.Stderr
	out.FuncIsTerminal, out.FuncMakeRaw, out.FuncExitRaw = c.FuncIsTerminal, c.FuncMakeRaw, c.FuncExitRaw
	out.FuncOnWidthChanged = c.FuncOnWidthChanged
	out.FuncGetWidth = func() int {
		width, _ := c.FuncGetSize()
		return width
	}
	if c.Listener != nil {
		out.SetListener(c.Listener)
	}
	if c.Painter != nil {
		out.Painter = painter{c.Painter}
	}
	out.SetFork(adapter.Fork{
		Defaults: "set keep-partial-line on\n", Keys: ownKeys, SkipsLastKey: true, SharesHistory: true,
		Rows: func() int {
			_, height := c.FuncGetSize()
			return height
		},
	})
	return out
}

// screenSize returns the size of the standard output or else of the error output, or -1, -1 if neither is a terminal.
func screenSize() (width, height int) {
	for _, file := range []*os.File{os.Stdout, os.Stderr} {
		fd, isOpen := tty.Descriptor(file)
		if width, height, err := chzyer.GetSize(int(fd)); isOpen && err == nil {
			return width, height
		}
	}
	return -1, -1
}
