package readline

import (
	"sync"
	"unicode/utf8"

	"github.com/readline/readline/commands"
)

// typeahead holds keys that the program has typed until a read takes them.
type typeahead struct {
	mu      sync.Mutex
	keys    []byte
	arrived func()
}

func (t *typeahead) Write(keys []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.keys = append(t.keys, keys...)
	if t.arrived != nil {
		t.arrived()
	}
	return len(keys), nil
}

// watch has arrived called after each Write, until stop is.
func (t *typeahead) watch(arrived func()) (stop func()) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.arrived = arrived
	return func() { t.watch(nil) }
}

func (t *typeahead) take() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	keys := string(t.keys)
	t.keys = nil
	return keys
}

// putBack returns keys that were taken and not used.
func (t *typeahead) putBack(keys string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.keys = append([]byte(keys), t.keys...)
}

// typeAhead carries out the keys that the program has typed. Text and Return go round the keymaps, so that they mean
// the same whatever the user's init file says. From the first other key on, the editor takes over.
func (r *read) typeAhead(s *commands.State) {
	var keys string
	for _, source := range r.typeaheads {
		keys += source.take()
	}
	for keys != "" {
		typed, size := utf8.DecodeRuneInString(keys)
		isReturn := typed == CharEnter || typed == CharCtrlJ
		if !isReturn && (!IsPrintable(typed) || typed == CharBackspace || typed == utf8.RuneError) {
			s.Type(keys)
			return
		}
		keys = keys[size:]
		r.filter(typed)
		switch {
		case !r.untold: // the filter has dropped it
		case r.key != typed:
			s.Type(keys)
			r.substitute(s)
			return
		case isReturn:
			r.streams.typeahead.putBack(keys)
			r.accept(s)
			return
		default:
			s.Insert(string(typed))
			r.listen(s, typed)
		}
	}
}
