package completer_test

import (
	"os"
	"path/filepath"
	"testing"

	prompt "github.com/readline/readline/compat/goprompt"
	"github.com/readline/readline/compat/goprompt/completer"
	"github.com/readline/readline/internal/console"
)

func TestFileNames(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	for _, name := range []string{"HOME", "USERPROFILE", "PLACE"} {
		t.Setenv(name, dir)
	}
	create := func(name string) { console.Must(t, os.WriteFile(filepath.Join(dir, name), nil, 0o600)) }
	console.Must(t, os.Mkdir("sub", 0o700))
	for _, name := range []string{".hidden", "Soap", "sub/item"} {
		create(name)
	}
	var files completer.FilePathCompleter
	want := func(line string, names ...string) {
		t.Helper()
		b := prompt.NewBuffer()
		b.InsertText(line, false, true)
		var got []string
		for _, suggest := range files.Complete(*b.Document()) {
			got = append(got, suggest.Text)
		}
		console.Equal(t, got, names)
	}
	want("cat ", ".hidden", "Soap", "sub")
	want("cat s", "sub")
	want("cat ~/sub/", "item")
	want("cat $PLACE/sub/i", "item")
	want("cat none/")
	create("sub/later")
	want("cat sub/", "item", "later")
	files.IgnoreCase = true
	want("cat s", "Soap", "sub")
	files.Filter = os.FileInfo.IsDir
	want("cat s", "sub")
}
