package e2e_test

import (
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
)

func TestListsAndSearchesInALegacyEncoding(t *testing.T) {
	const table = "\x95\x5c" // 表 in Shift JIS, whose last byte is a backslash
	for _, c := range []struct {
		defaults string
		keys     []string
		want     string
	}{
		{"", []string{"M-?"}, "ab    " + table + table + "\r\n"},
		{"set completion-menu on", []string{"TAB", "TAB"}, "  " + table + table},
		{"", []string{"C-r", "raw:" + table}, "`" + table + "'"},
	} {
		readlinetest.Run(t, 40, 6, func(t *testing.T, s *session) {
			getenv := func(name string) string { return map[string]string{"LANG": "ja_JP.SJIS"}[name] }
			s.Start(readline.Options{Getenv: getenv, Defaults: c.defaults, Completer: completion.Words("ab", table+table)}, "> ")
			s.Type(c.keys...)
			s.Type("C-l")
			sent := s.Sent()
			if !strings.Contains(sent, c.want) {
				t.Errorf("%q sends %q, without %q", c.keys, sent, c.want)
			}
		})
	}
}
