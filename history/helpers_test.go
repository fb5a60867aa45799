package history_test

import (
	"encoding/binary"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"unicode/utf16"

	"go.uber.org/goleak"

	"github.com/readline/readline/history"
)

// childRole names the variable that turns the test binary into a child process.
const childRole = "HISTORY_TEST_CHILD"

func TestMain(m *testing.M) {
	if role := os.Getenv(childRole); role != "" {
		runChild(role, os.Args[1], os.Args[2])
		syscall.Exit(0) // unlike os.Exit, writes no coverage data, which a restricted child cannot
	}
	_ = flag.Set("rapid.seed", "1")                                           // a default: -rapid.seed=0 tries new cases
	goleak.VerifyTestMain(m, goleak.IgnoreAnyFunction("runtime.handleEvent")) // js/wasm's event loop
}

// A failer is a *testing.T or a *rapid.T.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func check(t failer, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

func newPath(t *testing.T) string { return filepath.Join(t.TempDir(), "history") }

func fileWith(t *testing.T, content string) string {
	t.Helper()
	path := newPath(t)
	write(t, path, content)
	return path
}

func write(t failer, path, content string) {
	t.Helper()
	check(t, os.WriteFile(path, []byte(content), 0o600))
}

func read(t failer, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	return string(data)
}

func open(t failer, path string, opts history.Options) *history.History {
	t.Helper()
	h, err := history.OpenWith(path, opts)
	check(t, err)
	check(t, h.Err())
	return h
}

func add(t failer, h *history.History, entries ...string) *history.History {
	t.Helper()
	for _, entry := range entries {
		check(t, h.Add(entry))
	}
	return h
}

func entriesOf(h *history.History) []string {
	var entries []string
	for _, entry := range h.All() {
		entries = append(entries, entry)
	}
	return entries
}

func wantEntries(t failer, h *history.History, want ...string) {
	t.Helper()
	if got := entriesOf(h); !slices.Equal(got, want) || h.Len() != len(want) {
		t.Fatalf("Len = %d, entries:\n got %.200q\nwant %.200q", h.Len(), got, want)
	}
}

func wantSaved(t failer, path string, want ...string) {
	t.Helper()
	wantEntries(t, open(t, path, history.Options{}), want...)
}

func wantContent(t failer, path, want string) {
	t.Helper()
	if got := read(t, path); got != want {
		t.Fatalf("file:\n got %q\nwant %q", got, want)
	}
}

func wantError(t failer, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Fatalf("error = %v, want one with %q", err, text)
	}
}

func inUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}
