package cobrashell

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/readline/readline"
)

const (
	// stopTimeout is how long a line has to end, once the console has been told to, before it is killed.
	stopTimeout = 5 * time.Second
	// pipeTimeout is how long a completion's output is awaited after it has exited. A daemon that it started may hold the pipe.
	pipeTimeout = 100 * time.Millisecond
)

// An executable starts this program again as it was started. The program's initializers run in the console
// too, and what they do to the directory or the environment must not happen to a line twice.
type executable struct {
	path, dir string
	env       []string
}

func thisExecutable() executable {
	dir, _ := os.Getwd() // without it, children start where the console is
	return executable{dir: dir, env: os.Environ()}
}

// locate finds the path, which only a console needs.
func (e executable) locate() (executable, error) {
	if dir, _ := os.Getwd(); dir == e.dir {
		e.dir = "" // so that lines still run after it has been renamed
	}
	var err error
	if e.path, err = os.Executable(); err != nil {
		return e, fmt.Errorf("cobrashell: finding the program's executable: %w", err)
	}
	return e, nil
}

func (e executable) command(ctx context.Context, args []string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, e.path, args...)
	cmd.Args[0] = os.Args[0] // a program with several names goes by it
	cmd.Dir, cmd.Env = e.dir, e.env
	return cmd
}

type streams struct{ in, out, err *os.File }

// run runs a line in the console's process group, so that the terminal's keys signal it, and C-z stops both.
func (e executable) run(ctx context.Context, args []string, std streams) error {
	for _, arg := range args {
		if strings.ContainsRune(arg, 0) {
			return fmt.Errorf("an argument cannot hold a NUL character: %q", arg)
		}
	}
	cmd := e.command(ctx, args)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = std.in, std.out, std.err
	cmd.Cancel, cmd.WaitDelay = func() error { return terminate(cmd.Process) }, stopTimeout
	defer keepModes(std.in)()
	err := cmd.Run()
	exit, ended := errors.AsType[*exec.ExitError](err)
	switch {
	case !ended:
		return err
	case exit.Exited():
		return statusError{exit}
	case interrupted(exit):
		return readline.ErrInterrupt
	}
	return err
}

// keepModes returns a function that gives a terminal its present modes again. A child that is
// interrupted while it reads a password leaves the echo off.
func keepModes(in *os.File) (restore func()) {
	conn, err := in.SyscallConn() // Fd would change the file's blocking mode
	if err != nil {
		return func() {}
	}
	var modes *term.State
	_ = conn.Control(func(fd uintptr) { modes, _ = term.GetState(int(fd)) }) // a pipe has none
	return func() {
		if modes != nil {
			_ = conn.Control(func(fd uintptr) { _ = term.Restore(int(fd), modes) }) // the next read reports a lost terminal
		}
	}
}

// capture runs the program away from the terminal, and returns what it has printed.
func (e executable) capture(ctx context.Context, args []string) (stdout, stderr string, err error) {
	var out, problems strings.Builder
	cmd := e.command(ctx, args)
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &out, &problems, pipeTimeout
	detach(cmd)
	err = cmd.Run()
	return out.String(), problems.String(), err
}
