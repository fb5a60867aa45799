package editor

import (
	"sync"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/term"
)

// Setup is what the application says of all its reads. The root package's Options describe most of the fields.
type Setup struct {
	Config   config.Setup
	Defaults string
	Commands map[string]commands.Func
	Width    func(character string) int

	// MultiLine and Transient say that the application's usual read has those options.
	MultiLine, Transient bool
	// Console says that the terminal is a Windows console.
	Console bool
	// Capabilities describes the terminal. It is nil if lines cannot be edited.
	Capabilities func() term.Capabilities
}

// A Profile is what one user's reads have in common: the configuration, the kill ring, the macros and the place in
// each history. Only one of its Editors may run at a time, but others may be inside callbacks meanwhile.
type Profile struct {
	Config *config.Config
	Width  func(character string) int

	base         *commands.Engine
	capabilities func() term.Capabilities
	multiLine    bool
	console      bool
	analyzing    chan struct{} // held during a call of Analyze, even by one that has outlasted its read

	failuresMu sync.Mutex
	failures   map[historyTask]string
}

// NewProfile applies the terminal's keys, then the application's defaults, then the user's init file.
// It fails only for an error in setup.
func NewProfile(setup Setup) (*Profile, error) {
	base, err := commands.NewEngine(commands.Setup{Config: setup.Config, Commands: setup.Commands, Width: setup.Width}, commands.Host{})
	if err != nil {
		return nil, err
	}
	c := base.State().Config()
	p := &Profile{
		Config: c, Width: setup.Width, base: base, capabilities: setup.Capabilities, multiLine: setup.MultiLine, console: setup.Console,
		analyzing: make(chan struct{}, 1), failures: map[historyTask]string{},
	}
	if setup.Capabilities != nil {
		for _, name := range []string{keymap.Emacs, keymap.ViInsert, keymap.ViCommand} {
			c.Keymap(name).OfferLazily(p.offerTerminalKeys)
		}
	}
	if setup.MultiLine {
		for _, k := range p.newlineKeys() {
			c.Keymap(k.keymap).Bind(k.keys, keymap.Binding{Command: "insert-newline"})
		}
	}
	if setup.Transient {
		_ = c.Set("prompt-transient", "on") // the name and the value are valid
	}
	if err := c.Apply("Options.Defaults", setup.Defaults); err != nil {
		return nil, err
	}
	// An error in the user's own file is only a diagnostic.
	if err := c.Load(); err != nil && setup.Config.InitFile != "" {
		return nil, err
	}
	return p, nil
}

func (p *Profile) offerTerminalKeys(offer func(keys, command string)) {
	caps := p.capabilities()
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

func (p *Profile) newlineKeys() []newlineKey {
	keys := []newlineKey{
		{keymap.ViInsert, decode.ShiftReturn, ""}, {keymap.Emacs, decode.ShiftReturn, ""},
		{keymap.ViInsert, "\x1b\r", ""}, {keymap.ViInsert, "\x1b\n", ""},
		{keymap.Emacs, "\x1b\r", "vi-editing-mode"}, {keymap.Emacs, "\x1b\n", "vi-editing-mode"},
	}
	if p.console { // Windows Terminal keeps Alt-Enter for itself, and sends LF for Control-Enter
		keys = append(keys, newlineKey{keymap.ViInsert, "\n", "accept-line"}, newlineKey{keymap.Emacs, "\n", "accept-line"})
	}
	return keys
}

// bindNewlineKeysBriefly binds the keys that begin a line for one read, except where the user has bound them.
func (p *Profile) bindNewlineKeysBriefly() (undo func()) {
	var lent []newlineKey
	for _, k := range p.newlineKeys() {
		keys := p.Config.Keymap(k.keymap)
		if keys.Lookup(k.keys) == (keymap.Binding{Command: k.usual}) {
			keys.Bind(k.keys, keymap.Binding{Command: "insert-newline"})
			lent = append(lent, k)
		}
	}
	return func() {
		for _, k := range lent {
			p.Config.Keymap(k.keymap).Bind(k.keys, keymap.Binding{Command: k.usual})
		}
	}
}
