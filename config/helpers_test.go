package config

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/readline/readline/keymap"
)

// testSetup knows the commands that have default keys, and a few more.
func testSetup(env map[string]string) Setup {
	known := map[string]string{"insert-and-blink": "insert-and-blink", "kill-region": "kill-region", "kill-the-region": "kill-region"}
	for _, name := range []string{keymap.Emacs, keymap.ViInsert, keymap.ViCommand} {
		for _, b := range keymap.New(name).All() {
			known[b.Command] = b.Command
		}
	}
	return Setup{Name: "MyApp", Term: "xterm-256color", Commands: known, Keymaps: []string{"leader"}, Getenv: func(name string) string { return env[name] }}
}

// applied returns the configuration after text, and its diagnostics.
func applied(text string) (*Config, string) {
	c := New(testSetup(nil))
	if err := c.Apply("rc", text); err != nil {
		return c, err.Error()
	}
	return c, ""
}

// home makes a directory of files.
func home(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// loaded returns the configuration of a user whose home has these files.
func loaded(t *testing.T, files map[string]string) *Config {
	t.Helper()
	c := New(testSetup(map[string]string{"HOME": home(t, files)}))
	if err := c.Load(); err != nil {
		t.Fatal(err)
	}
	return c
}

func dump(c *Config) string {
	return c.DumpVariables(InitFile) + c.DumpFunctions(InitFile) + c.DumpMacros(InitFile)
}

var killRegion = keymap.Binding{Command: "kill-region"}

func macro(text string) keymap.Binding { return keymap.Binding{Macro: text, IsMacro: true} }
