//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestExpectGetsACleanTranscript(t *testing.T) {
	if _, err := exec.LookPath("expect"); err != nil {
		t.Skip("expect is not installed")
	}
	home := t.TempDir()
	program, inputrc := filepath.Join(home, "shell"), filepath.Join(home, "inputrc")
	if out, err := exec.CommandContext(t.Context(), "go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		t.Fatalf("building the shell: %v\n%s", err, out)
	}
	if err := os.WriteFile(inputrc, []byte("set keep-partial-line off\nset enable-bracketed-paste off\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	script, err := filepath.Abs("testdata/session.exp")
	if err != nil {
		t.Fatal(err)
	}
	home, _ = filepath.EvalSymlinks(home) // it exists, and the prompt knows it by its real name
	transcript := func(term, inputrc string) string {
		cmd := exec.CommandContext(t.Context(), "expect", "-f", script, "--", program, "-plain")
		cmd.Dir, cmd.Env = home, []string{"PATH=" + os.Getenv("PATH"), "HOME=" + home, "TERM=" + term, "INPUTRC=" + inputrc}
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("with TERM=%s: %v, after %q", term, err, out)
		}
		return string(out)
	}

	const clean = "~ $ echo one | tr a-z A-Z\r\nONE\r\n~ $ echo two | tr a-z A-Z\r\nTWO\r\n~ $ exit\r\n"
	if got := transcript("dumb", os.DevNull); got != clean {
		t.Errorf("on a dumb terminal the transcript is %q, want %q", got, clean)
	}
	if got, want := transcript("xterm", inputrc), strings.ReplaceAll(clean, "~ $", "\r\x1b[K~ $"); got != want {
		t.Errorf("with editing the transcript is %q, want %q", got, want)
	}
	if got := transcript("xterm", os.DevNull); strings.Contains(got, "\r\r\n") {
		t.Errorf("by default a line ends in CR CR LF: %q", got)
	}
}
