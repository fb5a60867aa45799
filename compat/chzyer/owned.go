package readline

import (
	"maps"
	"strings"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/config"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/term"
)

// ownsLine reports whether the program keeps and draws the answer itself, and wants only keys from a read. That is
// how promptui's questions and ishell's menus work. Whatever the editor added to the line, or kept from the Listener,
// would spoil the answer unseen. So such a read has no init file, and only the keys of chzyer/readline.
func (c *Config) ownsLine(prompt string) bool {
	if c.Listener == nil {
		return false
	}
	visible, _ := splitStyles(prompt)
	return c.UniqueEditLine || visible == "" && !c.EnableMask
}

// ownedDefaults have a paste arrive as keys, and leave it to the program to say that a key is wrong.
const ownedDefaults = `
set enable-bracketed-paste off
set enable-meta-key off
set bell-style none
`

const (
	ctrlX = "\x18"
	// extraKeys are the control keys that have a command in GNU Readline and none in chzyer/readline.
	extraKeys = "\x00\x0f\x11\x16\x18\x1d\x1f"
)

// bindOwnedKeys makes each control key stand by itself, and mean the same in emacs and vi.
func bindOwnedKeys(c *config.Config) {
	emacs := c.Keymap(keymap.Emacs)
	for _, name := range []string{keymap.ViInsert, keymap.ViCommand} {
		for key := range rune(CharEsc) {
			c.Keymap(name).Bind(string(key), emacs.Lookup(string(key)))
		}
	}
	for keys := range maps.Collect(emacs.All()) {
		if strings.HasPrefix(keys, ctrlX) { // as a prefix it would swallow the next key
			emacs.Bind(keys, keymap.Binding{})
		}
	}
}

// viMoves are the keys of vi's command mode that the Listener hears of, as the control keys that do the same.
var viMoves = map[string]rune{"h": CharBackward, "j": CharNext, "k": CharPrev, "l": CharForward}

// takeOwnedKey handles a key as chzyer/readline does where the editor would not, and reports whether it has.
func (r *read) takeOwnedKey(s *commands.State) bool {
	keys := s.Keys()
	_, named := r.config().runeOf(keys)
	inCommandMode := s.Keymap() == keymap.ViCommand
	parts := term.Split(keys)
	switch {
	case keys == esc:
		if s.Keymap() == keymap.ViInsert {
			s.Run("vi-movement-mode")
		}
	case !named && len(parts) > 1 && parts[0] == esc: // ESC is dropped, and the key after it stands by itself
		s.Type(keys[len(esc):])
	case !named: // such as a function key
	case strings.Contains(extraKeys, keys):
		if r.passes(s) {
			r.listen(s, r.key)
		}
	case inCommandMode && keymap.IsText(keys) && s.Text() == "":
		r.commandOnEmptyLine(s)
	default:
		return false
	}
	return true
}

// commandOnEmptyLine takes a key of vi's command mode. With nothing to edit, it can only move or begin to insert.
func (r *read) commandOnEmptyLine(s *commands.State) {
	key := s.Keys()
	switch {
	case r.changing || strings.ContainsAny(key, "aAiIsS"):
		r.changing = false
		s.SetKeymap(keymap.ViInsert)
	case key == "c":
		r.changing = true
	case viMoves[key] != 0:
		s.Type(string(viMoves[key]))
	}
}
