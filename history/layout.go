package history

import (
	"bytes"
	"encoding/binary"
	"io"
	"slices"
	"strconv"
	"unicode/utf16"

	"github.com/readline/readline/internal/textfile"
)

// headSize is how much of a file's start is read to learn its layout.
const headSize = 4096

// A layout is how one file is written: its format, and how an editor or a system has saved it.
type layout struct {
	format   format
	encoding textfile.Encoding
	mark     int // the length of the byte-order mark
	crlf     bool
	cr       bool // lines end in CR alone
}

// detect returns the layout of a file that starts with head and ends with tail. A file with no signature is of
// format unsigned, and one with no text at all of format empty.
func detect(head, tail []byte, unsigned, empty format) layout {
	var l layout
	l.encoding, l.mark = textfile.Detect(head)
	l.cr = l.encoding == textfile.UTF8 && endsLinesWithCR(head, tail)
	text := l.withNewlines(textfile.Decode(head))
	l.format = formatOf(text, unsigned)
	for line := range bytes.Lines(text) {
		if l.crlf = bytes.HasSuffix(line, []byte("\r\n")); len(trimLine(line)) > 0 {
			break
		}
	}
	switch {
	case len(head) == l.mark:
		l.format = empty
	case len(head) == headSize && isLongFishCommand(firstLine(text), tail):
		l.format = fish
	}
	return l
}

// isUnsigned reports whether the file is of a format that a signature at its start would change.
func (l layout) isUnsigned() bool { return l.format == plain || l.format == bashLines }

// endsLinesWithCR reports whether a file has CRs and no LF. One CR at the very end may be half of a CRLF.
func endsLinesWithCR(head, tail []byte) bool {
	if bytes.IndexByte(head, '\n') >= 0 || bytes.IndexByte(tail, '\n') >= 0 {
		return false
	}
	firstLineIsLong := len(head) == headSize && bytes.HasSuffix(tail, []byte("\r"))
	return firstLineIsLong || bytes.IndexByte(bytes.TrimSuffix(head, []byte("\r")), '\r') >= 0
}

func (l layout) withNewlines(text []byte) []byte {
	if !l.cr {
		return text
	}
	return bytes.ReplaceAll(text, []byte("\r"), []byte("\n"))
}

// text returns the stored bytes that r holds, which follow the byte-order mark, as UTF-8.
func (l layout) text(r io.Reader) (io.Reader, error) {
	if l.encoding == textfile.UTF8 && !l.cr {
		return r, nil
	}
	data, err := io.ReadAll(io.MultiReader(bytes.NewReader(l.byteOrderMark()), r))
	return bytes.NewReader(l.withNewlines(textfile.Decode(data))), err
}

// stored is the inverse of text.
func (l layout) stored(text []byte) []byte {
	if l.cr {
		return bytes.ReplaceAll(text, []byte("\n"), []byte("\r"))
	}
	var order binary.AppendByteOrder
	switch l.encoding {
	case textfile.UTF8:
		return text
	case textfile.UTF16LE:
		order = binary.LittleEndian
	case textfile.UTF16BE:
		order = binary.BigEndian
	}
	data := make([]byte, 0, 2*len(text))
	for _, unit := range utf16.Encode(bytes.Runes(text)) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

func (l layout) byteOrderMark() []byte { return l.stored([]byte("\ufeff")) }

// lines returns newly written lines as the file stores them.
func (l layout) lines(text []byte) []byte {
	if l.format == zsh && l.encoding == textfile.UTF8 {
		text = metafy(text)
	}
	if l.crlf {
		text = bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n"))
	}
	return l.stored(text)
}

// preamble returns what a file holds before its first entry.
func (l layout) preamble() []byte {
	var data []byte
	if l.mark > 0 || l.encoding != textfile.UTF8 {
		data = l.byteOrderMark()
	}
	if l.format == libedit {
		data = append(data, l.lines([]byte(libeditHeader+"\n"))...)
	}
	return data
}

// addition returns the bytes that add e to a file of the given size, start and end.
func (l layout) addition(e entry, size int64, head, tail []byte) []byte {
	var data []byte
	if size > int64(l.mark) {
		data = l.closing(size, tail)
	} else if l.format == libedit {
		data = l.lines([]byte(libeditHeader + "\n"))
	}
	lines := l.lines(l.format.encode(e))
	// UTF-16 without a mark is known by its ASCII, which a short file must not run out of.
	// Nor may a second entry make a signature with the first.
	if !e.isUpdate && (l.encoding != textfile.UTF8 && l.mark == 0 || l.isUnsigned() && size < headSize) {
		start := slices.Concat(head, data, lines)
		if then := detect(start, nil, l.format, l.format); l.mark == 0 && then.encoding != l.encoding || then.format != l.format {
			lines = l.lines(l.format.wrap(quotePrefix+strconv.QuoteToASCII(string(e.text)), e))
		}
	}
	return append(data, lines...)
}

// closing returns what ends an unfinished last entry, so that it does not swallow the next one.
func (l layout) closing(size int64, tail []byte) []byte {
	var data []byte
	if l.encoding != textfile.UTF8 {
		if size%2 == 1 {
			// Half a character is completed as ASCII would be, or the file could stop looking like UTF-16.
			data = l.stored([]byte("?"))[1:]
			tail = append(bytes.Clone(tail), data...)
		}
		tail = textfile.Decode(append(l.byteOrderMark(), tail[len(tail)%2:]...))
	}
	tail = l.withNewlines(tail)
	newline := l.lines([]byte("\n"))
	if bytes.HasSuffix(tail, []byte("\r")) {
		data = append(data, l.stored([]byte("\n"))...)
	} else if !bytes.HasSuffix(tail, []byte("\n")) {
		data = append(data, newline...)
	}
	if l.format == zsh && bytes.HasSuffix(trimLine(tail), []byte(`\`)) {
		data = append(data, newline...)
	}
	return data
}
