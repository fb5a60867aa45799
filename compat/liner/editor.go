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
	"github.com/readline/readline/compat/internal/paste"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/term"
)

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
	backlog  *paste.Backlog
	// hold keeps the signal keys off between the reads of one prompt, where a second C-c would end the process.
	hold    *term.Terminal
	several atomic.Bool // the last completion had more than one candidate
	progress
}

// progress is what begins afresh with each read.
type progress struct {
	keys        int  // how many have been typed
	tabbed      int  // the value of keys at the last TAB
	breaks      int  // the newlines in the text before a paste
	pastedBreak bool // a paste has brought another
	recall      recall
}

// currentEditor returns an editor with the present settings.
func (s *State) currentEditor() (*editor, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.editor != nil && s.editor.settings == s.settings {
		return s.editor, nil
	}
	e := &editor{
		state: s, settings: s.settings, backlog: paste.BacklogOf(os.Stdin),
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
	if !e.settings.suspends {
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
	if !e.backlog.Empty() {
		req.Begin = e.enterPasted
	}
	line, err := e.Read(context.Background(), req)
	if err == nil {
		line = e.firstLine(line)
	}
	return line, err
}

func (e *editor) beforeKey(s *commands.State) bool {
	e.keys++
	if s.Keys() == paste.Key {
		e.breaks = strings.Count(s.Text(), "\n")
	}
	return true
}

func (e *editor) afterKey(s *commands.State) {
	if s.Keys() == paste.Key && strings.Count(s.Text(), "\n") > e.breaks {
		e.pastedBreak = true
	}
}

// accept ends the prompt with the line, or with the first of those that were pasted.
func (e *editor) accept(s *commands.State) {
	text := s.Text()
	first := e.firstLine(text)
	if first != text {
		s.Replace(len(first), len(text), "")
	}
	s.Finish(nil)
}

// firstLine keeps the further lines of a paste for the next prompts.
func (e *editor) firstLine(text string) string {
	if !e.pastedBreak {
		return text
	}
	e.pastedBreak = false
	return e.backlog.KeepRest(text)
}

// enterPasted answers the prompt with a line that an earlier one has kept, as if it had been typed at this one.
func (e *editor) enterPasted(s *commands.State) {
	if line, ok := e.backlog.Next(); ok {
		s.Insert(line)
		s.Finish(nil)
	}
}
