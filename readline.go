// Package readline is a line editor for consoles: GNU Readline's keys, commands and init file in pure Go,
// with multi-line editing, highlighting, suggestions and menus for applications that want them.
//
//	ed, err := readline.New(readline.Options{Name: "calc"})
//	if err != nil {
//		log.Fatal(err)
//	}
//	defer ed.Close()
//	line, err := ed.ReadLine(ctx, "> ")
//
// The terminal is the editor's only during a read. Where there is none, as on a pipe, a read returns plain lines.
package readline

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/config"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/hidden"
	"github.com/readline/readline/term"
)

var (
	// ErrInterrupt comes, with the text so far, from a read in which the user typed the interrupt key, usually C-c.
	ErrInterrupt = commands.ErrInterrupt
	// ErrClosed comes from a read during or after Close.
	ErrClosed = errors.New("readline: editor closed")

	errBusy = errors.New("readline: another read is in progress")
)

// closeGrace is how long Close lets a read end by itself.
const closeGrace = 200 * time.Millisecond

// An Editor reads lines from one terminal, one read at a time.
// Write, Flush, SetPrompt, Refresh, Do and Close may be called from any goroutine, and from callbacks.
type Editor struct {
	opts   Options
	term   *term.Terminal
	engine *commands.Engine
	screen screen
	mail   mailbox

	reported string // the last error that was shown
}

// New returns an editor that has read the user's init file. It touches no mode, prints nothing and takes no signal.
// It fails only for a fault in opts; those of the user's file are in Config().Diagnostics().
func New(opts Options) (*Editor, error) {
	if opts.Terminal == nil {
		opts.Terminal = term.New(os.Stdin, os.Stdout)
	}
	if opts.Getenv == nil {
		opts.Getenv = opts.Terminal.Getenv
	}
	if opts.History == nil {
		opts.History = history.New()
	}
	e := &Editor{opts: opts, term: opts.Terminal}
	e.mail.term = e.term
	var err error
	if e.engine, err = commands.NewEngine(opts.setup(), e.host()); err == nil {
		hidden.Of(e.engine).InputWaits = e.term.Waiting
		err = e.configure()
	}
	if err != nil {
		return nil, fmt.Errorf("readline: %w", err)
	}
	return e, nil
}

// ReadLine shows the prompt and blocks until a line is entered, which it returns without its newline.
// The error is [io.EOF], [ErrInterrupt], [ErrClosed] or that of ctx, and comes with what had been typed.
// However it ends, even by a panic in a callback, the terminal is left as it was found. A signal that kills
// the program gives it no chance, so have those cancel ctx, as [os/signal.NotifyContext] does.
//
// The prompt may have several lines, colours and hyperlinks.
func (e *Editor) ReadLine(ctx context.Context, prompt string) (string, error) {
	return e.Read(ctx, Request{Prompt: prompt})
}

// ReadPassword is ReadLine for a secret. It shows nothing of it, and an error comes with no text.
func (e *Editor) ReadPassword(ctx context.Context, prompt string) (string, error) {
	return e.Read(ctx, Request{Prompt: prompt, Secret: true})
}

// Read is ReadLine with all the choices of a Request.
func (e *Editor) Read(ctx context.Context, req Request) (line string, err error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	if err := e.mail.open(req.Prompt); err != nil {
		return "", err
	}
	defer e.mail.shut()
	defer context.AfterFunc(ctx, e.term.Wake)()
	e.syncHistory()
	if e.term.Interactive() {
		line, err = e.edit(ctx, req)
	} else {
		line, err = e.readPlain(ctx, req)
	}
	switch {
	case req.Secret && err != nil:
		return "", err
	case req.decorated() && err == nil:
		e.remember(line)
	}
	return line, err
}

// Write prints p. During a read it queues p and returns: each line appears above the prompt once it is whole.
// Escape sequences in p reach the terminal. Write blocks while the terminal is far behind.
func (e *Editor) Write(p []byte) (int, error) { return e.mail.write(p) }

// Flush has output that lacks its newline printed too, and the read in progress drawn afresh after it. It does not block.
func (e *Editor) Flush() {
	e.mail.post(func() {
		e.screen.printAbove(nil)
		e.mail.release()
		e.mail.hold()
		e.screen.restart()
	})
}

// SetPrompt changes the prompt of the read in progress, if there is one. It does not block.
func (e *Editor) SetPrompt(prompt string) { e.mail.setPrompt(prompt) }

// Refresh has the prompts, the hint and the highlighting of the read in progress computed again. It does not block.
func (e *Editor) Refresh() { e.mail.post(func() { e.screen.stale = true }) }

// Do has f run as a command of the read in progress, on that read's goroutine. It does not block.
// If no line is being edited, or the read ends first, f is dropped. It waits for a completer that is at work.
// If f changes the line, that ends any search or menu; if not, they go on as they were.
func (e *Editor) Do(f commands.Func) {
	e.mail.post(func() {
		if !e.engine.Done() {
			hidden.Of(e.engine).Visit(func() { f(e.engine.State()) })
		}
	})
}

// Config returns the variables and keymaps. Use it between reads, or from a callback other than a Completer.
func (e *Editor) Config() *config.Config { return e.engine.State().Config() }

// Close ends any read with ErrClosed. When it returns the terminal has its modes back, so it is the call
// to make before os.Exit from another goroutine. It waits for the read for a fifth of a second at most.
// It does not close the history.
func (e *Editor) Close() error {
	ended := e.mail.close()
	if ended == nil {
		return nil
	}
	grace := time.NewTimer(closeGrace)
	defer grace.Stop()
	select {
	case <-ended:
		return nil
	case <-grace.C: // the read is in a callback, perhaps the one that is closing
		return e.term.Restore()
	}
}

// stopped returns why the read must end now, if it must.
func (e *Editor) stopped(ctx context.Context) error {
	if e.mail.closed.Load() {
		return ErrClosed
	}
	return ctx.Err()
}

func (e *Editor) remember(line string) {
	if line != "" && !e.opts.ManualHistory && e.term.Attended() && e.Config().Number("history-size") != 0 {
		e.report(e.opts.History.Add(line))
	}
}

func (e *Editor) syncHistory() {
	select {
	case <-e.opts.History.Loaded():
		e.report(errors.Join(e.opts.History.Err(), e.opts.History.Sync()))
	default:
	}
}

// report tells of a fault that does not stop editing, but not twice in a row.
func (e *Editor) report(err error) {
	if err == nil || err.Error() == e.reported {
		return
	}
	if e.reported = err.Error(); e.opts.OnError != nil {
		e.opts.OnError(err)
	} else if e.term.Attended() {
		fmt.Fprintln(e, cluster.Visible(e.reported))
	}
}
