package config

import (
	"strings"
	"testing"

	"github.com/readline/readline/internal/textfile"
)

// FuzzInitFile checks that any file leaves a configuration that works, with diagnostics that are safe to print.
func FuzzInitFile(f *testing.F) {
	f.Add("set editing-mode vi\n$if version >= 7\n\"\\M-\\C-x\\101\\x4\": 'a\\'b'\n$else\nMeta-Control-DEL: yank\n$endif")
	f.Add("\ufeffset vi-ins-mode-string \"\\1\\e[6 q\\2\"\r\nset keymap emacs-meta\r\nset cursor-vi beam\r\nset history-size x\r\n")
	f.Add("$if bell-style != none\nset active-region-start-color '\\e[1m' # bold\nset convert-meta on\n\"é\":\n")
	f.Fuzz(func(t *testing.T, data string) {
		text := string(textfile.Decode([]byte(data)))
		if strings.Contains(strings.ToLower(text), "include") {
			t.Skip("a random path could name any file")
		}
		c, diagnostics := applied(text)
		if strings.ContainsFunc(diagnostics, func(r rune) bool { return r < ' ' && r != '\n' }) {
			t.Errorf("a diagnostic holds a control character: %q", diagnostics)
		}
		for _, v := range variables() {
			if _, ok := v.kind.(boolean); ok && c.On(v.name) != (c.Text(v.name) == "on") {
				t.Errorf("%s is %q", v.name, c.Text(v.name))
			}
		}
		if _, diagnostics := applied(dump(c)); diagnostics != "" {
			t.Errorf("the dump has diagnostics: %s", diagnostics)
		}
	})
}
