//go:build linux || darwin || freebsd

package e2e_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"strconv"
	"strings"
	"syscall"
	"time"

	"golang.org/x/sys/unix"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
)

// playScene reads a line in a process of its own, for the tests of signals, jobs and redirection.
// The scene is a list of words that say what kind of program it is.
func playScene(scene string) {
	ctx := context.Background()
	is := func(word string) bool { return strings.Contains(scene, word) }
	ed, err := readline.New(readline.Options{
		InitFile: os.DevNull,
		Defaults: "\"\\C-o\": child\n\"\\C-t\": hang",
		Commands: map[string]commands.Func{"child": lendToChild, "hang": hang},
	})
	if err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile("pid", []byte(strconv.Itoa(os.Getpid())), 0o600); err != nil {
		log.Fatal(err)
	}
	if is("handler") {
		var stop func()
		ctx, stop = signal.NotifyContext(ctx, syscall.SIGTERM, os.Interrupt)
		defer stop()
	}
	if is("restoring") {
		ed.RestoreOnSignal()
	}
	line, err := ed.Read(ctx, readline.Request{Prompt: "> ", Secret: is("secret"), Begin: func(*commands.State) {
		if is("printing") {
			fmt.Fprintln(ed, "meanwhile")
		}
	}})
	fmt.Fprintf(ed, "read %q, %v\n", line, err)
}

func lendToChild(s *commands.State) {
	child := exec.Command("sh", "-c", "echo child waits; exec sleep 30")
	child.Stdout = os.Stdout
	if err := s.Lend(child.Run); err != nil {
		s.Notify(err.Error())
	}
}

func hang(*commands.State) {
	fmt.Print("hanging")
	time.Sleep(time.Minute)
}

// play runs a scene under a shell with job control, in a directory of its own. In script, "$0" is its command.
func (p tty) play(scene, script string, env ...string) (dir string) {
	self, err := os.Executable()
	must(p.t, err)
	// A shell that has ended would hang the terminal up.
	cmd := exec.Command("sh", "-mc", script+"\nread -r end", self)
	cmd.Dir = p.t.TempDir()
	cmd.Env = append(append(os.Environ(), sceneVariable+"="+scene, "GOTRACEBACK=none", "TMPDIR="+cmd.Dir, "VISUAL="), env...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = p.file, p.file, p.file
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	// A child inherits the signals that nohup or a background job ignores, but not those that are caught.
	caught := make(chan os.Signal, 1)
	signal.Notify(caught, syscall.SIGHUP, syscall.SIGINT)
	err = cmd.Start()
	signal.Stop(caught)
	must(p.t, err)
	p.t.Cleanup(func() {
		// A scene that outlived a failed test would hold the terminal open, and the test would hang.
		if pid, err := scenePID(cmd.Dir); err == nil {
			if session, _ := unix.Getsid(pid); session == cmd.Process.Pid {
				_ = syscall.Kill(pid, syscall.SIGKILL)
			}
		}
		_, _ = cmd.Process.Kill(), cmd.Wait()
	})
	p.await("> ▏")
	return cmd.Dir
}

func scenePID(dir string) (int, error) {
	text, err := os.ReadFile(dir + "/pid")
	if err != nil {
		return 0, err
	}
	return strconv.Atoi(string(text))
}

// kill signals the scene that is playing in dir.
func (p tty) kill(dir string, s syscall.Signal) {
	pid, err := scenePID(dir)
	must(p.t, err)
	must(p.t, syscall.Kill(pid, s))
}
