package config

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/readline/readline/internal/libonly"
	"github.com/readline/readline/keymap"
)

func (c *Config) value(name string) value {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.values[name]
}

func (c *Config) store(name string, v value) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.values[name], c.set[name] = v, true
}

// On reports whether a boolean variable is on.
func (c *Config) On(name string) bool { return c.value(synonym(name)).number != 0 }

// Number returns the value of a numeric variable.
func (c *Config) Number(name string) int { return c.value(name).number }

// Text returns the value of any variable, with its escapes expanded, or "" if there is none of that name.
func (c *Config) Text(name string) string { return c.value(synonym(name)).text }

// IsSet is for the library's own use, and is not part of the API. It reports whether a variable has been given its
// value, and does not only have its default.
func (c *Config) IsSet(name libonly.Variable) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.set[synonym(string(name))]
}

// Set gives a variable a value, which is written as in an init file.
func (c *Config) Set(name, text string) error {
	name, kind := c.variable(name)
	if kind == nil {
		return fmt.Errorf("no variable is named %q", name)
	}
	v, err := kind.parse(c, strings.Trim(text, blanks))
	if err == nil || errors.As(err, &warning{}) {
		c.store(name, v)
		c.follow(name, v)
		c.revision.Add(1)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// variable returns the usual spelling and the kind of a variable, or a nil kind.
func (c *Config) variable(name string) (string, kind) {
	normal := synonym(normalName(name))
	all := variables()
	i := slices.IndexFunc(all, func(v variable) bool { return v.name == normal })
	if i >= 0 {
		return normal, all[i].kind
	}
	if of, ok := strings.CutPrefix(normal, "cursor-"); ok {
		for _, spelling := range []string{of, name[len(name)-min(len(of), len(name)):]} {
			canonical, _ := keymapName(spelling)
			if c.keymaps[canonical] != nil {
				return "cursor-" + canonical, cursorShapes()
			}
		}
	}
	return name, nil
}

// follow sets the variables that follow another.
func (c *Config) follow(name string, v value) {
	switch name {
	case "blink-matching-paren":
		command := []string{"self-insert", "insert-and-blink"}[v.number]
		for _, key := range []string{")", "]", "}"} {
			c.keymaps[keymap.Emacs].Bind(key, keymap.Binding{Command: command})
			c.keymaps[keymap.ViInsert].Bind(key, keymap.Binding{Command: command})
		}
	case "convert-meta":
		if c.sevenBit { // a user who asks for it there means every byte, as in GNU Readline
			c.store("byte-oriented", v)
		}
	case "editing-mode":
		c.resetKeymap()
	case "enable-bracketed-paste":
		c.store("enable-active-region", v)
	case "prefer-visible-bell":
		style, _ := bell{}.parse(c, []string{"audible", "visible"}[v.number])
		c.store("bell-style", style)
	}
}

// resetKeymap returns to the keymap in which the editing mode starts.
func (c *Config) resetKeymap() {
	c.store("keymap", value{text: keymap.Emacs})
	if c.Text("editing-mode") == "vi" {
		c.store("keymap", value{text: keymap.ViInsert})
	}
}
