package readline

import (
	"os"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/internal/headless"
	"github.com/readline/readline/term"
)

// An Input is the editor for a program that owns its screen. Give it keys, pastes and a size, and after each of them
// run its Tasks, look at its Result and draw its Frame. For Bubble Tea, the module tealine does all that.
//
// No method blocks or does I/O, save for the command re-read-init-file. An Input is not safe for concurrent use,
// and its callbacks must not call it. [commands.State.Lend] fails there, and what a command prints stays under the
// line until the next key.
type Input struct {
	opts    Options
	profile *editor.Profile
	input   *headless.Input
}

// A Frame is what an Input shows. Its rows hold no escape sequences but those of styles and links, which each row ends,
// and none is wider than the Input.
type Frame struct {
	// Rows are the prompt and the text, and then any hints, messages and footer.
	Rows []string
	// CursorRow and CursorCol are the cursor's place in Rows, from 0.
	CursorRow, CursorCol int
	// CursorShape is 0, or the DECSCUSR shape that the init file or the prompt asks for: 1 and 2 are a block,
	// 3 and 4 an underline, 5 and 6 a bar, and the odd ones blink.
	CursorShape int
	// List is the rows of an open list. Insert them before Rows[ListRow] and indent them by ListCol,
	// or draw them there as an overlay.
	List             []string
	ListRow, ListCol int
	// Bell says that the bell has rung since the last Frame.
	Bell bool
}

// A Task is slow work that an Input leaves to its host. Every task must be done, each without waiting for another.
// It has either a Run or a Command.
type Task struct {
	// Run may block, so call it on another goroutine. Then call what it returns where the Input is used.
	Run func() (apply func())
	// Saves says that Run adds a line to the history, so that it must return before the program exits.
	Saves bool
	// Command is the user's editor and its arguments, to be run with the terminal. Then call Exited where the Input is used.
	// A server must not run it for a remote user, and gives Exited an error instead.
	Command []string
	Exited  func(error)
}

// NewInput returns an Input that has read the user's init file, and has begun a read with no prompt.
// Of the options, Terminal and WrapOutput are not used, and a nil OnError shows the error under the line.
func NewInput(opts Options) (*Input, error) {
	if opts.Getenv == nil {
		opts.Getenv = os.Getenv
	}
	profile, err := opts.newProfile(opts.Getenv("TERM"), func() term.Capabilities {
		return term.Capabilities{StandoutOn: "\x1b[7m", StandoutOff: "\x1b[27m"}
	})
	if err != nil {
		return nil, err
	}
	in := &Input{opts: opts, profile: profile, input: headless.New(profile)}
	in.Begin(Request{})
	return in, nil
}

// Begin starts another read, as after a Result. If the present one has not ended, it is given up with its keys and
// its work. The request's Erase and Ending are not used.
func (in *Input) Begin(req Request) { in.input.Begin(in.opts.forRead(req, false)) }

// Key handles one or more whole keys, spelled as a terminal sends them: "a", "\r", "\x1bb", "\x1b[A".
// An ESC at the end is the Escape key.
func (in *Input) Key(keys string) { in.input.Key(keys) }

// Paste handles a paste.
func (in *Input) Paste(text string) { in.input.Paste(text) }

// Click moves the point to the character at a place in the Frame's Rows, or to the nearest one in that row.
func (in *Input) Click(row, col int) { in.input.Click(row, col) }

// Do runs f as a command, at once unless a completer is at work.
func (in *Input) Do(f commands.Func) { in.input.Do(f) }

// SetPrompt changes the prompt of the present read, and has the prompts, the hint, the footer and the highlighting computed again.
func (in *Input) SetPrompt(prompt string) { in.input.SetPrompt(prompt) }

// SetPlaceholder changes the Placeholder of this read and of later ones.
func (in *Input) SetPlaceholder(text string) {
	in.opts.Placeholder = text
	in.input.SetPlaceholder(text)
}

// Resize sets the columns, the most rows of prompt and text, and the most rows under them, for lists and hints.
// A longer text scrolls, and in a single row it scrolls sideways. At first they are 80, 10 and 10.
func (in *Input) Resize(cols, rows, rowsBelow int) { in.input.Resize(cols, rows, rowsBelow) }

// Uses reports whether a key would do something now, so that the host can keep it otherwise. ESC is used to close a
// list or to leave vi's insert mode, TAB if there is a completer, and an arrow if there is text or history that way.
func (in *Input) Uses(key string) bool { return in.input.Uses(key) }

// Text returns the text being edited, and the cursor's offset in it.
func (in *Input) Text() (text string, point int) { return in.input.Text() }

// Result reports whether the read has ended, with what [Editor.Read] would return. Keys then wait for the next Begin.
func (in *Input) Result() (line string, done bool, err error) { return in.input.Result() }

// Frame returns what to draw. The caller must not change its rows.
func (in *Input) Frame() Frame { return Frame(in.input.Frame()) }

// Tasks returns the work that has come up since its last call: completers, Analyze, the history's file, timeouts.
func (in *Input) Tasks() (tasks []Task) {
	for _, task := range in.input.Tasks() {
		tasks = append(tasks, Task(task))
	}
	return tasks
}

// Config returns the variables and keymaps.
func (in *Input) Config() *config.Config { return in.profile.Config }
