package commands

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/fuzzy"
	"github.com/readline/readline/internal/keyname"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/keymap"
)

// listBindings shows the keys of the keymap in use, a row for each command, or several if it has many keys.
func listBindings(s *State) {
	const (
		mostKeys   = 10 // more than that is typing, or a range of letters
		leastWidth = 14 // of the column of keys
	)
	keysOf, width, metrics := spelledKeys(s.config.Keymap(s.keymap)), leastWidth, s.metrics()
	maps.DeleteFunc(keysOf, func(_ string, keys []string) bool { return len(keys) > mostKeys })
	for _, keys := range keysOf {
		for _, key := range keys {
			width = max(width, metrics.Columns(key))
		}
	}
	var rows bindingRows
	for _, name := range slices.Sorted(maps.Keys(keysOf)) {
		doc := strings.ReplaceAll(s.command(name).doc, "`", "")
		if strings.HasPrefix(name, `"`) {
			doc = "Type these keys."
		}
		for keys := keysOf[name]; len(keys) > 0; {
			cell := keys[0]
			for keys = keys[1:]; len(keys) > 0 && metrics.Columns(cell+", "+keys[0]) <= width; keys = keys[1:] {
				cell += ", " + keys[0]
			}
			label := cell + strings.Repeat(" ", width-metrics.Columns(cell)+1) + name
			rows = append(rows, completion.Candidate{Text: label, Description: doc})
		}
	}
	opts := menu.Options{Style: menu.Table, Source: rows, Searching: true, Aside: true, Pointer: true}
	openMenu(s, menu.Of(line.Range{}, rows...), opts).Select(0)
}

// spelledKeys returns the keys of each command, and of each macro under its text in quotes.
func spelledKeys(k *keymap.Keymap) map[string][]string {
	keysOf := map[string][]string{}
	for keys, b := range k.All() {
		name, spelled := b.Command, keyname.Spell(keys)
		if b.IsMacro {
			name = `"` + keymap.Escape(b.Macro) + `"`
		}
		if !slices.Contains(keysOf[name], spelled) {
			keysOf[name] = append(keysOf[name], spelled)
		}
	}
	// Some other terminal's sequence for a key says nothing beside a key that has a name.
	isRaw := func(key string) bool {
		return len(key) > len("M-[") && oneOf(key[2:3], "[O") && strings.HasPrefix(key, "M-")
	}
	for name, keys := range keysOf {
		if named := slices.DeleteFunc(slices.Clone(keys), isRaw); len(named) > 0 {
			keysOf[name] = named
		}
	}
	return keysOf
}

// bindingRows ranks a match in the keys or the name over one in what a command does.
type bindingRows []completion.Candidate

func (r bindingRows) Len() int { return len(r) }

func (r bindingRows) Find(ctx context.Context, pattern string) (found menu.Found) {
	if pattern == "" {
		return menu.Found{Candidates: r}
	}
	named := fuzzy.Filter(ctx, pattern, len(r), func(i int) string { return r[i].Text })
	for _, i := range append(named, fuzzy.Filter(ctx, pattern, len(r), func(i int) string { return r[i].Text + " " + r[i].Description })...) {
		if !slices.Contains(found.Origins, i) {
			found.Origins, found.Candidates = append(found.Origins, i), append(found.Candidates, r[i])
		}
	}
	return found
}
