package commands

import (
	"cmp"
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
	keysOf, rows := map[keymap.Binding][]string{}, []completion.Candidate(nil)
	for keys, b := range s.config.Keymap(s.keymap).All() {
		spelled := keyname.Spell(keys)
		if !slices.Contains(keysOf[b], spelled) {
			keysOf[b] = append(keysOf[b], spelled)
		}
	}
	for b, keys := range keysOf {
		const mostKeys = 10 // more than that is typing, or a range of letters
		name, doc := b.Command, strings.ReplaceAll(s.command(b.Command).doc, "`", "")
		if b.IsMacro {
			name, doc = "(macro)", "Type "+keymap.Escape(b.Macro)
		}
		if len(keys) <= mostKeys {
			label := strings.Join(keys, ", ") + "  " + name
			rows = append(rows, completion.Candidate{Text: label + " " + doc, Display: label, Description: doc, Suffix: name})
		}
	}
	slices.SortFunc(rows, func(a, b completion.Candidate) int {
		return cmp.Or(cmp.Compare(a.Suffix, b.Suffix), cmp.Compare(a.Text, b.Text))
	})
	openMenu(s, menu.Of(line.Range{}, rows...), menu.Options{Searching: true, Aside: true}).Select(0)
}
