// Compare holds this library against GNU Readline and its Go peers on a real pseudo-terminal. See README.md.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/readline/readline/tools/compare/driver"
)

// A command declares its flags, and returns what to run once they are parsed.
type command struct {
	name, operands, summary string
	declare                 func(*flag.FlagSet) action
}

// An action reports whether the targets that it checks hold.
type action func(b driver.Builder) (held bool, err error)

var commands = []command{
	{"compare", "[FILE...]", "compare lines and screens with GNU Readline's", compareCommand},
	{"ask", "[FILE...]", "show GNU Readline's screen after each key", askCommand},
	{"record", "[FILE...]", "print cases with GNU Readline's transcripts, as JSON lines", recordCommand},
	{"inputrc", "FILE...", "compare the settings that init files give", inputrcCommand},
	{"emulator", "[FILE...]", "compare the tests' terminal emulator with libvterm", emulatorCommand},
	{"bench", "", "measure speed and memory side by side", benchCommand},
	{"footprint", "", "measure what importing the library adds to a program", footprintCommand},
}

func main() {
	held, err := run(os.Args[1:])
	switch {
	case err != nil:
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	case !held:
		os.Exit(1)
	}
}

func run(args []string) (held bool, err error) {
	at := slices.IndexFunc(commands, func(c command) bool { return len(args) > 0 && c.name == args[0] })
	if at < 0 {
		return false, usage()
	}
	c := commands[at]
	flags := flag.NewFlagSet(strings.TrimSpace(c.name+" [flags] "+c.operands), flag.ExitOnError)
	act := c.declare(flags)
	if err := flags.Parse(args[1:]); err != nil {
		return false, err
	}
	if c.operands == "" && flags.NArg() > 0 {
		return false, fmt.Errorf("%s takes only flags, not %q", c.name, flags.Arg(0))
	}

	var b driver.Builder
	b.Root, err = projectRoot()
	if err != nil {
		return false, err
	}
	// go run -C has left the directory in which the user named the files.
	if err := os.Chdir(b.Root); err != nil {
		return false, err
	}
	b.Out, err = os.MkdirTemp("", "readline-probes")
	if err != nil {
		return false, err
	}
	held, err = act(b)
	return held, errors.Join(err, os.RemoveAll(b.Out))
}

func usage() error {
	text := "usage: go run -C tools/compare . COMMAND [-h] [flags] [files]\n"
	for _, c := range commands {
		text += fmt.Sprintf("\n  %-10s %s", c.name, c.summary)
	}
	return errors.New(text)
}

func projectRoot() (string, error) {
	out, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/readline/readline").Output()
	if err != nil {
		return "", fmt.Errorf("finding the project with go list (run this inside it): %w", err)
	}
	return filepath.Clean(strings.TrimSpace(string(out))), nil
}
