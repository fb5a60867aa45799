package e2e_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"regexp"
	"runtime"
	"runtime/metrics"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
)

// The BenchmarkScale benchmarks run each case at a size and at ten times it. They print the cases whose slowest key
// outlasts a frame or grows faster than the size, and report how many those are.

var (
	onlyCases = flag.String("cases", "", "run only the cases of BenchmarkScale that match this expression, and print them all")
	fullSize  = flag.Int("size", 1_000_000, "the larger size of BenchmarkScale, in bytes, entries or choices")
)

const (
	frameTime = 16 * time.Millisecond
	// Linear work grows by 10, or somewhat more once it outgrows a cache, and quadratic work by 100.
	mostGrowth = 30
	// Under leastTime, growth says more about the clock than about the work.
	leastTime = 3 * time.Millisecond
	// A case that takes hopeless at the smaller size is not run at the larger.
	hopeless = 300 * time.Millisecond
)

// A scale gathers the cases of one benchmark.
type scale struct {
	b           *testing.B
	only        *regexp.Regexp
	manyKeys    bool // a time is that of many keys, so only its growth is judged
	times       []time.Duration
	slow, steep int
}

func runScale(b *testing.B, name string, cases func(*scale)) {
	b.Run(name, func(b *testing.B) {
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		only, err := regexp.Compile(*onlyCases)
		must(b, err)
		s := &scale{b: b, only: only}
		if cases(s); len(s.times) == 0 {
			b.Skip("no case matches")
		}
		slices.Sort(s.times)
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(float64(len(s.times)), "cases")
		b.ReportMetric(s.times[len(s.times)/2].Seconds()*1000, "ms/median")
		b.ReportMetric(s.times[len(s.times)-1].Seconds()*1000, "ms/slowest")
		b.ReportMetric(float64(s.slow), "over-16ms")
		b.ReportMetric(float64(s.steep), "superlinear")
	})
}

// measure takes the best of up to three runs, so that a collection or a page fault alone flags no case.
func (s *scale) measure(name string, run func(size int) time.Duration) {
	if !s.only.MatchString(name) {
		return
	}
	small := run(*fullSize / 10)
	large := 10 * small
	if small < hopeless {
		large = run(*fullSize)
	}
	steep := func() bool { return small >= hopeless || large > leastTime && large > mostGrowth*small }
	slow := func() bool { return large > frameTime && !s.manyKeys }
	for try := 1; try < 3 && large < hopeless && (slow() || steep()); try++ {
		large = min(large, run(*fullSize))
	}
	s.times = append(s.times, large)
	flags := ""
	if slow() {
		s.slow, flags = s.slow+1, " slow"
	}
	if steep() {
		s.steep, flags = s.steep+1, flags+" superlinear"
	}
	if flags != "" || *onlyCases != "" {
		fmt.Printf("%9.2f ms %9.2f ms  %s: %s%s\n", small.Seconds()*1000, large.Seconds()*1000, s.b.Name(), name, flags)
	}
}

// A timedInput is an editor without a terminal, which notes the longest that one event and its frame have taken.
type timedInput struct {
	*readline.Input
	slowest time.Duration
}

// newTimedInput begins a read of text in an 80 by 24 window, with the cursor at point.
func newTimedInput(b *testing.B, opts readline.Options, text string, point int) *timedInput {
	opts.InitFile, opts.Getenv, opts.ManualHistory = os.DevNull, environment("LANG=C.UTF-8"), true
	input, err := readline.NewInput(opts)
	must(b, err)
	in := &timedInput{Input: input}
	in.Resize(80, 24, 12)
	in.Tasks()[0].Run()() // the first read has the history to wait for
	in.event(func() {
		in.Begin(readline.Request{Prompt: "> ", Text: text, Begin: func(s *commands.State) { s.SetPoint(point) }})
	})
	in.slowest = 0
	return in
}

// event times f, and then the arrival of each result of the work that it starts. That work is not timed,
// since no key waits for it. A timeout is not awaited, as the next key would come before it.
func (in *timedInput) event(f func()) {
	start := threadTime()
	f()
	in.Frame()
	tasks := in.Tasks()
	in.slowest = max(in.slowest, threadTime()-start)
	results := make(chan func(), len(tasks))
	for _, task := range tasks {
		if task.Command != nil {
			results <- func() { task.Exited(errors.New("no editor")) }
		} else {
			go func() { results <- task.Run() }()
		}
	}
	for quiet := 0; len(results) < len(tasks) && quiet < 3; quiet++ {
		if time.Sleep(100 * time.Microsecond); othersAtWork() {
			quiet = 0
		}
	}
	for len(results) > 0 {
		in.event(<-results)
	}
}

// othersAtWork reports whether any goroutine but the caller can run.
func othersAtWork() bool {
	counts := []metrics.Sample{{Name: "/sched/goroutines/running:goroutines"}, {Name: "/sched/goroutines/runnable:goroutines"}}
	metrics.Read(counts)
	return counts[0].Value.Uint64()+counts[1].Value.Uint64() > 1
}

// press types keys one at a time, and returns the longest time so far.
func (in *timedInput) press(keys ...string) time.Duration {
	for _, key := range keys {
		in.event(func() { in.Key(key) })
	}
	return in.slowest
}

// A sample is a kind of text.
type sample struct{ name, unit string }

// The first four are texts that people have, and the rest are corners.
var samples = []sample{
	{"plain", `select name, f("a b") from users where score > 42; `},
	{"lines", "    if (score > 42) { f(\"a b\", name); }\n"},
	{"cjk", "日本語の文章と Русский текст, (中文)。\n"},
	{"clusters", "cafe\u0301 👩‍👩‍👧 🇩🇪 नमस्ते (한국어) "},
	{"word", "a"},
	{"newlines", "\n"},
	{"flags", "🇩🇪"},
	{"accents", "\u0301"},
}

func (s sample) text(size int) string { return strings.Repeat(s.unit, size/len(s.unit)) }

// places are where the cursor is put, in halves of the text.
var places = []string{"start", "middle", "end"}
