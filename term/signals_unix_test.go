//go:build unix && !aix

package term

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

const jobVariable = "TERM_TEST_JOB"

// TestJob is the child process of the tests below, in a process group of its own.
func TestJob(t *testing.T) {
	action := os.Getenv(jobVariable)
	if action == "" {
		t.Skip("runs only as a child")
	}
	term := New(os.Stdin, os.Stdout)
	switch action {
	case "suspend":
		must(t, term.Suspend())
		must(t, term.Acquire(Modes{}))
		expectTimeout(t, term) // not Continue
		must(t, term.Release())
	case "quit":
		quit := make(chan os.Signal, 1)
		signal.Notify(quit, unix.SIGQUIT)
		must(t, term.Quit())
		<-quit
	}
	fmt.Println("survived")
}

func startJob(t *testing.T, action string, attributes unix.SysProcAttr) (pid int, finish func()) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestJob$", "-test.timeout="+testTimeout.String())
	cmd.Env = append(os.Environ(), jobVariable+"="+action)
	cmd.Stdin, cmd.SysProcAttr = openTTY(t).file, &attributes
	out, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	return cmd.Process.Pid, func() {
		t.Helper()
		text, _ := bufio.NewReader(out).ReadString(0)
		if err := cmd.Wait(); err != nil || !strings.HasPrefix(text, "survived") {
			t.Errorf("the job ended with %v, and printed %q", err, text)
		}
	}
}

func TestSuspendReturnsWhenContinued(t *testing.T) {
	if signal.Ignored(unix.SIGTSTP) {
		t.Skip("SIGTSTP is ignored")
	}
	pid, finish := startJob(t, "suspend", unix.SysProcAttr{Setpgid: true})
	var status unix.WaitStatus
	eventually(t, "the job stopping", func() bool {
		got, _ := unix.Wait4(pid, &status, unix.WUNTRACED|unix.WNOHANG, nil)
		return got == pid
	})
	if !status.Stopped() || status.StopSignal() != unix.SIGTSTP {
		t.Fatalf("the job's status is %#x, want stopped by SIGTSTP", status)
	}
	time.Sleep(time.Second / 2) // a real stop outlasts the timeout
	must(t, unix.Kill(pid, unix.SIGCONT))
	finish()
}

func TestSuspendReturnsInAnOrphanedGroup(t *testing.T) {
	_, finish := startJob(t, "suspend", unix.SysProcAttr{Setsid: true})
	finish()
}

func TestQuitSendsTheSignal(t *testing.T) {
	_, finish := startJob(t, "quit", unix.SysProcAttr{Setpgid: true})
	finish()
}
