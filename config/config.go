// Package config holds the variables and keymaps of an editor, and reads init files into them.
//
// An application gets its [Config] from readline's Editor.Config. Most need it only to show the user what is wrong in
// their init file:
//
//	for _, d := range ed.Config().Diagnostics() {
//		fmt.Fprintln(os.Stderr, style.Visible(d.Error()))
//	}
//
// To change settings while the program runs, use [Config.Set] or [Config.Apply], and to read them [Config.On],
// [Config.Number] and [Config.Text]. Settings that the user should be able to override belong in readline's
// Options.Defaults instead. The variables are listed in docs/init-file.md in the repository.
//
// A Config is safe for concurrent use. A read in progress notices another goroutine's change at its next key.
//
// # For the library's own use
//
// The editor makes and loads its Config, so applications need none of [New], [Setup], [Config.Load],
// [Config.CursorShape], [Config.Revision] and [Config.SetCommands].
package config

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/lazy"
	"github.com/readline/readline/keymap"
)

// Setup is what a Config must know of its application.
// It is for the library's own use.
type Setup struct {
	Name     string              // the application, for $if
	Term     string              // the terminal's name, for $if term=
	InitFile string              // read in place of $INPUTRC, ~/.inputrc and /etc/inputrc
	Getenv   func(string) string // nil means os.Getenv
	Commands map[string]string   // every name that can be bound, with the command that it means
	Keymaps  []string            // the application's own keymaps
}

// A Config holds the variables and keymaps of one editor.
type Config struct {
	setup    Setup
	commands func() map[string]string
	utf8     bool // the locale's code set, or the one assumed
	sevenBit bool // the locale is C or POSIX
	keymaps  map[string]*keymap.Keymap
	revision atomic.Int64

	mu          sync.Mutex // a question may use the Config while a command of the line under it changes it
	values      map[string]value
	set         map[string]bool // the variables that no longer have only their defaults
	diagnostics []Diagnostic
}

// A Diagnostic tells why a line of an init file did not have its effect.
type Diagnostic struct {
	File  string
	Line  int // 0 if it is about the whole file
	Cause string
}

// Error returns the diagnostic as file:line: cause.
func (d Diagnostic) Error() string {
	if d.Line == 0 {
		return fmt.Sprintf("%s: %s", d.File, d.Cause)
	}
	return fmt.Sprintf("%s:%d: %s", d.File, d.Line, d.Cause)
}

// New returns the default configuration for the locale. It reads no file.
// It is for the library's own use.
func New(setup Setup) *Config {
	if setup.Getenv == nil {
		setup.Getenv = os.Getenv
	}
	c := &Config{setup: setup, values: make(map[string]value, len(variables())), set: map[string]bool{}, keymaps: map[string]*keymap.Keymap{}}
	c.commands = func() map[string]string { return setup.Commands }
	builtIn := []string{keymap.Emacs, keymap.ViInsert, keymap.ViCommand, keymap.ViVisual, keymap.ViOperator, keymap.Isearch, keymap.MenuSelect, keymap.Secret}
	for _, name := range append(builtIn, setup.Keymaps...) {
		c.keymaps[strings.ToLower(name)] = keymap.New(name)
	}
	for _, v := range variables() {
		c.values[v.name], _ = v.kind.parse(c, v.initial)
	}
	c.adoptLocale()
	return c
}

// adoptLocale takes a locale that names no code set for UTF-8, as containers and Windows need.
// C and POSIX get GNU Readline's settings for seven bits, except that well-formed UTF-8 is text there too:
// they are what a container is left with, whatever the terminal sends.
func (c *Config) adoptLocale() {
	locale := cluster.Locale(c.Getenv)
	codeSet := cluster.CodeSet(locale)
	legacy := codeSet != "" && !strings.HasPrefix(codeSet, "UTF") && codeSet != "65001" // Windows' number for UTF-8
	c.sevenBit = strings.EqualFold(locale, "C") || strings.EqualFold(locale, "POSIX")
	c.utf8 = !c.sevenBit && !legacy
	c.values["convert-meta"], c.values["input-meta"], c.values["output-meta"] = onOff(c.sevenBit), onOff(!c.sevenBit), onOff(!c.sevenBit)
	c.values["byte-oriented"] = onOff(legacy)
}

// Getenv returns a variable of the editor's environment.
func (c *Config) Getenv(name string) string { return c.setup.Getenv(name) }

// SetCommands is for the library's own use, and is not part of the API. It replaces Setup.Commands.
func (c *Config) SetCommands(commands lazy.Commands) { c.commands = commands }

// Diagnostics returns what was wrong in the init file when it was last read.
func (c *Config) Diagnostics() []Diagnostic {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.Clone(c.diagnostics)
}

// Revision returns a number that changes whenever a variable is set or an init-file line is applied.
// It is for the library's own use.
func (c *Config) Revision() int { return int(c.revision.Load()) }

// CursorShape returns the DECSCUSR shape that cursor-<keymap> asks for, or 0.
// It is for the library's own use.
func (c *Config) CursorShape(keymap string) int { return c.value("cursor-" + keymap).number }

// Keymap returns the keymap of that name, or nil.
func (c *Config) Keymap(name string) *keymap.Keymap {
	name, _ = keymapName(name)
	return c.keymaps[name]
}

// keymapName resolves the synonyms of a keymap. Two of them stand for a prefix in the emacs keymap.
func keymapName(name string) (canonical, prefix string) {
	switch name = strings.ToLower(name); name {
	case "emacs-standard":
		return keymap.Emacs, ""
	case "emacs-meta":
		return keymap.Emacs, "\x1b"
	case "emacs-ctlx":
		return keymap.Emacs, "\x18"
	case "vi", "vi-move", "vi-cmd":
		return keymap.ViCommand, ""
	}
	return name, ""
}

// meta says what \M- means now.
func (c *Config) meta() keymap.Meta {
	if c.utf8 || c.On("force-meta-prefix") || c.On("convert-meta") {
		return keymap.MetaPrefix
	}
	return keymap.MetaBit
}

// Command returns the command that name means, whatever its case.
func (c *Config) Command(name string) (command string, ok bool) {
	if command, ok := c.commands()[name]; ok {
		return command, true
	}
	for known, command := range c.commands() {
		if sameName(known, name) {
			return command, true
		}
	}
	return "", false
}

func sameName(a, b string) bool { return len(a) == len(b) && normalName(a) == normalName(b) }

func normalName(name string) string { return strings.ReplaceAll(strings.ToLower(name), "_", "-") }
