//go:build linux || darwin || freebsd

package liner_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/readline/readline/compat/liner"
	"github.com/readline/readline/internal/console"
)

func written(t *testing.T, state *liner.State) string {
	var file strings.Builder
	_, err := state.WriteHistory(&file)
	console.Must(t, err)
	return file.String()
}

func TestHistoryIsManual(t *testing.T) {
	s := open(t, "")
	s.read().Ends("typed", nil, "typed", "RET")
	for _, entry := range []string{"", "a", "a", "b", "a"} {
		s.AppendHistory(entry)
	}
	n, err := s.ReadHistory(strings.NewReader("a\nlast"))
	console.Must(t, err)
	console.Equal(t, n, 2)
	r := s.read()
	console.Equal(t, written(t, s.State), "\na\nb\na\na\nlast\n")
	r.Ends("last", nil, "Up", "RET")

	s.ClearHistory()
	s.read().Ends("", nil, "Up", "RET")
	for i := range liner.HistoryLimit + 5 {
		s.AppendHistory(fmt.Sprint(i))
	}
	n, err = s.WriteHistory(io.Discard)
	console.Must(t, err)
	console.Equal(t, n, 1000)
	console.Equal(t, written(t, s.State)[:4], "5\n6\n")
}

func TestReadHistoryTakesFilesAsTheyAreSaved(t *testing.T) {
	for _, file := range []string{"é\nb\n", "\ufeffé\r\nb", "\xff\xfe\xe9\x00\r\x00\n\x00b\x00"} {
		state := new(liner.State)
		_, err := state.ReadHistory(strings.NewReader(file))
		console.Must(t, err)
		console.Equal(t, written(t, state), "é\nb\n")
	}
}

func TestAnInvalidLineIsReportedAndKept(t *testing.T) {
	const file = "a\ncaf\xe9\nc\n"
	state := new(liner.State)
	n, err := state.ReadHistory(strings.NewReader(file))
	console.Equal(t, fmt.Sprint(n, err), "1 liner: line 2 of the history is not valid UTF-8")
	console.Equal(t, written(t, state), file)
}

func TestHistoryReportsItsStreamsErrors(t *testing.T) {
	state := new(liner.State)
	var unopened *os.File
	if n, err := state.ReadHistory(unopened); n != 0 || !errors.Is(err, os.ErrInvalid) {
		t.Errorf("a nil file gives %d, %v", n, err)
	}
	if n, err := state.ReadHistory(iotest.TimeoutReader(strings.NewReader("kept\n"))); n != 1 || !errors.Is(err, iotest.ErrTimeout) {
		t.Errorf("a failing reader gives %d, %v", n, err)
	}
	if n, err := state.WriteHistory(unopened); n != 0 || !errors.Is(err, os.ErrInvalid) {
		t.Errorf("a failing writer gives %d, %v", n, err)
	}
}

func TestUpAndDownKeepToTheTypedPrefix(t *testing.T) {
	s := open(t, "")
	for _, entry := range []string{"print a", "next", "print b", "step"} {
		s.AppendHistory(entry)
	}
	for want, typed := range map[string][]string{
		"print b!": {"pr", "Up", "!"},
		"print a":  {"pr", "Up", "C-p", "Up"},
		"print b?": {"pr", "Up", "Left", "C-p", "End", "?"}, // as in liner, Left has made the whole line the prefix
		"print b":  {"pr", "Up", "Up", "Down"},
		"pr":       {"pr", "Up", "Down"},
		"pr!":      {"pr", "Down", "!"},
		"next":     {"Up", "Up", "Up"},
		"":         {"Up", "Down"},
		"zz":       {"zz", "Up"},
	} {
		s.read().Ends(want, nil, append(typed, "RET")...)
	}
}
