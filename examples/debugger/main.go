// Debugger is a console over a small stepping interpreter, whose target counts the steps of Collatz sequences:
//
//	go run ./examples/debugger
//
// Type continue, and go on typing while the target prints. Type help for the rest.
// Piped input is a script, which stops with status 1 at a command that is refused.
package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

//go:embed collatz.txt
var collatz string

// defaults bind F10 in every keymap. The user's init file can move debugger-step, under $if debugger.
const defaults = readline.Modern + `
set keymap vi-command
"\e[21~": debugger-step
set keymap vi-insert
"\e[21~": debugger-step
set keymap emacs
"\e[21~": debugger-step
`

type debugger struct {
	source   string
	terminal *term.Terminal
	editor   *readline.Editor

	target    sync.WaitGroup
	running   atomic.Bool
	interrupt context.CancelFunc

	// mu is shared with the target's goroutine and the completer's. Nothing prints while holding it:
	// a write may wait for the editor, whose prompt needs the lock.
	mu          sync.Mutex
	machine     *machine
	breakpoints map[int]bool
}

func main() {
	if err := run(context.Background(), collatz, term.Standard()); err != nil {
		fmt.Fprintln(os.Stderr, "debugger:", style.Visible(err.Error()))
		os.Exit(1)
	}
}

func run(ctx context.Context, source string, terminal *term.Terminal) (err error) {
	d := &debugger{source: source, terminal: terminal, interrupt: func() {}, machine: load(source), breakpoints: map[int]bool{}}
	d.editor, err = readline.New(readline.Options{
		Name: "debugger", Terminal: terminal, Getenv: os.Getenv, Defaults: defaults,
		Commands:  map[string]commands.Func{"debugger-step": d.stepKey},
		Prompt:    d.prompt,
		Completer: completion.Tree(nodes(d.commands())...),
		Syntax:    completion.Syntax{Breaks: " \t+-*/%()<>=!&|^"},
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, d.editor.Close()) }()
	defer d.halt()
	d.editor.RestoreOnSignal()
	if terminal.Attended() {
		fmt.Fprint(d.editor, "Type help, or F10 to step.\n", d.listing(0))
	}
	return d.loop(ctx)
}

func (d *debugger) loop(ctx context.Context) error {
	for last := ""; ; {
		line, err := d.editor.ReadLine(ctx, "")
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			d.halt()
			continue
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		if strings.TrimSpace(line) == "" && d.terminal.Attended() {
			line = last
		}
		last = line
		err = dispatch(d.commands(), strings.Fields(line))
		switch {
		case errors.Is(err, errQuit):
			return nil
		case err != nil && !d.terminal.Attended():
			return err
		case err != nil:
			d.complain(err)
		}
	}
}

func (d *debugger) prompt(readline.Status) string {
	if d.running.Load() {
		return "(running) "
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.machine.exited() {
		return "(exited) "
	}
	return fmt.Sprintf("(line %d) ", d.machine.line)
}

// stepKey is an editing command: it runs during a read, and what has been typed stays.
func (d *debugger) stepKey(s *commands.State) {
	if err := d.step(strconv.Itoa(s.Count())); err != nil {
		s.Notify(err.Error())
	}
	d.editor.Refresh()
}

func (d *debugger) complain(err error) { fmt.Fprintln(d.editor, "error:", style.Visible(err.Error())) }
