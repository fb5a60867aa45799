package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
)

// execute runs a built-in command that stands alone, and hands any other line to the system's shell.
func (sh *shell) execute(line string) {
	all := slices.Collect(tokens(line))
	name, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
	b, own := builtins()[name]
	var err error
	switch {
	case own && !slices.ContainsFunc(all, func(t token) bool { return t.kind == operator }):
		if name != "exit" {
			sh.status = 0
		}
		if err = b.run(sh, strings.TrimSpace(rest)); err != nil {
			err = fmt.Errorf("%s: %w", name, err)
		}
	case runtime.GOOS == "windows":
		err = sh.wait(exec.Command("cmd", "/c", line))
	case slices.ContainsFunc(all, func(t token) bool { return t.kind == command && t.text == "cd" }):
		err = sh.follow(line)
	default:
		err = sh.wait(exec.Command("sh", "-c", sh.withStatus(line)))
	}
	if err != nil {
		sh.fail(err)
	}
}

// withStatus gives $? its value in a new sh.
func (sh *shell) withStatus(line string) string {
	if !strings.Contains(line, "$?") {
		return line
	}
	return fmt.Sprintf("(exit %d); %s", sh.status, line)
}

// follow runs a line such as "cd src && ls", and then goes where sh has ended up.
func (sh *shell) follow(line string) error {
	report, err := os.CreateTemp("", "shell")
	if err != nil {
		return err
	}
	defer func() { _, _ = report.Close(), os.Remove(report.Name()) }() // it holds nothing to keep
	path, _ := syntax.Quote("", report.Name())
	onExit, _ := syntax.Quote("", "pwd >"+path)
	if err := sh.wait(exec.Command("sh", "-c", "trap "+onExit+" EXIT; "+sh.withStatus(line))); err != nil {
		return err
	}
	dir, err := os.ReadFile(report.Name())
	if err != nil || len(dir) == 0 {
		return err
	}
	return changeDirectory(strings.TrimSuffix(string(dir), "\n"))
}

// wait runs a command, and keeps its status. It is no error that the command fails.
func (sh *shell) wait(cmd *exec.Cmd) error {
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	err := cmd.Run()
	_, ran := errors.AsType[*exec.ExitError](err)
	if err != nil && !ran {
		return err
	}
	sh.status = cmd.ProcessState.ExitCode()
	if sh.status < 0 {
		sh.status = interrupted
	}
	return nil
}
