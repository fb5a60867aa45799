package history_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/readline/readline/history"
)

func TestOptions(t *testing.T) {
	given := []string{"a", "a", "", " b", "key=secret", "a"}
	for name, c := range map[string]struct {
		opts history.Options
		want []string
	}{
		"zero":           {history.Options{}, given},
		"negative limit": {history.Options{Limit: -1}, given},
		"largest limit":  {history.Options{Limit: math.MaxInt}, given},
		"limit":          {history.Options{Limit: 2}, []string{"key=secret", "a"}},
		"repeats":        {history.Options{SkipRepeats: true}, given[1:]},
		"leading space":  {history.Options{SkipLeadingSpace: true}, []string{"a", "a", "", "key=secret", "a"}},
		"filter": {
			history.Options{Filter: func(entry string) bool { return !strings.Contains(entry, "secret") }},
			[]string{"a", "a", "", " b", "a"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			wantEntries(t, add(t, history.NewWith(c.opts), given...), c.want...)
			path := newPath(t)
			wantEntries(t, add(t, open(t, path, c.opts), given...), c.want...)
			wantSaved(t, path, c.want...)
		})
	}
}

func TestZeroHistory(t *testing.T) {
	var h history.History
	<-h.Loaded()
	wantEntries(t, add(t, &h, "a"), "a")
	check(t, h.Sync())
	check(t, h.Close())
}

func TestOutOfRange(t *testing.T) {
	h := add(t, history.New(), "a")
	for _, i := range []int{math.MinInt, -1, 1, math.MaxInt} {
		if got := h.At(i); got != "" {
			t.Errorf("At(%d) = %q", i, got)
		}
		wantError(t, h.Delete(i), "no entry "+strconv.Itoa(i))
	}
	wantEntries(t, h, "a")
}

func TestAllIsASnapshot(t *testing.T) {
	h := add(t, history.NewWith(history.Options{Limit: 3}), "a", "b", "c")
	var seen []string
	for i, entry := range h.All() {
		seen = append(seen, strconv.Itoa(i)+entry)
		check(t, h.Delete(1))
		add(t, h, "x", "y")
	}
	if want := []string{"0a", "1b", "2c"}; !slices.Equal(seen, want) {
		t.Errorf("saw %q, want %q", seen, want)
	}
}

func TestBehavesAsASlice(t *testing.T) {
	// Some entries fill or outgrow a block.
	sizes := rapid.SampledFrom([]int{0, 0, 1, 5, 30_000, 65_533, 65_534, 65_535, 65_536, 70_000})
	rapid.Check(t, func(t *rapid.T) {
		limit := rapid.IntRange(0, 8).Draw(t, "limit")
		h := history.NewWith(history.Options{Limit: limit})
		var want []string
		t.Repeat(map[string]func(*rapid.T){
			"add": func(t *rapid.T) {
				for range rapid.IntRange(1, 3).Draw(t, "count") {
					entry := strings.Repeat(rapid.StringMatching(`[a-z\n]`).Draw(t, "byte"), sizes.Draw(t, "size"))
					add(t, h, entry)
					want = append(want, entry)
					if limit > 0 && len(want) > limit {
						want = want[1:]
					}
				}
			},
			"delete": func(t *rapid.T) {
				if len(want) > 0 {
					i := rapid.IntRange(0, len(want)-1).Draw(t, "i")
					check(t, h.Delete(i))
					want = slices.Delete(want, i, i+1)
				}
			},
			"": func(t *rapid.T) {
				wantEntries(t, h, want...)
				for i, entry := range want {
					if h.At(i) != entry {
						t.Fatalf("At(%d) differs", i)
					}
				}
			},
		})
	})
}

func TestConcurrentUse(t *testing.T) {
	path := fileWith(t, "first\n")
	h, err := history.OpenWith(path, history.Options{Shared: true, Limit: 20})
	check(t, err)
	var wg sync.WaitGroup
	for g := range 4 {
		wg.Go(func() {
			for i := range 30 {
				errs := []error{h.Add(strconv.Itoa(g*100 + i)), h.Sync()}
				h.Search(history.Query{Text: "1", Backward: true}, h.Len())
				_, err := h.Expand("!!")
				if i%10 == 9 {
					errs = append(errs, h.Delete(0), h.Add("refill"))
				}
				for _, err := range append(errs, err) {
					if err != nil {
						t.Error(err)
					}
				}
			}
		})
	}
	wg.Wait()
	check(t, h.Close())
	wantSaved(t, path, entriesOf(h)...)
}
