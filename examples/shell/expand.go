package main

import (
	"os"
	"os/user"
	"regexp"
	"strings"
)

var variable = regexp.MustCompile(`\$(\w+|\{\w+\})`)

// unquote removes the quoting of a text that is one word.
func unquote(text string) string {
	words, _ := syntax.Split(text)
	if len(words) == 1 {
		return words[0]
	}
	return strings.TrimSpace(text)
}

// expand is unquote, and also replaces ~ and variables where sh would.
func expand(text string) string {
	text = strings.TrimSpace(text)
	var quoted strings.Builder
	done := 0
	for _, at := range variable.FindAllStringIndex(text, -1) {
		before := text[:at[0]]
		if expands(before) {
			value, _ := syntax.Quote(before, os.ExpandEnv(text[at[0]:at[1]]))
			quoted.WriteString(text[done:at[0]] + value)
			done = at[1]
		}
	}
	word := unquote(quoted.String() + text[done:])
	if strings.HasPrefix(text, "~") {
		return withHome(word)
	}
	return word
}

// expands reports whether a $ after the text before begins a variable.
func expands(before string) bool {
	escaped := (len(before)-len(strings.TrimRight(before, `\`)))%2 == 1
	_, ending := syntax.Quote(before, "")
	return !escaped && ending != "' "
}

// withHome replaces a leading ~ or ~name, if that home is known.
func withHome(path string) string {
	first, _, _ := strings.Cut(path, "/")
	name, ok := strings.CutPrefix(first, "~")
	if !ok {
		return path
	}
	home, err := os.UserHomeDir()
	if name == "" && err == nil {
		return home + path[len(first):]
	}
	if u, err := user.Lookup(name); err == nil {
		return u.HomeDir + path[len(first):]
	}
	return path
}
