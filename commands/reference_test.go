package commands

import (
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/golden"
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
			if s := golden.Code(spellKeys(keys)); slices.Contains(names, b.Command) && !slices.Contains(spelled, s) {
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

var keyNames = strings.NewReplacer(
	"\x1b[A", "Up", "\x1bOA", "Up", "\x1b[B", "Down", "\x1bOB", "Down", "\x1b[C", "Right", "\x1bOC", "Right", "\x1b[D", "Left", "\x1bOD", "Left",
	"\x1b[H", "Home", "\x1bOH", "Home", "\x1b[F", "End", "\x1bOF", "End", "\x1b[2~", "Insert", "\x1b[3~", "Delete",
	"\x1b[5~", "PageUp", "\x1b[6~", "PageDown", "\x1b[Z", "S-TAB", "\x1b[200~", "(paste)", "\x1b[3;5~", "C-Delete",
	"\x1b[1;3C", "M-Right", "\x1b[1;3D", "M-Left", "\x1b[1;5C", "C-Right", "\x1b[1;5D", "C-Left",
	"\t", "TAB", "\r", "RET", " ", "SPC", "\x7f", "DEL",
)

// spellKeys writes a sequence as Emacs does.
func spellKeys(keys string) string {
	switch keys = keyNames.Replace(keys); {
	case keys == esc:
		return "ESC"
	case keys[0] == esc[0]:
		return "M-" + spellKeys(keys[1:])
	case keys[0] < ' ' && len(keys) > 1:
		return spellKeys(keys[:1]) + " " + spellKeys(keys[1:])
	case keys[0] < ' ':
		return "C-" + strings.ToLower(string(keys[0]|0x40))
	}
	return keys
}
