package commands

import (
	"context"
	"slices"
	"strings"

	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/view"
)

// Fork is for the library's own use, and is not part of the API. It returns an Engine for one read,
// which shares e's configuration and what outlasts a read.
func (e *Engine) Fork(opts *engine.Options, host engine.Host) *Engine {
	return &Engine{state: State{shared: e.state.shared, host: host}, opts: opts}
}

// Control is for the library's own use, and is not part of the API.
func (e *Engine) Control() engine.Control { return control{&e.state} }

// control is the engine.Control of a State.
type control struct{ s *State }

func (c control) Post(f func()) {
	c.s.posted = append(c.s.posted, f)
	c.s.run()
}

func (c control) Background(work func(context.Context) func()) func() { return c.s.background(work) }

func (c control) Abandon(err error) { c.s.Finish(err) }

func (c control) DiscardKeys() { c.s.keys.Discard() }

func (c control) RefusePaste() {
	c.s.leaveModes()
	c.s.runAside(func() { c.s.fail(line.TooLong("the line", c.s.line.MaxBytes())) })
}

// Resume sets the keymap variable again, since every read sets it to its own.
func (c control) Resume() { c.s.SetKeymap(c.s.keymap) }

func (c control) Text() string { return c.s.line.Text() }

func (c control) ShowText(v *view.View, keys []string) {
	s := c.s
	showLine(s, v)
	showRefusal(s, v)
	if last := strings.LastIndexByte(v.Prompt, '\n') + 1; !s.allows.secret {
		v.Prompt = v.Prompt[:last] + modeString(s) + v.Prompt[last:]
	}
	if s.line.HasChips() {
		showChips(s.line, v)
	}
	if s.top() != (idle{}) && s.Mode() != ModeMenu && !listFollows(s) || s.conventions().commandMode {
		return
	}
	var typed []byte
	for _, key := range keys {
		if keymap.IsText(key) {
			typed = append(typed, key...)
			continue
		}
		if key != s.special.Erase || len(typed) == 0 {
			break
		}
		typed = typed[:s.line.CharsOf(string(typed)).Rubout(len(typed))]
	}
	if len(typed) > 0 {
		v.Text, v.Spans = slices.Concat(v.Text[:v.Point], typed, v.Text[v.Point:]), nil
		v.Point += len(typed)
	}
}

// callOut runs the application's code. Another read may run meanwhile, so each method of State that touches
// what reads share begins with defer s.backOut(s.callIn()).
func (s *State) callOut(f func()) {
	if s.inCallback {
		f()
		return
	}
	s.backOut(true)
	defer s.callIn()
	f()
}

// callIn leaves the application's code, and reports whether that is where the call came from.
func (s *State) callIn() (wasInCallback bool) {
	if !s.inCallback {
		return false
	}
	s.inCallback = false
	s.host.LeaveCallback()
	return true
}

// backOut goes back to the application's code, if the call came from there.
func (s *State) backOut(wasInCallback bool) {
	if !wasInCallback {
		return
	}
	kind := engine.Prompted
	if s.pressed == "" || keymap.IsText(s.pressed) && !s.conventions().commandMode {
		kind = engine.Unprompted
	}
	s.inCallback = true
	s.host.EnterCallback(kind)
}

// calledOut returns f, if it is not nil, as a call of the application's code.
func calledOut[R any](s *State, f func(string) R) func(string) R {
	if f == nil {
		return nil
	}
	return func(text string) (result R) {
		s.callOut(func() { result = f(text) })
		return result
	}
}

// guardCallbacks has the application's functions in o run through callOut.
func guardCallbacks(s *State, o *engine.Options) {
	o.IsComplete, o.Indent = calledOut(s, o.IsComplete), calledOut(s, o.Indent)
	o.Validate, o.Suggest = calledOut(s, o.Validate), calledOut(s, o.Suggest)
	o.Literals = calledOut(s, o.Literals)
	o.TriggerAt = calledOut(s, o.TriggerAt)
	if paste := o.Paste; paste != nil {
		o.Paste = func(text string) (insert, chip string) {
			s.callOut(func() { insert, chip = paste(text) })
			return insert, chip
		}
	}
}
