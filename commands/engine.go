package commands

import (
	"errors"
	"sync"
	"time"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/config"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/internal/killring"
	"github.com/readline/readline/term"
)

// ErrInterrupt ends a read in which the user typed the interrupt key.
var ErrInterrupt = errors.New("interrupted")

// Setup is what an Engine takes from its application. The editor's Options describe the fields.
// It is for the library's own use.
type Setup struct {
	Config         config.Setup // its Commands are filled in
	Commands       map[string]Func
	History        *history.History
	HistorySources map[string]*history.History
	Completer      completion.Completer
	Syntax         completion.Syntax
	IsComplete     func(text string) bool
	Indent         func(before string) string
	Suggest        func(text string) string
	Width          func(character string) int
	BeforeKey      func(*State) bool
	AfterKey       func(*State)
}

// A Start says how a read begins.
// It is for the library's own use.
type Start struct {
	Text     string // already typed
	Secret   bool   // a password: only plain editing keys work, and nothing of it is kept
	Question bool   // one line, without the application's completer and suggestions
	Keys     term.SpecialKeys
}

// An Engine runs the commands of a read: Begin, then Key, Paste and Expire until Done, then End.
// It is for the library's own loop, and applications need none. It is not safe for concurrent use.
type Engine struct {
	state State
	opts  *engine.Options // of a fork
}

// NewEngine returns an Engine with the default configuration. It fails if a command is malformed.
// It is for the library's own use.
func NewEngine(setup Setup, host Host) (*Engine, error) {
	if err := checkCommands(setup.Commands); err != nil {
		return nil, err
	}
	setup.Config.Commands = nil // the table is built when a name is first looked up
	all := &shared{setup: setup, config: config.New(setup.Config), kept: newMemory(new(killring.Ring))}
	all.table = sync.OnceValue(func() table { return builtIn().with(setup.Commands) })
	all.config.SetCommands(func() map[string]string { return all.table().meaning })
	e := &Engine{state: State{shared: all, host: funcHost{host}}}
	e.state.rest("")
	return e, nil
}

// State returns the state, for the host to look at between keys.
func (e *Engine) State() *State { return &e.state }

// Begin starts a read, and runs any keys that the last one left.
func (e *Engine) Begin(start Start) {
	opts := e.opts
	if opts == nil {
		opts = optionsOfSetup(&e.state, start)
	}
	e.state.begin(start, opts)
	e.state.run()
}

// Key handles a key as term decodes it.
func (e *Engine) Key(key string) {
	if !rejoins(&e.state, key) {
		e.state.feed(key)
	}
	e.state.run()
}

// OnlyInserts reports whether key would do no more than insert itself, now or after other such keys.
func (e *Engine) OnlyInserts(key string) bool {
	s := &e.state
	hooked := s.allows.BeforeKey != nil || s.allows.AfterKey != nil || s.command("self-insert").builtIn != nil
	if hooked || s.Mode() != ModeLine || s.keys.Pending() || s.conventions().commandMode {
		return false
	}
	isPlain := " " <= key && key <= "~" && s.signal(key) == "" && key != s.special.EOF
	return isPlain && s.bound(key) == "self-insert" && !s.config.Keymap(s.keymap).IsPrefix(key)
}

// Insert is Key for each byte of text, all of which OnlyInserts has allowed.
func (e *Engine) Insert(text []byte) {
	s := &e.state
	for i := range text {
		key := string(text[i : i+1])
		if i == 0 || i == len(text)-1 {
			e.Key(key) // the first ends what came before, and the last leaves its effects
			continue
		}
		s.keys.Typed(key)
		s.key, s.batched = key, true
		selfInsert(s)
		s.batched = false
	}
}

// Paste handles the content of a bracketed paste.
func (e *Engine) Paste(text string) {
	s := &e.state
	if !s.busy() && !s.done { // a paste is no part of a key sequence
		e.Expire()
		s.keys.Discard()
	}
	e.Key(pasteStart + text)
}

// Do runs f as a command of its own, which ends any search, menu or wait.
func (e *Engine) Do(f Func) {
	s := &e.state
	s.leaveModes()
	s.runAside(func() {
		s.endModesForChange()
		s.callOut(func() { f(s) })
	})
	s.run()
}

// A Wait says how the host is to wait for the next key.
// It is for the library's own use.
type Wait struct {
	Timeout     time.Duration // when to call Expire; negative for never
	Deaf        bool          // read no input until then: what is queued ends the line
	ExactReturn bool          // CR and LF must be told apart
}

// Wait is given the bytes of a key that has not wholly arrived.
func (e *Engine) Wait(held string) Wait {
	s := &e.state
	top := s.top()
	w := Wait{Timeout: -1, ExactReturn: top.tellsReturn() || s.macros.recording != ""}
	timeout := time.Duration(s.config.Number("keyseq-timeout")) * time.Millisecond
	switch {
	case s.busy():
		w.Deaf = s.alarm.ring != nil && s.keys.Holds(lineEnds)
	case held == esc && !s.keys.Pending() && top.escapeWait(s) > 0:
		w.Timeout = top.escapeWait(s)
	case held == esc && s.keys.Pending() && s.bound(esc+esc) != "":
		w.Timeout = 0 // as in GNU Readline, ESC ESC waits for nothing; the bytes of Alt with an arrow come together
	case held == esc && s.allows.secret:
		w.Timeout = cancelGap
	case timeout > 0 && (held != "" || s.keys.Pending()) && s.keys.Ambiguous(s.keymaps(), held):
		w.Timeout = timeout
	}
	w.Timeout = s.stall.extend(w.Timeout, held)
	if w.Timeout < 0 && s.alarm.ring != nil && (held == "" || s.busy()) {
		w.Timeout = s.alarm.after
	}
	noteWait(s, held, &w)
	return w
}

// Expire says that the Timeout has passed. The keys are what the held bytes were cut into.
func (e *Engine) Expire(keys ...string) {
	s := &e.state
	if ring := s.alarm.ring; ring != nil {
		s.alarm = alarm{}
		ring()
	}
	noteEscape(s, keys)
	for _, key := range keys {
		s.feed(key)
	}
	s.keys.Pause()
	s.paused, s.waited = true, true
	s.run()
	if s.allows.secret && !s.done { // nothing would show that a stray ESC is waiting to take the next letter
		s.keys.Discard()
	}
	s.paused = false
}

// Busy reports whether keys are being held for a completer or a history.
func (e *Engine) Busy() bool { return e.state.busy() }

// Done reports whether the read has ended.
func (e *Engine) Done() bool { return e.state.done }

// Result returns the text and the error with which the read ended.
func (e *Engine) Result() (string, error) { return e.state.Text(), e.state.err }

// End lets go of the read. It must follow each Begin, however the read ended.
func (e *Engine) End() { e.state.end() }
