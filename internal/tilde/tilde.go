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
	home := ownHome(getenv)
	if !strings.HasPrefix(path, "~") || home == "" {
		return path
	}
	end := strings.IndexAny(path+"/", "/"+string(os.PathSeparator))
	if name := path[1:end]; name != "" {
		home = cmp.Or(homeOf(name), path[:end])
	}
	return home + path[end:]
}

// Users returns the names that Expand knows after a ~.
func Users(getenv func(string) string) (names []string) {
	if ownHome(getenv) == "" {
		return nil
	}
	for name := range accounts {
		names = append(names, name)
	}
	return names
}

func ownHome(getenv func(string) string) string { return cmp.Or(getenv("HOME"), getenv("USERPROFILE")) }

func homeOf(user string) string {
	for name, home := range accounts {
		if name == user {
			return home
		}
	}
	return ""
}

// accounts yields the users of the password file.
func accounts(yield func(name, home string) bool) {
	const home, fields = 5, 7
	file, _ := os.ReadFile("/etc/passwd") // without it, no user is known
	for line := range strings.Lines(string(file)) {
		f := strings.Split(line, ":")
		remark := strings.ContainsAny(line[:1], "#+-") // or a rule for NIS
		if len(f) >= fields && !remark && !yield(f[0], f[home]) {
			return
		}
	}
}
