package keyname_test

import (
	"testing"

	"github.com/readline/readline/internal/keyname"
)

func TestNamedKeysGoBothWays(t *testing.T) {
	for name, want := range map[string]string{
		"RET": "\r", "Up": "\x1b[A", "S-TAB": "\x1b[Z", "C-Left": "\x1b[1;5D", "S-Delete": "\x1b[3;2~", "M-C-S-F1": "\x1b[1;8P", "M-F12": "\x1b[24;3~",
	} {
		if got, ok := keyname.Sequence(name); got != want || !ok || keyname.Spell(want) != name {
			t.Errorf("%s is %q, and %q is spelled %s", name, got, want, keyname.Spell(want))
		}
	}
	if got, ok := keyname.Sequence("C-a"); ok {
		t.Errorf("C-a has a name, and is %q", got)
	}
}

func TestSpell(t *testing.T) {
	for keys, want := range map[string]string{
		"": "", "\x1b": "ESC", " ": "SPC", "\x00": "C-@", "\x18\x05": "C-x C-e", "\x1b\x19": "M-C-y", "\x1b\x7f": "M-DEL", "\x1bOA": "Up", "gé": "gé",
	} {
		if got := keyname.Spell(keys); got != want {
			t.Errorf("%q is spelled %q, want %q", keys, got, want)
		}
	}
}
