package readline

import (
	"io"
	"slices"
	"unicode/utf8"

	core "github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/config"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/term"
)

// The control keys, as the filter and the Listener see them. The arrows, Home, End and Delete
// arrive as the control keys that do the same.
const (
	CharLineStart = 1
	CharBackward  = 2
	CharInterrupt = 3
	CharDelete    = 4
	CharLineEnd   = 5
	CharForward   = 6
	CharBell      = 7
	CharCtrlH     = 8
	CharTab       = 9
	CharCtrlJ     = 10
	CharKill      = 11
	CharCtrlL     = 12
	CharEnter     = 13
	CharNext      = 14
	CharPrev      = 16
	CharBckSearch = 18
	CharFwdSearch = 19
	CharTranspose = 20
	CharCtrlU     = 21
	CharCtrlW     = 23
	CharCtrlY     = 25
	CharCtrlZ     = 26
	CharEsc       = 27
	CharO         = 79
	CharEscapeEx  = 91
	CharBackspace = 127
)

// The keys M-b, M-f, M-d, M-DEL and M-C-t.
const (
	MetaBackward rune = -1 - iota
	MetaForward
	MetaDelete
	MetaBackspace
	MetaTranspose
)

// A namedKey is a sequence that the filter and the Listener know by a rune.
type namedKey struct {
	key       rune
	sequences []string
	command   string // for a Meta key, whose sequence would mean something else in vi
}

var namedKeys = []namedKey{
	{CharPrev, []string{"\x1b[A", "\x1bOA"}, ""},
	{CharNext, []string{"\x1b[B", "\x1bOB"}, ""},
	{CharForward, []string{"\x1b[C", "\x1bOC"}, ""},
	{CharBackward, []string{"\x1b[D", "\x1bOD"}, ""},
	{CharLineStart, []string{"\x1b[H", "\x1bOH", "\x1b[1~"}, ""},
	{CharLineEnd, []string{"\x1b[F", "\x1bOF", "\x1b[4~"}, ""},
	{MetaBackward, []string{"\x1bb"}, "backward-word"},
	{MetaForward, []string{"\x1bf"}, "forward-word"},
	{MetaDelete, []string{"\x1bd"}, "kill-word"},
	{MetaBackspace, []string{"\x1b\x7f"}, "backward-kill-word"},
	{MetaTranspose, []string{"\x1b\x14"}, "transpose-words"},
}

// runeOf returns the rune that stands for a key sequence, if one does.
func runeOf(keys string) (key rune, ok bool) {
	if key, size := utf8.DecodeRuneInString(keys); size == len(keys) {
		return key, true
	}
	for _, spelling := range append([]string{keys}, term.Equivalents(keys)...) {
		if spelling == "\x1b[3~" {
			return CharDelete, true
		}
		for _, named := range namedKeys {
			if slices.Contains(named.sequences, spelling) {
				return named.key, true
			}
		}
	}
	return 0, false
}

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
	key     rune
	untold  bool   // the Listener has yet to hear of it
	retyped bool   // the next sequence is ours, and stands for it
	secret  string // a password so far, which the editor would not return at the end of a stream
}

func (r *read) beforeKey(s *commands.State) bool {
	keys, cfg := s.Keys(), r.config()
	if r.erased.Swap(false) {
		r.editor.Flush()
	}
	if cfg.paints() {
		r.line = s.Text()
	}
	switch {
	case keys == probe:
		s.Finish(core.ErrInterrupt)
		return false
	case r.retyped:
		r.retyped = false
	case keys == pasteKey:
		r.beforePaste(s)
	case keys == "\x00" && !r.device.shown:
		s.Finish(io.EOF)
		return false
	case !r.filter(s, cfg):
		return false
	case !r.device.shown && len(keys) == 1 && !utf8.ValidString(keys): // a script must not lose a byte to the bell
		s.Insert(keys)
		r.afterKey(s)
		return false
	}
	r.collapse.Store(wantsSharedStart(s))
	return true
}

// filter reports whether the key is to have its own effect.
func (r *read) filter(s *commands.State, cfg *Config) bool {
	typed, named := runeOf(s.Keys())
	if r.key, r.untold = typed, true; !named || cfg.FuncFilterInputRune == nil {
		return true
	}
	if r.key, r.untold = cfg.FuncFilterInputRune(typed); r.untold && r.key != typed {
		r.substitute(s)
	}
	return r.untold && r.key == typed
}

// substitute carries out the key that the filter has put in place of the typed one.
func (r *read) substitute(s *commands.State) {
	named := namedKey{sequences: []string{string(r.key)}}
	if i := slices.IndexFunc(namedKeys, func(k namedKey) bool { return k.key == r.key }); i >= 0 {
		named = namedKeys[i]
	}
	if r.key > 0 {
		r.retype(s, named.sequences[0])
		return
	}
	if named.command != "" {
		s.Run(named.command)
	}
	r.listen(s, r.key)
}

func (r *read) retype(s *commands.State, keys string) {
	r.retyped = true
	s.Type(keys)
}

func (r *read) afterKey(s *commands.State) {
	switch {
	case r.retyped:
	case s.Keys() == pasteKey:
		r.afterPaste(s)
	default:
		r.listen(s, r.key)
	}
	if r.request.Secret && r.device.keys != nil {
		r.secret = s.Text()
	}
}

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
	s.SetPoint(len(string(line[:min(max(pos, 0), len(line))])))
}

// tell calls the Listener when there is no line.
func (r *read) tell(key rune) {
	if listener := r.config().Listener; listener != nil {
		listener.OnChange(nil, 0, key)
	}
}

// probe is a key that no keyboard sends. A search or a menu turns it into C-g, and elsewhere it reaches beforeKey.
const probe = "\x1b[9003~"

func bindProbe(c *config.Config) {
	for _, name := range []string{keymap.Isearch, keymap.MenuSelect} {
		c.Keymap(name).Bind(probe, keymap.Binding{Macro: "\a", IsMacro: true})
	}
}

// interrupt leaves a search or a menu, or else ends the read.
func (r *read) interrupt(s *commands.State) { r.retype(s, probe) }
