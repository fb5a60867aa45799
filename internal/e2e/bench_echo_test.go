package e2e_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/history"
	"github.com/readline/readline/term"
)

// A stopwatch is a terminal that times how long a text takes to appear on it.
type stopwatch struct {
	keys  *io.PipeWriter
	seen  chan time.Time
	mu    sync.Mutex
	await []byte
}

func (w *stopwatch) Write(p []byte) (int, error) {
	now := time.Now()
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.await != nil && bytes.Contains(p, w.await) {
		w.await = nil
		w.seen <- now
	}
	return len(p), nil
}

// until types keys, and returns the time until text is sent to the screen.
func (w *stopwatch) until(text, keys string) time.Duration {
	w.mu.Lock()
	w.await = []byte(text)
	w.mu.Unlock()
	start := time.Now()
	_, _ = io.WriteString(w.keys, keys) // the pipe is open until the benchmark ends
	return (<-w.seen).Sub(start)
}

// startStopwatch reads line after line until the benchmark ends.
func startStopwatch(b *testing.B, opts readline.Options) *stopwatch {
	input, keys := io.Pipe()
	w := &stopwatch{keys: keys, seen: make(chan time.Time, 1), await: []byte(">")}
	ed := editorOn(b, term.NewRemote(input, w, "xterm-256color", term.Size{Cols: 80, Rows: 24}), opts)
	var reading sync.WaitGroup
	reading.Go(func() {
		for b.Context().Err() == nil {
			_, _ = ed.ReadLine(b.Context(), "> ") // C-c ends each
		}
	})
	b.Cleanup(func() {
		reading.Wait()
		must(b, keys.Close())
	})
	<-w.seen
	return w
}

func reportMedian(b *testing.B, times []time.Duration, unit string) {
	slices.Sort(times)
	b.ReportMetric(float64(times[len(times)/2].Nanoseconds())/1000, unit)
	b.ReportMetric(0, "ns/op")
}

// timeEcho types after a text, with the pause of a very fast typist.
func timeEcho(b *testing.B, opts readline.Options, text string) {
	w := startStopwatch(b, opts)
	var times []time.Duration
	for b.Loop() {
		w.until("from", text)
		for range 10 {
			time.Sleep(time.Millisecond)
			times = append(times, w.until("x", "x"))
		}
		w.until(">", "\x03")
	}
	reportMedian(b, times, "µs/echo")
}

// BenchmarkAnalyze shows what a slow analysis adds to the echo of a key.
func BenchmarkAnalyze(b *testing.B) {
	slow := func(context.Context, string) readline.Analysis {
		time.Sleep(200 * time.Millisecond)
		return readline.Analysis{}
	}
	b.Run("none", func(b *testing.B) { timeEcho(b, readline.Options{}, prose(60)) })
	b.Run("200ms", func(b *testing.B) { timeEcho(b, readline.Options{Analyze: slow}, prose(60)) })
}

// withLargeHistories runs a benchmark on a million entries, and on ten million.
func withLargeHistories(b *testing.B, run func(*testing.B, readline.Options)) {
	for _, size := range []int{1_000_000, 10_000_000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			hist := history.New()
			must(b, hist.Add("99 usr OLDEST"))
			for i := range size {
				must(b, hist.Add(fmt.Sprintf("select name from users where id = %d;", i)))
			}
			run(b, readline.Options{History: hist, Defaults: readline.Modern})
		})
	}
}

// BenchmarkSuggest types where no entry could be suggested.
func BenchmarkSuggest(b *testing.B) {
	withLargeHistories(b, func(b *testing.B, opts readline.Options) { timeEcho(b, opts, "select name from users where y") })
}

// BenchmarkHistoryList opens the list on a text that many entries match, and the oldest best.
func BenchmarkHistoryList(b *testing.B) {
	withLargeHistories(b, func(b *testing.B, opts readline.Options) {
		w := startStopwatch(b, opts)
		var first, ranked []time.Duration
		for b.Loop() {
			w.until("9", "usr 99")
			first = append(first, w.until("search:", "\x12"))
			w.until("^C", "\x03")
			w.until("9", "usr 99")
			ranked = append(ranked, w.until("OLDEST", "\x12"))
			w.until("^C", "\x03")
		}
		reportMedian(b, first, "µs/first-rows")
		reportMedian(b, ranked, "µs/ranked")
	})
}
