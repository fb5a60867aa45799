package cobrashell_test

import (
	"errors"
	"os"
	"testing"

	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/internal/console"
	"github.com/readline/readline/readlinetest"
)

func TestABackslashSeparatesFolders(t *testing.T) {
	console.Equal(t, script(t, newApp, `deploy C:\Users\me \\host\share "C:\my dir\" C:\`+"\r\ndeploy -f"),
		`["C:\\Users\\me" "\\\\host\\share" "C:\\my dir\\" "C:\\"] dev false`+"\n[] dev true\n<nil>")

	t.Chdir(t.TempDir())
	console.Must(t, errors.Join(os.MkdirAll(`themes\dark\blue`, 0o700), os.WriteFile(`themes\a.yaml`, nil, 0o600)))
	for text, want := range map[string]string{
		`deploy C:\ `:              `only C:\`,
		`deploy --config=themes\a`: `--config=themes\a.yaml|`,
		`deploy --theme dark\`:     `dark\blue+|`,
	} {
		console.Equal(t, offered(t, cobrashell.Completer(newApp), blanks, text), want)
	}

	session(t, "", func(_ *testing.T, s *readlinetest.Session) {
		s.Type("paste:cat C:\\ -v C:\\\ncat -", "v")
		s.WantScreen(`app> «bold»cat«» C:\ «fg32»-v«» C:\`, "«bold»cat«» «fg32»-v▏«»")
	})
}
