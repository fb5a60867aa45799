package history

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"time"

	"github.com/readline/readline/internal/textfile"
)

// How long to wait for a lock, whose holder may have been suspended and must not stop the editing.
const (
	writeTimeout = 5 * time.Second
	readTimeout  = 50 * time.Millisecond
	unlocked     = time.Duration(0) // take no lock at all
)

// tailSize is how much of a file's end is kept to recognise the file by.
const tailSize = 256

var (
	errLocked    = errors.New("the file stays locked by another process")
	errDirectory = errors.New("is a directory")
	errIrregular = errors.New("not a regular file")
)

// A position is the end of a file at some moment. The zero position is the start of any file.
type position struct {
	info fs.FileInfo
	size int64
	tail []byte // tells a file from one rewritten in place, or one that took over its inode
}

func positionOf(fd *os.File) (position, error) {
	info, err := fd.Stat()
	if err != nil {
		return position{}, err
	}
	n := min(info.Size(), tailSize)
	tail, err := readAt(fd, info.Size()-n, n)
	return position{info, info.Size(), tail}, err
}

// readAt returns n bytes, or fewer if a program that takes no lock has just shortened the file.
func readAt(fd *os.File, offset, n int64) ([]byte, error) {
	data := make([]byte, n)
	got, err := fd.ReadAt(data, offset)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return data[:got], err
}

func (p position) unchanged(now fs.FileInfo) bool {
	return p.info != nil && now.Size() == p.size && now.ModTime().Equal(p.info.ModTime()) && os.SameFile(now, p.info)
}

// A view is an open file up to the end that it had under its lock. Since files only grow or are
// replaced, a view stays good after the lock is gone.
type view struct {
	position
	layout
	fd      *os.File
	content io.ReaderAt // fd, for reading entries
	head    []byte
	legacy  bool // read has met an entry that is not UTF-8
}

// open returns a view of the file. One opened for writing holds the lock until it is closed.
func (f *file) open(flag int, timeout time.Duration) (*view, error) {
	fd, err := openLocked(f.path, flag, timeout)
	if err != nil {
		return nil, err
	}
	v := &view{fd: fd, content: fd}
	v.position, err = positionOf(fd)
	if err == nil {
		v.head, err = readAt(fd, 0, min(v.size, headSize))
	}
	if err != nil {
		v.close()
		return nil, err
	}
	if flag == os.O_RDONLY {
		unlock(fd)
	}
	v.layout = detect(v.head, v.tail, f.unsigned, f.format)
	f.format = v.format
	return v, nil
}

// openLocked opens and locks the file that is at path once the lock is held: the previous holder
// may have put another there.
func openLocked(path string, flag int, timeout time.Duration) (*os.File, error) {
	// Opening a pipe or a device could block.
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return nil, &fs.PathError{Op: "read", Path: path, Err: errDirectory}
	} else if err == nil && !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "read", Path: path, Err: errIrregular}
	}
	deadline := time.Now().Add(timeout)
	for pause := 20 * time.Microsecond; ; pause = min(2*pause, 2*time.Millisecond) {
		fd, err := openFile(path, flag)
		if err != nil || timeout == unlocked || tryLock(fd, flag != os.O_RDONLY) && isAt(fd, path) {
			return fd, err
		}
		release(fd)
		if time.Now().After(deadline) {
			return nil, &fs.PathError{Op: "lock", Path: path, Err: errLocked}
		}
		time.Sleep(pause)
	}
}

func isAt(fd *os.File, path string) bool {
	opened, err := fd.Stat()
	if err != nil {
		return false
	}
	current, err := os.Stat(path)
	return err == nil && os.SameFile(opened, current)
}

// release unlocks before it closes, since a child being started may hold a copy of the descriptor.
func release(fd *os.File) {
	unlock(fd)
	_ = fd.Close() // failures have shown at the write or the sync
}

func (v *view) close() { release(v.fd) }

// continues reports whether the file has done nothing but grow since it ended at p.
func (v *view) continues(p position) bool {
	if p.size == 0 {
		return true
	}
	if v.size < p.size || !os.SameFile(v.info, p.info) {
		return false
	}
	n := int64(len(p.tail))
	tail, err := readAt(v.fd, p.size-n, n)
	return err == nil && bytes.Equal(tail, p.tail)
}

// scanner returns a scanner of what follows the given offset.
func (v *view) scanner(from int64) (*scanner, error) {
	from = max(from, int64(v.mark))
	if v.encoding != textfile.UTF8 {
		from = min(from+from%2, v.size)
	}
	text, err := v.text(io.NewSectionReader(v.content, from, v.size-from))
	return newScanner(text, v.size-from, v.format, from == int64(v.mark)), err
}

// read passes each entry and update after the given offset to found, and counts the entries.
func (v *view) read(from int64, found func(entry)) (n int, err error) {
	s, err := v.scanner(from)
	if err != nil {
		return 0, err
	}
	for s.scan() {
		if s.isEntry {
			n++
		}
		if s.isEntry || s.entry.isUpdate {
			found(s.entry)
		}
	}
	v.legacy = s.legacy
	return n, s.err
}

// updated returns a scanner of the whole file that gives each entry as its last update has left it.
func (v *view) updated() (*scanner, error) {
	updates := map[string]metadata{}
	_, err := v.read(0, func(e entry) {
		if id := e.meta.id(); e.isUpdate && id != "" {
			updates[id] = e.meta
		}
	})
	if err != nil {
		return nil, err
	}
	s, err := v.scanner(0)
	s.updates = updates
	return s, err
}

// each passes every entry to found, with its index and its updates.
func (v *view) each(found func(i int, e entry)) error {
	s, err := v.updated()
	if err != nil {
		return err
	}
	for i := 0; s.scan(); {
		if s.isEntry {
			found(i, s.entry)
			i++
		}
	}
	return s.err
}

// append adds e in one write, so that a process that is killed leaves no half of it.
func (v *view) append(e entry) error {
	n, err := v.fd.Write(v.addition(e, v.size, v.head, v.tail))
	if err != nil {
		// Take back what a full disk let through, unless a writer with no lock has been here too.
		info, statErr := v.fd.Stat()
		if statErr == nil && n > 0 && info.Size() == v.size+int64(n) {
			_ = os.Truncate(v.fd.Name(), v.size) // the next append ends the line if this fails
		}
		return err
	}
	v.position, err = positionOf(v.fd)
	return err
}
