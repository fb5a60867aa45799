//go:build !darwin && !windows

package tilde

import (
	"context"
	"iter"
	"os/exec"
	"strings"
	"time"
)

// lookupTimeout bounds the wait for a directory server, since a key may be waiting.
const lookupTimeout = time.Second

// homeOf asks getent about a user who is not in the password file, such as one from LDAP.
// os/user would need cgo for that.
func homeOf(name string) string {
	if home := homeAmong(localAccounts(), name); home != "" || strings.HasPrefix(name, "-") {
		return home
	}
	ctx, cancel := context.WithTimeout(context.Background(), lookupTimeout)
	defer cancel()
	answer, _ := exec.CommandContext(ctx, "getent", "passwd", name).Output() // without one, the user is not known
	return homeAmong(accountsIn(answer), name)
}

func homeAmong(accounts iter.Seq2[string, string], user string) string {
	for name, home := range accounts {
		if name == user {
			return home
		}
	}
	return ""
}
