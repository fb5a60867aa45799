// Package tilde expands ~ and ~user. It reads the password file itself, because os/user would bring in cgo.
package tilde

import (
	"cmp"
	"os"
	"strconv"
	"strings"
)

// A User is an account and its home directory.
type User struct{ Name, ID, Home string }

// Users returns the local accounts, or none where the system keeps no password file.
func Users() (users []User) {
	data, _ := os.ReadFile("/etc/passwd")
	for line := range strings.Lines(string(data)) {
		if f := strings.Split(line, ":"); len(f) >= 7 && !strings.HasPrefix(line, "#") {
			users = append(users, User{Name: f[0], ID: f[2], Home: f[5]})
		}
	}
	return users
}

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
	for _, user := range Users() {
		if user.Name == name || name == "" && user.ID == strconv.Itoa(os.Getuid()) {
			return user.Home + path[end:]
		}
	}
	return path
}
