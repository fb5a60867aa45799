// Package tilde expands ~ and ~user. It reads the password file itself, because os/user would bring in cgo.
package tilde

import (
	"cmp"
	"os"
	"strconv"
	"strings"
)

// Expand replaces a leading ~ or ~user in path with that home directory, if it is known.
func Expand(path string, getenv func(string) string) string {
	if !strings.HasPrefix(path, "~") {
		return path
	}
	end := strings.IndexAny(path, "/"+string(os.PathSeparator))
	if end < 0 {
		end = len(path)
	}
	name := path[1:end]
	if home := cmp.Or(getenv("HOME"), getenv("USERPROFILE")); name == "" && home != "" {
		return home + path[end:]
	}
	const userName, userID, home, fields = 0, 2, 5, 7
	accounts, _ := os.ReadFile("/etc/passwd") // without it, no user is known
	for line := range strings.Lines(string(accounts)) {
		f := strings.Split(line, ":")
		if len(f) >= fields && (name != "" && f[userName] == name || name == "" && f[userID] == strconv.Itoa(os.Getuid())) {
			return f[home] + path[end:]
		}
	}
	return path
}
