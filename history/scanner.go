package history

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"unicode/utf8"
)

// A scanner reads a file by items: the lines of one entry, an update, or a line that holds neither.
type scanner struct {
	// What scan found, valid until its next call.
	lead    []byte // the line before an entry that gave its metadata, if there was one
	raw     []byte // the item as written, line ends included
	entry   entry
	isEntry bool

	updates  map[string]metadata // by ID; they take the place of what the file says beside an entry
	legacy   bool                // some entry so far was not written in UTF-8
	err      error
	in       *bufio.Reader
	format   format
	inHeader bool // a libedit header may come next

	line    []byte // the last line read, with its line end
	unread  bool
	long    []byte // holds a line that outgrew in
	joined  []byte // holds an item of several lines
	decoded []byte // holds an entry that differs from its lines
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

// scan reads the next item, and reports whether there was one.
func (s *scanner) scan() bool {
	s.lead, s.entry = s.lead[:0], entry{}
	var text []byte
	for {
		if !s.readLine() {
			return false
		}
		text = trimLine(s.line)
		if len(text) > 0 && text[0] == '#' && s.readLead(text) {
			s.lead = append(s.lead[:0], s.line...)
		} else if len(text) > 0 || len(s.lead) == 0 {
			break
		}
	}
	s.raw = s.line
	if len(text) > 0 {
		text = s.decode(text)
	}
	s.entry.text, s.isEntry = unquote(text), len(text) > 0
	if len(s.updates) > 0 {
		s.entry.meta = cmp.Or(s.updates[s.entry.meta.id()], s.entry.meta)
	}
	s.legacy = s.legacy || !utf8.Valid(text)
	return s.err == nil
}

// readLead takes the metadata of the next entry from line, and reports whether it is a line that holds that.
func (s *scanner) readLead(line []byte) bool {
	switch s.format {
	case plain, bashLines:
		if isTimestamp(line) { // bash's, turned on after the file was begun; as an entry it would be quoted
			s.entry.meta = timeOnly(line[1:])
			return true
		}
		if meta, ok := bytes.CutPrefix(line, []byte(recordPrefix)); ok {
			s.entry.meta = metadata(meta)
			return true
		}
	case promptToolkit:
		if t, ok := promptToolkitTime(line); ok {
			s.entry.meta = encodeMetadata(Record{Time: t}, "")
			return true
		}
	}
	return false
}

// decode returns the text of the item that starts with line, or nothing if it is no entry.
func (s *scanner) decode(line []byte) []byte {
	s.decoded = s.decoded[:0]
	switch s.format {
	case plain, bashLines:
		if line[0] == '#' && bytes.HasPrefix(line, []byte(updatePrefix)) {
			s.entry = entry{meta: metadata(line[len(updatePrefix):]), isUpdate: true}
			return nil
		}
		if s.format == bashLines && bytes.HasPrefix(line, []byte(evalPrefix)) && isEvalLine(string(line)) {
			s.decoded = appendEvalEntry(s.decoded, line)
			break
		}
		return s.decodePlain(line)
	case libedit:
		if !s.inHeader || string(line) != libeditHeader {
			s.decoded = appendLibeditEntry(s.decoded, line)
			restoreNewlines(s.decoded) // psql can be built with libedit
		}
		s.inHeader = false
	case reeflective:
		return s.decodeReeflective(line)
	case fish:
		return s.decodeFish(line)
	case promptToolkit:
		return s.decodePromptToolkit(line)
	case bash:
		return s.decodeBash(line)
	case zsh:
		return s.decodeZsh(line)
	}
	return s.decoded
}

func (s *scanner) decodePlain(line []byte) []byte {
	if bytes.IndexByte(line, plainNewline) < 0 {
		return line
	}
	s.decoded = append(s.decoded, line...)
	restoreNewlines(s.decoded)
	return s.decoded
}

func restoreNewlines(text []byte) {
	for i, c := range text {
		if c == plainNewline {
			text[i] = '\n'
		}
	}
}

// joinWhile makes the following lines part of the item, as long as take accepts them.
func (s *scanner) joinWhile(take func(line []byte) bool) {
	s.joined = append(s.joined[:0], s.line...)
	for s.readLine() {
		if !take(trimLine(s.line)) {
			s.unread = true
			break
		}
		s.joined = append(s.joined, s.line...)
	}
	s.raw = s.joined
}

// decodeBash joins the lines up to the next timestamp.
func (s *scanner) decodeBash(line []byte) []byte {
	if isTimestamp(line) {
		s.entry.meta = timeOnly(line[1:])
	} else {
		s.decoded = append(s.decoded, line...)
	}
	s.joinWhile(func(line []byte) bool {
		if isTimestamp(line) {
			return false
		}
		s.decoded = append(append(s.decoded, '\n'), line...)
		return true
	})
	return bytes.Trim(s.decoded, "\n")
}

// decodeZsh joins the lines that a backslash continues.
func (s *scanner) decodeZsh(line []byte) []byte {
	s.entry.meta = zshMetadata(line)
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
