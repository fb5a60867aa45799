package readline

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

// This file is the one place where the API's options become those of internal/editor.

// newProfile fills in the defaults of o, and reads the init file for a terminal of that name.
func (o *Options) newProfile(termName string, capabilities func() term.Capabilities) (*editor.Profile, error) {
	if o.MaxBytes < 0 {
		return nil, fmt.Errorf("readline: MaxBytes is %d, and cannot be negative", o.MaxBytes)
	}
	o.MaxBytes = min(cmp.Or(o.MaxBytes, buffer.Limit), buffer.Limit)
	if o.History == nil {
		o.History = editor.BoundedHistory(o.MaxBytes)
	}
	getenv, console := o.Getenv, o.Terminal != nil && o.Terminal.Traits().Console
	if console {
		getenv = inUTF8(getenv)
	}
	profile, err := editor.NewProfile(editor.Setup{
		Config:   config.Setup{Name: o.Name, Term: termName, InitFile: o.InitFile, Getenv: getenv, Keymaps: o.Keymaps},
		Defaults: o.Defaults, Commands: o.Commands, Width: o.Width,
		MultiLine: o.multiLine(), Transient: o.TransientPrompt != nil, Capabilities: capabilities, Console: console,
	})
	if err != nil {
		return nil, fmt.Errorf("readline: %w", err)
	}
	return profile, nil
}

// inUTF8 overrides the locale, which says nothing of a Windows console: MSYS sets one for its own terminal.
func inUTF8(getenv func(string) string) func(string) string {
	return func(name string) string {
		if name == "LC_ALL" {
			return "C.UTF-8"
		}
		return getenv(name)
	}
}

func (o *Options) multiLine() bool { return o.MultiLine || o.IsComplete != nil }

// inForce returns the options of a request. A question that interrupts a line has none of that line's hooks.
func (o *Options) inForce(req Request, interrupts bool) *Options {
	asks := req.Question || req.Secret
	if !asks && req.With == nil {
		return o
	}
	own := *o
	if asks {
		own = Options{History: o.History, HistorySources: o.HistorySources, OnError: o.OnError, MaxBytes: o.MaxBytes}
	}
	if asks && !interrupts {
		own.BeforeKey, own.AfterKey = o.BeforeKey, o.AfterKey
	}
	if req.With != nil {
		req.With(&own)
	}
	if req.Secret {
		own = Options{
			Validate: own.Validate, Placeholder: own.Placeholder, Footer: own.Footer,
			BeforeKey: own.BeforeKey, AfterKey: own.AfterKey, OnError: own.OnError,
		}
	}
	if asks && own.History == o.History && own.RecallFilter == nil { // a question recalls what its line would
		own.RecallFilter = o.RecallFilter
	}
	own.ManualHistory = own.ManualHistory || own.History == nil || asks && own.History == o.History
	if own.History == nil {
		own.History = editor.BoundedHistory(o.MaxBytes)
	}
	own.MaxBytes = o.MaxBytes
	return &own
}

// forRead returns what an editor needs for a request.
func (o *Options) forRead(req Request, interrupts bool) *editor.Options {
	o = o.inForce(req, interrupts)
	read := &editor.Options{
		Request: editor.Request{
			Prompt: req.Prompt, Text: req.Text, Begin: req.Begin, Question: req.Question, Secret: req.Secret,
			Mask: req.Mask, Erase: req.Erase, Ending: req.Ending,
		},
		Options: engine.Options{
			History: o.History, HistorySources: o.HistorySources, Completer: o.Completer, Syntax: o.Syntax, Triggers: o.Triggers, TriggerAt: o.TriggerAt,
			RecallFilter: o.RecallFilter, SuggestFilter: o.SuggestFilter,
			IsComplete: o.IsComplete, MultiLine: o.multiLine(), WordWrap: o.WordWrap, Indent: o.Indent, IndentUnit: o.IndentUnit,
			JoinsBursts: o.MultiLine, Literals: o.Literals,
			Paste: o.Paste, Suggest: o.Suggest, MaxBytes: o.MaxBytes, BuiltInOnly: interrupts && (req.Question || req.Secret),
		},
		ManualHistory: o.ManualHistory, EditorSuffix: o.EditorSuffix, OnError: o.OnError, BeforeKey: o.BeforeKey, AfterKey: o.AfterKey,
		Continuation: o.Continuation, Placeholder: o.Placeholder,
		PromptFunc: ofStatus(o.Prompt), RightPrompt: ofStatus(o.RightPrompt), TransientPrompt: ofStatus(o.TransientPrompt),
		Hint: ofStatus(o.Hint), Highlight: ofStatus(o.Highlight),
		Footer: textOfStatus[[]style.Span](o.Footer), Display: textOfStatus[int](o.Display), Border: textOfStatus[string](o.Border),
	}
	if rowPrompt := o.RowPrompt; rowPrompt != nil {
		read.RowPrompt = func(s editor.Status, r editor.Row) (left, right string) { return rowPrompt(Status(s), Row(r)) }
	}
	if validate := o.Validate; validate != nil {
		read.Check = func(text string) (*editor.Problem, error) {
			err := validate(text)
			problem, _ := errors.AsType[*Problem](err)
			return (*editor.Problem)(problem), err
		}
	}
	if analyze := o.Analyze; analyze != nil {
		read.Analyze = func(ctx context.Context, text string) editor.Analysis {
			a := analyze(ctx, text)
			problems := make([]editor.Problem, len(a.Problems))
			for i, p := range a.Problems {
				problems[i] = editor.Problem(p)
			}
			return editor.Analysis{Spans: a.Spans, Hint: a.Hint, Suggestion: a.Suggestion, Problems: problems}
		}
	}
	return read
}

func ofStatus[R any](f func(Status) R) func(editor.Status) R {
	if f == nil {
		return nil
	}
	return func(s editor.Status) R { return f(Status(s)) }
}

func textOfStatus[R any](f func(Status) (string, R)) func(editor.Status) (string, R) {
	if f == nil {
		return nil
	}
	return func(s editor.Status) (string, R) { return f(Status(s)) }
}
