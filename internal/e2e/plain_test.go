package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/term"
)

func editorOn(t testing.TB, terminal *term.Terminal, opts readline.Options) *readline.Editor {
	t.Helper()
	opts.Terminal, opts.InitFile = terminal, os.DevNull
	if opts.Getenv == nil {
		opts.Getenv = environment()
	}
	ed, err := readline.New(opts)
	must(t, err)
	return ed
}

func readAll(t *testing.T, ed *readline.Editor) (lines []string) {
	t.Helper()
	for {
		line, err := ed.ReadLine(t.Context(), "\x1b[1m>\x1b[0m ")
		if errors.Is(err, io.EOF) {
			return lines
		}
		must(t, err)
		lines = append(lines, line)
	}
}

func TestAPipeGivesTextAndIsSentNothing(t *testing.T) {
	var out strings.Builder
	hist := historyOf()
	ed := editorOn(t, term.New(strings.NewReader("\ufeffa\tb\r\n\n\x1b[A\x03\nlast"), &out), readline.Options{History: hist})
	if got, want := readAll(t, ed), []string{"a\tb", "", "\x1b[A\x03", "last"}; !slices.Equal(got, want) || out.Len() > 0 || hist.Len() > 0 {
		t.Errorf("got %q, output %q and %d entries", got, out.String(), hist.Len())
	}
}

func TestPipedLinesJoinIntoStatements(t *testing.T) {
	var opts readline.Options
	addFeature(t, &opts, "multiline")
	ed := editorOn(t, term.New(strings.NewReader("a\n b;\nc;\nd\ne"), io.Discard), opts)
	if got, want := readAll(t, ed), []string{"a\n b;", "c;", "d\ne"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestADumbTerminalGetsPromptsWithoutEscapes(t *testing.T) {
	var out strings.Builder
	ed := editorOn(t, term.NewRemote(strings.NewReader("secret\rone\r"), &out, "dumb", term.Size{}), readline.Options{})
	secret, err := ed.ReadPassword(t.Context(), "pw: ")
	must(t, err)
	if lines := readAll(t, ed); secret != "secret" || !slices.Equal(lines, []string{"one"}) || out.String() != "pw: \r\n> one\r\n> \r\n" {
		t.Errorf("got %q and %q, with output %q", secret, lines, out.String())
	}
}

func TestCancelEndsAReadFromAPipe(t *testing.T) {
	r, w := io.Pipe()
	ed := editorOn(t, term.New(r, io.Discard), readline.Options{})
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		fmt.Fprint(w, "half")
		cancel()
	}()
	if _, err := ed.ReadLine(ctx, ""); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	go func() {
		fmt.Fprint(w, " and half")
		_ = w.Close()
	}()
	if got := readAll(t, ed); !slices.Equal(got, []string{"half and half"}) {
		t.Errorf("got %q", got)
	}
}

func TestAThousandEditorsDoNotDisturbEachOther(t *testing.T) {
	var all sync.WaitGroup
	for i := range 1000 {
		opts := readline.Options{Defaults: fmt.Sprintf("\"\\C-o\": \"%d\"", i)}
		ed := editorOn(t, term.NewRemote(strings.NewReader("\x0f\x15\x19-\x19\r\x10!\r"), io.Discard, "xterm", term.Size{Cols: 5 + i%80, Rows: 24}), opts)
		all.Go(func() {
			line := fmt.Sprint(i, "-", i)
			if got := readAll(t, ed); !slices.Equal(got, []string{line, line + "!"}) {
				t.Errorf("editor %d read %q", i, got)
			}
		})
	}
	all.Wait()
}
