//go:build (!unix && !windows) || aix

package history

import (
	"io/fs"
	"os"
)

// These systems have no lock that belongs to an open file, so only appending is safe to share.

func openFile(path string, flag int) (*os.File, error) { return os.OpenFile(path, flag, 0o600) }

func tryLock(*os.File, bool) bool { return true }

func unlock(*os.File) {}

func replace(temp, target string, _ *os.File) error { return os.Rename(temp, target) }

func copyOwner(*os.File, fs.FileInfo) {}
