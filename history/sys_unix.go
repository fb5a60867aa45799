//go:build unix && !aix

package history

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"golang.org/x/sys/unix"
)

// openFile gives a file that root creates to the owner of its directory, who could otherwise never use it after
// one run under sudo. Only a file made by this very call is given away, and never one behind a link.
func openFile(path string, flag int) (*os.File, error) {
	if flag&os.O_CREATE == 0 || os.Geteuid() != 0 {
		return os.OpenFile(path, flag, 0o600)
	}
	fd, err := os.OpenFile(path, flag|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return os.OpenFile(path, flag, 0o600)
	} else if err != nil {
		return nil, err
	}
	dir, _ := filepath.Split(path) // uncleaned, since "link/.." is not "."
	// A directory that everyone may write to, such as /tmp, is no one's own.
	info, err := os.Stat(dir)
	if err == nil && info.Mode().Perm()&0o002 == 0 {
		copyOwner(fd, info)
	}
	return fd, nil
}

// tryLock reports false if someone else holds the lock. A file system with no locks is used without.
func tryLock(fd *os.File, exclusive bool) bool {
	how := unix.LOCK_SH
	if exclusive {
		how = unix.LOCK_EX
	}
	err := unix.Flock(int(fd.Fd()), how|unix.LOCK_NB)
	return !errors.Is(err, unix.EWOULDBLOCK) && !errors.Is(err, unix.EINTR)
}

func unlock(fd *os.File) { _ = unix.Flock(int(fd.Fd()), unix.LOCK_UN) }

func replace(temp, target string, _ *os.File) error { return os.Rename(temp, target) }

// copyOwner keeps a user's file theirs when it is trimmed under sudo. Others may not, and need not.
func copyOwner(fd *os.File, from fs.FileInfo) {
	stat, ok := from.Sys().(*syscall.Stat_t)
	if ok && fd.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = fd.Chown(-1, int(stat.Gid))
	}
}
