package history_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/readline/readline/history"
)

func TestForgetTakesEveryCopyWhoeverWroteIt(t *testing.T) {
	eachSample(t, func(t *testing.T, content, _ string, s saving) {
		path := fileWith(t, s.mark+s.encode(content))
		h := add(t, open(t, path, history.Options{}), "x", "x y", "x")
		add(t, open(t, path, history.Options{}), "x", "other")
		check(t, h.Forget("x"))
		wantEntries(t, h, append(slices.Clone(sampleEntries), "x y")...)
		wantSaved(t, path, append(slices.Clone(sampleEntries), "x y", "other")...)
	})
}

func TestForgetLeavesNoTraceOfARecord(t *testing.T) {
	path := fileWith(t, "kept\n")
	h := open(t, path, withRecords)
	check(t, errors.Join(h.AddRecord(history.Record{Text: "a", Labels: inDatabase("secret")}), h.Finish("a", os.ErrInvalid)))
	check(t, h.ForgetFunc(func(r history.Record) bool { return r.Outcome == history.Failed }))
	wantEntries(t, h, "kept")
	wantContent(t, path, "kept\n")
}

func TestForgetTakesNoNeighbourAtTheLimit(t *testing.T) {
	const n = 200
	h := history.NewWith(history.Options{Limit: n})
	add(t, h, slices.Repeat([]string{"filler", "secret"}, n/2)...)
	var want []string
	for i := range n / 2 {
		want = append(want, strconv.Itoa(i))
	}
	var adding sync.WaitGroup
	adding.Go(func() { add(t, h, want...) })
	check(t, h.Forget("secret"))
	adding.Wait()
	if got := slices.DeleteFunc(entriesOf(h), func(e string) bool { return e == "filler" }); !slices.Equal(got, want) {
		t.Errorf("entries: %q", got)
	}
}

type countingStore struct {
	fullStore
	rewrites int
}

func (s *countingStore) Replace(entries []string) error {
	s.rewrites++
	return s.fullStore.Replace(entries)
}

func TestForgetRewritesOnceOrNotAtAll(t *testing.T) {
	s := &countingStore{}
	s.entries = append(slices.Repeat([]string{"x"}, 5000), "a")
	h := history.From(s, history.Options{})
	check(t, errors.Join(h.Forget("x"), h.Forget("x")))
	if s.rewrites != 1 || !slices.Equal(s.entries, []string{"a"}) {
		t.Errorf("%d rewrites left %d entries", s.rewrites, len(s.entries))
	}
}

func TestAFailedForgetChangesNothing(t *testing.T) {
	path := fileWith(t, "a\n")
	check(t, os.MkdirAll(filepath.Join(path+".readline-tmp", "obstacle"), 0o700))
	h := open(t, path, history.Options{})
	check(t, h.Forget("absent"))
	wantError(t, h.Forget("a"), "history: forget")
	wantEntries(t, h, "a")
}

func TestAForgottenEntryIsNotSavedLater(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "history")
	h := open(t, path, history.Options{})
	wantError(t, errors.Join(h.Add("secret"), h.Add("a")), "history: add")
	check(t, errors.Join(h.Forget("secret"), os.Mkdir(filepath.Dir(path), 0o700), h.Close()))
	wantContent(t, path, "a\n")
}

func TestEntriesNeverBecomeASignature(t *testing.T) {
	for _, pair := range [][]string{{"- cmd: ls", "  when: 1700000000"}, {"# 2024-01-02 03:04:05", "+1"}} {
		path := newPath(t)
		add(t, open(t, path, history.Options{}), pair...)
		wantSaved(t, path, pair...)

		path = newPath(t)
		h := add(t, open(t, path, history.Options{}), "x", pair[0], pair[1])
		wantContent(t, path, "x\n"+strings.Join(pair, "\n")+"\n")
		check(t, h.Forget("x"))
		wantSaved(t, path, pair...)
	}
}
