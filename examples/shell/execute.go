package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// execute runs a built-in command that stands alone, and hands any other line to the system's shell.
func (sh *shell) execute(line string) {
	all := slices.Collect(tokens(line))
	name, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
	b, own := builtins()[name]
	names := changedVariables(all)
	var err error
	switch {
	case own && len(names) <= 1 && !slices.ContainsFunc(all, needsSh):
		if name != "exit" {
			sh.status = 0
		}
		err = b.run(sh, strings.TrimSpace(rest))
		if err != nil {
			err = fmt.Errorf("%s: %w", name, err)
		}
	case len(all) == 1 && isDirectory(all[0].text):
		sh.status = 0
		err = sh.cd(all[0].text)
	case runtime.GOOS == "windows":
		err = sh.wait(exec.Command("cmd", "/c", line))
	case names != nil || slices.ContainsFunc(all, func(t token) bool { return t.kind == command && t.text == "cd" }):
		err = sh.follow(line, names)
	default:
		err = sh.wait(exec.Command("sh", "-c", sh.withStatus(line)))
	}
	if err != nil {
		sh.fail(err)
	}
}

func needsSh(t token) bool {
	return t.kind == operator || strings.Contains(t.text, "$(") || strings.Contains(t.text, "`")
}

// withStatus gives $? its value in a new sh.
func (sh *shell) withStatus(line string) string {
	if !strings.Contains(line, "$?") {
		return line
	}
	return fmt.Sprintf("(exit %d); %s", sh.status, line)
}

// isDirectory reports whether a word such as src/ or .. names a directory, which as in fish is a command to go there.
func isDirectory(word string) bool {
	info, err := os.Stat(expand(word))
	return err == nil && info.IsDir() && (strings.Contains(word, "/") || word == ".." || word == "~")
}

var assignment = regexp.MustCompile(`^([A-Za-z_]\w*)(=|$)`)

// changedVariables returns the names that a line may set or unset.
func changedVariables(line []token) (names []string) {
	unsetting := false
	for _, t := range line {
		if t.kind != argument {
			unsetting = t.text == "unset"
			continue
		}
		m := assignment.FindStringSubmatch(t.text)
		if m != nil && (m[2] == "=" || unsetting) {
			names = append(names, m[1])
		}
	}
	return names
}

// follow runs a line such as "cd src && x=$(ls)", and then takes over sh's directory and the named variables.
func (sh *shell) follow(line string, names []string) error {
	report, err := os.CreateTemp("", "shell")
	if err != nil {
		return err
	}
	defer func() { _, _ = report.Close(), os.Remove(report.Name()) }() // it holds nothing to keep
	path, _ := syntax.Quote("", report.Name())
	printState := `printf '%s\000' "$PWD"`
	for _, name := range names {
		printState += fmt.Sprintf(` "${%[1]s+=$%[1]s}"`, name) // empty if it is unset
	}
	onExit, _ := syntax.Quote("", printState+" >"+path)
	if err := sh.wait(exec.Command("sh", "-c", "trap "+onExit+" EXIT; "+sh.withStatus(line))); err != nil {
		return err
	}
	state, err := os.ReadFile(report.Name())
	fields := strings.Split(string(state), "\x00")
	if err != nil || len(fields) < len(names)+2 { // sh was killed, or the line set a trap of its own
		return err
	}
	for i, name := range names {
		value, set := strings.CutPrefix(fields[i+1], "=")
		if set {
			err = errors.Join(err, os.Setenv(name, value))
		} else {
			err = errors.Join(err, os.Unsetenv(name))
		}
	}
	return errors.Join(err, changeDirectory(fields[0]))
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
