//go:build !windows

package cobrashell_test

import (
	"testing"

	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/internal/console"
)

func TestABackslashQuotesAndJoins(t *testing.T) {
	console.Equal(t, script(t, newApp, "deploy -f \\\r\n  a\\ b\r\n"), "[\"a b\"] dev true\n<nil>")
	console.Equal(t, script(t, newApp, "\ncat \\\n a\nfail x\ndeploy"), "line 4: cannot x")
	console.Equal(t, offered(t, cobrashell.Completer(newApp), blanks, `deploy my\ db `), "only my db")
	console.Equal(t, offered(t, cobrashell.Completer(newApp), blanks, "cat x\ndeploy \\\n w"), "web|pick a target")
}
