package history

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"
)

// The records are flat JSON objects. Reading them here keeps encoding/json out of every binary.

func encodeReeflective(text string, now time.Time) []byte {
	// Text has no other control characters: an entry with one has been quoted.
	text = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`).Replace(text)
	return fmt.Appendf(nil, `{"datetime":"%s","block":"%s"}`+"\n", now.UTC().Format(time.RFC3339Nano), text)
}

// isReeflective reports whether line starts with the two keys of a record. Its end may be missing.
func isReeflective(line []byte) bool {
	j := jsonText(line)
	if !j.accept('{') {
		return false
	}
	first := j.key()
	_, ok := j.appendString(nil)
	if !ok || !j.accept(',') {
		return false
	}
	second := j.key()
	return first == "datetime" && second == "block" || first == "block" && second == "datetime"
}

// decodeReeflective returns the record's block, or nothing if line is not a whole record.
func (s *scanner) decodeReeflective(line []byte) []byte {
	j := jsonText(line)
	for more := j.accept('{'); more; more = j.accept(',') {
		key := j.key()
		value, isString := j.appendString(s.decoded)
		switch {
		case !isString:
			j = bytes.TrimLeft(j, "+-.0123456789Eaeflnrstu") // a number, true, false or null
		case key == "block":
			s.decoded = value
		case key == "datetime":
			t, _ := time.Parse(time.RFC3339, string(value[len(s.decoded):])) // if it is damaged, the time is not known
			s.entry.meta = encodeMetadata(Record{Time: t}, "")
		}
		if j.accept('}') {
			return s.decoded
		}
	}
	return nil
}

// jsonText is the unread part of a line.
type jsonText []byte

func (j *jsonText) accept(c byte) bool {
	*j = bytes.TrimLeft(*j, " \t")
	if len(*j) == 0 || (*j)[0] != c {
		return false
	}
	*j = (*j)[1:]
	return true
}

// key consumes a string and a colon, and returns the string in lower case, or "".
func (j *jsonText) key() string {
	key, ok := j.appendString(nil)
	if ok && j.accept(':') {
		return strings.ToLower(string(key))
	}
	return ""
}

// appendString consumes a string and appends its value.
func (j *jsonText) appendString(dst []byte) ([]byte, bool) {
	if !j.accept('"') {
		return dst, false
	}
	for {
		i := bytes.IndexAny(*j, `"\`)
		if i < 0 {
			break
		}
		dst, *j = append(dst, (*j)[:i]...), (*j)[i:]
		if j.accept('"') {
			return dst, true
		}
		r, ok := j.escape()
		if !ok {
			break
		}
		if utf16.IsSurrogate(r) {
			rest := *j
			low, _ := rest.escape()
			r = utf16.DecodeRune(r, low)
			if r != utf8.RuneError {
				*j = rest
			}
		}
		dst = utf8.AppendRune(dst, r)
	}
	*j = nil
	return dst, false
}

// escape consumes one backslash sequence.
func (j *jsonText) escape() (rune, bool) {
	const letters, meanings = `"\/bfnrt`, "\"\\/\b\f\n\r\t"
	b := *j
	if len(b) < 2 || b[0] != '\\' {
		return 0, false
	}
	i := strings.IndexByte(letters, b[1])
	if i >= 0 {
		*j = b[2:]
		return rune(meanings[i]), true
	}
	if b[1] != 'u' || len(b) < 6 {
		return 0, false
	}
	unit, err := strconv.ParseUint(string(b[2:6]), 16, 16)
	*j = b[6:]
	return rune(unit), err == nil
}
