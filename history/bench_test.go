package history_test

import (
	"bufio"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/readline/readline/history"
)

// bigFile writes n entries of about 41 bytes, of which only the oldest differs from the pattern.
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
		fmt.Fprintf(w, "select name from users where id = %d;\n", i)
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

// BenchmarkPeakMemory reports the peak resident size of a process that loads the file.
func BenchmarkPeakMemory(b *testing.B) {
	if runtime.GOOS != "linux" {
		b.Skip("reads /proc")
	}
	eachSize(b, func(b *testing.B, path string, n int) {
		var peak int
		for b.Loop() {
			out, err := child(b, "status", path, "").Output()
			check(b, err)
			count, status, _ := strings.Cut(string(out), "\n")
			_, status, _ = strings.Cut(status, "VmHWM:")
			var kib int
			if _, err := fmt.Sscan(status, &kib); err != nil || count != strconv.Itoa(n) {
				b.Fatalf("the child printed %q", out)
			}
			peak = max(peak, kib<<10)
		}
		b.ReportMetric(float64(peak)/1e6, "peak-MB")
	})
}

// BenchmarkMissInVariedText is harder on the sieve than bigFile, since every pair of bytes occurs.
func BenchmarkMissInVariedText(b *testing.B) {
	words := strings.Fields(`git status commit push origin main make test install go build run select from where
		users name order by count(*) docker exec -it ls -la cd src grep -rn vim README.md ssh cat tail -f log`)
	random, h := rand.New(rand.NewPCG(1, 1)), history.New()
	for range 1_000_000 {
		entry := words[random.IntN(len(words))]
		for len(entry) < 39 {
			entry += " " + words[random.IntN(len(words))]
		}
		add(b, h, entry)
	}
	for name, query := range map[string]history.Query{
		"substring":     {Text: "t stet"},
		"prefix":        {Text: "git start", Prefix: true},
		"ignoring case": {Text: "t stet", IgnoreCase: true},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if i, ok := h.Search(query, 0); ok {
					b.Fatalf("found %q", h.At(i))
				}
			}
		})
	}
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
			{"prefix miss at the last byte", history.Query{Text: "select name from users where id = 0123", Prefix: true}, false},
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
