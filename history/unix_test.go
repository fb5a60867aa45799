//go:build linux || darwin || freebsd

package history_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline/history"
)

const nobody = 65534

// restrict takes from a child process what its role must do without.
func restrict(role string) error {
	switch {
	case strings.HasPrefix(role, "full disk"):
		return syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 8, Max: 8})
	case role == "unprivileged" && os.Getuid() == 0:
		return syscall.Setuid(nobody)
	}
	return nil
}

func wantOutput(t *testing.T, role, path, want string) {
	t.Helper()
	out, err := child(t, role, path, "a new entry").Output()
	check(t, err)
	if got := strings.ReplaceAll(string(out), path, "PATH"); got != want {
		t.Errorf("the child printed %q, want %q", got, want)
	}
}

func TestFullDisk(t *testing.T) {
	path := fileWith(t, "old\n")
	wantOutput(t, "full disk", path, "history: add: write PATH: file too large\n[old a new entry] <nil>\n")
	wantContent(t, path, "old\n")
}

func TestAShortEntryDoesNotOvertakeARefusedOne(t *testing.T) {
	path := fileWith(t, "old\n")
	const refusal = "history: add: write PATH: file too large\n"
	wantOutput(t, "full disk, then short", path, refusal+refusal)
	wantContent(t, path, "old\n")
}

func TestPermissions(t *testing.T) {
	path := fileWith(t, "old\n")
	check(t, os.Chmod(filepath.Dir(path), 0o755))
	check(t, os.Chmod(filepath.Dir(filepath.Dir(path)), 0o755))
	check(t, os.Chmod(path, 0o444))
	wantOutput(t, "unprivileged", path, "history: add: open PATH: permission denied\n[old a new entry] <nil>\n")
	check(t, os.Chmod(path, 0))
	wantOutput(t, "unprivileged", path, "history: open: open PATH: permission denied\n")
}

func stat(t *testing.T, path string) fs.FileInfo {
	t.Helper()
	info, err := os.Lstat(path)
	check(t, err)
	return info
}

func TestNewFileIsPrivate(t *testing.T) {
	path := newPath(t)
	add(t, open(t, path, history.Options{}), "a")
	if mode := stat(t, path).Mode(); mode != 0o600 {
		t.Errorf("mode = %v", mode)
	}
}

func TestTrimKeepsSymlinkModeAndOwner(t *testing.T) {
	target, link := newPath(t), newPath(t)
	check(t, os.Symlink(target, link))
	h := add(t, open(t, link, history.Options{Limit: 1}), "a")
	check(t, os.Chmod(target, 0o640))
	owner := os.Getuid()
	if owner == 0 {
		owner = nobody
		check(t, os.Chown(target, owner, -1))
	}
	add(t, h, "b")
	wantContent(t, target, "b\n")
	info := stat(t, target)
	if uid := int(info.Sys().(*syscall.Stat_t).Uid); info.Mode() != 0o640 || uid != owner {
		t.Errorf("the target has mode %v and owner %d", info.Mode(), uid)
	}
	if stat(t, link).Mode()&fs.ModeSymlink == 0 {
		t.Error("the link was replaced")
	}
}

func TestPipeIsRefused(t *testing.T) {
	path := newPath(t)
	check(t, syscall.Mkfifo(path, 0o600))
	_, err := history.Open(path)
	wantError(t, err, "not a regular file")
}

func TestStuckLockDoesNotStopEditing(t *testing.T) {
	path := fileWith(t, "old\n")
	holder, err := os.Open(path)
	check(t, err)
	check(t, syscall.Flock(int(holder.Fd()), syscall.LOCK_EX))
	synctest.Test(t, func(t *testing.T) {
		h := open(t, path, history.Options{Shared: true})
		write(t, path, "old\nother\n")
		check(t, h.Sync())
		wantError(t, h.Add("new"), "locked by another process")
		start := time.Now() // on synctest's clock
		wantError(t, h.Add("newer"), "locked by another process")
		if waited := time.Since(start); waited > time.Second {
			t.Errorf("the second Add waited %v too", waited)
		}
		wantEntries(t, h, "old", "new", "newer")
		check(t, holder.Close())
		check(t, h.Sync())
		wantEntries(t, h, "old", "new", "other", "newer")
		check(t, h.Close())
		wantContent(t, path, "old\nother\nnew\nnewer\n")
	})
}

func TestAFileThatRootCreatesBelongsToItsDirectorysOwner(t *testing.T) {
	if os.Geteuid() != 0 {
		t.Skip("needs root")
	}
	owner := func(path string) uint32 {
		info, err := os.Stat(path)
		check(t, err)
		return info.Sys().(*syscall.Stat_t).Uid
	}
	home, shared := t.TempDir(), t.TempDir()
	existing, behindLink := filepath.Join(home, "existing"), newPath(t)
	write(t, existing, "")
	check(t, os.Symlink(behindLink, filepath.Join(home, "link")))
	check(t, os.Chown(home, nobody, nobody))
	check(t, os.Chown(shared, nobody, nobody))
	check(t, os.Chmod(shared, 0o777))
	for path, want := range map[string]uint32{
		filepath.Join(home, "new"): nobody, existing: 0, filepath.Join(home, "link"): 0, filepath.Join(shared, "new"): 0,
	} {
		add(t, open(t, path, history.Options{}), "a")
		if got := owner(path); got != want {
			t.Errorf("%s belongs to %d, want %d", path, got, want)
		}
	}
}
