package history_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/readline/readline/history"
)

func TestOpenErrors(t *testing.T) {
	_, err := history.Open(t.TempDir())
	wantError(t, err, "is a directory")
	_, err = history.Open("")
	wantError(t, err, "the path is empty")
}

func TestNullDeviceKeepsEntriesInMemory(t *testing.T) {
	h := add(t, open(t, os.DevNull, history.Options{Limit: 1}), "a", "b")
	wantEntries(t, h, "b")
	check(t, h.Close())
}

func TestOnlyAddCreatesTheFile(t *testing.T) {
	path := newPath(t)
	h := open(t, path, history.Options{Shared: true, Limit: 1})
	check(t, errors.Join(h.Sync(), h.Clear(), h.Close()))
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("Stat: %v", err)
	}
}

func TestFailedAddKeepsTheEntry(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "history")
	h := open(t, path, history.Options{Shared: true})
	if err := h.Add("unsaved"); !errors.Is(err, fs.ErrNotExist) {
		t.Fatalf("Add: %v", err)
	}
	check(t, os.Mkdir(filepath.Dir(path), 0o700))
	write(t, path, "a\n")
	check(t, h.Sync())
	write(t, path, "rewritten\n")
	check(t, h.Sync())
	wantEntries(t, h, "rewritten", "unsaved")
}

func TestRefusedEntriesAreSavedOnceTheFileTakesThem(t *testing.T) {
	for _, later := range [][]string{nil, {"d", "e"}} {
		path := filepath.Join(t.TempDir(), "missing", "history")
		h := open(t, path, history.Options{})
		for _, entry := range []string{"a", "deleted", "c"} {
			wantError(t, h.Add(entry), "history: add")
		}
		check(t, h.Delete(1))
		check(t, os.Mkdir(filepath.Dir(path), 0o700))
		check(t, add(t, h, later...).Close())
		want := append([]string{"a", "c"}, later...)
		wantEntries(t, h, want...)
		wantSaved(t, path, want...)
	}
}

func TestRelativePathSurvivesChdir(t *testing.T) {
	path := newPath(t)
	t.Chdir(filepath.Dir(path))
	h := open(t, "history", history.Options{})
	t.Chdir(t.TempDir())
	add(t, h, "a")
	wantContent(t, path, "a\n")
}

func TestAfterClose(t *testing.T) {
	path := fileWith(t, "a\n")
	h := open(t, path, history.Options{Shared: true})
	check(t, errors.Join(h.Close(), h.Close(), h.Sync()))
	for _, err := range []error{h.Add("b"), h.Delete(0), h.Clear()} {
		if !errors.Is(err, fs.ErrClosed) {
			t.Errorf("error = %v, want ErrClosed", err)
		}
	}
	wantEntries(t, h, "a", "b")
	wantContent(t, path, "a\n")
}

func TestAddDuringTheLoad(t *testing.T) {
	const n = 100_000
	for _, opts := range []history.Options{{}, {Shared: true}, {Limit: n}, {SkipRepeats: true}} {
		path := fileWith(t, strings.Repeat("old\n", n))
		h, err := history.OpenWith(path, opts)
		check(t, err)
		add(t, h, "old", "new")
		<-h.Loaded()
		check(t, errors.Join(h.Sync(), h.Close()))
		want := n + 2
		if opts.Limit > 0 {
			want = n
		} else if opts.SkipRepeats {
			want = n + 1
		}
		if h.Len() != want || h.At(want-1) != "new" {
			t.Errorf("%+v: %d entries, the last %q", opts, h.Len(), h.At(h.Len()-1))
		}
		wantSaved(t, path, entriesOf(h)...)
	}
}

func TestLimitBoundsTheFile(t *testing.T) {
	path := newPath(t)
	h := open(t, path, history.Options{Limit: 50})
	var all []string
	for i := range 125 {
		all = append(all, strconv.Itoa(i))
		add(t, h, all[i])
		if n := strings.Count(read(t, path), "\n"); n < min(i+1, 50) || n > 55 {
			t.Fatalf("%d lines after %d entries", n, i+1)
		}
	}
	check(t, h.Close())
	wantSaved(t, path, all[75:]...)
}

func TestLimitCountsOthersEntries(t *testing.T) {
	path := newPath(t)
	a, b := open(t, path, history.Options{Limit: 3}), open(t, path, history.Options{Limit: 3})
	for _, n := range []string{"1", "2", "3"} {
		add(t, a, "a"+n)
		add(t, b, "b"+n)
	}
	wantContent(t, path, "b2\na3\nb3\n")
	wantEntries(t, a, "a1", "a2", "a3")
}

func TestDeleteTakesOneCopyAndKeepsOthersEntries(t *testing.T) {
	path := fileWith(t, "x\na\nx\nb\nx\n")
	h := open(t, path, history.Options{})
	add(t, open(t, path, history.Options{}), "other")
	check(t, h.Delete(2))
	wantEntries(t, h, "x", "a", "b", "x")
	wantContent(t, path, "x\na\nb\nx\nother\n")
}

func TestRewriteRemovesWhatACrashLeft(t *testing.T) {
	path := fileWith(t, "secret\n")
	write(t, path+".readline-tmp", "secret\n")
	check(t, open(t, path, history.Options{}).Clear())
	wantContent(t, path, "")
	if files, err := os.ReadDir(filepath.Dir(path)); err != nil || len(files) != 1 {
		t.Errorf("the directory holds %v, %v", files, err)
	}
}

func TestFailedTrimLosesNothing(t *testing.T) {
	path := fileWith(t, "a\n")
	check(t, os.MkdirAll(filepath.Join(path+".readline-tmp", "obstacle"), 0o700))
	h := open(t, path, history.Options{Limit: 1})
	wantError(t, h.Add("b"), "cannot trim")
	wantError(t, h.Delete(0), ".readline-tmp")
	wantError(t, h.Close(), "cannot trim")
	wantEntries(t, h, "b")
	wantContent(t, path, "a\nb\n")
}

func TestShared(t *testing.T) {
	eachSample(t, func(t *testing.T, content, _ string, s saving) {
		path := fileWith(t, s.mark+s.encode(content))
		a, b := open(t, path, history.Options{Shared: true}), open(t, path, history.Options{Shared: true})
		alone := open(t, path, history.Options{})
		old := sampleEntries

		add(t, a, "a\n1")
		check(t, errors.Join(b.Sync(), b.Sync(), alone.Sync()))
		wantEntries(t, b, old[0], old[1], old[2], "a\n1")
		wantEntries(t, alone, old...)

		add(t, b, "b")
		wantEntries(t, add(t, a, "a2"), old[0], old[1], old[2], "a\n1", "b", "a2")

		check(t, b.Delete(0))
		add(t, a, "a3")
		check(t, errors.Join(a.Sync(), b.Sync()))
		wantEntries(t, a, old[1], old[2], "a\n1", "b", "a2", "a3")
		wantEntries(t, b, old[1], old[2], "a\n1", "a2", "a3", "b")

		check(t, errors.Join(a.Clear(), b.Sync()))
		wantEntries(t, b)
	})
}

func TestSyncKeepsOwnLastEntryNewest(t *testing.T) {
	path, opts := fileWith(t, "doomed\n"), history.Options{Shared: true}
	a, b := add(t, open(t, path, opts), "a1"), open(t, path, opts)
	add(t, b, "b1", "b2")
	check(t, a.Sync())
	wantEntries(t, a, "doomed", "b1", "b2", "a1")
	check(t, errors.Join(b.Forget("doomed"), a.Sync()))
	wantEntries(t, a, "b1", "b2", "a1")
	if line, err := a.Expand("!!"); line != "a1" {
		t.Errorf("!! is %q, %v", line, err)
	}
	wantSaved(t, path, "a1", "b1", "b2")
	check(t, errors.Join(b.Forget("a1"), a.Sync()))
	wantEntries(t, a, "b1", "b2")
	check(t, errors.Join(a.Add("b1"), a.Delete(2), a.Sync()))
	wantEntries(t, a, "b1", "b2")
}

func TestSharedFileRewrittenInPlace(t *testing.T) {
	path := fileWith(t, "one\n")
	h := open(t, path, history.Options{Shared: true})
	write(t, path, "two\nthree\n")
	check(t, h.Sync())
	wantEntries(t, h, "two", "three")
	check(t, os.Remove(path))
	check(t, h.Sync())
	wantEntries(t, h, "two", "three")
}

func TestWarningComesOnce(t *testing.T) {
	h := open(t, fileWith(t, "caf\xe9\n"), history.Options{})
	wantError(t, h.TakeWarning(), "not UTF-8")
	check(t, h.TakeWarning())
	check(t, open(t, fileWith(t, "café\n"), history.Options{}).TakeWarning())
}
