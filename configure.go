package readline

import (
	"github.com/readline/readline/commands"
	"github.com/readline/readline/config"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/control"
	"github.com/readline/readline/keymap"
)

// Modern is init-file lines for [Options].Defaults that make an editor feel like fish: a menu for TAB, a list that
// typing narrows for C-r, Up for entries that begin with what is typed, suggestions from the history, and F1 or M-h
// for a list of the keys. The user's own file overrides any of it.
const Modern = `
set completion-menu on
set history-autosuggest on
set usage-hint-always on
set keymap vi-command` + modernKeys + `
set keymap vi-insert` + modernKeys + `
set keymap emacs` + modernKeys + `
"\eh": list-bindings
`

const modernKeys = `
"\C-r": incremental-reverse-search-history
"\e[A": up-line-or-search
"\eOA": up-line-or-search
"\e[B": down-line-or-search
"\eOB": down-line-or-search
"\e[Z": menu-complete-backward
"\eOP": list-bindings`

// configure applies the terminal's keys, then the application's defaults, then the user's file.
func (e *Editor) configure() error {
	c := e.Config()
	if e.term.Interactive() {
		for _, name := range []string{keymap.Emacs, keymap.ViInsert, keymap.ViCommand} {
			c.Keymap(name).OfferLazily(e.offerTerminalKeys)
		}
	}
	if e.opts.multiLine() {
		for _, k := range newlineKeys() {
			c.Keymap(k.keymap).Bind(k.keys, keymap.Binding{Command: "insert-newline"})
		}
	}
	if e.opts.TransientPrompt != nil {
		_ = c.Set("prompt-transient", "on") // the name and the value are valid
	}
	if err := c.Apply("Options.Defaults", e.opts.Defaults); err != nil {
		return err
	}
	err := c.Load()
	if e.opts.InitFile == "" { // a fault in the user's own file is only a diagnostic
		return nil
	}
	return err
}

func (e *Editor) offerTerminalKeys(offer func(keys, command string)) {
	caps := e.term.Capabilities()
	for _, b := range [...]struct{ keys, command string }{
		{caps.Up, "previous-history"}, {caps.Down, "next-history"}, {caps.Left, "backward-char"}, {caps.Right, "forward-char"},
		{caps.Home, "beginning-of-line"}, {caps.End, "end-of-line"}, {caps.Delete, "delete-char"}, {caps.Insert, "overwrite-mode"},
		{caps.PageUp, "history-search-backward"}, {caps.PageDown, "history-search-forward"},
	} {
		if b.keys != "" {
			offer(b.keys, b.command)
		}
	}
}

// A newlineKey begins a line in a multi-line text, in place of its usual command.
type newlineKey struct{ keymap, keys, usual string }

func newlineKeys() []newlineKey {
	const shiftReturn = "\x1b[13;2u"
	return []newlineKey{
		{keymap.ViInsert, shiftReturn, ""}, {keymap.Emacs, shiftReturn, ""},
		{keymap.Emacs, "\x1b\r", "vi-editing-mode"}, {keymap.Emacs, "\x1b\n", "vi-editing-mode"},
	}
}

// lendNewlineKeys binds the keys that begin a line for one read, except where the user has bound them.
func (e *Editor) lendNewlineKeys() (undo func()) {
	var lent []newlineKey
	for _, k := range newlineKeys() {
		keys := e.Config().Keymap(k.keymap)
		if keys.Lookup(k.keys) == (keymap.Binding{Command: k.usual}) {
			keys.Bind(k.keys, keymap.Binding{Command: "insert-newline"})
			lent = append(lent, k)
		}
	}
	return func() {
		for _, k := range lent {
			e.Config().Keymap(k.keymap).Bind(k.keys, keymap.Binding{Command: k.usual})
		}
	}
}

func (o *Options) multiLine() bool { return o.MultiLine || o.IsComplete != nil }

func (o *Options) setup() commands.Setup {
	return commands.Setup{
		Config:   config.Setup{Name: o.Name, Term: o.Terminal.Name(), InitFile: o.InitFile, Getenv: o.Getenv, Keymaps: o.Keymaps},
		Commands: o.Commands, Width: o.Width,
	}
}

// optionsFor returns the options that are in force during a read.
func (e *Editor) optionsFor(req Request) *Options {
	base := &e.base
	if !req.Question && !req.Secret && req.With == nil {
		return base
	}
	o := *base
	if req.Question || req.Secret {
		o = Options{History: o.History, HistorySources: o.HistorySources, BeforeKey: o.BeforeKey, AfterKey: o.AfterKey, OnError: o.OnError}
	}
	if req.With != nil {
		req.With(&o)
	}
	switch {
	case req.Secret:
		o = Options{Validate: o.Validate, Placeholder: o.Placeholder, Footer: o.Footer, BeforeKey: o.BeforeKey, AfterKey: o.AfterKey, OnError: o.OnError}
	case req.Question && o.History == base.History:
		o.ManualHistory = true
	}
	if o.History == nil {
		o.History, o.ManualHistory = history.New(), true
	}
	o.Getenv, o.Width = base.Getenv, base.Width
	return &o
}

// describeRead tells the engine of the options in force.
func (e *Editor) describeRead(choice *control.Choice) {
	o, state := e.opts, e.engine.State()
	read := &control.Read{
		History: o.History, HistorySources: o.HistorySources, Completer: o.Completer, Syntax: o.Syntax, Triggers: o.Triggers,
		IsComplete: o.IsComplete, MultiLine: o.MultiLine, WordWrap: o.WordWrap, Indent: o.Indent, IndentUnit: o.IndentUnit,
		Paste: o.Paste, Suggest: o.Suggest, Choice: choice,
	}
	if o.Validate != nil {
		read.Validate = func(text string) *control.Refusal { return e.screen.refusal(text, o.Validate(text)) }
	}
	if o.Analyze != nil {
		read.Suggested = func(text string) string { return e.analyzer.suggestion(text) }
	}
	if o.BeforeKey != nil {
		read.BeforeKey = func() bool { return o.BeforeKey(state) }
	}
	if o.AfterKey != nil {
		read.AfterKey = func() { o.AfterKey(state) }
	}
	e.engine.Control().Next = read
}
