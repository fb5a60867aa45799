package external_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/readline/readline/internal/external"
)

func TestFinishReadsTheFileAsEditorsSaveIt(t *testing.T) {
	for _, c := range []struct {
		saved string
		exit  error
		want  string
	}{
		{"a\nb\n", nil, "a\nb"},
		{"\xef\xbb\xbfa\r\nb\r\n", nil, "a\nb"},
		{"\xff\xfea\x00", nil, "a"},
		{"far too long a text", nil, "the edited text would be longer than the limit of 10 bytes"},
		{"a", errors.New("exit status 1"), "exit status 1 (the editor was my-editor)"},
	} {
		edit, err := external.Begin("draft", ".sql", func(name string) string { return map[string]string{"EDITOR": " my-editor"}[name] })
		if err != nil {
			t.Fatal(err)
		}
		path := edit.Command[len(edit.Command)-1]
		draft, err := os.ReadFile(path)
		if err = errors.Join(err, os.WriteFile(path, []byte(c.saved), 0o600)); err != nil || string(draft) != "draft\n" || !strings.HasSuffix(path, ".sql") {
			t.Fatalf("%s holds %q; %v", path, draft, err)
		}
		got, err := edit.Finish(c.exit, 10)
		if err != nil {
			got = err.Error()
		}
		if _, err := os.Stat(path); got != c.want || err == nil {
			t.Errorf("%q gives %q, want %q; the file gives %v", c.saved, got, c.want, err)
		}
	}
}
