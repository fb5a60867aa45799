package liner

import (
	"context"
	"fmt"
	"io"
	"os"
	"sync/atomic"
	"unicode"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/term"
)

const scrollMode = "horizontal-scroll-mode"

// An editor is a State's line editor, with the commands that give it liner's ways.
type editor struct {
	*readline.Editor
	state    *State
	settings settings
	terminal *term.Terminal
	backlog  *adapter.Backlog
	// hold keeps the signal keys off between the reads of one prompt, where a second C-c would end the process.
	hold    *term.Terminal
	several atomic.Bool // the last completion had more than one candidate
	progress
}

// progress is what begins afresh with each read.
type progress struct {
	keys     int  // how many have been typed
	tabbed   int  // the value of keys at the last TAB
	scrolled bool // horizontal-scroll-mode was on until a paste of several lines
	lines    adapter.Lines
	recall   recall
}

// currentEditor returns an editor with the present settings.
func (s *State) currentEditor() (*editor, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.editor != nil && s.editor.settings == s.settings {
		return s.editor, nil
	}
	e := &editor{
		state: s, settings: s.settings, backlog: adapter.BacklogOf(os.Stdin),
		terminal: term.New(os.Stdin, os.Stdout), hold: term.New(os.Stdin, io.Discard),
	}
	if s.editor != nil {
		e.terminal = s.editor.terminal // it may hold input
	}
	var err error
	e.Editor, err = readline.New(e.options())
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrInternal, err)
	}
	s.editor = e
	return e, nil
}

func (e *editor) options() readline.Options {
	opts := adapter.Options(e.terminal)
	adapter.Words{IsBreak: unicode.IsSpace}.Bind(&opts, "liner-")
	adapter.IgnoreEscape(&opts)
	adapter.BindInserting(&opts, "liner-complete", "\t")
	adapter.BindInserting(&opts, "liner-previous-history", "\x1b[A", "\x1bOA")
	adapter.BindInserting(&opts, "liner-next-history", "\x1b[B", "\x1bOB")
	adapter.Bind(&opts, keymap.Emacs, "liner-previous-history", "\x10")
	adapter.Bind(&opts, keymap.Emacs, "liner-next-history", "\x0e")
	opts.Commands["liner-complete"] = e.complete
	opts.Commands["liner-previous-history"] = e.previousEntry
	opts.Commands["liner-next-history"] = e.nextEntry
	opts.Commands["accept-line"] = func(s *commands.State) { e.lines.Accept(s) }
	opts.History, opts.Completer = e.state.history(), completion.Func(e.candidates)
	opts.BeforeKey, opts.AfterKey = e.beforeKey, e.afterKey
	if !e.settings.suspends {
		opts.Commands["suspend"] = (*commands.State).Bell
	}
	if !e.settings.wraps {
		opts.Defaults += "set " + scrollMode + " on\n"
	}
	if e.settings.silent {
		opts.Defaults += "set bell-style none\n"
	}
	return opts
}

func (e *editor) read(req readline.Request) (string, error) {
	e.progress = progress{tabbed: -1, recall: recall{key: -1}, lines: adapter.Lines{Backlog: e.backlog}}
	if !e.backlog.Empty() {
		req.Begin = e.lines.EnterNext
	}
	line, err := e.Read(context.Background(), req)
	if e.scrolled {
		_ = e.Config().Set(scrollMode, "on") // the name and the value are valid
	}
	if err == nil {
		line = e.lines.First(line)
	}
	return line, err
}

func (e *editor) beforeKey(s *commands.State) bool {
	e.keys++
	e.lines.BeforeKey(s)
	return true
}

// afterKey gives each pasted line a row of its own. On one row that scrolls, the user could not see what Return will run.
func (e *editor) afterKey(s *commands.State) {
	if e.lines.AfterKey(s) && s.Config().On(scrollMode) {
		e.scrolled = s.Config().Set(scrollMode, "off") == nil
	}
}
