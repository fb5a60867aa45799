package tilde

import (
	"iter"
	"os"
	"strings"
)

// localAccounts yields the name and the home directory of each user in the password file, if there is one.
func localAccounts() iter.Seq2[string, string] {
	file, _ := os.ReadFile("/etc/passwd")
	return accountsIn(file)
}

func accountsIn(passwd []byte) iter.Seq2[string, string] {
	const home, fields = 5, 7
	return func(yield func(name, home string) bool) {
		for line := range strings.Lines(string(passwd)) {
			f := strings.Split(line, ":")
			remark := strings.ContainsAny(line[:1], "#+-") // or a rule for NIS
			if len(f) >= fields && !remark && !yield(f[0], f[home]) {
				return
			}
		}
	}
}
