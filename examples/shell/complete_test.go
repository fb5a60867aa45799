package main

import (
	"errors"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/readline/readline/readlinetest"
)

func TestCompletion(t *testing.T) {
	for keys, want := range map[string]string{
		"ls $HOME/my\t":              "ls $HOME/" + myDocs() + "/",
		"ls ${HOME}/s/d/h\t":         "ls ${HOME}/src/deep/handler.go ",
		`ls "$HOME/my docs/n` + "\t": `ls "$HOME/my docs/notes" `,
		`ls "$HOME"/sr` + "\t":       `ls "$HOME"/src/`,
		"ls '$HOME/my\t":             "ls '$HOME/my",
		"ls $HOM\tsr\t":              "ls $HOME/src/",
		"echo ${NO_CO\t":             "echo ${NO_COLOR}",
		"echo \\$HOM\t":              `echo \$HOM`,
		"ls s/d/h\t":                 "ls src/deep/handler.go ",
		"ls src/deep/hdl\t":          "ls src/deep/handler.go ",
		"cd src/deep/\t":             "cd src/deep/",
		"hstry\t-c -\t":              "history -c -d ",
		"note\t":                     "note",
		"which histo\t":              "which history ",
		"echo $(histo\t":             "echo $(history ",
		"history > src/deep/\t":      "history > src/deep/handler.go ",
	} {
		session(t, settings{history: os.DevNull}, func(t *testing.T, s *readlinetest.Session) {
			err := errors.Join(os.MkdirAll("src/deep", 0o700), os.WriteFile("src/deep/handler.go", nil, 0o600), os.WriteFile("my docs/notes", nil, 0o600), os.WriteFile("notes", nil, 0o600))
			if err != nil {
				t.Fatal(err)
			}
			s.Type(keys, "|")
			if got := s.Transcript()[1]; got != "~ $ "+want+"|" {
				t.Errorf("%q gives %q, want %q", keys, got, want)
			}
		})
	}
}

func TestExpand(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the home directory is not HOME")
	}
	t.Setenv("HOME", "/home/a b")
	for text, want := range map[string]string{
		"$HOME/x": "/home/a b/x", `"${HOME}"x`: "/home/a bx", "'$HOME'": "$HOME", `\$HOME`: "$HOME", "~/x": "/home/a b/x", "'~'": "~",
	} {
		if got := expand(text); got != want {
			t.Errorf("%s means %q, want %q", text, got, want)
		}
	}
}

func TestCommandsAreFoundWhereTheyCanStand(t *testing.T) {
	for text, want := range map[string]string{
		"a $(b c) d | e":                   "a b e",
		"a \\\n b":                         "a",
		"a 2>&1 b":                         "a",
		"a $((b << c)) d":                  "a",
		"case x in a) b;; c) d;; esac":     "b d",
		"a <<E | b\nc\nE\nd":               "a b d",
		"a <<'E F' <<-G\nE F\n\tb\n\tG\nc": "a c",
	} {
		var got []string
		for t := range tokens(text) {
			if t.kind == command {
				got = append(got, t.text)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q has the commands %q, want %s", text, got, want)
		}
	}
}
