package prompt

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

// An Executor carries out a line, which may be empty. The terminal has its usual modes meanwhile.
type Executor func(string)

// An ExitChecker ends Run by returning true. It is given the text and false after each key, and the line and true
// after the executor.
type ExitChecker func(in string, breakline bool) bool

// errExit ends a read at the exit checker's wish.
var errExit = errors.New("the exit checker has ended the input")

// A Prompt reads lines, with one history. It is for one goroutine at a time.
type Prompt struct {
	// ASCIICodeBindings may be changed by a callback, or between calls.
	ASCIICodeBindings []ASCIICodeBind

	executor    Executor
	exitChecker ExitChecker
	onBreak     func(*Document)
	livePrefix  func() (string, bool)
	keyBinds    []KeyBind
	mode        KeyBindMode

	prefix, title   string
	theme           theme
	separators      string
	suggestsAtStart bool
	selectsOnDown   bool
	entries         []string
	parser          ConsoleParser
	writer          ConsoleWriter

	list   suggestions
	next   *Buffer // what the next line begins as
	editor *editor // made at the first need
}

// New returns a Prompt. It leaves the terminal alone, and panics if an Option fails.
func New(executor Executor, completer Completer, opts ...Option) *Prompt {
	const rows = 6
	p := &Prompt{executor: executor, prefix: "> ", mode: EmacsKeyBind, theme: defaultTheme(), next: NewBuffer()}
	p.list.CompletionManager = NewCompletionManager(completer, rows)
	for _, option := range opts {
		if err := option(p); err != nil {
			panic(err)
		}
	}
	return p
}

// Input reads one line from a new Prompt with that prefix.
func Input(prefix string, completer Completer, opts ...Option) string {
	plain := []Option{OptionPrefix(prefix), OptionPrefixTextColor(DefaultColor)}
	return New(nil, completer, append(plain, opts...)...).Input()
}

// Choose is Input with those choices for suggestions that hold the word before the cursor. The answer may be any text.
//
// Deprecated: go-prompt has deprecated it. [readline.Editor.Choose] asks for one of a list.
func Choose(prefix string, choices []string, opts ...Option) string {
	all := make([]Suggest, len(choices))
	for i, choice := range choices {
		all[i].Text = choice
	}
	return Input(prefix, func(d Document) []Suggest { return FilterHasPrefix(all, d.GetWordBeforeCursor(), true) }, opts...)
}

// Input reads one line, and does not call the executor. At the end of the input it returns "".
func (p *Prompt) Input() string {
	defer p.begin()()
	line, err := p.readLine(context.Background(), nil)
	report(err)
	return line
}

// Run reads and executes lines until the input ends or the exit checker says so.
//
// While the executor runs, SIGINT does not end the program. While a line is read, SIGINT and SIGQUIT restore the
// terminal and exit with the status 0, and SIGTERM with 1. No signal stays caught after Run.
func (p *Prompt) Run() {
	defer p.begin()()
	defer survive(os.Interrupt)()
	for {
		line, err := p.readOrExit()
		if err != nil {
			report(err)
			return
		}
		if p.executor != nil {
			p.executor(line)
		}
		if p.exitChecker != nil && p.exitChecker(line, true) {
			return
		}
		p.list.ask(p.next.doc, p.separators)
	}
}

// report prints what Run and Input have no result for.
func report(err error) {
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, errExit) {
		fmt.Fprintln(os.Stderr, "prompt:", style.Visible(err.Error()))
	}
}

// begin readies p for Run or Input, and returns what undoes that.
func (p *Prompt) begin() (end func()) {
	if p.editor == nil {
		p.editor = newEditor(p)
	}
	p.list.on = p.suggestsAtStart
	if p.title == "" || !p.editor.terminal.Interactive() {
		return func() {}
	}
	p.editor.setTitle(p.title)
	return func() { p.editor.setTitle("") }
}

// readLine reads until a line is entered or the input ends, which C-c does not. It calls onRaw in each read, if it
// is not nil, as soon as C-c raises no signal.
func (p *Prompt) readLine(ctx context.Context, onRaw func()) (string, error) {
	for {
		doc, err := p.editor.read(ctx, p.next.doc, onRaw)
		interrupted := errors.Is(err, readline.ErrInterrupt)
		p.next, p.list.on = NewBuffer(), true
		if err == nil {
			p.list.see(doc, p.separators)
		}
		if p.onBreak != nil && (err == nil || interrupted || errors.Is(err, io.EOF) || errors.Is(err, errExit)) {
			p.onBreak(new(doc))
		}
		if err != nil && !interrupted {
			return "", err
		}
		for _, f := range p.bindsOfKey(doc.lastKey) {
			f(p.next)
		}
		switch {
		case p.exitChecker != nil && p.exitChecker(p.next.Text(), false):
			return "", errExit
		case err == nil:
			return doc.Text, nil
		}
	}
}
