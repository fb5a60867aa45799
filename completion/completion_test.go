package completion_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/readline/readline/completion"
)

// offered returns the candidates at the end of text, each with its suffix.
func offered(t *testing.T, c completion.Completer, text string, adjust func(*completion.Request)) string {
	t.Helper()
	req := completion.Syntax{Quoting: true}.Request(text, len(text))
	if adjust != nil {
		adjust(&req)
	}
	result, err := c.Complete(t.Context(), req)
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, c := range result.Candidates {
		all = append(all, c.Text+c.Suffix)
	}
	return strings.Join(append(all, result.Usage), "|")
}

func TestCompleters(t *testing.T) {
	words := completion.Words("set-break", "SET_WATCH", "show", "Éclair", "subprocess")
	tree := completion.Tree(
		completion.Node{Name: "show", Usage: "show WHAT", Children: []completion.Node{{Name: "args"}}, Args: completion.Words("all")},
		completion.Node{Name: "step"})
	anyCase := func(r *completion.Request) { r.IgnoreCase = true }
	for _, tt := range []struct {
		completer completion.Completer
		text      string
		adjust    func(*completion.Request)
		want      string
	}{
		{words, "x se", nil, "set-break|"},
		{words, "se", anyCase, "set-break|SET_WATCH|"},
		{words, "é", anyCase, "Éclair|"},
		{words, "set-w", anyCase, ""},
		{words, "set-w", func(r *completion.Request) { r.IgnoreCase, r.MapCase = true, true }, "SET_WATCH|"},
		{completion.Fuzzy(words), "sb", nil, "set-break|subprocess|"},
		{tree, "s", nil, "show|step|"},
		{tree, "show a", nil, "all|args|show WHAT"},
		{tree, "nothing s", nil, ""},
	} {
		if got := offered(t, tt.completer, tt.text, tt.adjust); got != tt.want {
			t.Errorf("%q offers %s, want %s", tt.text, got, tt.want)
		}
	}
}

func TestFiles(t *testing.T) {
	dir := t.TempDir()
	err := os.Mkdir(filepath.Join(dir, "my dir"), 0o700)
	for _, name := range []string{".hidden", "my dir/inner", "note"} {
		err = errors.Join(err, os.WriteFile(filepath.Join(dir, name), nil, 0o600))
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	t.Setenv("HOME", dir)
	for text, want := range map[string]string{
		"cat ": "my dir/|note|", "cat .h": ".hidden|", `cat my\ dir/`: "my dir/inner|", `cat "my d`: "my dir/|", "cat ~/n": "~/note|", "cat none/": "",
	} {
		if got := offered(t, completion.Files(), text, func(r *completion.Request) { r.Files.MarkDirectories = true }); got != want {
			t.Errorf("%q offers %s, want %s", text, got, want)
		}
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := completion.Files().Complete(cancelled, completion.Request{}); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled, the error is %v", err)
	}
}

func TestAQuotedWordReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		before := "cat " + rapid.SampledFrom([]string{"", `"`, "'"}).Draw(t, "quote")
		word := rapid.StringOf(rapid.SampledFrom([]rune("a é\n\t\"'\\$`;(*"))).Draw(t, "word")
		typed, _ := shell.Quote(before, word)
		if got := shell.Request(before+typed, len(before+typed)).Word; got != word {
			t.Fatalf("%q is typed as %s, which means %q", word, before+typed, got)
		}
	})
}
