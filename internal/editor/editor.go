// Package editor is a line editor without a terminal. An Editor is one read: events go in as calls of its methods,
// a view comes out of View, and effects come out as calls of its engine.Host. It has no clock and starts no goroutine,
// so it runs alike under a session, inside another program's screen and in a fuzzer.
package editor

import (
	"cmp"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

// An Editor is one read. Call Begin, give it events until Done, take its Result, and call End.
// The events are the Engine's Key, Insert, Paste and Expire, and the methods here.
//
// It is not safe for concurrent use, except that Still may be called while it is inside a callback.
type Editor struct {
	*commands.Engine
	profile *Profile
	opts    *Options
	host    engine.Host
	control engine.Control
	unbind  func() // the keys that begin a line, if this read alone has them

	decoration
	analyzer analyzer
}

// New returns the editor of a read that has yet to begin.
func (p *Profile) New(opts *Options, host engine.Host) *Editor {
	e := &Editor{Engine: p.base.Fork(&opts.Options, host), profile: p, opts: opts, host: host}
	e.control, e.prompt, e.stale = e.Control(), opts.Prompt, true
	e.noColor = p.Config.Getenv("NO_COLOR") != ""
	if opts.Check != nil {
		opts.Validate = e.refusal
	}
	if opts.Analyze != nil {
		opts.Suggested = e.analyzer.suggestion
	}
	if opts.BeforeKey != nil {
		opts.Options.BeforeKey = func() bool { return opts.BeforeKey(e.State()) }
	}
	if opts.AfterKey != nil {
		opts.Options.AfterKey = func() { opts.AfterKey(e.State()) }
	}
	return e
}

// Begin starts the read, on a terminal that has these special keys.
func (e *Editor) Begin(keys term.SpecialKeys) {
	o := e.opts
	if o.MultiLine && !e.profile.multiLine {
		e.unbind = e.profile.bindNewlineKeysBriefly()
	}
	e.Engine.Begin(commands.Start{Text: o.Text, Secret: o.Secret, Question: o.Question, Keys: keys})
	if o.Begin != nil && !e.Done() {
		e.Do(o.Begin)
	}
}

// Result returns the text and the error with which the read ended. An error comes with no part of a secret.
func (e *Editor) Result() (string, error) {
	text, err := e.Engine.Result()
	if err != nil && e.opts.Secret {
		return "", err
	}
	return text, err
}

// End lets go of the read, however it ended.
func (e *Editor) End() {
	e.analyzer.stop()
	e.Engine.End()
	if e.unbind != nil {
		e.unbind()
	}
}

// Post has f run as a command once no completer is awaited. If f changes nothing, a search or a list goes on as it was.
func (e *Editor) Post(f commands.Func) { e.control.Post(func() { f(e.State()) }) }

// Abandon ends the read with an error.
func (e *Editor) Abandon(err error) { e.control.Abandon(err) }

// DiscardKeys forgets the keys that have not been handled yet.
func (e *Editor) DiscardKeys() { e.control.DiscardKeys() }

// RefusePaste tells the user of a paste that was over the limit.
func (e *Editor) RefusePaste() { e.control.RefusePaste() }

// Uses reports whether a key would have an effect now.
func (e *Editor) Uses(key string) bool { return e.control.Uses(key) }

// Declines reports whether a key is text that cannot answer the question.
func (e *Editor) Declines(key string) bool { return e.control.Declines(key) }

// MoveToShown moves the point to an offset in the text of the view, if that is the line's own.
func (e *Editor) MoveToShown(offset int) {
	if !e.substituted {
		e.control.MoveToShown(offset)
	}
}

// Resume says that another read has run since this one last did.
func (e *Editor) Resume() { e.control.Resume() }

// SetPrompt changes the prompt.
func (e *Editor) SetPrompt(prompt string) { e.prompt = prompt }

// Refresh has all of the next view computed again.
func (e *Editor) Refresh() { e.stale = true }

// refusal returns how the application's verdict on a text is shown, or nil if it accepts it.
func (e *Editor) refusal(text string) *engine.Refusal {
	problem, err := e.opts.Check(text)
	if err == nil {
		return nil
	}
	problem = cmp.Or(problem, &Problem{Start: -1})
	refusal := &engine.Refusal{Message: err.Error(), Style: e.allowed(problem.style())}
	if problem.Start >= 0 {
		refusal.Point, refusal.Place = problem.Start, new(problem.place(text))
		refusal.Place.Style = e.allowed(refusal.Place.Style)
	}
	return refusal
}

// decoration is what an Editor keeps from one view to the next.
type decoration struct {
	prompt  string // as given to the read, or to SetPrompt
	noColor bool

	view        view.View
	stale       bool   // what follows must be computed again
	revision    int    // of the configuration
	status      Status // that spans and hint were computed for
	shownPrompt string // what PromptFunc last gave
	spans       []style.Span
	hint        []view.Line
	gutter      func(line int) string
	border      border
	substituted bool // the last view had Display's text
}
