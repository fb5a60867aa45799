package config

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/readline/readline/keymap"
)

// A Format is a way to print settings.
type Format int

// The formats of GNU Readline's dump commands.
const (
	Prose    Format = iota // sentences, as from bash's bind -V, -P and -S
	InitFile               // lines that read back in, as from bind -v, -p and -s
)

// CommandNames returns every name that can be bound, sorted.
func (c *Config) CommandNames() []string { return slices.Sorted(maps.Keys(c.commands())) }

// DumpVariables lists the variables: the booleans, then the others.
func (c *Config) DumpVariables(format Format) string {
	var booleans, others strings.Builder
	c.mu.Lock()
	names := append(slices.Collect(maps.Keys(c.values)), "meta-flag")
	c.mu.Unlock()
	for _, name := range slices.Sorted(slices.Values(names)) {
		_, kind := c.variable(name)
		out, text := &others, c.Text(name)
		switch kind.(type) {
		case boolean:
			out = &booleans
		case keys, colors:
			text = keymap.Escape(text)
			if text == "" && !hasDefault(name) { // as in GNU Readline
				continue
			}
		}
		if format == Prose {
			fmt.Fprintf(out, "%s is set to `%s'\n", name, text)
			continue
		}
		for _, spelling := range c.spellings(kind, c.Text(name), text) {
			fmt.Fprintf(out, "set %s %s\n", name, spelling)
		}
		if name == "enable-bracketed-paste" && c.On(name) != c.On("enable-active-region") {
			fmt.Fprintf(out, "set enable-active-region %s\n", c.Text("enable-active-region"))
		}
	}
	return booleans.String() + others.String()
}

func hasDefault(name string) bool {
	return slices.ContainsFunc(variables(), func(v variable) bool { return v.name == name && v.initial != "" })
}

// spellings returns GNU Readline's spelling of a value, and after it a quoted one
// if the first would not read back the same.
func (c *Config) spellings(kind kind, value, gnu string) []string {
	again, _ := kind.parse(c, strings.Trim(gnu, blanks))
	if again.text == value && !strings.ContainsAny(gnu, "\r\n") {
		return []string{gnu}
	}
	quoted := `"` + keymap.Escape(value) + `"`
	if _, ok := kind.(verbatim); ok {
		quoted = `"` + value + `"`
	}
	if strings.ContainsAny(gnu, "\r\n") {
		return []string{quoted}
	}
	return []string{gnu, quoted}
}

// DumpFunctions lists every command with its keys in the current keymap.
func (c *Config) DumpFunctions(format Format) string {
	keysOf := map[string][]string{}
	for keys, b := range c.currentBindings {
		keysOf[b.Command] = append(keysOf[b.Command], `"`+escapeKeys(keys)+`"`)
	}
	var out strings.Builder
	for _, name := range c.CommandNames() {
		const most = 5
		switch keys := keysOf[c.commands()[name]]; {
		case format == InitFile && len(keys) == 0:
			fmt.Fprintf(&out, "# %s (not bound)\n", name)
		case format == InitFile:
			for _, k := range keys {
				fmt.Fprintf(&out, "%s: %s\n", k, name)
			}
		case len(keys) == 0:
			fmt.Fprintf(&out, "%s is not bound to any keys\n", name)
		case len(keys) > most:
			fmt.Fprintf(&out, "%s can be found on %s, ...\n", name, strings.Join(keys[:most], ", "))
		default:
			fmt.Fprintf(&out, "%s can be found on %s.\n", name, strings.Join(keys, ", "))
		}
	}
	return c.unconverted(format, out.String())
}

// DumpMacros lists the macros of the current keymap.
func (c *Config) DumpMacros(format Format) string {
	layout := "%s outputs %s\n"
	if format == InitFile {
		layout = "\"%s\": \"%s\"\n"
	}
	var out strings.Builder
	for keys, b := range c.currentBindings {
		if b.IsMacro {
			fmt.Fprintf(&out, layout, escapeKeys(keys), keymap.Escape(b.Macro))
		}
	}
	return c.unconverted(format, out.String())
}

// unconverted keeps convert-meta from turning the eight-bit keys of a dump into others when it is read back.
func (c *Config) unconverted(format Format, dump string) string {
	if format == InitFile && c.On("convert-meta") && (strings.Contains(dump, `\2`) || strings.Contains(dump, `\3`)) {
		return "set convert-meta off\n" + dump + "set convert-meta on\n"
	}
	return dump
}

// currentBindings yields the keymap that the variable names, which may be the keys after a prefix.
func (c *Config) currentBindings(yield func(keys string, b keymap.Binding) bool) {
	name, prefix := keymapName(c.Text("keymap"))
	for keys, b := range c.keymaps[name].All() {
		keys, ok := strings.CutPrefix(keys, prefix)
		if ok && keys != "" && !yield(keys, b) {
			return
		}
	}
}

// escapeKeys spells a key sequence byte by byte, as GNU Readline does.
func escapeKeys(keys string) string {
	var b strings.Builder
	for i := range len(keys) {
		b.WriteString(keymap.Escape(keys[i : i+1]))
	}
	return b.String()
}
