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
	"strings"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/config"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/control"
	"github.com/readline/readline/internal/device"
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
	base   Options  // as given to New
	opts   *Options // in force for the read in progress
	term   *term.Terminal
	engine *commands.Engine
	screen screen
	mail   mailbox

	analyzer analyzer
	reader   device.Reader
	failures map[historyTask]string
}

// New returns an editor that has read the user's init file. It touches no mode, prints nothing and takes no signal.
// It fails only for a fault in opts; those of the user's file are in Config().Diagnostics().
func New(opts Options) (*Editor, error) {
	if opts.Terminal == nil {
		opts.Terminal = term.Standard()
	}
	if opts.Getenv == nil {
		opts.Getenv = opts.Terminal.Getenv
	}
	if opts.History == nil {
		opts.History = history.New()
	}
	e := &Editor{base: opts, term: opts.Terminal, failures: map[historyTask]string{}}
	e.opts, e.mail.term = &e.base, e.term
	var err error
	e.engine, err = commands.NewEngine(opts.setup(), e.host())
	if err == nil {
		controls := e.engine.Control()
		controls.InputWaits, controls.Locate, controls.OffsetAt = e.term.Waiting, e.screen.locate, e.screen.offsetAt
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
// the program gives it no chance, so have those cancel ctx, or call [Editor.RestoreOnSignal].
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
//
// One read goes on at a time, and a second fails at once. But a command or a key hook may make one, on its own
// goroutine, to ask a question: that interrupts the line, and is taken off the screen when it ends.
func (e *Editor) Read(ctx context.Context, req Request) (string, error) { return e.read(ctx, req, nil) }

func (e *Editor) read(ctx context.Context, req Request, choice *control.Choice) (string, error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	switch err := e.mail.open(req.Prompt); {
	case errors.Is(err, errBusy) && e.inCommand():
		return e.interrupt(ctx, req, choice)
	case err != nil:
		return "", err
	}
	defer e.mail.shut()
	return e.readWithOptions(ctx, req, choice)
}

func (e *Editor) readWithOptions(ctx context.Context, req Request, choice *control.Choice) (line string, err error) {
	outerOptions, outerAnalyzer := e.opts, e.analyzer
	e.opts, e.analyzer = e.optionsFor(req), analyzer{turn: outerAnalyzer.turn}
	defer func() {
		e.analyzer.stop()
		outerAnalyzer.turn = e.analyzer.turn
		e.opts, e.analyzer = outerOptions, outerAnalyzer
	}()
	defer e.beginRead(ctx)()
	e.syncHistory()
	if e.opts.multiLine() && !e.base.multiLine() {
		defer e.lendNewlineKeys()()
	}
	if e.term.Interactive() {
		e.describeRead(choice)
		line, err = e.edit(ctx, req)
	} else {
		line, err = e.readValid(ctx, req)
	}
	switch {
	case err == nil:
		e.remember(line)
	case req.Secret:
		line = ""
	}
	return line, err
}

// readValid reads plain lines. A person whose text is refused is told why, and tries again.
func (e *Editor) readValid(ctx context.Context, req Request) (string, error) {
	for {
		text, err := e.readPlain(ctx, req)
		if err != nil || e.opts.Validate == nil {
			return text, err
		}
		err = e.opts.Validate(text)
		if err == nil || !e.term.Attended() {
			return text, err
		}
		for row := range strings.SplitSeq(err.Error(), "\n") {
			e.showPlain(cluster.Visible(row) + "\n")
		}
	}
}

// Write prints p. During a read it queues p and returns, and p appears above the prompt. That includes a line which
// has no newline yet, so a stream of words needs nothing but Write. When the user enters a line, such an unfinished one
// waits up to a tenth of a second to go on in the next read; Flush and Close print it at once.
// Escape sequences in p reach the terminal. Write blocks while the terminal is far behind.
func (e *Editor) Write(p []byte) (int, error) { return e.mail.write(p) }

// Flush ends a line of output that lacks its newline: it is printed for good, and the read in progress is drawn afresh
// after it. Use it for a progress bar or before writing to the terminal in another way, not for streaming.
// During a read it does not block.
func (e *Editor) Flush() { e.mail.flush() }

// SetPrompt changes the prompt of the read in progress, if there is one. It does not block.
func (e *Editor) SetPrompt(prompt string) { e.mail.setPrompt(prompt) }

// Refresh has the prompts, the hint, the footer and the highlighting of the read in progress computed again. It does not block.
func (e *Editor) Refresh() { e.mail.refresh() }

// Do has f run as a command of the read in progress, on that read's goroutine. It does not block.
// If no line is being edited, or the read ends first, f is dropped. It waits for a completer that is at work.
// If f changes the line, that ends any search or menu; if not, they go on as they were.
func (e *Editor) Do(f commands.Func) {
	e.mail.post(func() {
		if !e.engine.Done() {
			e.engine.Control().Visit(func() { f(e.engine.State()) })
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
		e.reportOnce(historyTask{e.opts.History, "add"}, e.opts.History.Add(line))
	}
}

func (e *Editor) syncHistory() {
	h := e.opts.History
	select {
	case <-h.Loaded():
		e.reportLegacyHistory()
		e.reportOnce(historyTask{h, "load"}, errors.Join(h.Err(), h.Sync()))
	default:
	}
}

// A historyTask is something that is done with a history at each read.
type historyTask struct {
	history *history.History
	name    string
}

// reportOnce tells of a failure, and not again until the task has succeeded or failed in another way.
func (e *Editor) reportOnce(task historyTask, err error) {
	switch {
	case err == nil:
		delete(e.failures, task)
	case e.failures[task] != err.Error():
		e.failures[task] = err.Error()
		e.report(err)
	}
}

// report tells of an error that does not stop editing. No frame may be on the screen.
func (e *Editor) report(err error) {
	if e.opts.OnError != nil {
		e.opts.OnError(err)
	} else if e.term.Attended() {
		fmt.Fprintln(e.term, cluster.Visible(err.Error()))
	}
}
