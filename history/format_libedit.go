package history

import (
	"bytes"
	"fmt"
	"strings"
)

const libeditHeader = "_HiStOrY_V2_"

// encodeLibedit uses octal escapes alone, which every reader of the format knows.
func encodeLibedit(text string) []byte {
	var line []byte
	for _, c := range []byte(text) {
		if c <= ' ' || c == '\\' {
			line = fmt.Appendf(line, `\%03o`, c)
		} else {
			line = append(line, c)
		}
	}
	return append(line, '\n')
}

func appendLibeditEntry(dst, line []byte) []byte {
	for {
		text, rest, found := bytes.Cut(line, []byte(`\`))
		dst = append(dst, text...)
		if !found {
			return dst
		}
		c, size := libeditEscape(rest)
		dst, line = append(dst, c), rest[size:]
	}
}

// libeditEscape reads what follows a backslash. If that is no escape, the backslash stands for itself.
func libeditEscape(b []byte) (c byte, size int) {
	const letters, meanings = `\abfnrstvE`, "\\\a\b\f\n\r \t\v\x1b"
	s := string(b[:min(len(b), 3)])
	switch {
	case oneOf(s, 0, "0123") && skip(s, 1, "01234567") == 3:
		return (s[0]-'0')<<6 | (s[1]-'0')<<3 | (s[2] - '0'), 3
	case len(s) >= 2 && s[0] == '^':
		return control(s[1]), 2
	case len(s) == 3 && s[:2] == "M-":
		return s[2] | 0x80, 3
	case len(s) == 3 && s[:2] == "M^":
		return control(s[2]) | 0x80, 3
	case oneOf(s, 0, letters):
		return meanings[strings.IndexByte(letters, s[0])], 1
	}
	return '\\', 0
}

func control(c byte) byte {
	if c == '?' {
		return 0x7f
	}
	return c & 0x1f
}
