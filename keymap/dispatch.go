package keymap

import (
	"errors"
	"slices"
	"strings"

	"github.com/readline/readline/internal/decode"
)

const (
	maxMacroDepth = 16
	// maxMacroKeys bounds macros that multiply within the depth allowed.
	maxMacroKeys = 1 << 22
)

// Errors that stop a macro.
var (
	errMacroDepth = errors.New("macros nest more than 16 levels deep")
	errMacroSize  = errors.New("a macro expands to more than 4,194,304 keys")
)

// A Match is a key sequence and the command that it is bound to.
// It is for the library's own use.
type Match struct {
	Keys    string
	Last    string // the last key of Keys
	Command string // "" if Keys are not bound
	Err     error  // set if Keys began a macro that was stopped
}

// A Dispatcher queues keys and matches them against keymaps, expanding macros.
// A key is one character or one whole escape sequence. The zero Dispatcher is ready to use.
// It is for the library's own use.
type Dispatcher struct {
	// Typed, if set, sees each key that leaves the queue and did not come from a macro.
	Typed func(key string)

	queue    []playing // the macros under way, the innermost last
	waiting  []string  // keys fed while the queue was not empty, oldest first
	depth    int       // of the key that was taken last
	expanded int       // keys that macros gave since a key was fed
	paused   bool
	complete bool // the keys that Next left in the queue begin with a bound sequence
}

// A playing is what is left of a macro. Its keys are not copied for each repetition.
type playing struct {
	keys      []string
	next, end int // counted over all the repetitions
	depth     int // macros that the keys came through
}

// Feed adds a typed key to the end of the queue.
func (d *Dispatcher) Feed(key string) {
	d.waiting = append(d.waiting, key)
	d.paused, d.expanded = false, 0
}

// Pause notes that keyseq-timeout has passed, so that an ambiguous sequence means its shorter binding.
func (d *Dispatcher) Pause() { d.paused = true }

// Pending reports whether any key is queued.
func (d *Dispatcher) Pending() bool { return len(d.queue)+len(d.waiting) > 0 }

// Holds reports whether one of the single-byte keys is queued.
func (d *Dispatcher) Holds(keys string) bool { return d.index(keys) >= 0 }

// DiscardFrom drops the first of the single-byte keys that is queued, and all after it.
func (d *Dispatcher) DiscardFrom(keys string) {
	i := d.index(keys)
	if i < 0 {
		return
	}
	for at := range slices.Backward(d.queue) {
		p := &d.queue[at]
		if left := p.end - p.next; i >= left {
			i -= left
			continue
		}
		p.end = p.next + i
		if i == 0 {
			at++
		}
		d.queue, d.waiting = d.queue[at:], nil
		return
	}
	d.waiting = d.waiting[:i]
}

func (d *Dispatcher) index(keys string) int {
	for i := 0; ; i++ {
		key, ok := d.at(i)
		if !ok {
			return -1
		}
		if len(key) == 1 && strings.Contains(keys, key) {
			return i
		}
	}
}

// at returns the key i places from the front.
func (d *Dispatcher) at(i int) (key string, ok bool) {
	for _, p := range slices.Backward(d.queue) {
		if i < p.end-p.next {
			return p.keys[(p.next+i)%len(p.keys)], true
		}
		i -= p.end - p.next
	}
	if i < len(d.waiting) {
		return d.waiting[i], true
	}
	return "", false
}

// Peek returns the next key without taking it.
func (d *Dispatcher) Peek() (key string, ok bool) { return d.at(0) }

// Take removes the next key, which must be there.
func (d *Dispatcher) Take() (key string) {
	switch last := len(d.queue) - 1; {
	case last >= 0:
		p := &d.queue[last]
		key, d.depth = p.keys[p.next%len(p.keys)], p.depth
		p.next++
		if p.next == p.end {
			d.queue = d.queue[:last]
		}
	case len(d.waiting) == 1: // its capacity is kept for the next key
		key, d.depth, d.waiting = d.waiting[0], 0, d.waiting[:0]
	default:
		key, d.depth, d.waiting = d.waiting[0], 0, d.waiting[1:]
	}
	if d.depth == 0 && d.Typed != nil {
		d.Typed(key)
	}
	return key
}

// Play puts the keys of a macro, times over, at the front of the queue.
// Past a limit it stops every macro and returns an error that names the limit.
func (d *Dispatcher) Play(keys []string, times int) error {
	var err error
	if d.depth >= maxMacroDepth {
		err = errMacroDepth
	} else if times > 0 && len(keys) > (maxMacroKeys-d.expanded)/times {
		err = errMacroSize
	}
	if err != nil {
		d.StopMacros()
		return err
	}
	if n := len(keys) * times; n > 0 {
		d.expanded += n
		d.queue = append(d.queue, playing{keys: slices.Clone(keys), end: n, depth: d.depth + 1})
	}
	return nil
}

// StopMacros drops the keys that macros have queued.
func (d *Dispatcher) StopMacros() { d.queue = nil }

// Discard drops every queued key.
func (d *Dispatcher) Discard() { d.queue, d.waiting = nil, nil }

// Ambiguous reports whether a pause would settle the keys that Next left queued,
// followed by held, the first bytes of a key that is still arriving.
func (d *Dispatcher) Ambiguous(layers []*Keymap, held string) bool {
	if d.Pending() && d.complete {
		return true
	}
	keys := ""
	for i := 0; held != ""; i++ {
		key, ok := d.at(i)
		if !ok {
			break
		}
		keys += key
	}
	for i := range len(held) {
		if b, _ := lookup(layers, keys+held[:i+1]); b != (Binding{}) {
			return true
		}
	}
	return false
}

// lookup asks the topmost of the layers that knows keys.
func lookup(layers []*Keymap, keys string) (b Binding, prefix bool) {
	for _, k := range layers {
		k.lock()
		b, prefix = k.lookup(keys), k.prefixes[keys] > 0
		if prefix && k.silenced[keys] { // as in GNU Readline, it costs neither a bell nor the next key
			b.Command = doNothing
		}
		k.mu.Unlock()
		if prefix || b != (Binding{}) {
			break
		}
	}
	return b, prefix
}

// Next takes the longest bound sequence at the front of the queue, looking in the first of
// the layers before the others. It reports false if it needs another key to decide.
// For a sequence bound to a macro it queues the macro and returns a Match with no Keys.
func (d *Dispatcher) Next(layers []*Keymap) (Match, bool) {
	var best Match
	var bound Binding
	keys, length := "", 0
	for n := 0; ; n++ {
		key, ok := d.at(n)
		if !ok {
			d.complete = length > 0
			if !d.complete || !d.paused {
				return Match{}, false
			}
			break
		}
		key, b, prefix := spell(layers, keys, key)
		keys += key
		if b != (Binding{}) {
			best, bound, length = Match{Keys: keys, Last: key}, b, n+1
		}
		if !prefix {
			if length == 0 {
				best, length = Match{Keys: keys, Last: key}, n+1
			}
			break
		}
	}
	for range length {
		d.Take()
	}
	if bound.IsMacro {
		return Match{Err: d.Play(decode.Split(bound.Macro), 1)}, true
	}
	best.Command = bound.Command
	return best, true
}

// spell looks up key after the keys before it, in the first of its spellings that is bound.
func spell(layers []*Keymap, before, key string) (spelling string, b Binding, prefix bool) {
	b, prefix = lookup(layers, before+key)
	if prefix || b != (Binding{}) || len(key) < 3 || key[0] != esc[0] {
		return key, b, prefix
	}
	for _, other := range decode.Equivalents(key) {
		b, prefix = lookup(layers, before+other)
		if prefix || b != (Binding{}) {
			return other, b, prefix
		}
	}
	if strings.HasPrefix(key, esc+"[") { // the usual place for skip-csi-sequence
		b, _ = lookup(layers, before+key[:2])
	}
	return key, b, false
}
