//go:build windows

package completion_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/readline/readline/completion"
)

func TestABackslashSeparates(t *testing.T) {
	words, err := shell.Split(`copy C:\Users\me\ "C:\Program Files\" \\host\share\`)
	if want := []string{"copy", `C:\Users\me\`, `C:\Program Files\`, `\\host\share\`}; !slices.Equal(words, want) || err != nil {
		t.Errorf("the words are %q, %v", words, err)
	}
	for word, want := range map[string]string{`C:\Users\me`: `C:\Users\me`, `C:\Program Files`: `"C:\Program Files"`} {
		if typed, _ := shell.Quote("cd ", word); typed != want {
			t.Errorf("%s is typed as %s", word, typed)
		}
	}
}

func TestFilesIgnoreCase(t *testing.T) {
	dir := filepath.FromSlash(enterTree(t, "Program Files/Tools/Run.exe"))
	for _, tt := range []struct {
		completer  completion.Completer
		text, want string
	}{
		{completion.Files(), `cd "` + dir + `\pro`, dir + `\Program Files\|`},
		{completion.Files(), `cd "Program Files"\TO`, `Program Files\Tools\|`},
		{completion.Paths(), `p\t\r`, `Program Files\Tools\Run.exe|`},
		{completion.Fuzzy(completion.Files()), `"Program Files"\tls`, `Program Files\Tools\|`},
		{completion.Find(os.DirFS(".")), `TOOLS\run`, `Program Files/Tools/Run.exe|`},
	} {
		if got := offered(t, tt.completer, tt.text, markDirectories); got != tt.want {
			t.Errorf("%s offers %s, want %s", tt.text, got, tt.want)
		}
	}
}
