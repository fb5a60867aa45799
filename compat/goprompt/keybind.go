package prompt

import (
	"slices"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/keymap"
)

// A KeyBindFunc edits the line.
type KeyBindFunc func(*Buffer)

// A KeyBind has Fn called after the key's own action. If go-prompt has none for the key, neither has the editor,
// unless the user's init file binds it. For Return and C-c, Fn is given the next line, with the terminal in its usual modes.
type KeyBind struct {
	Key Key
	Fn  KeyBindFunc
}

// An ASCIICodeBind has Fn called in place of the action of bytes that are no named Key, such as a letter or ESC b.
type ASCIICodeBind struct {
	ASCIICode []byte
	Fn        KeyBindFunc
}

// A KeyBindMode is a set of default keys.
type KeyBindMode string

const (
	// EmacsKeyBind is the default.
	EmacsKeyBind KeyBindMode = "emacs"
	// CommonKeyBind takes away C-a, C-b, C-d, C-e, C-f, C-h, C-k, C-l, C-u and C-w. C-d still ends the input.
	CommonKeyBind KeyBindMode = "common"
)

// The keys that go-prompt has an action for: in EmacsKeyBind, and always.
var (
	emacsKeys  = []Key{ControlA, ControlB, ControlD, ControlE, ControlF, ControlH, ControlK, ControlL, ControlU, ControlW}
	commonKeys = []Key{ControlC, ControlM, ControlN, ControlP, Enter, Tab, BackTab, Backspace, Delete, Home, End, Up, Down, Left, Right}
)

// freeKeys takes the editor's commands off the keys that the program has put to its own use, or has turned off.
func (p *Prompt) freeKeys(opts *readline.Options) {
	if p.mode != EmacsKeyBind {
		for _, key := range emacsKeys {
			adapter.Bind(opts, keymap.Emacs, adapter.Ignore, sequencesOf(key)...)
		}
	}
	for _, bind := range p.keyBinds {
		switch {
		case slices.Contains(emacsKeys, bind.Key), slices.Contains(commonKeys, bind.Key):
		case bind.Key == Escape: // it does nothing in emacs mode, and vi needs it
		case bind.Key == ControlZ:
			opts.Commands["suspend"] = opts.Commands[adapter.Ignore]
		case bind.Key == ControlBackslash:
			opts.Commands["quit"] = opts.Commands[adapter.Ignore]
		default:
			adapter.BindInserting(opts, adapter.Ignore, sequencesOf(bind.Key)...)
		}
	}
}

// bindsOfKey returns the functions to call after a key, in order.
func (p *Prompt) bindsOfKey(key Key) (funcs []KeyBindFunc) {
	for _, bind := range p.keyBinds {
		if bind.Key == key {
			funcs = append(funcs, bind.Fn)
		}
	}
	return funcs
}

// bindsOfBytes returns the functions to call in place of the action of keys that have no name, in order.
func (p *Prompt) bindsOfBytes(keys string) (funcs []KeyBindFunc) {
	for _, bind := range p.ASCIICodeBindings {
		if string(bind.ASCIICode) == keys {
			funcs = append(funcs, bind.Fn)
		}
	}
	return funcs
}

// runBinds calls funcs with the line in a Buffer, and reports whether they have changed it.
func runBinds(s *commands.State, key Key, funcs []KeyBindFunc) (changed bool) {
	if len(funcs) == 0 {
		return false
	}
	before := documentAt(s.Text(), s.Point(), key)
	buf := &Buffer{doc: before}
	for _, f := range funcs {
		f(buf)
	}
	if buf.Text() != before.Text {
		s.Replace(0, len(before.Text), buf.Text())
	}
	s.SetPoint(buf.doc.point())
	return buf.doc != before
}
