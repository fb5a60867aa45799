package readlinetest_test

import (
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
)

func Example() {
	var t *testing.T // that of your test function
	readlinetest.Run(t, 20, 5, func(_ *testing.T, s *readlinetest.Session) {
		s.Start(readline.Options{Completer: completion.Words("select")}, "> ")
		s.Type("se", "TAB")
		s.WantScreen("> select ▏")
		s.Type("RET")
		s.WantLines("select ")
	})
}
