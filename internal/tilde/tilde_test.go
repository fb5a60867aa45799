package tilde_test

import (
	"os/user"
	"runtime"
	"slices"
	"testing"

	"github.com/readline/readline/internal/tilde"
)

func homeIn(variable string) func(string) string {
	return func(name string) string { return map[string]string{variable: "/h"}[name] }
}

func TestOnlyALeadingTildeIsExpanded(t *testing.T) {
	for path, want := range map[string]string{"~": "/h", "~/a/~": "/h/a/~", "a/~": "a/~", "": "", "~no such user/a": "~no such user/a"} {
		for _, variable := range []string{"HOME", "USERPROFILE"} {
			if got := tilde.Expand(path, homeIn(variable)); got != want {
				t.Errorf("with %s, %q gives %q, want %q", variable, path, got, want)
			}
		}
	}
}

func isRoot(name string) bool { return name == "root" }

func TestOtherUsersAreKnownOnlyToOneWithAHome(t *testing.T) {
	root, err := user.Lookup("root")
	if err != nil || runtime.GOOS != "linux" {
		t.Skip("the password file may not list root")
	}
	if got := tilde.Expand("~root/a", homeIn("HOME")); got != root.HomeDir+"/a" || !slices.Contains(tilde.Users(homeIn("HOME"), isRoot), "root") {
		t.Errorf("~root/a gives %q, and the users are %q", got, tilde.Users(homeIn("HOME"), isRoot))
	}
	if got := tilde.Expand("~root", homeIn("")); got != "~root" || tilde.Users(homeIn(""), isRoot) != nil {
		t.Errorf("a remote user gets %q and %q", got, tilde.Users(homeIn(""), isRoot))
	}
}
