//go:build unix && !darwin

package tilde

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestAUserWhomOnlyTheNameServiceKnows(t *testing.T) {
	homes := t.TempDir()
	getent := "#!/bin/sh\n[ \"$*\" = 'passwd zq-ldap' ] && echo 'zq-ldap:*:5000:5000::/net/zq:/bin/sh'\n"
	err := errors.Join(os.WriteFile(filepath.Join(homes, "getent"), []byte(getent), 0o700),
		os.Mkdir(filepath.Join(homes, "zq-ldap"), 0o700), os.Mkdir(filepath.Join(homes, "zq-nobody"), 0o700))
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", homes)
	t.Setenv("HOME", filepath.Join(homes, "me"))
	for path, want := range map[string]string{"~zq-ldap/x": "/net/zq/x", "~zq-nobody/x": "~zq-nobody/x"} {
		if got := Expand(path, os.Getenv); got != want {
			t.Errorf("%s is %s, want %s", path, got, want)
		}
	}
	if got := Users(os.Getenv, func(name string) bool { return strings.HasPrefix(name, "zq") }); !slices.Equal(got, []string{"zq-ldap"}) {
		t.Errorf("the users are %q", got)
	}
}
