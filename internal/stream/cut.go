package stream

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/readline/readline/internal/escape"
)

// maxSequence is how long an unfinished escape sequence is waited for.
const maxSequence = 4 << 10

// Whole returns the length of text without the character or escape sequence that its end cuts, if any.
func Whole(text []byte) int {
	from := max(len(text)-maxSequence, bytes.LastIndexByte(text, '\n')+1)
	for {
		start := bytes.IndexByte(text[from:], '\x1b')
		if start < 0 {
			break
		}
		start += from
		// With a byte after it, a sequence that is unfinished is longer than what has come.
		from = start + escape.Len(string(text[start:min(start+sequenceBound(text[start:]), len(text))])+"m")
		if from > len(text) {
			return start
		}
	}
	for start := len(text) - 1; start >= max(len(text)-utf8.UTFMax+1, 0); start-- {
		if utf8.RuneStart(text[start]) {
			if !utf8.FullRune(text[start:]) {
				return start
			}
			break
		}
	}
	return len(text)
}

// sequenceBound returns a length that holds the sequence which begins text: up to the next ESC and the byte after it.
func sequenceBound(text []byte) int {
	if next := bytes.IndexByte(text[1:], '\x1b'); next >= 0 {
		return 1 + next + 2
	}
	return len(text)
}

// IsPlain reports whether text holds only printable characters, styles and links, so that a frame can show it as
// the terminal would.
func IsPlain(text string) bool {
	for i := 0; i < len(text); i++ {
		if b := text[i]; b == '\x1b' {
			seq := text[i : i+escape.Len(text[i:])]
			if _, isStyle := escape.SGR(seq); !isStyle && !strings.HasPrefix(seq, linkStart) {
				return false
			}
			i += len(seq) - 1
		} else if b < ' ' || b == 0x7f {
			return false
		}
	}
	return true
}
