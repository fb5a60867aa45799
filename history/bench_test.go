package history_test

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/readline/readline/history"
)

// bigFile writes n entries of about 45 bytes, of which only the oldest differs from the pattern.
func bigFile(tb testing.TB, n int) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "history")
	f, err := os.Create(path)
	if err != nil {
		tb.Fatal(err)
	}
	w := bufio.NewWriter(f)
	fmt.Fprintln(w, "the oldest zqx entry: select mane from sures")
	for i := range n - 1 {
		fmt.Fprintf(w, "select name from the_users where id = %d;\n", i)
	}
	if err := w.Flush(); err != nil {
		tb.Fatal(err)
	}
	if err := f.Close(); err != nil {
		tb.Fatal(err)
	}
	return path
}

func eachSize(b *testing.B, run func(b *testing.B, path string, n int)) {
	for _, millions := range []int{1, 10} {
		b.Run(fmt.Sprintf("%dM", millions), func(b *testing.B) { run(b, bigFile(b, millions*1e6), millions*1e6) })
	}
}

func BenchmarkLoad(b *testing.B) {
	eachSize(b, func(b *testing.B, path string, n int) {
		b.ReportAllocs()
		for b.Loop() {
			h, err := history.Open(path)
			if err != nil || h.Len() != n {
				b.Fatalf("not loaded: %v", err)
			}
		}
	})
}

func BenchmarkSearch(b *testing.B) {
	eachSize(b, func(b *testing.B, path string, _ int) {
		h, err := history.Open(path)
		if err != nil {
			b.Fatal(err)
		}
		<-h.Loaded()
		for _, c := range []struct {
			name  string
			query history.Query
			found bool
		}{
			{"one rare byte", history.Query{Text: "z"}, true},
			{"rare bytes", history.Query{Text: "zqx"}, true},
			{"common bytes", history.Query{Text: "select mane"}, true},
			{"ignoring case", history.Query{Text: "Select Mane", IgnoreCase: true}, true},
			{"prefix miss", history.Query{Text: "select name from sures", Prefix: true}, false},
			{"prefix miss found inside", history.Query{Text: "e", Prefix: true}, false},
			{"substring miss", history.Query{Text: "users where name"}, false},
		} {
			b.Run(c.name, func(b *testing.B) {
				c.query.Backward = true
				for b.Loop() {
					if i, ok := h.Search(c.query, math.MaxInt); i != 0 || ok != c.found {
						b.Fatalf("Search = %d, %v", i, ok)
					}
				}
			})
		}
	})
}

func BenchmarkAdd(b *testing.B) {
	for _, limit := range []int{0, 1000} {
		b.Run(fmt.Sprint("limit ", limit), func(b *testing.B) {
			h, err := history.OpenWith(filepath.Join(b.TempDir(), "history"), history.Options{Limit: limit})
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				if err := h.Add("select name from users;"); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkSyncUnchanged(b *testing.B) {
	h, err := history.OpenWith(bigFile(b, 1000), history.Options{Shared: true})
	if err != nil {
		b.Fatal(err)
	}
	<-h.Loaded()
	for b.Loop() {
		if err := h.Sync(); err != nil {
			b.Fatal(err)
		}
	}
}
