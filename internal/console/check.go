// Package console sits at the far end of a pseudo-terminal for a test: it types keys and watches the screen.
package console

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"
)

// Must ends the test if there is an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Equal ends the test unless got and want are deeply equal.
func Equal[Value any](t testing.TB, got, want Value) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("got %#v\nwant %#v", got, want)
	}
}

// Returns ends the test unless read returns line and exactly err.
func Returns(t testing.TB, read func() (string, error), line string, err error) {
	t.Helper()
	if got, gotErr := read(); got != line || gotErr != err { //nolint:errorlint // programs compare with ==
		t.Fatalf("the read returned %q, %v; want %q, %v", got, gotErr, line, err)
	}
}

// Swap gives a variable a value for the rest of the test.
func Swap[Value any](t testing.TB, variable *Value, value Value) {
	was := *variable
	*variable = value
	t.Cleanup(func() { *variable = was })
}

// File returns the path of a new file with this content.
func File(t testing.TB, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	Must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

// Content returns what a file holds.
func Content(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	Must(t, err)
	return string(content)
}

// Pipe returns the reading end of a pipe that holds content and then ends.
func Pipe(t testing.TB, content string) *os.File {
	t.Helper()
	r, w, err := os.Pipe()
	Must(t, err)
	t.Cleanup(func() { _ = r.Close() })
	go func() {
		_, _ = w.WriteString(content) // a test need not read it all
		_ = w.Close()
	}()
	return r
}

// Output returns a new file to redirect output to.
func Output(t testing.TB) *os.File {
	t.Helper()
	file, err := os.Create(File(t, ""))
	Must(t, err)
	t.Cleanup(func() { _ = file.Close() })
	return file
}
