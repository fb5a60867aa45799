package history

import (
	"bytes"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"
)

// zsh reserves the bytes from zshMeta to zshLastReserved, and writes one as zshMeta, then the byte XOR zshFlip.
const (
	zshMeta         = 0x83
	zshLastReserved = 0xa2
	zshFlip         = 0x20
)

// isZshName tells zsh's files by name, since without timestamps nothing in them does.
func isZshName(base string) bool {
	return base == ".zsh_history" || base == ".zhistory" || base == ".histfile"
}

// zshStampLen returns the length of the ": start:elapsed;" that line begins with, or 0.
func zshStampLen(line []byte) int {
	rest, ok := bytes.CutPrefix(line, []byte(": "))
	start := countDigits(rest)
	if !ok || start < epochDigits {
		return 0
	}
	rest, ok = bytes.CutPrefix(rest[start:], []byte(":"))
	elapsed := countDigits(rest)
	if !ok || elapsed == 0 || !bytes.HasPrefix(rest[elapsed:], []byte(";")) {
		return 0
	}
	return len(line) - len(rest) + elapsed + 1
}

// zshMetadata returns the start and the elapsed time of an entry that has them.
func zshMetadata(line []byte) metadata {
	n := zshStampLen(line)
	if n == 0 {
		return ""
	}
	start, elapsed, _ := bytes.Cut(line[len(": "):n-1], []byte(":"))
	if string(elapsed) == "0" {
		return timeOnly(start)
	}
	return timeOnly(start) + " duration=" + metadata(elapsed)
}

func encodeZsh(text string, now time.Time, elapsed time.Duration) []byte {
	if strings.HasSuffix(strings.TrimRight(text, " "), `\`) {
		text += " " // or the backslash would continue the entry
	}
	return fmt.Appendf(nil, ": %0*d:%d;%s\n", epochDigits, now.Unix(), elapsed/time.Second, strings.ReplaceAll(text, "\n", "\\\n"))
}

func metafy(text []byte) []byte {
	out := make([]byte, 0, len(text))
	for _, c := range text {
		if zshMeta <= c && c <= zshLastReserved {
			out = append(out, zshMeta, c^zshFlip)
		} else {
			out = append(out, c)
		}
	}
	return out
}

// decodeZsh turns the joined lines of an entry into the entry, in place.
func decodeZsh(text []byte) []byte {
	if bytes.HasPrefix(text, []byte(`\:`)) {
		text = text[1:]
	} else {
		text = text[zshStampLen(text):]
	}
	if bytes.HasSuffix(bytes.TrimRight(text, " "), []byte(`\`)) {
		text = bytes.TrimSuffix(text, []byte(" "))
	}
	// Metafying breaks UTF-8, so valid text has not been through it, whatever bytes it has.
	if utf8.Valid(text) {
		return text
	}
	out := text[:0]
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == zshMeta && i+1 < len(text) {
			i++
			c = text[i] ^ zshFlip
		}
		out = append(out, c)
	}
	return out
}
