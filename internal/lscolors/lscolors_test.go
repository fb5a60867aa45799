package lscolors_test

import (
	"io/fs"
	"testing"

	"github.com/readline/readline/internal/lscolors"
	"github.com/readline/readline/style"
)

func TestTheKindOfAFileComesBeforeItsSuffix(t *testing.T) {
	p := lscolors.Parse("fi=2:junk:or=31:*.gz=35:*.tar.gz=36:*.bad=\x1b[2J:pi=00")
	for _, c := range []struct {
		name string
		mode fs.FileMode
		want style.Style
	}{
		{"a", 0, "2;"}, {"a.gz", 0, "35;"}, {"a.tar.gz", 0, "36;"}, {"a.bad", 0, ""}, {"a.gz", 0o100, "01;32;"}, {"a", fs.ModeSetuid | 0o100, "37;41;"},
		{"a.gz", fs.ModeDir, "01;34;"}, {"tmp", fs.ModeDir | fs.ModeSticky | 0o777, "30;42;"}, {"a", fs.ModeDir | 0o777, "34;42;"},
		{"a", fs.ModeSymlink, "01;36;"}, {"broken", fs.ModeSymlink, "31;"}, {"a.gz", fs.ModeNamedPipe, ""},
	} {
		if got := p.File(c.name, c.mode, c.name == "broken"); got != c.want {
			t.Errorf("%s with mode %v has the style %q, want %q", c.name, c.mode, got, c.want)
		}
	}
}

func TestTheSharedPrefixHasItsOwnStyleOrThatOfSockets(t *testing.T) {
	for spec, want := range map[string]style.Style{"": "01;35;", "so=4": "4;", "*.readline-colored-completion-prefix=7:so=4": "7;"} {
		if got := lscolors.Parse(spec).Prefix(); got != want {
			t.Errorf("%q gives %q, want %q", spec, got, want)
		}
	}
}
