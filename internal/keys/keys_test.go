package keys_test

import (
	"slices"
	"testing"

	"github.com/readline/readline/internal/keys"
)

func TestStrokes(t *testing.T) {
	for key, want := range map[string][]string{
		"C-a": {"\x01"}, "C-_": {"\x1f"}, "C-?": {"\x7f"}, "C-SPC": {"\x00"},
		"M-f": {"\x1bf"}, "M--": {"\x1b-"}, "M-C-y": {"\x1b\x19"}, "M-DEL": {"\x1b\x7f"},
		"RET": {"\r"}, "S-TAB": {"\x1b[Z"}, "PageDown": {"\x1b[6~"}, "F1": {"\x1bOP"}, "F12": {"\x1b[24~"},
		"paste:a b": {"\x1b[200~a b\x1b[201~"}, "raw:RET": {"RET"}, "raw:": {""},
		"@yank": {"\x1b[9636524~"},
		"a日":    {"a", "日"}, "@a": {"@", "a"}, "M-": {"M", "-"},
	} {
		if got := keys.Strokes(key); !slices.Equal(got, want) {
			t.Errorf("Strokes(%q) = %q, want %q", key, got, want)
		}
	}
}

func TestPauses(t *testing.T) {
	for key, want := range map[string]bool{"ESC": true, "raw:": true, "raw:\x1b": false, "M-f": false} {
		if got := keys.Pauses(key); got != want {
			t.Errorf("Pauses(%q) = %v, want %v", key, got, want)
		}
	}
}

func TestBindings(t *testing.T) {
	yank := `"\e` + keys.Strokes("@yank")[0][1:] + "\": yank\n"
	want := "set keymap vi-command\n" + yank + "set keymap vi-insert\n" + yank + "set keymap emacs\n" + yank
	if got := keys.Bindings([]string{"@yank", "text", "@a", "@yank"}); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}
