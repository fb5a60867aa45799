package bench

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline/tools/compare/driver"
)

func samples(values ...float64) result { return result{samples: values} }

func TestTable(t *testing.T) {
	silent := result{failure: driver.ErrNoAnswer}
	var out strings.Builder
	held := table{columns: []string{"gnu", "ours", "peer"}, judged: 1, rows: []row{
		{figure{"fast", "ms", ratio(0.02)}, []result{samples(9000, 7000, 1), samples(21), silent}},
		{figure{"slow", "ms", ratio(1.5)}, []result{samples(6.25), samples(12.5), samples(625)}},
		{figure{"frame", "ms", amount(16)}, []result{samples(40), samples(10), samples(99.99)}},
		{figure{"idle", "µs/s", amount(0)}, []result{samples(0), samples(0), samples(3)}},
		{figure{"alone", "ms", ratio(1)}, []result{silent, samples(2), silent}},
	}}.write(&out)
	const want = `| workload | gnu | ours | peer | target |
| --- | ---: | ---: | ---: | ---: |
| fast | 7000 ms | 0.003 | no answer | 0.02 |
| slow | 6.25 ms | 2 | 100 | 1.5, missed |
| frame | 40 ms | 0.25 (10 ms) | 2.5 (100 ms) | 16 ms |
| idle | 0 µs/s | 0 µs/s | 3 µs/s | 0 µs/s |
| alone | no answer | 2 ms | no answer | 1, missed |
`
	if held || out.String() != want {
		t.Errorf("held %v:\n%s", held, &out)
	}
}

func TestWorkloadsOnGNU(t *testing.T) {
	gnu, err := driver.Builder{Root: "../../..", Out: t.TempDir()}.Build(driver.GNU)
	if err != nil {
		t.Fatal(err)
	}
	for name, tt := range map[string]struct {
		run     measurement
		figures int
	}{
		"insert": {insertAtStart(100), 2}, "paste": {paste(500, true), 1}, "huge line": {editHugeLine(500), 3},
		"history": {searchHistory(50), 3}, "suggestion": {missSuggestion(50), 1}, "complete": {complete(200_000), 1},
	} {
		values, err := tt.run(subject{gnu, time.Minute})
		if err != nil || len(values) != tt.figures {
			t.Errorf("%s: got %v, %v", name, values, err)
		}
	}
}

func TestFailingProbes(t *testing.T) {
	for _, tt := range []struct {
		script  string
		timeout time.Duration
		want    error
	}{
		{"exit", time.Minute, driver.ErrExited},
		{"exec sleep 60", 50 * time.Millisecond, driver.ErrNoAnswer},
		{`printf '> '; read -r line; printf 'other\0' >&3; exec sleep 60`, time.Minute, errWrong},
	} {
		path := filepath.Join(t.TempDir(), "probe")
		if err := os.WriteFile(path, []byte("#!/bin/sh\n"+tt.script), 0o700); err != nil {
			t.Fatal(err)
		}
		if _, err := searchHistory(1)(subject{driver.Probe{Path: path}, tt.timeout}); !errors.Is(err, tt.want) {
			t.Errorf("%s: got %v, want %v", tt.script, err, tt.want)
		}
	}
}

func TestInitMillis(t *testing.T) {
	const trace = "init runtime @0.03 ms, 0.25 ms clock, 0 bytes, 0 allocs\ninit os/exec @1.1 ms, 1.5 ms clock, 8 bytes, 1 allocs\n"
	got, err := initMillis(trace)
	if got != 1.75 || err != nil {
		t.Errorf("got %v, %v; want 1.75", got, err)
	}
	if _, err := initMillis(""); err == nil {
		t.Error("an empty trace passed for no time at all")
	}
}

func TestFootprintSeesAHeavyLibrary(t *testing.T) {
	b := driver.Builder{Root: t.TempDir(), Out: t.TempDir()}
	for name, text := range map[string]string{
		"go.mod": "module github.com/readline/readline\ngo 1.26\n",
		"heavy.go": `package readline
			import "context"
			type Options struct{}
			type Editor struct{}
			var ballast = [4e6]byte{1}
			func New(Options) (*Editor, error) { return nil, nil }
			func (*Editor) ReadLine(context.Context, string) ([]byte, error) { return ballast[:], nil }`,
	} {
		if err := os.WriteFile(filepath.Join(b.Root, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var out strings.Builder
	held, err := Footprint(&out, b, 1)
	if held || err != nil || !regexp.MustCompile(`(?s)reading a line[^\n]* 4\.\d+ MB.*data and type descriptions \| 40\d\d kB.*readline.ballast. \| 4000 kB`).MatchString(out.String()) {
		t.Errorf("held %v, error %v:\n%s", held, err, &out)
	}
}
