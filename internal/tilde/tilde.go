// Package tilde expands ~ and ~user.
package tilde

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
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

// Users returns the names that Expand knows after a ~, and that match accepts. Those whom the password file lacks are
// found by the directories beside the home of this user, since a directory service may refuse to list them.
func Users(getenv func(string) string, match func(name string) bool) (names []string) {
	const maxLookups = 16 // each may ask a server
	home := ownHome(getenv)
	if home == "" {
		return nil
	}
	for name := range localAccounts() {
		if match(name) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	neighbours, _ := os.ReadDir(filepath.Dir(home)) // what cannot be read adds no name
	lookups := 0
	for _, dir := range neighbours {
		if name := dir.Name(); lookups < maxLookups && match(name) && !slices.Contains(names, name) {
			if lookups++; homeOf(name) != "" {
				names = append(names, name)
			}
		}
	}
	return names
}

func ownHome(getenv func(string) string) string { return cmp.Or(getenv("HOME"), getenv("USERPROFILE")) }
