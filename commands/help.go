package commands

import (
	"maps"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/keyname"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/keymap"
)

// listBindings shows the keys of the keymap in use, a row for each command.
func listBindings(s *State) {
	const mostKeys = 10 // more than that is typing, or a range of letters
	keysOf := map[string][]string{}
	for keys, b := range s.config.Keymap(s.keymap).All() {
		name, spelled := b.Command, keyname.Spell(keys)
		if b.IsMacro {
			name = `"` + keymap.Escape(b.Macro) + `"`
		}
		if !slices.Contains(keysOf[name], spelled) {
			keysOf[name] = append(keysOf[name], spelled)
		}
	}
	var rows []completion.Candidate
	for _, name := range slices.Sorted(maps.Keys(keysOf)) {
		doc := strings.ReplaceAll(s.command(name).doc, "`", "")
		if strings.HasPrefix(name, `"`) {
			doc = "Type these keys."
		}
		if keys := keysOf[name]; len(keys) <= mostKeys {
			label := strings.Join(keys, ", ") + "  " + name
			rows = append(rows, completion.Candidate{Text: label + " " + doc, Display: label, Description: doc})
		}
	}
	openMenu(s, menu.Of(line.Range{}, rows...), menu.Options{Searching: true, Aside: true}).Select(0)
}
