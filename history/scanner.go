package history

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"unicode/utf8"
)

// A scanner reads the records of a file: the lines of one entry, or a line that holds none.
type scanner struct {
	// What scan found, valid until its next call.
	raw     []byte // the record as written, line ends included
	entry   []byte
	isEntry bool

	legacy   bool // some entry so far was not written in UTF-8
	err      error
	in       *bufio.Reader
	format   format
	inHeader bool // a libedit header may come next

	line    []byte // the last line read, with its line end
	unread  bool
	long    []byte // holds a line that outgrew in
	joined  []byte // holds a record of several lines
	decoded []byte // holds an entry that differs from its record
}

func newScanner(text io.Reader, size int64, f format, atStart bool) *scanner {
	in := bufio.NewReaderSize(text, int(min(size, blockSize)))
	return &scanner{in: in, format: f, inHeader: atStart && f == libedit}
}

func (s *scanner) readLine() bool {
	if s.unread {
		s.unread = false
		return true
	}
	line, err := s.in.ReadSlice('\n')
	if err != nil {
		s.long = append(s.long[:0], line...)
		for errors.Is(err, bufio.ErrBufferFull) {
			line, err = s.in.ReadSlice('\n')
			s.long = append(s.long, line...)
		}
		if err != nil && !errors.Is(err, io.EOF) {
			s.err = err
		}
		line = s.long
	}
	s.line = line
	return len(line) > 0 && s.err == nil
}

// trimLine removes the line end, and the zeros that a crash can leave before a line.
func trimLine(line []byte) []byte {
	for len(line) > 0 && line[0] == 0 {
		line = line[1:]
	}
	if len(line) > 0 && line[len(line)-1] == '\n' {
		line = line[:len(line)-1]
	}
	if len(line) > 0 && line[len(line)-1] == '\r' {
		line = line[:len(line)-1]
	}
	return line
}

// scan reads the next record, and reports whether there was one.
func (s *scanner) scan() bool {
	if !s.readLine() {
		return false
	}
	text := trimLine(s.line)
	s.raw = s.line
	if len(text) > 0 {
		text = s.decode(text)
	}
	s.entry, s.isEntry = unquote(text), len(text) > 0
	s.legacy = s.legacy || !utf8.Valid(text)
	return s.err == nil
}

// decode returns the text of the record that starts with line, or nothing if it is no entry.
func (s *scanner) decode(line []byte) []byte {
	s.decoded = s.decoded[:0]
	switch s.format {
	case plain, bashLines:
		if isTimestamp(line) {
			return nil // bash's, turned on after the file was begun; as an entry it would be quoted
		}
		if s.format == bashLines && bytes.HasPrefix(line, []byte(evalPrefix)) && isEvalLine(string(line)) {
			s.decoded = appendEvalEntry(s.decoded, line)
			break
		}
		if bytes.IndexByte(line, plainNewline) < 0 {
			return line
		}
		s.decoded = append(s.decoded, line...)
		restoreNewlines(s.decoded)
	case libedit:
		if !s.inHeader || string(line) != libeditHeader {
			s.decoded = appendLibeditEntry(s.decoded, line)
			restoreNewlines(s.decoded) // psql can be built with libedit
		}
		s.inHeader = false
	case reeflective:
		var whole bool
		s.decoded, whole = appendReeflectiveEntry(s.decoded, line)
		if !whole {
			return nil
		}
	case bash:
		return s.decodeBash(line)
	case zsh:
		return s.decodeZsh(line)
	}
	return s.decoded
}

func restoreNewlines(text []byte) {
	for i, c := range text {
		if c == plainNewline {
			text[i] = '\n'
		}
	}
}

// decodeBash joins the lines up to the next timestamp.
func (s *scanner) decodeBash(line []byte) []byte {
	s.joined = append(s.joined[:0], s.line...)
	if !isTimestamp(line) {
		s.decoded = append(s.decoded, line...)
	}
	for s.readLine() {
		line = trimLine(s.line)
		if isTimestamp(line) {
			s.unread = true
			break
		}
		s.joined = append(s.joined, s.line...)
		s.decoded = append(append(s.decoded, '\n'), line...)
	}
	s.raw = s.joined
	return bytes.Trim(s.decoded, "\n")
}

// decodeZsh joins the lines that a backslash continues.
func (s *scanner) decodeZsh(line []byte) []byte {
	s.joined = append(s.joined[:0], s.line...)
	s.decoded = append(s.decoded, line...)
	for bytes.HasSuffix(line, []byte(`\`)) {
		s.decoded[len(s.decoded)-1] = '\n'
		if !s.readLine() {
			break
		}
		line = trimLine(s.line)
		s.joined = append(s.joined, s.line...)
		s.decoded = append(s.decoded, line...)
	}
	s.raw = s.joined
	return decodeZsh(s.decoded)
}
