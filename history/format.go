package history

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// A Format names the program whose history file this is, for a file that does not show it: one that is new or empty,
// or that zsh or bash keeps without timestamps. A signature in the file always decides.
type Format int

// The formats that docs/history.md describes.
const (
	Auto          Format = iota // Zsh, Bash or Fish if the file has their usual name, and else Plain
	Plain                       // this package's own, and that of GNU Readline and psql
	Bash                        // so that bash can run an entry of several lines
	Zsh                         // so that other characters than ASCII, and entries of several lines, are read right
	Libedit                     // for a new or empty file
	Reeflective                 // for a new or empty file
	Fish                        // for a new or empty file
	PromptToolkit               // for a new or empty file
)

// formats returns the format of content with no signature, and that of an empty file.
func (f Format) formats(name string) (unsigned, empty format, err error) {
	switch {
	case f == Zsh, f == Auto && isZshName(name):
		return zsh, zsh, nil
	case f == Bash, f == Auto && name == ".bash_history":
		return bashLines, bashLines, nil
	case f == Libedit:
		return plain, libedit, nil
	case f == Reeflective:
		return plain, reeflective, nil
	case f == Fish, f == Auto && name == "fish_history":
		return fish, fish, nil
	case f == PromptToolkit:
		return plain, promptToolkit, nil
	case f == Auto, f == Plain:
		return plain, plain, nil
	}
	return plain, plain, fmt.Errorf("no Format has the value %d", f)
}

// A format is a way of writing entries as lines. docs/history.md describes each.
type format int

const (
	plain         format = iota // ours, and that of GNU Readline, psql, liner and chzyer/readline
	bash                        // a timestamp line before each entry
	bashLines                   // plain, but for how it writes an entry of several lines
	libedit                     // a header, then escaped lines
	zsh                         // a timestamp before each entry, on its line
	reeflective                 // a JSON object on each line
	fish                        // a line for the command, and indented ones for its time and paths
	promptToolkit               // a time, then each line of the entry after a plus
)

func (f format) hasTimes() bool { return f != plain && f != bashLines && f != libedit }

const (
	// quotePrefix and a Go string literal stand, in every format, for an entry that the format cannot hold.
	quotePrefix = "#readline:"
	// In version 2, a line with recordPrefix holds the metadata of the next entry, and one with updatePrefix
	// replaces that of an earlier entry. No version 1 entry looks like them, as it would have been quoted.
	recordPrefix = quotePrefix + "record "
	updatePrefix = quotePrefix + "update "
	// plainNewline stands for a newline within a plain line, as it does for psql.
	plainNewline = '\x01'
	// epochDigits keeps "#1" or "#404" a comment; the Unix time has had nine digits since 1973.
	epochDigits    = 9
	maxEpochDigits = 19
)

// formatOf returns the format that the first two lines of text give away, or else unsigned.
func formatOf(text []byte, unsigned format) format {
	var first []byte
	for line := range bytes.Lines(text) {
		if line = trimLine(line); len(line) == 0 {
			continue
		}
		// Formats that sign every entry get a second line, lest a damaged first one cost the whole file.
		if f := signature(line); f == zsh || f == reeflective || f != plain && first == nil {
			return f
		}
		if first == nil {
			first = line
			continue
		}
		if _, ok := fishTime(line); ok && bytes.HasPrefix(first, []byte(fishCommand)) {
			return fish
		}
		if _, ok := promptToolkitTime(first); ok && line[0] == '+' {
			return promptToolkit
		}
		break
	}
	return unsigned
}

// opensSignature reports whether line could be the first of a signature of two lines.
func opensSignature(line []byte) bool {
	_, isTime := promptToolkitTime(line)
	return isTime || bytes.HasPrefix(line, []byte(fishCommand))
}

// signature returns the format that line gives away, or plain.
func signature(line []byte) format {
	switch {
	case isTimestamp(line):
		return bash
	case string(line) == libeditHeader:
		return libedit
	case zshStampLen(line) > 0:
		return zsh
	case isReeflective(line):
		return reeflective
	}
	return plain
}

func isTimestamp(line []byte) bool {
	return len(line) > epochDigits && len(line) <= maxEpochDigits+1 && line[0] == '#' && countDigits(line[1:]) == len(line)-1
}

func countDigits(b []byte) int {
	n := 0
	for n < len(b) && '0' <= b[n] && b[n] <= '9' {
		n++
	}
	return n
}

// holds reports whether entry, written unquoted, reads back the same for us and for the format's
// owner, and leaves the file safe for grep and cat.
func (f format) holds(entry string) bool {
	if entry == "" || !utf8.ValidString(entry) || hasPrefix(entry, quotePrefix, "\ufeff") ||
		strings.ContainsFunc(entry, func(r rune) bool { return unicode.IsControl(r) && r != '\t' && r != '\n' }) {
		return false
	}
	switch f {
	case plain:
		return signature([]byte(plainLine(entry))) == plain
	case bashLines:
		return signature([]byte(plainLine(entry))) == plain && !isEvalLine(entry)
	case bash:
		for line := range strings.SplitSeq(entry, "\n") {
			if line == "" || line[0] == '#' && oneOf(line, 1, digits) {
				return false
			}
		}
	}
	return true
}

func plainLine(entry string) string { return strings.ReplaceAll(entry, "\n", string(plainNewline)) }

func quoted(text []byte) string { return quotePrefix + strconv.Quote(string(text)) }

// line returns the version 2 line for m.
func (m metadata) line(prefix string) []byte { return []byte(prefix + string(m) + "\n") }

// encode returns the lines for e, each ended by a newline.
func (f format) encode(e entry) []byte {
	switch {
	case e.isUpdate:
		return e.meta.line(updatePrefix)
	case f.holds(string(e.text)):
		return f.wrap(string(e.text), e)
	}
	return f.wrap(quoted(e.text), e)
}

// wrap is encode with text in place of e's, which needs no quoting or has had it.
func (f format) wrap(text string, e entry) []byte {
	r := e.record()
	now := r.Time
	if now.Unix() < 0 { // it is not known, or the formats cannot hold it
		now = time.Now()
	}
	switch f {
	case bash:
		return fmt.Appendf(nil, "#%0*d\n%s\n", epochDigits, now.Unix(), text)
	case bashLines:
		return encodeBashLine(text)
	case libedit:
		return encodeLibedit(text)
	case zsh:
		return encodeZsh(text, now, r.Duration)
	case reeflective:
		return encodeReeflective(text, now)
	case fish:
		return encodeFish(text, now)
	case promptToolkit:
		return encodePromptToolkit(text, now)
	}
	if e.meta.id() != "" {
		return append(e.meta.line(recordPrefix), plainLine(text)+"\n"...)
	}
	return []byte(plainLine(text) + "\n")
}

// unquote returns the entry that text stands for. A damaged quotation stands for itself.
func unquote(text []byte) []byte {
	if bytes.HasPrefix(text, []byte(quotePrefix+`"`)) {
		entry, err := strconv.Unquote(string(text[len(quotePrefix):]))
		if err == nil {
			return []byte(entry)
		}
	}
	return text
}
