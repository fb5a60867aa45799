package history

import (
	"bytes"
	"fmt"
	"strings"
	"time"
)

// fish writes what looks like YAML, but quotes nothing, and escapes only backslashes and newlines.
const (
	fishCommand = "- cmd: "
	fishWhen    = "  when: "
)

func encodeFish(text string, now time.Time) []byte {
	text = strings.ReplaceAll(strings.ReplaceAll(text, `\`, `\\`), "\n", `\n`)
	return fmt.Appendf(nil, "%s%s\n%s%d\n", fishCommand, text, fishWhen, now.Unix())
}

// fishTime returns the Unix time that line gives, if it is such a line.
func fishTime(line []byte) (seconds []byte, ok bool) {
	seconds, ok = bytes.CutPrefix(line, []byte(fishWhen))
	return seconds, ok && len(seconds) > 0 && countDigits(seconds) == len(seconds)
}

// isFishDetail reports whether line belongs to the command before it.
func isFishDetail(line []byte) bool {
	return line[0] == ' ' && hasPrefix(string(line), fishWhen, "  added_when: ", "  paths:", "    - ")
}

// decodeFish reads a command and its details. Any other line is a version 1 entry, which a program that did not know
// the format has appended.
func (s *scanner) decodeFish(line []byte) []byte {
	text, isCommand := bytes.CutPrefix(line, []byte(fishCommand))
	switch {
	case isFishDetail(line):
		return nil
	case !isCommand:
		return s.decodePlain(line)
	}
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == '\\' && i+1 < len(text) && (text[i+1] == '\\' || text[i+1] == 'n') {
			if i++; text[i] == 'n' {
				c = '\n'
			}
		}
		s.decoded = append(s.decoded, c)
	}
	s.joinWhile(func(line []byte) bool {
		if seconds, ok := fishTime(line); ok {
			s.entry.meta = timeOnly(seconds)
		}
		return len(line) == 0 || isFishDetail(line)
	})
	return s.decoded
}

// isLongFishCommand tells a file whose first time lies beyond its head, by the last time, in its tail.
func isLongFishCommand(first, tail []byte) bool {
	tail = bytes.ReplaceAll(tail, []byte{0}, nil) // in case it is UTF-16
	return len(first) > headSize/4 && bytes.HasPrefix(first, []byte(fishCommand)) && bytes.Contains(tail, []byte(fishWhen))
}
