package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/config"
	"github.com/readline/readline/style"
)

type builtin struct {
	usage, doc string
	run        func(sh *shell, arg string) error // arg is as it was typed
	flags      []completion.Flag
}

func builtins() map[string]builtin {
	return map[string]builtin{
		"cd":     {usage: "cd [DIRECTORY | -]", doc: "change the directory", run: (*shell).cd},
		"export": {usage: "export NAME=VALUE", doc: "set a variable", run: (*shell).export},
		"help":   {usage: "help", doc: "show things to try", run: (*shell).help},
		"exit":   {usage: "exit [STATUS]", doc: "leave, as C-d does", run: (*shell).exit},
		"history": {usage: "history [COUNT | -d NUMBER | -c]", doc: "list or delete earlier lines", run: (*shell).listHistory, flags: []completion.Flag{
			{Short: 'c', Description: "delete every entry"},
			{Short: 'd', Description: "delete one entry", Placeholder: "NUMBER"},
		}},
		"bind": {usage: "bind [-p | -v | -s | -l | -e | 'INIT-FILE LINE']", doc: "show or change the keys", run: (*shell).bind, flags: []completion.Flag{
			{Short: 'p', Description: "list the keys"},
			{Short: 'v', Description: "list the variables"},
			{Short: 's', Description: "list the macros"},
			{Short: 'l', Description: "list the commands"},
			{Short: 'e', Description: "list the errors in the init file"},
		}},
	}
}

func (*shell) cd(arg string) error {
	if arg == "-" {
		return changeDirectory(cmp.Or(os.Getenv("OLDPWD"), "."))
	}
	return changeDirectory(expand(cmp.Or(arg, "~")))
}

func changeDirectory(dir string) error {
	old, _ := os.Getwd() // it may have been removed
	if err := os.Chdir(dir); err != nil {
		return fmt.Errorf("%s: %w", dir, errors.Unwrap(err))
	}
	now, _ := os.Getwd()
	if now == old {
		return nil
	}
	return errors.Join(os.Setenv("OLDPWD", old), os.Setenv("PWD", now))
}

func (*shell) export(arg string) error {
	name, value, ok := strings.Cut(expand(strings.Replace(arg, "=~/", "=$HOME/", 1)), "=")
	if !ok || strings.Contains(name, " ") {
		return errors.New("usage: " + builtins()["export"].usage)
	}
	return os.Setenv(name, value)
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
		return c.Apply("line", unquote(arg))
	}
	return nil
}

func (sh *shell) help(string) error {
	_, err := fmt.Fprint(sh.editor, `Your inputrc applies, and GNU Readline's keys work. Unless -plain was given:
  TAB            commands, files and $VARIABLES in a menu; type to narrow it
  /u/l/b TAB     the start of a directory stands for it; so do scattered letters of a file
  Right, M-f     take the grey suggestion, or a word of it
  C-r            pick from the history; scattered letters will do
  Up             earlier lines that begin with what is typed
  F1, M-h        list the keys
  for x in a b   an unfinished command goes on in a new line; so does M-RET
  !! !$ ^a^b     expand as you type a space
  C-x C-e        edit the line in $EDITOR
  M-x            run any editing command by name
  bind 'set autopairs on'   or autocomplete, or editing-mode vi
  bind -p -v -s -l -e       keys, variables, macros, commands, init-file errors
Each line runs in a new sh, so only the directory and variables last. There is no job control.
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
