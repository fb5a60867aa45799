package commands

import (
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/golden"
	"github.com/readline/readline/internal/keyname"
	"github.com/readline/readline/keymap"
)

// keymapLabels are the keymaps of the reference, in its order.
var keymapLabels = [][2]string{
	{keymap.Emacs, "emacs"}, {keymap.ViInsert, "insert"}, {keymap.ViCommand, "vi"},
	{keymap.ViVisual, "visual"}, {keymap.ViOperator, "operator"}, {keymap.MenuSelect, "menu"},
}

func TestTheReferenceIsCurrent(t *testing.T) {
	var page strings.Builder
	for _, g := range groups() {
		page.WriteString("\n## " + g.title + "\n\n" + golden.Row("command", "keys", "what it does") + golden.Row("---", "---", "---"))
		for _, c := range g.commands {
			names := strings.Fields(strings.ReplaceAll(c.names, "=", ""))
			page.WriteString(golden.Row("`"+strings.Join(names, "`, `")+"`", defaultKeys(names), c.doc))
		}
	}
	golden.Tail(t, "../docs/commands.md", page.String())
}

func TestEveryDefaultKeyHasACommand(t *testing.T) {
	for _, k := range append(keymapLabels, [2]string{keymap.Secret}) {
		for keys, b := range keymap.New(k[0]).All() {
			if builtIn().meaning[b.Command] != b.Command {
				t.Errorf("%s binds %q to %q, which is not a command's own name", k[0], keys, b.Command)
			}
		}
	}
}

func defaultKeys(names []string) string {
	var cells []string
	for _, k := range keymapLabels {
		var spelled []string
		for keys, b := range keymap.New(k[0]).All() {
			if s := golden.Code(keyname.Spell(keys)); slices.Contains(names, b.Command) && !slices.Contains(spelled, s) {
				spelled = append(spelled, s)
			}
		}
		switch {
		case len(spelled) == 0:
			continue
		case names[0] == "self-insert":
			spelled = []string{"any character"}
		case names[0] == "do-lowercase-version":
			spelled = []string{"`M-` or `C-x` and a capital"}
		}
		cells = append(cells, k[1]+": "+strings.Join(spelled, " "))
	}
	return strings.Join(cells, "<br>")
}
