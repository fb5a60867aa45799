package e2e_test

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/readlinetest"
)

// A link may stall for longer than keyseq-timeout between any two bytes.
func TestAStallInsideAKeyLosesNoText(t *testing.T) {
	for _, mode := range []string{"emacs", "vi"} {
		for key, want := range map[string]string{
			"é": "one twoéx", "世": "one two世x", "😀": "one two😀x",
			"\x1b[D": "one twxo", "\x1bOD": "one twxo", "\x1b[H": "xone two", "\x1b[3~": "one twox", "\x1b[1;5D": "one xtwo",
			"\x1b[200~a世\x1b[201~": "one twoa世x", "\x1b[I": "one twox",
		} {
			for cut := 1; cut < len(key); cut++ {
				if mode == "vi" && key[:cut] == "\x1b" && key[cut] == 'O' {
					continue // these are the commands ESC and O
				}
				stalled := func(t *testing.T, s *readlinetest.Session) {
					s.Start(readline.Options{Defaults: "set editing-mode " + mode}, "> ")
					s.Type("one two", "raw:"+key[:cut])
					time.Sleep(700 * time.Millisecond)
					synctest.Wait()
					s.Type("raw:"+key[cut:], "x", "RET")
					if lines, _ := s.Lines(); len(lines) != 1 || lines[0] != want {
						t.Errorf("%s: %q, a stall and %q give %q, want %q", mode, key[:cut], key[cut:], lines, want)
					}
				}
				t.Run(mode, func(t *testing.T) { readlinetest.Run(t, 40, 5, stalled) })
			}
		}
	}
}

func TestKeysThatAPersonTypesAfterEscapeStayCommands(t *testing.T) {
	readlinetest.Run(t, 40, 5, func(_ *testing.T, s *readlinetest.Session) {
		s.Start(readline.Options{MultiLine: true, Defaults: "set editing-mode vi"}, "> ")
		s.Type("one two", "ESC", "[", "D", "RET")
		s.Type("two", "raw:\x1b", "raw:O", "raw:", "a", "RET")
		s.WantLines("one tw", "a\ntwo")
	})
}
