package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"

	"github.com/readline/readline/config"
	"github.com/readline/readline/style"
)

type builtin struct {
	usage string
	run   func(sh *shell, arg string) error
}

func builtins() map[string]builtin {
	return map[string]builtin{
		"cd":      {"cd [DIRECTORY | -]", (*shell).cd},
		"export":  {"export NAME=VALUE", (*shell).export},
		"history": {"history [COUNT | -d NUMBER | -c]", (*shell).listHistory},
		"bind":    {"bind [-p | -v | -s | -l | -e | 'INIT-FILE LINE']", (*shell).bind},
		"help":    {"help", (*shell).help},
		"exit":    {"exit [STATUS]", (*shell).exit},
	}
}

// execute runs a built-in command that stands alone, and hands any other line to the system's shell.
func (sh *shell) execute(line string) {
	name, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
	if b, ok := builtins()[name]; ok && !hasOperator(rest) {
		if name != "exit" {
			sh.status = 0
		}
		if err := b.run(sh, unquote(rest)); err != nil {
			sh.fail(fmt.Errorf("%s: %w", name, err))
		}
		return
	}
	cmd := exec.Command("sh", "-c", line)
	if runtime.GOOS == "windows" {
		cmd = exec.Command("cmd", "/c", line)
	}
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		sh.fail(err)
	} else if sh.status = cmd.ProcessState.ExitCode(); sh.status < 0 {
		sh.status = 130
	}
}

func (sh *shell) cd(dir string) error {
	home, _ := os.UserHomeDir()
	switch {
	case dir == "-":
		dir = os.Getenv("OLDPWD")
	case dir == "" || dir == "~" || strings.HasPrefix(dir, "~/"):
		dir = home + strings.TrimPrefix(dir, "~")
	}
	old, _ := os.Getwd()
	if err := os.Chdir(dir); err != nil {
		return err
	}
	return os.Setenv("OLDPWD", old)
}

func (*shell) export(arg string) error {
	name, value, ok := strings.Cut(arg, "=")
	if !ok || strings.Contains(name, " ") {
		return errors.New("usage: " + builtins()["export"].usage)
	}
	return os.Setenv(name, os.ExpandEnv(unquote(value)))
}

func (sh *shell) listHistory(arg string) error {
	number, deleting := strings.CutPrefix(arg, "-d ")
	n, err := strconv.Atoi(number)
	switch {
	case arg == "-c":
		return sh.hist.Clear()
	case arg == "":
		n = sh.hist.Len()
	case err != nil:
		return errors.New("usage: " + builtins()["history"].usage)
	case deleting:
		return sh.hist.Delete(n - 1)
	}
	for i := max(sh.hist.Len()-n, 0); i < sh.hist.Len(); i++ {
		number := strconv.Itoa(i + 1)
		for line := range strings.SplitSeq(sh.hist.At(i), "\n") {
			fmt.Fprintf(sh.editor, "%5s  %s\n", number, style.Visible(line))
			number = ""
		}
	}
	return nil
}

func (sh *shell) bind(arg string) error {
	c := sh.editor.Config()
	switch arg {
	case "-p":
		fmt.Fprint(sh.editor, c.DumpFunctions(config.InitFile))
	case "-v":
		fmt.Fprint(sh.editor, c.DumpVariables(config.InitFile))
	case "-s":
		fmt.Fprint(sh.editor, c.DumpMacros(config.InitFile))
	case "-l":
		fmt.Fprintln(sh.editor, strings.Join(c.CommandNames(), "\n"))
	case "-e":
		for _, d := range c.Diagnostics() {
			fmt.Fprintln(sh.editor, style.Visible(d.Error()))
		}
	default:
		if arg == "" || arg[0] == '-' {
			return errors.New("usage: " + builtins()["bind"].usage)
		}
		return c.Apply("line", arg)
	}
	return nil
}

func (sh *shell) help(string) error {
	_, err := fmt.Fprint(sh.editor, `Your inputrc applies, and GNU Readline's keys work. Unless -plain was given:
  TAB            commands and files in a menu; type to narrow it
  Right, M-f     take the grey suggestion, or a word of it
  C-r, M-s       search the history, or pick from it loosely
  for x in a b   an unfinished command goes on in a new line; so does M-RET
  !! !$ ^a^b     expand as you type a space
  C-x C-e        edit the line in $EDITOR
  M-x            run any editing command by name
  bind 'set autopairs on'   or autocomplete, or editing-mode vi
  bind -p -v -s -l -e       keys, variables, macros, commands, init-file errors
Each line runs in a new sh, so only cd and export last.
`)
	return err
}

func (sh *shell) exit(status string) (err error) {
	if status != "" {
		sh.status, err = strconv.Atoi(status)
	}
	sh.exiting = err == nil
	return err
}
