package readline

import (
	"bytes"
	"io"
)

const bell = "\a"

// A wrappedScreen draws on a writer of the program's own. Programs silence the bell with a writer that drops a lone
// BEL and returns 0, nil. So each bell is written by itself, and as in chzyer/readline no count is checked.
type wrappedScreen struct{ w io.Writer }

func (s wrappedScreen) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		text := rest[:textBeforeBell(rest)]
		if len(text) == 0 {
			_, _ = io.WriteString(s.w, bell) // an unwritten bell must not end a read
			rest = rest[len(bell):]
			continue
		}
		if _, err := s.w.Write(text); err != nil {
			return len(p) - len(rest), err
		}
		rest = rest[len(text):]
	}
	return len(p), nil
}

// textBeforeBell returns the length of p up to its first bell. A BEL that ends a title or a hyperlink is not one.
func textBeforeBell(p []byte) int {
	for from := 0; ; {
		length := bytes.Index(p[from:], []byte(bell))
		if length < 0 {
			return len(p)
		}
		text := p[from : from+length]
		lastEscape := max(bytes.LastIndexByte(text, CharEsc), 0)
		if !bytes.HasPrefix(text[lastEscape:], []byte("\x1b]")) {
			return from + length
		}
		from += length + len(bell)
	}
}
