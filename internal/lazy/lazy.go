// Package lazy holds the types of work that is put off until after the first prompt has been shown.
package lazy

// Commands returns every name that can be bound, with the command that it means.
type Commands func() map[string]string

// Keys offers a keymap the keys that terminfo names.
type Keys func(offer func(keys, command string))
