package config

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/readline/readline/keymap"
)

func TestDumpFormats(t *testing.T) {
	c, _ := applied(`"\C-xq": "a\"\n"`)
	for dumped, want := range map[string]string{
		c.DumpVariables(Prose):    "\nbell-style is set to `audible'\n",
		c.DumpVariables(InitFile): "\nset bell-style audible\n",
		c.DumpFunctions(Prose):    "\nkill-line can be found on \"\\C-k\".\nkill-region is not bound to any keys\n",
		c.DumpFunctions(InitFile): "\n\"\\C-k\": kill-line\n# kill-region (not bound)\n",
		c.DumpMacros(Prose):       "\\C-xq outputs a\\\"\\C-j\n",
		c.DumpMacros(InitFile):    "\"\\C-xq\": \"a\\\"\\C-j\"\n",
	} {
		if !strings.Contains(dumped, want) {
			t.Errorf("%q is not in\n%.300s", want, dumped)
		}
	}
}

// readsBack fails unless a dump of c, applied to a new configuration, gives the same values and the same keys.
func readsBack(t *rapid.T, c *Config) {
	again, diagnostics := applied(dump(c))
	if diagnostics != "" {
		t.Fatalf("the dump has diagnostics: %s", diagnostics)
	}
	for name, v := range c.values {
		if again.values[name] != v {
			t.Fatalf("%s is %q, and reads back as %q", name, v.text, again.Text(name))
		}
	}
	read := maps.Collect(again.currentBindings)
	for keys, b := range c.currentBindings {
		if read[keys] != b {
			t.Fatalf("%q is %+v, and reads back as %+v", keys, b, read[keys])
		}
	}
}

func TestADumpReadsBackTheSame(t *testing.T) {
	text := rapid.StringOfN(rapid.SampledFrom([]rune("ab #\"'\\\t\n\x01\x1b\x7fé日[C-")), 1, 5, -1)
	quoted := func(t *rapid.T) string { return `"` + keymap.Escape(text.Draw(t, "text")) + `"` }
	line := rapid.Custom(func(t *rapid.T) string {
		switch v := rapid.SampledFrom(variables()).Draw(t, "variable"); rapid.IntRange(0, 3).Draw(t, "kind") {
		case 0:
			return quoted(t) + ": " + quoted(t)
		case 1:
			return quoted(t) + ": kill-region"
		case 2:
			return fmt.Sprint("set ", v.name, " ", quoted(t))
		default:
			return fmt.Sprint("set ", v.name, " ", rapid.SampledFrom([]string{"on", "off", "-1", "7", "vi", "none", "emacs-ctlx"}).Draw(t, "value"))
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		c, _ := applied(strings.Join(rapid.SliceOf(line).Draw(t, "lines"), "\n"))
		readsBack(t, c)
	})
}
