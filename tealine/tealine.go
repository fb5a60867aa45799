package tealine

import (
	"os"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
)

// A Model is an input. It must come from [New], and its copies are the same input.
// Use it only where the program's own model is used, not in a tea.Cmd, and not in the callbacks of its Options.
type Model struct {
	// Prompt stands before the first line, and is "> " at first. The options Prompt, Continuation and RowPrompt do more.
	Prompt string
	// Placeholder is shown faintly while the text is empty. At first it is that of the Options.
	Placeholder string

	editor *editor
}

// An editor is what the copies of a Model share.
type editor struct {
	input   *readline.Input
	focused bool
	bell    bool // it has rung, and the terminal has not been told

	prompt, placeholder    string // that the input has
	width, height          int
	minHeight, listHeight  int
	x, y                   int
	overlay, virtualCursor bool

	tasks  []tea.Cmd // that the next Update returns
	outbox outbox
}

// New returns an input that is blurred, 40 columns wide and up to 6 rows high, as a textarea is. It reads the user's
// init file. The options are those of [readline.NewInput], but a nil Width measures as lipgloss does, and the text
// is UTF-8 whatever the locale, as all of Bubble Tea's is.
func New(opts readline.Options) (Model, error) {
	if opts.Width == nil {
		opts.Width = ansi.StringWidth
	}
	getenv := opts.Getenv
	if getenv == nil {
		getenv = os.Getenv
	}
	opts.Getenv = func(name string) string {
		if name == "LC_ALL" {
			return "C.UTF-8"
		}
		return getenv(name)
	}
	input, err := readline.NewInput(opts)
	if err != nil {
		return Model{}, err
	}
	e := &editor{input: input, placeholder: opts.Placeholder, width: 40, height: 6, listHeight: 8}
	e.resize()
	return Model{Prompt: "> ", Placeholder: opts.Placeholder, editor: e}, nil
}

// get returns the editor, which has taken in any change of the fields.
func (m Model) get() *editor {
	e := m.editor
	if e == nil {
		panic("tealine: a Model must come from New")
	}
	if e.prompt != m.Prompt {
		e.prompt = m.Prompt
		e.input.SetPrompt(e.prompt)
	}
	if e.placeholder != m.Placeholder {
		e.placeholder = m.Placeholder
		e.input.SetPlaceholder(e.placeholder)
	}
	return e
}

// Update handles keys, pastes and clicks of the left button while the input has the focus, and at any time the
// messages of its commands. Such a message reaches the input that it is for, through whichever input's Update.
// It does no I/O, save for the command re-read-init-file.
func (m Model) Update(msg tea.Msg) (Model, tea.Cmd) {
	e := m.get()
	if result, ok := msg.(*resultMsg); ok {
		return m, tea.Batch(result.take(), e.commands())
	}
	if e.focused {
		e.handle(msg)
	}
	return m, e.commands()
}

func (e *editor) handle(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		if key := e.sequence(msg); key != "" {
			e.input.Key(key)
		}
	case tea.PasteMsg:
		e.input.Paste(msg.Content)
	case tea.MouseClickMsg:
		if col := msg.X - e.x; msg.Button == tea.MouseLeft && 0 <= col && col < e.width {
			e.input.Click(msg.Y-e.y, col)
		}
	}
}

// Uses reports whether a key would do something now, so that the program can keep it otherwise. ESC is used to close
// a list or to leave vi's insert mode, TAB if there is a completer, and an arrow if there is text or history that way.
// A blurred input uses no key.
func (m Model) Uses(msg tea.KeyPressMsg) bool {
	e := m.get()
	key := e.sequence(msg)
	return e.focused && key != "" && e.input.Uses(key)
}

// Focus has the input take keys and show its cursor. The command starts what would else wait for the next Update,
// such as the Analyze of a value that has been set, and may be dropped.
func (m *Model) Focus() tea.Cmd {
	e := m.get()
	e.focused = true
	return e.wake
}

// Blur has the input ignore keys, pastes and clicks, and hides its cursor.
func (m *Model) Blur() { m.get().focused = false }

// Focused reports whether the input has the focus.
func (m Model) Focused() bool { return m.get().focused }

// Value returns the text, with the whole text of each chip.
func (m Model) Value() string {
	text, _ := m.get().input.Text()
	return text
}

// SetValue begins afresh with a text, and the cursor at its end. It closes any list or search, cancels any completer,
// and cannot be undone.
func (m *Model) SetValue(text string) {
	e := m.get()
	e.input.Begin(readline.Request{Prompt: e.prompt, Text: withLineFeeds(text)})
}

// Reset is SetValue with no text.
func (m *Model) Reset() { m.SetValue("") }

// InsertString adds text at the cursor, as Do would.
func (m *Model) InsertString(text string) {
	m.Do(func(s *commands.State) { s.Insert(withLineFeeds(text)) })
}

// Do runs f as a command of the editor, at once unless a completer is at work. It can move the cursor, change the
// text so that the user can undo it, or run any command by name. The tea.Cmd is like that of Focus.
func (m *Model) Do(f commands.Func) tea.Cmd {
	e := m.get()
	e.input.Do(f)
	e.collect()
	return e.wake
}

func withLineFeeds(text string) string { return strings.ReplaceAll(text, "\r\n", "\n") }
