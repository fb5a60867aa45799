package readline

import (
	"io"
	"unicode/utf8"

	core "github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/config"
	"github.com/readline/readline/keymap"
)

// A Listener is called with (nil, 0, 0) as a read begins, and then after each key. For the key that ends the read,
// the line is already empty. For a key that has no rune, key is 0. Returning true replaces the line and the cursor.
type Listener interface {
	OnChange(line []rune, pos int, key rune) (newLine []rune, newPos int, ok bool)
}

// FuncListener makes a Listener of a function.
func FuncListener(f func(line []rune, pos int, key rune) (newLine []rune, newPos int, ok bool)) Listener {
	return listenerFunc(f)
}

type listenerFunc func([]rune, int, rune) ([]rune, int, bool)

func (f listenerFunc) OnChange(line []rune, pos int, key rune) ([]rune, int, bool) {
	return f(line, pos, key)
}

// keyState follows the key in hand.
type keyState struct {
	key      rune
	untold   bool   // the Listener has yet to hear of it
	retyped  bool   // the next sequence is ours, and stands for it
	changing bool   // vi's c is waiting for its motion, on an empty line
	secret   string // a password so far, which the editor would not return at the end of a stream
}

// beforeKey reports whether the editor is to carry out the key.
func (r *read) beforeKey(s *commands.State) bool {
	keys := s.Keys()
	if r.erased.Swap(false) {
		r.editor.Flush()
	}
	if r.config().paints() {
		r.line = s.Text()
	}
	switch {
	case keys == probe:
		s.Finish(core.ErrInterrupt)
		return false
	case r.retyped:
		r.retyped = false
	case keys == adapter.PasteKey:
		r.dropSelection(s)
		r.beforePaste(s)
	case keys == "\x00" && !r.device.shown:
		s.Finish(io.EOF)
		return false
	case r.owned && r.takeOwnedKey(s):
		return false
	case !r.passes(s):
		return false
	case !r.device.shown && len(keys) == 1 && !utf8.ValidString(keys): // a script must not lose a byte to the bell
		s.Insert(keys)
		r.afterKey(s)
		return false
	}
	if r.leavesMenu(s) {
		return false
	}
	r.collapse.Store(wantsSharedStart(s))
	return true
}

// passes reports whether the filter lets the key have its own effect.
func (r *read) passes(s *commands.State) bool {
	typed, named := r.config().runeOf(s.Keys())
	if !named {
		r.key, r.untold = 0, true
		return true
	}
	r.filter(typed)
	if r.untold && r.key != typed {
		r.substitute(s)
		return false
	}
	return r.untold
}

// filter takes in hand the key that the Config's filter gives for typed. One that it drops is not left untold.
func (r *read) filter(typed rune) {
	r.key, r.untold = typed, true
	if filter := r.config().FuncFilterInputRune; filter != nil {
		r.key, r.untold = filter(typed)
	}
}

// substitute carries out the key that the filter has put in place of the typed one.
func (r *read) substitute(s *commands.State) {
	named, ok := r.config().findKey(func(k adapter.NamedKey) bool { return k.Rune == r.key })
	if !ok {
		named.Sequences = []string{string(r.key)}
	}
	if r.key > 0 {
		r.retype(s, named.Sequences[0])
		return
	}
	if named.Command != "" {
		s.Run(named.Command)
	}
	r.listen(s, r.key)
}

// retype has keys carried out next, without another turn of the filter.
func (r *read) retype(s *commands.State, keys string) {
	r.retyped = true
	s.Type(keys)
}

func (r *read) afterKey(s *commands.State) {
	switch {
	case r.retyped:
	case s.Keys() == adapter.PasteKey:
		r.afterPaste(s)
	default:
		r.listen(s, r.key)
	}
	if r.request.Secret && r.device.keys != nil {
		r.secret = s.Text()
	}
}

// listen tells the Listener of a key, and takes its answer.
func (r *read) listen(s *commands.State, key rune) {
	r.untold = false
	listener := r.config().Listener
	if listener == nil {
		return
	}
	text := s.Text()
	line, pos, replace := listener.OnChange([]rune(text), utf8.RuneCountInString(text[:s.Point()]), key)
	if !replace {
		return
	}
	if string(line) != text {
		s.Replace(0, len(text), string(line))
	}
	s.SetPoint(len(string(runesBefore(line, pos))))
}

// tell calls the Listener when there is no line.
func (r *read) tell(key rune) {
	if listener := r.config().Listener; listener != nil {
		listener.OnChange(nil, 0, key)
	}
}

// probe is a key that no keyboard sends. C-c types it to learn whether a search or a menu is open: their keymaps
// turn it into C-g, and elsewhere it reaches beforeKey.
const probe = "\x1b[9003~"

func bindProbe(c *config.Config) {
	for _, name := range []string{keymap.Isearch, keymap.MenuSelect} {
		c.Keymap(name).Bind(probe, keymap.Binding{Macro: "\a", IsMacro: true})
	}
}

// interrupt leaves a search or a menu, or else ends the read.
func (r *read) interrupt(s *commands.State) { r.retype(s, probe) }
