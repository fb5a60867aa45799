// Package keymap binds key sequences to the names of commands.
//
// Most applications need only the names of the keymaps, such as [Emacs] and [ViCommand], to compare with readline's
// Status.Keymap, and bind keys with init-file lines in Options.Defaults. To read or change bindings from Go, get a
// [Keymap] from the editor:
//
//	emacs := ed.Config().Keymap(keymap.Emacs)
//	emacs.Bind("\x14", keymap.Binding{Command: "kill-whole-line"}) // C-t
//
// Keys are the bytes that a terminal sends. [Escape] and [Unescape] convert them to and from the notation of init files.
// A Keymap is safe for concurrent use.
//
// # For the library's own use
//
// [Dispatcher] and [Match] are how the editor matches input against keymaps. Of a Keymap's methods, applications need
// only Bind, Lookup, IsPrefix and All.
package keymap

import (
	"iter"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/readline/readline/internal/lazy"
)

// The names of the built-in keymaps. ViVisual, ViOperator, Isearch and MenuSelect lie over
// the editing mode's keymap while their state lasts. Secret is the only one in use for a password.
const (
	Emacs      = "emacs"
	ViInsert   = "vi-insert"
	ViCommand  = "vi-command"
	ViVisual   = "vi-visual"
	ViOperator = "vi-opp"
	Isearch    = "isearch"
	MenuSelect = "menu-select"
	Secret     = "secret"
)

const (
	selfInsert = "self-insert"
	doNothing  = "skip-csi-sequence"
)

// A Binding is what a key sequence does: it runs Command, or if IsMacro it types Macro.
// The zero Binding does nothing.
type Binding struct {
	Command string
	Macro   string
	IsMacro bool
}

// A Keymap binds key sequences. A sequence may be bound and also begin longer ones.
type Keymap struct {
	mu       sync.Mutex // a question may use the keymap while a command of the line under it binds a key
	name     string
	deferred []func() // changes made before the first use; most keymaps of an editor never have one
	bindings map[string]Binding
	prefixes map[string]int  // how many bound sequences go on from each
	yielding map[string]bool // bindings beyond GNU's, which give way when their prefix is bound
	silenced map[string]bool // prefixes that have been unbound
	inserts  bool            // printable characters without an entry insert themselves
}

// New returns the built-in keymap of that name, or else an empty one.
func New(name string) *Keymap {
	return &Keymap{name: name, inserts: name == Emacs || name == ViInsert || name == Secret}
}

// maxDeferred bounds the changes that wait for a keymap's first use.
const maxDeferred = 256

// change makes a change, or keeps it for the first use of a keymap that is not built yet.
func (k *Keymap) change(f func()) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.bindings != nil {
		f()
		return
	}
	k.deferred = append(k.deferred, f)
	if len(k.deferred) > maxDeferred {
		k.build()
	}
}

// lock makes the keymap ready for use. The caller unlocks mu.
func (k *Keymap) lock() {
	k.mu.Lock()
	if k.bindings == nil {
		k.build()
	}
}

func (k *Keymap) build() {
	gnu, extensions := tables(k.name)
	k.bindings = make(map[string]Binding, strings.Count(gnu+extensions, " "))
	k.prefixes, k.yielding, k.silenced = map[string]int{}, map[string]bool{}, map[string]bool{}
	for keys, command := range entries(gnu) {
		k.bind(keys, Binding{Command: command})
	}
	for keys, command := range entries(extensions) {
		k.offer(keys, command)
	}
	for _, change := range k.deferred {
		change()
	}
	k.deferred = nil
}

// Bind sets what keys do. The zero Binding unbinds them.
func (k *Keymap) Bind(keys string, b Binding) { k.change(func() { k.bind(keys, b) }) }

func (k *Keymap) bind(keys string, b Binding) {
	if k.prefixes[keys] > 0 {
		for longer := range k.yielding {
			if len(longer) > len(keys) && strings.HasPrefix(longer, keys) {
				k.bind(longer, Binding{})
			}
		}
	}
	delete(k.yielding, keys)
	delete(k.silenced, keys)
	if b == (Binding{}) && k.prefixes[keys] > 0 {
		k.silenced[keys] = true
	}
	change := 0
	if b != (Binding{}) {
		change++
	}
	if k.bindings[keys] != (Binding{}) {
		change--
	}
	for i := 1; i < len(keys) && change != 0; i++ {
		k.prefixes[keys[:i]] += change
	}
	k.bindings[keys] = b
}

// Offer binds keys to command if they are free, until a Bind claims them or their prefix.
// It is for the library's own use.
func (k *Keymap) Offer(keys, command string) { k.change(func() { k.offer(keys, command) }) }

func (k *Keymap) offer(keys, command string) {
	if k.lookup(keys) == (Binding{}) {
		k.bind(keys, Binding{Command: command})
		k.yielding[keys] = true
	}
}

// OfferLazily is for the library's own use, and is not part of the API.
func (k *Keymap) OfferLazily(keys lazy.Keys) { k.change(func() { keys(k.offer) }) }

// Impose binds keys to command, unless they are bound to a macro or begin a longer sequence.
// It is for the library's own use.
func (k *Keymap) Impose(keys, command string) {
	k.change(func() {
		if !k.lookup(keys).IsMacro && k.prefixes[keys] == 0 {
			k.bind(keys, Binding{Command: command})
		}
	})
}

// OfferCursorKeys gives the arrows, Home and End their usual commands where they have none.
// It is for the library's own use.
func (k *Keymap) OfferCursorKeys() {
	k.change(func() {
		for keys, command := range entries(cursorKeys) {
			k.offer(keys, command)
		}
	})
}

// Lookup returns what exactly these keys do.
func (k *Keymap) Lookup(keys string) Binding {
	k.lock()
	defer k.mu.Unlock()
	return k.lookup(keys)
}

func (k *Keymap) lookup(keys string) Binding {
	b, listed := k.bindings[keys]
	if (!listed || b == Binding{} && len(keys) > 1) && k.inserts && IsText(keys) {
		b.Command = selfInsert
	}
	return b
}

// IsPrefix reports whether keys begin a longer bound sequence.
func (k *Keymap) IsPrefix(keys string) bool {
	k.lock()
	defer k.mu.Unlock()
	return k.prefixes[keys] > 0
}

// All yields every bound sequence in byte order.
func (k *Keymap) All() iter.Seq2[string, Binding] {
	return func(yield func(string, Binding) bool) {
		k.lock()
		all := slices.Collect(maps.Keys(k.bindings))
		k.mu.Unlock()
		for b := range 256 {
			all = append(all, string([]byte{byte(b)}))
		}
		slices.Sort(all)
		for _, keys := range slices.Compact(all) {
			if b := k.Lookup(keys); b != (Binding{}) && !yield(keys, b) {
				return
			}
		}
	}
}

// TellsReturnFromNewline reports whether any sequence does otherwise with C-j in place of C-m.
// It is for the library's own use.
func (k *Keymap) TellsReturnFromNewline() bool {
	k.lock()
	defer k.mu.Unlock()
	for keys, b := range k.bindings {
		if strings.ContainsAny(keys, "\r\n") &&
			(k.bindings[strings.ReplaceAll(keys, "\r", "\n")] != b || k.bindings[strings.ReplaceAll(keys, "\n", "\r")] != b) {
			return true
		}
	}
	return false
}

// IsText reports whether key is a single character that is not an ASCII control.
func IsText(key string) bool {
	if len(key) < 2 {
		return key != "" && key[0] >= ' ' && key[0] != 0x7f
	}
	if len(key) <= utf8.UTFMax && key[0] >= 0x80 && !utf8.ValidString(key) { // of a legacy East Asian encoding
		return true
	}
	for i, r := range key {
		if i > 0 || r < 0x80 {
			return false
		}
	}
	return true
}
