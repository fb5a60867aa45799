package e2e_test

import (
	"encoding/json"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/term"
)

// The cases were recorded from Vim 9.0, with | before the cursor. They are those of a random set on which we agree,
// so they guard against change; docs/compatibility.md says where we differ.
func TestVimTranscripts(t *testing.T) {
	data, err := os.ReadFile("../../testdata/vim.jsonl")
	must(t, err)
	for line := range strings.Lines(string(data)) {
		var c struct{ Before, Keys, After string }
		must(t, json.Unmarshal([]byte(line), &c))
		keyboard := strings.NewReader("\x1b\x0f" + c.Keys + "\x14")
		ed := editorOn(t, term.NewRemote(keyboard, io.Discard, "xterm", term.Size{}), readline.Options{
			IsComplete: func(string) bool { return false },
			Defaults:   "set editing-mode vi\nset keymap vi\nC-o: place-cursor\nC-t: show-cursor",
			Commands: map[string]commands.Func{
				"place-cursor": func(s *commands.State) { s.SetPoint(strings.Index(c.Before, "|")) },
				"show-cursor":  func(s *commands.State) { s.Insert("|"); s.Finish(nil) },
			},
		})
		if got, err := ed.Read(t.Context(), readline.Request{Text: strings.Replace(c.Before, "|", "", 1)}); got != c.After || err != nil {
			t.Errorf("%q on %q gives %q, %v; want %q", c.Keys, c.Before, got, err, c.After)
		}
	}
}

func TestRepeatTakesOnlyWhatWasTypedAfterTheRequestsText(t *testing.T) {
	for typed, want := range map[string]string{"\x1b0.\x1b\r": "abc", "x\x1b0.\r": "xabcx"} {
		ed := editorOn(t, term.NewRemote(strings.NewReader(typed), io.Discard, "xterm", term.Size{}), readline.Options{Defaults: "set editing-mode vi"})
		if got, err := ed.Read(t.Context(), readline.Request{Text: "abc"}); got != want || err != nil {
			t.Errorf("%q gives %q, %v; want %q", typed, got, err, want)
		}
	}
}
