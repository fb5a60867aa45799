//go:build unix && !aix

package history

import (
	"errors"
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

func openFile(path string, flag int) (*os.File, error) { return os.OpenFile(path, flag, 0o600) }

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
	if stat, ok := from.Sys().(*syscall.Stat_t); ok && fd.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = fd.Chown(-1, int(stat.Gid))
	}
}
