package history

import (
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"

	"golang.org/x/sys/windows"
)

// openFile differs from os.OpenFile in letting the file be replaced while it is open and locked.
func openFile(path string, flag int) (*os.File, error) {
	access, disposition := uint32(windows.GENERIC_READ), uint32(windows.OPEN_EXISTING)
	if flag&os.O_APPEND != 0 {
		access |= windows.FILE_APPEND_DATA
	} else if flag&os.O_RDWR != 0 {
		access |= windows.GENERIC_WRITE
	}
	if flag&os.O_CREATE != 0 {
		disposition = windows.OPEN_ALWAYS
	}
	const share = windows.FILE_SHARE_READ | windows.FILE_SHARE_WRITE | windows.FILE_SHARE_DELETE
	var handle windows.Handle
	name, err := windows.UTF16PtrFromString(path)
	if err == nil {
		handle, err = windows.CreateFile(name, access, share, nil, disposition, windows.FILE_ATTRIBUTE_NORMAL, 0)
	}
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: path, Err: err}
	}
	return os.NewFile(uintptr(handle), path), nil
}

// lockedByte lies far beyond the end of the file, since Windows lets no one read a locked range.
func lockedByte() *windows.Overlapped { return &windows.Overlapped{OffsetHigh: math.MaxInt32} }

// tryLock reports false if someone else holds the lock. A file system with no locks is used without.
func tryLock(fd *os.File, exclusive bool) bool {
	how := uint32(windows.LOCKFILE_FAIL_IMMEDIATELY)
	if exclusive {
		how |= windows.LOCKFILE_EXCLUSIVE_LOCK
	}
	err := windows.LockFileEx(windows.Handle(fd.Fd()), how, 0, 1, 0, lockedByte())
	return !errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}

func unlock(fd *os.File) { _ = windows.UnlockFileEx(windows.Handle(fd.Fd()), 0, 1, 0, lockedByte()) }

// replace goes through os.Root, whose Rename, unlike os.Rename, can replace a file that is open.
func replace(temp, target string) error {
	dir, err := os.OpenRoot(filepath.Dir(target))
	if err != nil {
		return err
	}
	return errors.Join(dir.Rename(filepath.Base(temp), filepath.Base(target)), dir.Close())
}

func copyOwner(*os.File, fs.FileInfo) {}
