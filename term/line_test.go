package term

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/readline/readline/internal/decode"
)

const testLimit = 8

// readLines reads to the end, and marks what is not a line.
func readLines(t *testing.T, term *Terminal) []string {
	t.Helper()
	var lines []string
	for {
		switch event, err := term.ReadLine(testLimit); {
		case errors.Is(err, io.EOF):
			return lines
		case errors.Is(err, ErrLineTooLong):
			lines = append(lines, "<too long>")
		case event.Kind == Line:
			lines = append(lines, event.Text)
		case event.Kind == Interrupt:
			lines = append(lines, event.Text+"<interrupt>")
		default:
			t.Fatalf("got %q, %v after %q", event, err, lines)
		}
	}
}

func expectLine(t *testing.T, term *Terminal, want string) {
	t.Helper()
	if got, err := term.ReadLine(1 << 20); got != (Event{Line, want}) {
		t.Fatalf("got %q, %v; want the line %q", got, err, want)
	}
}

func fileOf(t *testing.T, content string) *os.File {
	t.Helper()
	path := filepath.Join(t.TempDir(), "input")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	file, err := os.Open(path)
	must(t, err)
	t.Cleanup(func() { _ = file.Close() })
	return file
}

func openPipe(t *testing.T) (r, w *os.File) {
	t.Helper()
	if runtime.GOARCH == "wasm" {
		t.Skip("no pipes here")
	}
	r, w, err := os.Pipe()
	must(t, err)
	t.Cleanup(func() { _, _ = r.Close(), w.Close() })
	return r, w
}

func pipeOf(t *testing.T, content string) *os.File {
	t.Helper()
	r, w := openPipe(t)
	send(t, w, content)
	must(t, w.Close())
	return r
}

func TestPlainLines(t *testing.T) {
	for input, want := range map[string][]string{
		"":                                      nil,
		"a\n\nb\r\nc":                           {"a", "", "b", "c"},
		"a\rb\t\x1b[A\n\x04\x7f\n":              {"a\rb\t\x1b[A", "\x04\x7f"},
		"\ufeffa\n\ufeffb\n":                    {"a", "\ufeffb"},
		"\ufeff":                                nil,
		"\xef\xbb\n\xff\n":                      {"\xef\xbb", "\xff"},
		"\xff\xfea\x00\r\x00\n\x00\n\x01":       {"a", "Ċ"},
		"\xfe\xff\xd8\x3d\xde\x00\x00\n":        {"😀"},
		"\xfe\xff\xd8\x3d\x00a\xd8\x3d\x00\n":   {"\ufffda\ufffd"},
		"12345678\r\n123456789\nb\n":            {"12345678", "<too long>", "b"},
		"12345678\r\r\n" + "123456789012345678": {"<too long>", "<too long>"},
	} {
		for name, in := range map[string]io.Reader{
			"reader": strings.NewReader(input), "bytewise": iotest.OneByteReader(strings.NewReader(input)),
			"file": fileOf(t, input), "pipe": pipeOf(t, input),
		} {
			var out strings.Builder
			term := New(in, &out)
			got := append(readLines(t, term), readLines(t, term)...)
			if !slices.Equal(got, want) || out.Len() > 0 {
				t.Errorf("%s of %q: got %q and output %q, want %q", name, input, got, &out, want)
			}
		}
	}
}

func TestEndlessLineIsRefusedAtOnce(t *testing.T) {
	if _, err := New(endless("x"), nil).ReadLine(testLimit); !errors.Is(err, ErrLineTooLong) || !strings.Contains(err.Error(), "8 bytes") {
		t.Errorf("got %v, want an error that names the limit", err)
	}
}

func TestReadLineLeavesTheRest(t *testing.T) {
	const input = "one\ntwo\n"
	for _, file := range []*os.File{fileOf(t, input), pipeOf(t, input)} {
		expectLine(t, New(file, nil), "one")
		expectBytes(t, file, "two\n")
	}
	term := New(strings.NewReader(input), nil)
	expectLine(t, term, "one")
	expectBytes(t, term, "two\n")
}

func TestReadLineGoesOnAfterWake(t *testing.T) {
	r, w := openPipe(t)
	term := New(r, nil)
	send(t, w, "one ")
	for len(term.line.Text()) < len("one ") {
		go term.Wake()
		if got, err := term.ReadLine(testLimit); got.Kind != Wake {
			t.Fatalf("got %q, %v; want Wake", got, err)
		}
	}
	send(t, w, "two\n")
	expectLine(t, term, "one two")
}

func TestAnErrorDoesNotEndALine(t *testing.T) {
	term := New(iotest.TimeoutReader(io.MultiReader(strings.NewReader("rm -r a"), strings.NewReader("/b\n"))), nil)
	if got, err := term.ReadLine(100); !errors.Is(err, iotest.ErrTimeout) {
		t.Fatalf("got %q, %v; want the reader's error", got, err)
	}
	expectLine(t, term, "rm -r a/b")
}

func TestTypedLines(t *testing.T) {
	const rubout = "\b \b"
	for input, want := range map[string]struct {
		lines []string
		echo  string
	}{
		"a\rb\r\nc\n\r\x00d":                           {[]string{"a", "b", "c", "", "d"}, "a\r\nb\r\nc\r\n\r\nd"},
		"\x7fa世\x7f\bb\r":                              {[]string{"b"}, "a世" + strings.Repeat(rubout, 3) + "b\r\n"},
		"a b \x17c\x15d\r":                             {[]string{"d"}, "a b " + rubout + rubout + "c" + strings.Repeat(rubout, 3) + "d\r\n"},
		"a\x04b\r\x04c\r":                              {[]string{"ab"}, "ab\r\n"},
		"A" + decode.ShiftReturn + "b":                 {[]string{"A", "b"}, "A\r\nb"},
		"a\x03b\r":                                     {[]string{"a<interrupt>", "b"}, "ab\r\n"},
		"\x1b[Aa\x01\u009b\t\x9b\r":                    {[]string{"a\t\x9b"}, "a ?\r\n"},
		"1234567890\rb\r":                              {[]string{"<too long>", "b"}, "123456789\r\nb\r\n"},
		decode.PasteStart + "a\rb\r" + decode.PasteEnd: {[]string{"a", "b"}, "a\r\nb\r\n"},
	} {
		for _, noEcho := range []bool{false, true} {
			var out strings.Builder
			term := NewRemote(iotest.OneByteReader(strings.NewReader(input)), &out, "dumb", Size{})
			must(t, term.Acquire(Modes{Plain: true, NoEcho: noEcho}))
			if noEcho {
				want.echo = ""
			}
			if noEcho && strings.Contains(input, "\x01") { // a secret loses no character
				want.lines = []string{"a\x01\u009b\t\x9b"}
			}
			if got := readLines(t, term); !slices.Equal(got, want.lines) || out.String() != want.echo {
				t.Errorf("%q: got %q and echo %q, want %q and %q", input, got, &out, want.lines, want.echo)
			}
		}
	}
}

func TestReadSkipsTheRestOfATypedLineEnd(t *testing.T) {
	term := remote(iotest.OneByteReader(strings.NewReader("a\r\nb")))
	expectLine(t, term, "a")
	expectBytes(t, term, "b")
}

func TestAbandonedSecretIsForgotten(t *testing.T) {
	term := remote(iotest.TimeoutReader(io.MultiReader(strings.NewReader("secret"), strings.NewReader("ls\r"))))
	must(t, term.Acquire(Modes{Plain: true, NoEcho: true}))
	if _, err := term.ReadLine(100); err == nil {
		t.Fatal("the read was not cut short")
	}
	must(t, term.Release())
	expectLine(t, term, "ls")
}
