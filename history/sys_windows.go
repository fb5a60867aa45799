package history

import (
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"time"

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
	return lockByte(fd, exclusive) && (!exclusive || !isBeingReplaced(fd.Name()))
}

func lockByte(fd *os.File, exclusive bool) bool {
	how := uint32(windows.LOCKFILE_FAIL_IMMEDIATELY)
	if exclusive {
		how |= windows.LOCKFILE_EXCLUSIVE_LOCK
	}
	err := windows.LockFileEx(windows.Handle(fd.Fd()), how, 0, 1, 0, lockedByte())
	return !errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}

func unlock(fd *os.File) { _ = windows.UnlockFileEx(windows.Handle(fd.Fd()), 0, 1, 0, lockedByte()) }

// replace puts temp in place of target, which is open and locked as held.
func replace(temp, target string, held *os.File) error {
	// os.Root's Rename, unlike os.Rename, can replace a file that is open, if the file system can.
	dir, err := os.OpenRoot(filepath.Dir(target))
	if err == nil {
		err = dir.Rename(filepath.Base(temp), filepath.Base(target))
		_ = dir.Close()
		if err == nil {
			return nil
		}
	}
	return replaceClosed(temp, target, held)
}

// replaceClosed is for where only a file that no one has open can be replaced, as under Wine 8.
// Closing held gives up its lock, so a lock on temp keeps writers out meanwhile.
func replaceClosed(temp, target string, held *os.File) error {
	const timeout = 500 * time.Millisecond // for others to close the file
	guard, err := openLocked(temp, os.O_RDONLY, timeout)
	if err != nil {
		return err
	}
	defer release(guard)
	release(held)
	for deadline := time.Now().Add(timeout); ; time.Sleep(time.Millisecond) {
		err := os.Rename(temp, target)
		if err == nil || time.Now().After(deadline) {
			return err
		}
	}
}

// isBeingReplaced reports whether replaceClosed is at work on the file at path.
func isBeingReplaced(path string) bool {
	target, err := filepath.EvalSymlinks(path)
	if err == nil {
		path = target
	}
	guard, err := openFile(path+tempSuffix, os.O_RDONLY)
	if err != nil {
		return false
	}
	defer release(guard)
	return !lockByte(guard, true)
}

func copyOwner(*os.File, fs.FileInfo) {}
