//go:build darwin || windows

package tilde

import "os/user"

// homeOf asks the system, which os/user does without cgo here. The password file of macOS holds no person.
func homeOf(name string) string {
	u, err := user.Lookup(name)
	if err != nil {
		return ""
	}
	return u.HomeDir
}
