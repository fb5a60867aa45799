//go:build proof && linux

package proof

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/console"
	"github.com/readline/readline/internal/keys"
)

// How long a program must have been idle for a key to count as handled. go-prompt polls twice, every 10 ms.
const (
	idlePause    = 3 * time.Millisecond
	pollingPause = 40 * time.Millisecond
)

// A typist presses one key at a time, and waits until the program has dealt with it. The originals need that:
// they echo what is typed between two reads, and go-prompt takes all that one read returns for one key.
type typist struct {
	*console.Console
	t     *testing.T
	pid   int
	pause time.Duration
}

func startTyping(t *testing.T, pause time.Duration, executable string, args ...string) typist {
	t.Helper()
	c, cmd := console.Open(t, 60, 40, ""), exec.Command(executable, args...)
	c.Start(cmd)
	ty := typist{c, t, cmd.Process.Pid, pause}
	c.Until("a prompt", func() bool { return c.Screen.Text() != "▏" })
	ty.settle()
	return ty
}

func (ty typist) press(typed ...string) {
	ty.t.Helper()
	for _, key := range typed {
		for _, stroke := range keys.Strokes(key) {
			ty.Type("raw:" + stroke)
			ty.settle()
		}
		if keys.Pauses(key) {
			time.Sleep(600 * time.Millisecond) // longer than keyseq-timeout
			ty.settle()
		}
	}
}

// settle waits until the program has read its input, and has then been asleep and silent for the pause.
func (ty typist) settle() {
	ty.t.Helper()
	sent, since, looks := "", time.Now(), 0
	ty.Until("the program to be idle", func() bool {
		looks++
		if now := ty.Sent(); now != sent || ty.inputWaits() || ty.running() {
			sent, since, looks = now, time.Now(), 0
		}
		return looks >= 3 && time.Since(since) >= ty.pause
	})
}

func (ty typist) inputWaits() bool {
	n, err := unix.Poll([]unix.PollFd{{Fd: int32(ty.TTY.Fd()), Events: unix.POLLIN}}, 0)
	return n > 0 || err != nil
}

// running reports whether any thread of the program is not asleep.
func (ty typist) running() bool {
	threads, err := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/stat", ty.pid))
	console.Must(ty.t, err)
	for _, path := range threads {
		stat, _ := os.ReadFile(path) // a thread may have ended since
		if strings.Contains(string(stat), ") R ") || strings.Contains(string(stat), ") D ") {
			return true
		}
	}
	return false
}
