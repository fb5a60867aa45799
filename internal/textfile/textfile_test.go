package textfile

import (
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	crashed := strings.Repeat("\x00", 600) + "a\n"
	for name, c := range map[string]struct{ data, want string }{
		"empty":               {"", ""},
		"Latin-1":             {"caf\xe9\r\n", "caf\xe9\r\n"},
		"UTF-8 with a mark":   {"\ufeffé\ufeff", "é\ufeff"},
		"UTF-16LE":            {"\xff\xfe\xe9\x00\x3d\xd8\x00\xde", "é😀"},
		"UTF-16BE":            {"\xfe\xff\x00\xe9\xd8\x3d\xde\x00", "é😀"},
		"UTF-16LE, no mark":   {"a\x00\n\x00", "a\n"},
		"UTF-16BE, no mark":   {"\x00a\x00\n", "a\n"},
		"torn UTF-16":         {"\xff\xfea\x00\x3d\xd8b", "a\ufffd"},
		"a stray zero":        {"a\n\x00", "a\n\x00"},
		"zeros after a crash": {crashed, crashed},
	} {
		if got := string(Decode([]byte(c.data))); got != c.want {
			t.Errorf("%s: Decode = %q, want %q", name, got, c.want)
		}
	}
}
