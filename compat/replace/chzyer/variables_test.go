package readline

import (
	"io"
	"os"
	"strings"
	"testing"
)

type recorder struct{ strings.Builder }

func (*recorder) Close() error { return nil }

func TestAssignmentsTakeEffect(t *testing.T) {
	if Stdin != os.Stdin || Stdout != os.Stdout || Stderr == nil || TabWidth != 4 {
		t.Fatalf("the variables begin as %v, %v, %v and %d", Stdin, Stdout, Stderr, TabWidth)
	}
	stdin, stdout, stderr, tabWidth := Stdin, Stdout, Stderr, TabWidth
	defer func() { Stdin, Stdout, Stderr, TabWidth = stdin, stdout, stderr, tabWidth }()
	var out, errOut recorder
	Stdin, Stdout, Stderr, TabWidth = io.NopCloser(strings.NewReader("line\n")), &out, &errOut, 8

	rl, err := NewEx(&Config{FuncIsTerminal: func() bool { return false }})
	if err != nil {
		t.Fatal(err)
	}
	line, err := rl.Readline()
	if line != "line" || err != nil {
		t.Errorf("the read returned %q, %v", line, err)
	}
	_, _ = io.WriteString(rl.Stdout(), "out") // the recorders tell
	_, _ = io.WriteString(rl.Stderr(), "err")
	if out.String() != "out" || errOut.String() != "err" {
		t.Errorf("the outputs got %q and %q", out.String(), errOut.String())
	}
	if width := (Runes{}).Width('\t'); width != 8 {
		t.Errorf("a tab has width %d", width)
	}
}
