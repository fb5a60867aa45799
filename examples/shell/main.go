// Shell is a small command shell that shows the editor:
//
//	go run ./examples/shell [-plain] [-vi] [-inputrc FILE] [-history FILE]
//
// It hands each line to sh, and has cd, export, history, bind, help and exit of its own.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

// comforts are this shell's defaults. The user's init file overrides them.
const comforts = readline.Modern + `
set colored-stats on
set mark-symlinked-directories on
set match-hidden-files off
set cursor-vi-insert beam
set cursor-vi-command block
"\es": incremental-reverse-search-history
Space: magic-space
set keymap vi-insert
C-l: clear-screen
Space: magic-space
`

// interrupted is the status of a command that a signal has ended.
const interrupted = 130

type settings struct {
	inputrc, history string
	vi, plain        bool
}

type shell struct {
	settings
	editor   *readline.Editor
	hist     *history.History
	terminal *term.Terminal
	status   int // of the last command
	exiting  bool
	warned   bool // that the history is not being saved
}

func main() {
	home, _ := os.UserHomeDir() // without one, the history is kept in the working directory
	var s settings
	flag.StringVar(&s.inputrc, "inputrc", "", "read this init `file` in place of the usual one")
	flag.StringVar(&s.history, "history", filepath.Join(home, ".readline_shell_history"), "keep the history in this `file`")
	flag.BoolVar(&s.vi, "vi", false, "start in vi mode")
	flag.BoolVar(&s.plain, "plain", false, "behave as GNU Readline does: no colours, suggestions, menus or second lines")
	flag.Parse()

	// These are for the child; at the prompt the editor reads C-c as a key.
	signal.Notify(make(chan os.Signal, 1), keyboardSignals...)
	ctx, stop := signal.NotifyContext(context.Background(), endingSignals...)
	status, err := run(ctx, s, term.Standard())
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "shell:", err)
		status = 2
	}
	os.Exit(status)
}

func run(ctx context.Context, s settings, terminal *term.Terminal) (status int, err error) {
	sh := &shell{settings: s, terminal: terminal}
	keeping := history.Options{SkipRepeats: true, SkipLeadingSpace: true, Limit: 10_000}
	sh.hist, err = history.OpenWith(s.history, keeping)
	if err != nil {
		sh.warnUnsaved(err)
		sh.hist = history.NewWith(keeping)
	}
	defer func() { sh.warnUnsaved(sh.hist.Close()) }()
	sh.editor, err = readline.New(sh.options())
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, sh.editor.Close()) }()
	if s.vi { // the flag outranks the file
		if err := sh.editor.Config().Set("editing-mode", "vi"); err != nil {
			return 0, err
		}
	}
	if !s.plain && terminal.Interactive() {
		fmt.Fprintln(sh.editor, sh.paint(style.Dim, "Type help for things to try."))
	}
	for !sh.exiting {
		line, err := sh.editor.ReadLine(ctx, sh.prompt())
		switch {
		case errors.Is(err, readline.ErrInterrupt): // no command has run, so the status stays
		case errors.Is(err, io.EOF):
			sh.exiting = true
		case err != nil:
			return 0, cmp.Or(context.Cause(ctx), err) // the cause names the signal
		case strings.TrimSpace(line) != "":
			sh.enter(line)
		}
	}
	return sh.status, nil
}

func (sh *shell) options() readline.Options {
	opts := readline.Options{
		Name: "shell", Terminal: sh.terminal, Getenv: os.Getenv, InitFile: sh.inputrc,
		History: sh.hist, ManualHistory: true, // what is added is the line after expansion
		OnError:   sh.warnUnsaved,
		Completer: completion.Func(sh.complete),
		Syntax:    syntax,
	}
	if !sh.plain {
		opts.Defaults = comforts
		opts.IsComplete, opts.Continuation, opts.Indent = isComplete, sh.paint(style.Dim, "… "), indent
		opts.AfterKey = outdent
		opts.Highlight, opts.Hint, opts.RightPrompt = highlight, hint, sh.rightPrompt
	}
	if sh.vi {
		opts.Defaults += "set editing-mode vi\n"
	}
	return opts
}

// enter expands references to the history in a typed line, remembers it and runs it.
func (sh *shell) enter(line string) {
	if !sh.terminal.Attended() {
		sh.execute(line)
		return
	}
	commands, documents := line, "" // a ! in a here-document is text
	for t := range tokens(line) {
		if t.kind == document {
			commands, documents = line[:t.start], line[t.start:]
			break
		}
	}
	expanded, err := sh.hist.Expand(commands)
	expanded += documents
	if err != nil && !errors.Is(err, history.ErrPrintOnly) {
		sh.fail(err)
		return
	}
	if expanded != line {
		fmt.Fprintln(sh.editor, style.Visible(expanded))
	}
	if sh.editor.Config().Number("history-size") != 0 {
		sh.warnUnsaved(sh.hist.Add(expanded))
	}
	if err == nil {
		sh.execute(expanded)
	}
}

// warnUnsaved tells once of an error in the history's file, which is no reason to stop.
func (sh *shell) warnUnsaved(err error) {
	if err != nil && !sh.warned {
		fmt.Fprintln(os.Stderr, "shell: the history is not being saved:", style.Visible(err.Error()))
		sh.warned = true
	}
}

func (sh *shell) fail(err error) {
	fmt.Fprintln(os.Stderr, "shell:", style.Visible(err.Error()))
	sh.status = 1
}
