package prompt

import (
	"context"
	"errors"
	"io"
	"os"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/history"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/style"
)

// The commands that give the editor go-prompt's ways.
const (
	selectNext     = "goprompt-select-next"
	selectPrevious = "goprompt-select-previous"
	selectOrNewer  = "goprompt-select-or-next-history"
)

// An editor is a Prompt's line editor. Its methods run on the goroutine that reads.
type editor struct {
	*readline.Editor
	device
	prompt  *Prompt
	history *history.History
	err     error // why there is no Editor
	progress
}

// progress is what begins afresh with each read.
type progress struct {
	key    Key           // the last one
	point  int           // as the last key found it
	mode   commands.Mode // as the last key left it
	prefix string        // as last drawn, without its colours
	lines  adapter.Lines
}

func newEditor(p *Prompt) *editor {
	e := &editor{device: openDevice(p.parser, p.writer), prompt: p, history: history.New()}
	for _, entry := range p.entries {
		_ = e.history.Add(entry) // memory cannot refuse
	}
	e.Editor, e.err = readline.New(e.options())
	if e.err == nil {
		e.err = e.Config().Set("autocomplete", "off") // it would open a second list
	}
	return e
}

func (e *editor) options() readline.Options {
	p, opts := e.prompt, adapter.Options(e.terminal)
	opts.Defaults += "set bell-style none\n"
	adapter.IgnoreEscape(&opts)
	adapter.BindInserting(&opts, selectNext, sequencesOf(Tab)...)
	adapter.BindInserting(&opts, selectPrevious, sequencesOf(BackTab)...)
	if p.selectsOnDown {
		adapter.BindInserting(&opts, selectOrNewer, sequencesOf(Down)...)
	}
	opts.Commands[selectNext] = func(s *commands.State) { e.choose(s, 1) }
	opts.Commands[selectPrevious] = func(s *commands.State) { e.choose(s, -1) }
	opts.Commands[selectOrNewer] = func(s *commands.State) {
		if !e.choose(s, 1) {
			s.Run("next-history")
		}
	}
	opts.Commands["accept-line"] = func(s *commands.State) { e.lines.Accept(s) }
	p.freeKeys(&opts)
	opts.History, opts.Completer = e.history, &p.list
	opts.Prompt, opts.Highlight, opts.Footer = e.drawPrefix, e.highlight, e.drawList
	opts.BeforeKey, opts.AfterKey = e.beforeKey, e.afterKey
	return opts
}

// read returns a line that begins as first, with the cursor and the last key as the read has left them.
func (e *editor) read(ctx context.Context, first Document, onRaw func()) (Document, error) {
	if e.err != nil {
		return Document{}, e.err
	}
	release, err := e.acquire()
	if err != nil {
		return Document{}, err
	}
	defer release()
	e.progress = progress{key: first.lastKey, lines: adapter.Lines{Backlog: e.backlog}}
	if !e.terminal.Interactive() && onRaw != nil {
		onRaw()
	}
	typed := false
	text, err := e.Read(ctx, readline.Request{
		Prompt: e.plainPrefix(), Text: first.Text, Ending: func(error) string { return "\n" },
		Begin: func(s *commands.State) {
			if onRaw != nil {
				onRaw()
			}
			s.SetPoint(first.point())
			typed = e.backlog.Empty()
			e.lines.EnterNext(s)
		},
	})
	e.prompt.list.deselect()
	if err == nil {
		text = e.lines.First(text)
	}
	if err == nil && !typed {
		e.key, e.point = ControlM, len(text)
	}
	if errors.Is(err, readline.ErrInterrupt) {
		e.key = ControlC // also where stty has another key for it, or no hook sees keys
	}
	if err == nil && text != "" {
		_ = e.history.Add(text) // memory cannot refuse
	}
	return documentAt(text, e.point, e.key), err
}

// commandOf returns the command that the key in hand is bound to.
func commandOf(s *commands.State) string {
	return s.Config().Keymap(s.Keymap()).Lookup(s.Keys()).Command
}

// completes reports whether one of the editor's own commands may ask for candidates.
func completes(command string) bool {
	return strings.Contains(command, "complet") || strings.HasSuffix(command, "select") || strings.HasSuffix(command, "or-list") ||
		command == "menu-incremental-search"
}

func (e *editor) beforeKey(s *commands.State) bool {
	p, list, key, command := e.prompt, &e.prompt.list, keyOf(s.Keys()), commandOf(s)
	e.followSize()
	e.lines.BeforeKey(s)
	isOwn := command == selectNext || command == selectPrevious || command == selectOrNewer
	isArrow := list.Completing() && (key == Up || key == Down)
	onlyTakes := list.Completing() && (key == ControlP || key == ControlN) && strings.HasSuffix(command, "-history")
	if !isOwn && !isArrow {
		list.deselect() // the suggestion stays in the line
	}
	// The editor's own completion commands need the answer now, and so does a key that selects.
	if (isOwn && list.on || !isOwn && completes(command)) && !list.Completing() {
		list.refresh(documentAt(s.Text(), s.Point(), e.key), p.separators)
	}
	e.key, e.point = key, s.Point()
	switch {
	case onlyTakes:
	case isArrow && key == Up:
		list.move(s, -1)
	case isArrow:
		list.move(s, 1)
	case key != NotDefined || !e.typesText(s) || len(p.bindsOfBytes(s.Keys())) == 0:
		return true
	default:
		runBinds(s, key, p.bindsOfBytes(s.Keys()))
	}
	e.afterKey(s)
	return false
}

// typesText reports whether keys go to the line as in go-prompt, and not to a search, a menu or vi's commands.
func (e *editor) typesText(s *commands.State) bool {
	return s.Mode() == commands.ModeLine && s.Keymap() != keymap.ViCommand
}

// choose moves the selection, and reports whether there are suggestions. Those that were not on show yet only appear.
func (e *editor) choose(s *commands.State, direction int) bool {
	list := &e.prompt.list
	if list.on && !list.Completing() { // ending a search or a command's name may have changed the line
		list.refresh(documentAt(s.Text(), s.Point(), e.key), e.prompt.separators)
	}
	if !list.on || len(list.suggestions) == 0 {
		return false
	}
	list.move(s, direction)
	return true
}

func (e *editor) afterKey(s *commands.State) {
	p, list := e.prompt, &e.prompt.list
	e.lines.AfterKey(s)
	e.mode, list.on, list.stale = s.Mode(), true, true
	if e.typesText(s) && runBinds(s, e.key, p.bindsOfKey(e.key)) {
		list.deselect()
	}
	// A suggestion that is only selected is not what the user has entered.
	if p.exitChecker != nil && e.mode == commands.ModeLine && !list.Completing() && p.exitChecker(s.Text(), false) {
		e.point = s.Point()
		s.Finish(errExit)
	}
}

// plainPrefix returns the prefix without colours. As in go-prompt, an ESC in it becomes a question mark.
func (e *editor) plainPrefix() string {
	prefix := e.prompt.prefix
	if e.prompt.livePrefix != nil {
		if live, ok := e.prompt.livePrefix(); ok {
			prefix = live
		}
	}
	rows := strings.Split(strings.ReplaceAll(withoutEscapes(prefix), "\r\n", "\n"), "\n")
	for i, row := range rows {
		rows[i] = style.Visible(row)
	}
	return strings.Join(rows, "\n")
}

func (e *editor) drawPrefix(readline.Status) string {
	e.prefix = e.plainPrefix()
	if os.Getenv("NO_COLOR") != "" {
		return e.prefix
	}
	return e.prompt.theme.prefix.style().Wrap(e.prefix)
}

func (e *editor) highlight(status readline.Status) []style.Span {
	t, list := e.prompt.theme, &e.prompt.list
	start, end := 0, 0
	if list.Completing() {
		start, end = list.start, status.Point
	}
	return []style.Span{
		{End: start, Style: t.input.style()},
		{Start: start, End: end, Style: t.preview.style()},
		{Start: end, End: len(status.Text), Style: t.input.style()},
	}
}

func (e *editor) drawList(status readline.Status) (string, []style.Span) {
	list := &e.prompt.list
	if !list.on || e.mode != commands.ModeLine || status.Keymap == keymap.ViCommand {
		return "", nil
	}
	if !list.Completing() {
		list.refresh(documentAt(status.Text, status.Point, e.key), e.prompt.separators)
	}
	size := e.terminal.Size()
	prefix := runewidth.StringWidth(e.prefix[strings.LastIndexByte(e.prefix, '\n')+1:])
	column := widthOf(list.asked.CurrentLineBeforeCursor())
	if list.asked.CursorPositionRow() == 0 {
		column += prefix
	}
	in := area{cols: status.Width, rows: size.Rows - 1, prefix: prefix, column: column % max(size.Cols, 1)}
	return list.draw(in, e.prompt.theme)
}

func (e *editor) setTitle(title string) {
	_, _ = io.WriteString(e.terminal, titleSequence(title)) // the read reports a broken output
}
