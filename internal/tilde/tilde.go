// Package tilde expands ~ and ~user. It reads the password file itself, because os/user would bring in cgo.
package tilde

import (
	"cmp"
	"os"
	"strings"
)

// Expand replaces a leading ~ or ~user in path with that home directory, if it is known.
// A user who has no home directory here, such as a remote one, learns of nobody's.
func Expand(path string, getenv func(string) string) string {
	home := cmp.Or(getenv("HOME"), getenv("USERPROFILE"))
	if !strings.HasPrefix(path, "~") || home == "" {
		return path
	}
	end := strings.IndexAny(path+"/", "/"+string(os.PathSeparator))
	if name := path[1:end]; name != "" {
		home = cmp.Or(homeOf(name), path[:end])
	}
	return home + path[end:]
}

func homeOf(user string) string {
	const home, fields = 5, 7
	accounts, _ := os.ReadFile("/etc/passwd") // without it, no user is known
	for line := range strings.Lines(string(accounts)) {
		if f := strings.Split(line, ":"); len(f) >= fields && f[0] == user {
			return f[home]
		}
	}
	return ""
}
