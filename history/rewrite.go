package history

import (
	"bufio"
	"bytes"
	"io"
	"math"
	"os"
	"path/filepath"
	"time"

	"github.com/readline/readline/internal/textfile"
)

const tempSuffix = ".readline-tmp"

// rewrite atomically replaces the file, which v has locked, by one with the entries whose
// indexes keep accepts. Afterwards v is good only for closing.
func (f *file) rewrite(v *view, keep func(i int) bool) (err error) {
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
	kept, err := v.copyTo(temp, keep)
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
// Lines that hold no entry stay too, if they follow a kept one.
func (v *view) copyTo(dst io.Writer, keep func(i int) bool) (kept int, err error) {
	s, err := v.records(0)
	if err != nil {
		return 0, err
	}
	out := bufio.NewWriterSize(dst, blockSize) // keeps the first error for Flush
	_, _ = out.Write(v.preamble())
	for i := 0; s.scan(); {
		if s.isEntry {
			i++
			if !keep(i - 1) {
				continue
			}
			kept++
		}
		// Zeros that moved to the start could make the file pass for UTF-16.
		hasZeros := bytes.IndexByte(s.raw, 0) >= 0
		if s.isEntry && (hasZeros || kept <= 2 && v.misleads(s.raw)) {
			_, _ = out.Write(v.lines(v.format.encode(string(s.entry), time.Now())))
		} else if kept > 0 && !hasZeros {
			_, _ = out.Write(v.stored(s.raw))
		}
	}
	if s.err != nil {
		return 0, s.err
	}
	return kept, out.Flush()
}

// misleads reports whether record, moved to the start of a file, could pass for another layout.
func (l layout) misleads(record []byte) bool {
	if l.format == libedit {
		return false
	}
	_, mark := textfile.Detect(record)
	if mark > 0 || endsLinesWithCR(record, record) {
		return true
	}
	line, _, _ := bytes.Cut(record, []byte("\n"))
	if l.format == bashLines {
		return signature(trimLine(line)) != plain
	}
	return signature(trimLine(line)) != l.format
}
