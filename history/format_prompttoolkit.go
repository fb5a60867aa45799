package history

import (
	"bytes"
	"fmt"
	"strings"
	"time"
)

// prompt_toolkit writes an empty line, the local time, and each line of the entry after a plus.
const promptToolkitStamp = "# 2006-01-02 15:04:05"

func encodePromptToolkit(text string, now time.Time) []byte {
	return fmt.Appendf(nil, "\n%s\n+%s\n", now.Local().Format(promptToolkitStamp+".000000"), strings.ReplaceAll(text, "\n", "\n+"))
}

func promptToolkitTime(line []byte) (time.Time, bool) {
	if !bytes.HasPrefix(line, []byte("# ")) {
		return time.Time{}, false
	}
	t, err := time.ParseInLocation(promptToolkitStamp, string(line), time.Local) // a fraction may follow
	return t, err == nil
}

// decodePromptToolkit joins the lines that begin with a plus. Any other line is a version 1 entry, as in decodeFish.
func (s *scanner) decodePromptToolkit(line []byte) []byte {
	if line[0] != '+' {
		return s.decodePlain(line)
	}
	s.decoded = append(s.decoded, line[1:]...)
	s.joinWhile(func(line []byte) bool {
		text, ok := bytes.CutPrefix(line, []byte("+"))
		if ok {
			s.decoded = append(append(s.decoded, '\n'), text...)
		}
		return ok
	})
	return s.decoded
}
