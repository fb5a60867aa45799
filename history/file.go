package history

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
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
	v, err := f.openToRead()
	if errors.Is(err, fs.ErrNotExist) {
		return h, nil
	} else if err != nil {
		return nil, wrap("open", err)
	}
	f.seen = v.position
	h.startLoad(func() (*list, error) {
		loaded := &list{limit: opts.Limit, private: true}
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

func (f *file) keepsTimes() bool { return f.format.hasTimes() }

// openToRead does without the lock if another process keeps it.
func (f *file) openToRead() (*view, error) {
	v, err := f.open(os.O_RDONLY, readTimeout)
	if errors.Is(err, errLocked) {
		v, err = f.open(os.O_RDONLY, unlocked) // at worst, an entry being written is read in part
	}
	return v, err
}

// openToWrite waits long for the lock only once, so that a suspended holder does not delay every line.
func (f *file) openToWrite(flag int) (*view, error) {
	timeout := writeTimeout
	if f.stuck {
		timeout = readTimeout
	}
	v, err := f.open(os.O_RDWR|flag, timeout)
	f.stuck = errors.Is(err, errLocked)
	return v, err
}

func (f *file) append(e entry, others func(entry)) error {
	v, err := f.openToWrite(os.O_APPEND | os.O_CREATE)
	if err != nil {
		return err
	}
	defer v.close()
	if err := f.catchUp(v, others); err != nil {
		return err
	}
	if err := v.append(e); err != nil {
		return err
	}
	f.seen, f.count, f.appended = v.position, f.count+1, true
	if f.limit > 0 && f.count-f.limit > f.limit/10 {
		return f.trim(v)
	}
	return nil
}

func (f *file) update(_, changed entry, others func(entry)) error {
	return f.change(os.O_APPEND, func(v *view) error {
		if v.format != plain {
			return fmt.Errorf("%w: %s is another program's file, whose format has no place for a record", errors.ErrUnsupported, f.path)
		}
		err := f.catchUp(v, others)
		if err == nil {
			err = v.append(changed)
		}
		if err == nil {
			f.seen = v.position
		}
		return err
	})
}

// catchUp accounts for what others have done to the file since it was last seen.
func (f *file) catchUp(v *view, others func(entry)) (err error) {
	if !f.shared && f.limit <= 0 {
		return nil
	}
	from := f.seen.size
	if !v.continues(f.seen) {
		from, f.count, f.stale = 0, 0, true
	}
	if f.stale || !f.shared {
		others = func(entry) {}
	}
	var n int
	if f.limit > 0 || !f.stale {
		n, err = v.read(from, others)
	}
	f.seen, f.count, f.stale = v.position, f.count+n, f.stale || err != nil
	return err
}

func (f *file) refresh(others func(entry)) (*list, error) {
	info, err := os.Stat(f.path)
	if err == nil && !f.stale && f.seen.unchanged(info) {
		return nil, nil
	}
	v, err := f.open(os.O_RDONLY, readTimeout)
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
	whole := &list{limit: f.limit, private: true}
	f.count, err = v.read(0, whole.push)
	f.seen, f.stale = v.position, err != nil
	return whole, err
}

// change calls do with the file locked for writing, if there is a file.
func (f *file) change(flag int, do func(*view) error) error {
	v, err := f.openToWrite(flag)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	defer v.close()
	return do(v)
}

func (f *file) remove(text string, later int) error {
	return f.change(0, func(v *view) error {
		var copies []int
		err := v.each(func(i int, e entry) {
			if string(e.text) == text {
				copies = append(copies, i)
			}
		})
		if err != nil || later >= len(copies) {
			return err
		}
		return f.drop(v, func(i int, _ entry) bool { return i == copies[len(copies)-1-later] })
	})
}

// forget looks before it writes, so that what a read-only file has refused can be forgotten.
func (f *file) forget(match func(entry) bool) error {
	v, err := f.openToRead()
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	found := false
	err = v.each(func(_ int, e entry) { found = found || match(e) })
	v.close()
	if err != nil || !found {
		return err
	}
	return f.change(0, func(v *view) error { return f.drop(v, func(_ int, e entry) bool { return match(e) }) })
}

// drop is rewrite for a file in which others may have added entries since it was last read.
func (f *file) drop(v *view, doomed func(i int, e entry) bool) error {
	f.stale = f.stale || v.size != f.seen.size || !v.continues(f.seen)
	return f.rewrite(v, doomed)
}

func (f *file) clear() error {
	return f.change(0, func(v *view) error { return f.rewrite(v, func(int, entry) bool { return true }) })
}

// trim drops the entries beyond the limit.
func (f *file) trim(v *view) error {
	total, err := v.read(0, func(entry) {})
	f.count = total
	if err == nil && total > f.limit {
		err = f.rewrite(v, func(i int, _ entry) bool { return i < total-f.limit })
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
	err := f.change(0, f.trim)
	if !f.appended {
		return nil // only reading a file, which may be read-only, is no failure
	}
	return err
}
