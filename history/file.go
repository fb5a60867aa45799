package history

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// errTrim marks a failure that came after the entry was saved.
var errTrim = errors.New("cannot trim the file")

// Open returns the history kept in the file at path, in any format that the package knows.
//
// It returns at once and loads the entries in the background. It fails only if the file exists
// and cannot be read. A missing file is created by the first Add, with mode 0600; its directory
// must exist by then, and if root creates it, it belongs to the directory's owner. The path
// [os.DevNull] gives a history in memory.
func Open(path string) (*History, error) { return OpenWith(path, Options{}) }

// OpenWith is [Open] with options.
func OpenWith(path string, opts Options) (*History, error) {
	switch path {
	case os.DevNull:
		return NewWith(opts), nil
	case "":
		return nil, errors.New("history: open: the path is empty")
	}
	path, err := absolute(path)
	if err != nil {
		return nil, wrap("open", err)
	}
	f := &file{path: path, limit: opts.Limit, shared: opts.Shared}
	f.unsigned, f.format, err = opts.Format.formats(filepath.Base(path))
	if err != nil {
		return nil, wrap("open", err)
	}
	h := NewWith(opts)
	h.backend = f
	v, err := f.open(os.O_RDONLY, readPatience)
	if errors.Is(err, errLocked) {
		v, err = f.open(os.O_RDONLY, unlocked) // at worst, an entry being written is read in part
	}
	if errors.Is(err, fs.ErrNotExist) {
		return h, nil
	} else if err != nil {
		return nil, wrap("open", err)
	}
	f.seen = v.position
	h.startLoad(func() (*list, error) {
		loaded := &list{limit: opts.Limit}
		n, err := v.read(0, loaded.push)
		v.close()
		if v.legacy {
			h.mu.Lock()
			h.warning = fmt.Errorf("history: %s has entries that are not UTF-8, perhaps Windows-1252; they keep their bytes", path)
			h.mu.Unlock()
		}
		h.changing.Lock()
		defer h.changing.Unlock()
		f.count += n
		f.stale = f.stale || err != nil
		return loaded, err
	})
	return h, nil
}

// absolute keeps path good when the process changes directory.
func absolute(path string) (string, error) {
	if filepath.IsAbs(path) {
		return path, nil // uncleaned, since "link/.." is not "."
	}
	return filepath.Abs(path)
}

// A file is the backend for a history file. It holds nothing open between operations, as others
// may replace the file at any time.
type file struct {
	path     string
	limit    int
	shared   bool
	unsigned format // that of content with no signature
	format   format // the last one seen, for when the file is empty

	seen     position // how far the file has been read or written
	count    int      // entries up to there, or more; it only decides when to try trimming
	stale    bool     // memory may differ from the file by more than the entries after seen
	appended bool
	stuck    bool // the last wait for the write lock was in vain
}

func (*file) isFile() bool { return true }

// openToWrite waits long for the lock only once, so that a suspended holder does not delay every line.
func (f *file) openToWrite(flag int) (*view, error) {
	patience := writePatience
	if f.stuck {
		patience = readPatience
	}
	v, err := f.open(os.O_RDWR|flag, patience)
	f.stuck = errors.Is(err, errLocked)
	return v, err
}

func (f *file) append(entry string, others func([]byte)) error {
	v, err := f.openToWrite(os.O_APPEND | os.O_CREATE)
	if err != nil {
		return err
	}
	defer v.close()
	if err := f.catchUp(v, others); err != nil {
		return err
	}
	if err := v.append(entry, time.Now()); err != nil {
		return err
	}
	f.seen, f.count, f.appended = v.position, f.count+1, true
	if f.limit > 0 && f.count-f.limit > f.limit/10 {
		return f.trim(v)
	}
	return nil
}

// catchUp accounts for what others have done to the file since it was last seen.
func (f *file) catchUp(v *view, others func([]byte)) (err error) {
	if !f.shared && f.limit <= 0 {
		return nil
	}
	from := f.seen.size
	if !v.continues(f.seen) {
		from, f.count, f.stale = 0, 0, true
	}
	if f.stale || !f.shared {
		others = func([]byte) {}
	}
	var n int
	if f.limit > 0 || !f.stale {
		n, err = v.read(from, others)
	}
	f.seen, f.count, f.stale = v.position, f.count+n, f.stale || err != nil
	return err
}

func (f *file) refresh(others func([]byte)) (*list, error) {
	info, err := os.Stat(f.path)
	if err == nil && !f.stale && f.seen.unchanged(info) {
		return nil, nil
	}
	v, err := f.open(os.O_RDONLY, readPatience)
	// A file that is gone may be on its way back, as when an editor saves it.
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, errLocked) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	defer v.close()
	if !f.stale && v.continues(f.seen) {
		return nil, f.catchUp(v, others)
	}
	whole := &list{limit: f.limit}
	f.count, err = v.read(0, whole.push)
	f.seen, f.stale = v.position, err != nil
	return whole, err
}

// change calls do with the file locked for writing, if there is a file.
func (f *file) change(do func(*view) error) error {
	v, err := f.openToWrite(0)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	defer v.close()
	return do(v)
}

func (f *file) remove(entry string, later int) error {
	return f.change(func(v *view) error {
		var copies []int
		total := 0
		_, err := v.read(0, func(e []byte) {
			if string(e) == entry {
				copies = append(copies, total)
			}
			total++
		})
		if err != nil || later >= len(copies) {
			return err
		}
		doomed := copies[len(copies)-1-later]
		f.stale = f.stale || v.size != f.seen.size || !v.continues(f.seen)
		return f.rewrite(v, func(i int) bool { return i != doomed })
	})
}

func (f *file) clear() error {
	return f.change(func(v *view) error { return f.rewrite(v, func(int) bool { return false }) })
}

// trim drops the entries beyond the limit.
func (f *file) trim(v *view) error {
	total, err := v.read(0, func([]byte) {})
	f.count = total
	if err == nil && total > f.limit {
		err = f.rewrite(v, func(i int) bool { return i >= total-f.limit })
	}
	if err != nil {
		return fmt.Errorf("%w: %w", errTrim, err)
	}
	return nil
}

func (f *file) close() error {
	if f.limit <= 0 || f.count <= f.limit {
		return nil
	}
	err := f.change(f.trim)
	if !f.appended {
		return nil // only reading a file, which may be read-only, is no failure
	}
	return err
}
