package liner

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/term"
)

// pasteKey is State.Keys for a bracketed paste.
const pasteKey = "\x1b[200~"

// insertKeys are liner's own ways, in each keymap that inserts text.
const insertKeys = `
"\t": liner-complete
"\e[A": liner-previous-history
"\eOA": liner-previous-history
"\e[B": liner-next-history
"\eOB": liner-next-history
`

const defaults = "set keymap vi-insert" + insertKeys + "set keymap emacs" + insertKeys + `
"\C-p": liner-previous-history
"\C-n": liner-next-history
`

// An editor is a State's line editor, with the commands that give it liner's ways.
type editor struct {
	*readline.Editor
	state    *State
	settings settings
	terminal *term.Terminal
	// hold keeps the signal keys off between the reads of one prompt, where a second C-c would end the process.
	hold    *term.Terminal
	several atomic.Bool // the last completion had more than one candidate
	progress
}

// progress is what begins afresh with each read.
type progress struct {
	keys        int // how many have been typed
	tabbed      int // the value of keys at the last TAB
	breaks      int // the newlines in the text before a paste
	pastedBreak bool
	recall      recall
}

func (s *State) currentEditor() (*editor, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.editor != nil && s.editor.settings == s.settings {
		return s.editor, nil
	}
	e := &editor{state: s, settings: s.settings, terminal: term.New(os.Stdin, os.Stdout), hold: term.New(os.Stdin, io.Discard)}
	if s.editor != nil {
		e.terminal = s.editor.terminal // it may hold input
	}
	var err error
	if e.Editor, err = readline.New(e.options()); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrInternal, err)
	}
	s.editor = e
	return e, nil
}

func (e *editor) options() readline.Options {
	opts := readline.Options{
		Name: strings.TrimSuffix(filepath.Base(os.Args[0]), ".exe"), Terminal: e.terminal, Defaults: defaults,
		Commands: map[string]commands.Func{
			"accept-line": e.accept, "quit": (*commands.State).Bell, "liner-complete": e.complete,
			"liner-previous-history": e.recall.previous, "liner-next-history": e.recall.next,
		},
		History: e.state.history(), ManualHistory: true,
		Completer: completion.Func(e.candidates),
		BeforeKey: e.beforeKey, AfterKey: e.afterKey,
	}
	if !e.settings.stopOK {
		opts.Commands["suspend"] = (*commands.State).Bell
	}
	if !e.settings.wraps {
		opts.Defaults += "set horizontal-scroll-mode on\n"
	}
	if e.settings.silent {
		opts.Defaults += "set bell-style none\n"
	}
	return opts
}

func (e *editor) read(req readline.Request) (string, error) {
	e.progress = progress{tabbed: -1}
	line, err := e.Read(context.Background(), req)
	if err == nil {
		line = e.firstLine(line)
	}
	return line, err
}

func (e *editor) beforeKey(s *commands.State) bool {
	if e.keys++; s.Keys() == pasteKey {
		e.breaks = strings.Count(s.Text(), "\n")
	}
	return true
}

func (e *editor) afterKey(s *commands.State) {
	if s.Keys() == pasteKey && strings.Count(s.Text(), "\n") > e.breaks {
		e.pastedBreak = true
	}
}

func (e *editor) accept(s *commands.State) {
	if whole := s.Text(); e.pastedBreak {
		s.Replace(len(e.firstLine(whole)), len(whole), "")
	}
	s.Finish(nil)
}

// firstLine keeps the further lines of a paste for the next prompts, because programs expect one line from each.
func (e *editor) firstLine(text string) string {
	if e.pastedBreak {
		lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
		text, e.state.pastedLines, e.pastedBreak = lines[0], lines[1:], false
	}
	return text
}
