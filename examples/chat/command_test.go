//go:build unix

package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/readline/readline/term"
)

func TestAScript(t *testing.T) {
	const failed = "not every line got its reply"
	for name, tc := range map[string]struct {
		argv                       []string
		input, stdout, stderr, err string
	}{
		"each line is a message": {[]string{"tr", "a-z", "A-Z"}, "\ufeffone\r\n\r\ntwo\n/retry", "ONE\nTWO\nTWO\n", "", "<nil>"},
		"a long message":         {[]string{"cat"}, strings.Repeat("日", 100_000), strings.Repeat("日", 100_000) + "\n", "", "<nil>"},
		"a bad line":             {[]string{"cat"}, "/x\nafter\n", "after\n", "chat: /x is not a command; /help lists them\n", failed},
		"a missing command":      {[]string{"no-such-model"}, "a\n", "", "", `exec: "no-such-model": executable file not found in $PATH`},
		"a failing command": {
			[]string{"sh", "-c", `cat; printf '\033c' >&2; exit 3`}, "a\nb\n",
			"a\nb\n", strings.Repeat("^[c\nchat: sh: exit status 3\n", 2), failed,
		},
	} {
		t.Run(name, func(t *testing.T) {
			var stdout, stderr strings.Builder
			c := &chat{terminal: term.New(strings.NewReader(tc.input), &stdout), stderr: &stderr}
			err := c.run(t.Context(), os.DevNull, tc.argv)
			if stdout.String() != tc.stdout || stderr.String() != tc.stderr || fmt.Sprint(err) != tc.err {
				t.Errorf("got %.80q, %q, %v\nwant %.80q, %q, %s", &stdout, &stderr, err, tc.stdout, tc.stderr, tc.err)
			}
		})
	}
}

// cancelling stops a reply at its first output.
type cancelling context.CancelFunc

func (cancel cancelling) Write(p []byte) (int, error) {
	cancel()
	return len(p), nil
}

func TestStoppingDoesNotWaitForTheCommandsChildren(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	endless := command([]string{"sh", "-c", "while echo more; do sleep 1; done & wait"})
	if err := endless(ctx, "", cancelling(cancel), io.Discard); err == nil {
		t.Error("a command that was killed gave no error")
	}
}
