package history

import (
	"bytes"
	"encoding/binary"
	"io"
	"strconv"
	"time"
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
	l := layout{format: unsigned}
	l.encoding, l.mark = textfile.Detect(head)
	if len(head) == l.mark {
		l.format = empty
	}
	l.cr = l.encoding == textfile.UTF8 && endsLinesWithCR(head, tail)
	seen := 0
	for raw := range bytes.Lines(l.withNewlines(textfile.Decode(head))) {
		line := trimLine(raw)
		if seen == 0 {
			l.crlf = bytes.HasSuffix(raw, []byte("\r\n"))
		}
		if len(line) == 0 {
			continue
		}
		// Formats that sign every entry get a second line, lest a damaged first one cost the whole file.
		f := signature(line)
		if f == zsh || f == reeflective || f != plain && seen == 0 {
			l.format = f
			break
		}
		seen++
		if seen == 2 {
			break
		}
	}
	return l
}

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

// addition returns the bytes that add entry to a file of the given size, start and end.
func (l layout) addition(entry string, now time.Time, size int64, head, tail []byte) []byte {
	var data []byte
	if size > int64(l.mark) {
		data = l.closing(size, tail)
	} else if l.format == libedit {
		data = l.lines([]byte(libeditHeader + "\n"))
	}
	record := l.lines(l.format.encode(entry, now))
	// UTF-16 without a mark is known by its ASCII, which a short file must not run out of.
	if l.encoding != textfile.UTF8 && l.mark == 0 {
		if enc, _ := textfile.Detect(bytes.Join([][]byte{head, data, record}, nil)); enc != l.encoding {
			record = l.lines(l.format.wrap(quotePrefix+strconv.QuoteToASCII(entry), now))
		}
	}
	return append(data, record...)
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
