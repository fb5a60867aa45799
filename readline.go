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
// # Reading lines
//
// Make one [Editor], and call [Editor.ReadLine] in a loop. C-d gives [io.EOF], and C-c [ErrInterrupt]. [Options] adds a
// history, completion and the rest, and [Modern] is a preset with menus and suggestions. [Editor.Read] takes a
// [Request], for a default text or for options that apply to one read.
//
// The terminal is in raw mode only during a call that needs it. Where there is none, as on a pipe, a read returns
// plain lines.
//
// # Questions
//
// [Editor.Confirm], [Editor.Choose], [Editor.ChooseMany], [Editor.ChooseFrom], [Editor.ReadPassword] and
// [Editor.ReadKey] may be called from any goroutine, even while a line is being read.
//
// # Output and jobs
//
// An Editor is an [io.Writer] that prints above the prompt. [Editor.Interruptible] lets C-c cancel a running job, and
// [Editor.Lend] gives the terminal to a pager or another child.
//
// # Programs that own their screen
//
// An [Input] is the same editor with no terminal: it takes keys, and returns a [Frame] to draw and each [Task] to run.
// For Bubble Tea, the module tealine wraps it.
//
// # Other packages
//
// Package completion has completers, history keeps lines in files, and style has colours. Package commands is for an
// application's own commands, term for SSH and other connections, and readlinetest for tests. The guide is docs/guide.md
// in the repository.
package readline

import (
	"context"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/internal/session"
	"github.com/readline/readline/term"
)

var (
	// ErrInterrupt comes, with the text so far, from a read in which the user typed the interrupt key, usually C-c.
	ErrInterrupt = commands.ErrInterrupt
	// ErrClosed comes from a read during or after Close.
	ErrClosed = session.ErrClosed
	// ErrBusy comes from a read of a line while another line is being read. A question never gets it.
	ErrBusy = session.ErrBusy
)

// An Editor reads lines from one terminal. Any goroutine may call its methods, and so may its callbacks.
//
// It reads one line at a time. Questions take turns in order of arrival: those of Confirm, Choose, ChooseMany,
// ChooseFrom, ReadPassword and ReadKey, and a Read with Question or Secret. One that is asked during a read shows under
// the line, and is taken off the screen when it ends. The line keeps the keys until the user has paused for 0.6 s,
// unless the question comes from the command of a key that is not text. A question that has waited for another needs
// the same pause. Any other takes what has been typed ahead, as a wizard's next one should.
type Editor struct {
	opts    Options
	profile *editor.Profile
	session *session.Session
}

// New returns an editor that has read the user's init file. It touches no mode, prints nothing and takes no signal.
// It fails only for an error in opts; those of the user's file are in Config().Diagnostics().
func New(opts Options) (*Editor, error) {
	if opts.Terminal == nil {
		opts.Terminal = term.Standard()
	}
	if opts.Getenv == nil {
		opts.Getenv = opts.Terminal.Getenv
	}
	var capabilities func() term.Capabilities
	if opts.Terminal.Interactive() {
		capabilities = opts.Terminal.Capabilities
	}
	profile, err := opts.newProfile(opts.Terminal.Name(), capabilities)
	if err != nil {
		return nil, err
	}
	settings := session.Settings{MaxBytes: opts.MaxBytes, WrapOutput: opts.WrapOutput}
	return &Editor{opts: opts, profile: profile, session: session.New(opts.Terminal, profile, settings)}, nil
}

// ReadLine shows the prompt and blocks until a line is entered, which it returns without its newline.
// The error is [io.EOF], [ErrInterrupt], [ErrClosed], [ErrBusy] or that of ctx, and comes with what had been typed.
// However it ends, even by a panic in a callback, the terminal is left as it was found. A signal that kills
// the program gives it no chance, so have those cancel ctx, or call [Editor.RestoreOnSignal].
//
// The prompt may have several lines, colours and hyperlinks.
func (e *Editor) ReadLine(ctx context.Context, prompt string) (string, error) {
	return e.Read(ctx, Request{Prompt: prompt})
}

// Read is ReadLine with all the choices of a Request.
//
// While a line is being read, a read of another fails at once with [ErrBusy]. But while a command or a key hook of
// that line is running, it is taken to come from there, and interrupts the line as a question does.
func (e *Editor) Read(ctx context.Context, req Request) (string, error) {
	return e.session.Read(ctx, e.forRead(req))
}

func (e *Editor) forRead(req Request) *editor.Options {
	return e.opts.forRead(req, e.session.Reading())
}

// Write prints p. During a read it queues p and returns, and p appears above the prompt. That includes a line which
// has no newline yet, so a stream of words needs nothing but Write. When the user enters a line, such an unfinished one
// waits up to a tenth of a second to go on in the next read; Flush and Close print it at once.
//
// Escape sequences in p reach the terminal. A style that they turn on lasts for later writes, and never colours the
// prompt. A character or a sequence that p cuts in two waits for its rest. Write blocks while the terminal is far behind.
func (e *Editor) Write(p []byte) (int, error) { return e.session.Write(p) }

// Flush ends a line of output that lacks its newline: it is printed for good, and the read in progress is drawn afresh
// after it. Use it for a progress bar or before writing to the terminal in another way, not for streaming.
// During a read it does not block.
func (e *Editor) Flush() { e.session.Flush() }

// SetPrompt changes the prompt of the line being read, even if a question covers it. With no line it changes that of
// a Question or Secret read, but never that of Confirm, Choose or ReadKey. It does not block.
func (e *Editor) SetPrompt(prompt string) { e.session.SetPrompt(prompt) }

// Refresh has the prompts, the hint, the footer and the highlighting of the read in progress computed again. It does not block.
func (e *Editor) Refresh() { e.session.Refresh() }

// Do has f run as a command of the line being read, or with no line of the question, on that read's goroutine.
// It does not block. If nothing is being edited, or the read ends first, f is dropped. It waits for a completer that
// is at work. If f changes the line, that ends any search or menu; if not, they go on as they were.
func (e *Editor) Do(f commands.Func) { e.session.Post(f) }

// Lend gives the terminal, in the modes in which the editor found it, to f, which may run a pager or another child.
// It waits for its turn as a question does, and returns f's error or that of ctx. A line that is being read is taken
// off the screen, and comes back afterwards.
//
// The editor's output and questions wait until f returns, so f must use the terminal directly, not through e.
func (e *Editor) Lend(ctx context.Context, f func() error) error { return e.session.Lend(ctx, f) }

// Interruptible returns a context for a job, such as a query, that C-c cancels with the cause [ErrInterrupt], on a
// local and a remote terminal alike. Call stop when the job has ended; it cancels the context too.
//
// Until then the editor keeps the terminal, so a child needs Lend. What is typed meanwhile goes to the next read.
// During a read, C-c cancels the job and leaves the line as it is.
func (e *Editor) Interruptible(ctx context.Context) (job context.Context, stop func()) {
	return e.session.Interruptible(ctx)
}

// Config returns the variables and keymaps.
func (e *Editor) Config() *config.Config { return e.profile.Config }

// RestoreOnSignal is for a program that has no handler for SIGTERM, SIGHUP, SIGINT or SIGQUIT. If one of them comes
// during a read, the terminal gets its modes back, and then the signal takes its usual course.
//
// The signals are caught only while the editor has the terminal. One that is ignored stays so. A handler of the program's own
// would get the signal twice, and the read would go on. On systems other than Unix the call does nothing.
func (e *Editor) RestoreOnSignal() { e.session.RestoreOnSignal() }

// Close ends every read with ErrClosed. When it returns the terminal has its modes back, so it is the call
// to make before os.Exit from another goroutine. It waits for a read that is in a callback for a fifth of a second at most.
// It does not close the history.
func (e *Editor) Close() error { return e.session.Close() }
