package history_test

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/readline/readline/history"
)

func TestSearch(t *testing.T) {
	h := add(t, history.New(), "make all", "ÉTÉ \u212a", "", "x\nmake", "remake", "\xff")
	type query = history.Query
	const none = -1
	for _, c := range []struct {
		q          query
		from, want int
	}{
		{query{Text: "make"}, 0, 0},
		{query{Text: "make"}, math.MinInt, 0},
		{query{Text: "make"}, 1, 3},
		{query{Text: "make"}, 6, none},
		{query{Text: "make", Backward: true}, math.MaxInt, 4},
		{query{Text: "make", Backward: true}, 2, 0},
		{query{Text: "make", Backward: true}, -1, none},
		{query{Text: "make", Backward: true, Prefix: true}, 5, 0},
		{query{Text: "MAKE"}, 0, none},
		{query{Text: "MAKE", IgnoreCase: true, Prefix: true}, 0, 0},
		{query{Text: "été k", IgnoreCase: true}, 0, 1},
		{query{Text: "\xfe", IgnoreCase: true}, 0, none},
		{query{Text: "\xff", IgnoreCase: true}, 0, 5},
		{query{Text: "\nmake"}, 0, 3},
		{query{Text: "make\nremake"}, 0, none},
		{query{}, 2, 2},
		{query{Prefix: true, Backward: true}, 9, 5},
	} {
		if got, ok := h.Search(c.q, c.from); ok != (c.want != none) || ok && got != c.want {
			t.Errorf("Search(%+v, %d) = %d, %v; want %d", c.q, c.from, got, ok, c.want)
		}
	}
	if _, ok := history.New().Search(query{Backward: true}, math.MaxInt); ok {
		t.Error("found something in an empty history")
	}
}

func TestSearchFindsEachOfManyEntries(t *testing.T) {
	const n, dropped = 12_000, 3_000
	h := history.NewWith(history.Options{Limit: n})
	entry := func(i int) string { return "Select " + strconv.Itoa(i) + ";" }
	for i := range n + dropped {
		add(t, h, entry(i))
	}
	for i := 0; i < n+dropped; i += 7 {
		q := history.Query{Text: entry(i), Prefix: i%2 == 0, IgnoreCase: i%5 == 0, Backward: i%3 == 0}
		from := 0
		if q.Backward {
			from = n
		}
		if got, ok := h.Search(q, from); ok != (i >= dropped) || ok && got != i-dropped {
			t.Fatalf("Search(%+v) = %d, %v", q, got, ok)
		}
	}
}

func TestSearchAgreesWithALoop(t *testing.T) {
	letters := rapid.SampledFrom([]rune("aaaabbAZz@[`{\nÉéİi"))
	rapid.Check(t, func(t *rapid.T) {
		entries := rapid.SliceOfN(rapid.StringOfN(letters, 0, 90, -1), 1, 40).Draw(t, "entries")
		h := add(t, history.New(), entries...)
		for range 20 {
			source := []rune(rapid.SampledFrom(entries).Draw(t, "source") + "a")
			start := rapid.IntRange(0, len(source)-1).Draw(t, "start")
			q := history.Query{
				Text:       string(source[start:rapid.IntRange(start, len(source)).Draw(t, "end")]),
				Prefix:     rapid.Bool().Draw(t, "prefix"),
				IgnoreCase: rapid.Bool().Draw(t, "ignore case"),
				Backward:   rapid.Bool().Draw(t, "backward"),
			}
			from := rapid.IntRange(0, len(entries)-1).Draw(t, "from")
			want, wantOK := searchByLoop(entries, q, from)
			if got, ok := h.Search(q, from); got != want || ok != wantOK {
				t.Fatalf("Search(%+v, %d) = %d, %v; want %d, %v", q, from, got, ok, want, wantOK)
			}
		}
	})
}

func searchByLoop(entries []string, q history.Query, from int) (int, bool) {
	step := 1
	if q.Backward {
		step = -1
	}
	for i := from; 0 <= i && i < len(entries); i += step {
		entry, text := entries[i], q.Text
		if q.IgnoreCase {
			entry, text = strings.Map(unicode.ToLower, entry), strings.Map(unicode.ToLower, text)
		}
		if at := strings.Index(entry, text); at == 0 || at > 0 && !q.Prefix {
			return i, true
		}
	}
	return 0, false
}
