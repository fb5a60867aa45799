package cobrashell

import (
	"os"
	"os/user"
	"regexp"
	"strings"
)

// tildePrefix matches ~ or ~user, up to a separator, at the start of a word or of a flag's value.
// A shell leaves --file=~/x alone, but TAB completes it, so it has to work.
var tildePrefix = regexp.MustCompile(`^(-[\w.-]+=|-[[:alpha:]]+)?~([\w.-]*)([/` + regexp.QuoteMeta(string(os.PathSeparator)) + `]|$)`)

// homeExpander returns an expander for home directories. A tilde that is quoted, or that names no user, stays.
// A getenv that is not nil gives HOME, as it does to the editor.
func homeExpander(getenv func(string) string) expander {
	return func(typed, word string) string {
		if onWindows { // where TAB puts a whole path with blanks in double quotes
			typed = strings.TrimPrefix(typed, `"`)
		}
		match := tildePrefix.FindStringSubmatch(typed)
		if match == nil || !strings.HasPrefix(word, match[0]) {
			return word
		}
		flagPart, name, separator := match[1], match[2], match[3]
		if flagPart != "" && !strings.HasSuffix(flagPart, "=") && separator == "" {
			return word // -d~ more likely names a delimiter
		}
		home := homeOf(name, getenv)
		if home == "" {
			return word
		}
		if separator != "" {
			home = strings.TrimSuffix(home, separator)
		}
		return flagPart + home + separator + word[len(match[0]):]
	}
}

// homeOf returns the home directory of the named user, or of the present one for "", if it is known.
func homeOf(name string, getenv func(string) string) string {
	if name != "" {
		if account, err := user.Lookup(name); err == nil {
			return account.HomeDir
		}
		return ""
	}
	if getenv == nil {
		getenv = os.Getenv
	}
	if home := getenv("HOME"); home != "" {
		return home
	}
	home, _ := os.UserHomeDir() // "" says that it is unknown
	return home
}
