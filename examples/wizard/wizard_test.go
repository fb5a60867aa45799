package main

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/term"
)

func TestAsksAgainUntilEachAnswerIsRight(t *testing.T) {
	readlinetest.Run(t, 90, 20, func(t *testing.T, s *readlinetest.Session) {
		s.Go(func(ctx context.Context) {
			if err := run(ctx, readline.Options{Terminal: s.Terminal()}, s.Terminal()); err != nil {
				t.Error(err)
			}
		})
		endsWith := func(rows ...string) {
			t.Helper()
			if all := s.Transcript(); !slices.Equal(all[max(len(all)-len(rows), 0):], rows) {
				t.Fatalf("the screen is\n%s\nwant it to end in\n%s", s.Screen(), strings.Join(rows, "\n"))
			}
		}
		s.Type("db", "TAB", "RET")
		endsWith("Port: 1 to 65535")
		s.Type("http", "RET")
		endsWith("Port: http", `"http" is not a port, a number from 1 to 65535`)
		s.Type("C-u", "5433", "RET", "open", "RET") // the cursor is still at the end
		endsWith("Password: ****", "a password has at least 8 characters")
		s.Type(" sesame", "RET", "n", "lite", "RET")
		endsWith("Port: 5433", "Password: ***********", "Use TLS? [Y/n] no", "Driver: sqlite",
			`driver=sqlite host="db.example.com" port=5433 tls=false password=(11 characters)`)
	})
}

func TestOnAPipe(t *testing.T) {
	for input, want := range map[string]string{
		"\n1\n12345678\n\n2\n":                      `driver=mysql host="localhost" port=1 tls=true password=(8 characters)` + "\n",
		"h\r\n65535\r\nééééééééé\r\nno\r\npostgres": `driver=postgres host="h" port=65535 tls=false password=(9 characters)` + "\n",
		"\n0\n":                    `"0" is not a port, a number from 1 to 65535`,
		"\n65536\n":                `"65536" is not a port, a number from 1 to 65535`,
		"\n1\nshort\n":             "a password has at least 8 characters",
		"\n1\n12345678\nmaybe\n":   `"maybe" is neither yes nor no`,
		"\n1\n12345678\ny\noracle": `"oracle" is neither one of the choices nor a number from 1 to 5`,
		"\n1\n":                    "the input ended before the last answer",
	} {
		var out strings.Builder
		opts := readline.Options{Terminal: term.New(strings.NewReader(input), &out), InitFile: os.DevNull}
		if err := run(t.Context(), opts, &out); err != nil {
			fmt.Fprint(&out, err)
		}
		if out.String() != want {
			t.Errorf("%q gave %q, want %q", input, &out, want)
		}
	}
}
