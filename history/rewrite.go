package history

import (
	"bufio"
	"bytes"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"

	"github.com/readline/readline/internal/textfile"
)

const tempSuffix = ".readline-tmp"

// rewrite atomically replaces the file, which v has locked, by one without the doomed
// entries. Afterwards v is good only for closing.
func (f *file) rewrite(v *view, doomed func(i int, e entry) bool) (err error) {
	target, err := filepath.EvalSymlinks(f.path)
	if err != nil {
		return err
	}
	temp, err := createTemp(target)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_ = temp.Close()
			_ = os.Remove(temp.Name())
		}
	}()
	kept, err := v.copyTo(temp, doomed)
	if err != nil {
		return err
	}
	copyOwner(temp, v.info)
	// File systems with no modes refuse this, and the file is then as private as it can be.
	_ = temp.Chmod(v.info.Mode().Perm())
	if err := temp.Sync(); err != nil {
		return err
	}
	end, err := positionOf(temp)
	if err != nil {
		return err
	}
	// Programs such as bash append without the lock. What they added meanwhile goes along, unread.
	_, err = io.Copy(temp, io.NewSectionReader(v.fd, v.size, math.MaxInt64-v.size))
	if err != nil {
		return err
	}
	if err := temp.Close(); err != nil {
		return err
	}
	if err := replace(temp.Name(), target, v.fd); err != nil {
		return err
	}
	f.seen, f.count = end, kept
	return nil
}

// createTemp makes the file that will replace target. The lock allows a fixed name, so that what a
// killed process left behind, deleted secrets included, goes at the next rewrite.
func createTemp(target string) (*os.File, error) {
	name := target + tempSuffix
	_ = os.Remove(name) // if it stays, creating fails
	return os.OpenFile(name, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
}

// copyTo writes a file of the kept entries, each as it was written, and counts them.
// Updates are merged into their records. Other lines that hold no entry stay, if they follow a kept one.
func (v *view) copyTo(dst io.Writer, doomed func(i int, e entry) bool) (kept int, err error) {
	s, err := v.updated()
	if err != nil {
		return 0, err
	}
	out := bufio.NewWriterSize(dst, blockSize) // keeps the first error for Flush
	_, _ = out.Write(v.preamble())
	for i := 0; s.scan(); {
		if !s.isEntry {
			if kept > 0 && !s.entry.isUpdate && v.format != fish && v.format != promptToolkit && !hasZeros(s.raw) {
				_, _ = out.Write(v.stored(s.raw))
			}
			continue
		}
		if i++; !doomed(i-1, s.entry) {
			kept++
			_, _ = out.Write(v.copyOf(s, kept))
		}
	}
	if s.err != nil {
		return 0, s.err
	}
	return kept, out.Flush()
}

// hasZeros reports whether text, moved to the start of a file, could make it pass for UTF-16.
func hasZeros(text []byte) bool { return bytes.IndexByte(text, 0) >= 0 }

// copyOf returns the bytes of the entry that s has read, as the nth of a new file, counting from 1.
func (l layout) copyOf(s *scanner, nth int) []byte {
	lead, atStart := s.lead, nth <= 2
	switch {
	case l.isUnsigned() && atStart && opensSignature(firstLine(s.raw)):
		return l.lines(l.format.wrap(quoted(s.entry.text), s.entry))
	case hasZeros(lead) || hasZeros(s.raw) || atStart && l.misleads(lead, s.raw):
		return l.lines(l.format.encode(s.entry))
	case l.format == promptToolkit:
		return append(l.lines([]byte("\n")), l.stored(slices.Concat(lead, s.raw))...)
	case bytes.HasPrefix(lead, []byte(recordPrefix)):
		return append(l.lines(s.entry.meta.line(recordPrefix)), l.stored(s.raw)...)
	case len(lead) == 0 || nth == 1: // a timestamp in the first line would make the file bash's
		return l.stored(s.raw)
	}
	return l.stored(slices.Concat(lead, s.raw))
}

func firstLine(text []byte) []byte {
	line, _, _ := bytes.Cut(text, []byte("\n"))
	return trimLine(line)
}

// misleads reports whether an entry's lines, moved to the start of a file, could pass for another layout.
func (l layout) misleads(lead, lines []byte) bool {
	if l.format == libedit {
		return false
	}
	_, mark := textfile.Detect(lines)
	if mark > 0 || endsLinesWithCR(lines, lines) {
		return true
	}
	switch l.format {
	case bashLines:
		return signature(firstLine(lines)) != plain
	case fish, promptToolkit:
		return formatOf(slices.Concat(lead, lines), plain) != l.format
	}
	return signature(firstLine(lines)) != l.format
}
