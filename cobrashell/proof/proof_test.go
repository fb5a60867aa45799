//go:build unix

package main

import (
	"errors"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/readline/readline"
	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/console"
)

// TestMain lets the test binary stand in for dlv itself.
func TestMain(m *testing.M) {
	if os.Getenv("RUN_DLV") == "" {
		m.Run()
	} else if newRoot().Execute() != nil {
		os.Exit(1)
	}
}

// isolate keeps dlv from the user's settings, and enters a directory of known files.
func isolate(t *testing.T) {
	t.Helper()
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	t.Setenv("HOME", t.TempDir())
	t.Chdir(t.TempDir())
	console.Must(t, errors.Join(os.Mkdir("dir", 0o700), os.WriteFile("a.log", nil, 0o600), os.WriteFile("b.txt", nil, 0o600)))
}

// inAShell returns what dlv, in a process of its own, tells a shell to offer after args.
func inAShell(t *testing.T, program string, args []string) (offers []string) {
	t.Helper()
	cmd := exec.Command(program, append([]string{cobra.ShellCompRequestCmd}, args...)...)
	cmd.Env = append(os.Environ(), "RUN_DLV=1")
	out, err := cmd.Output()
	console.Must(t, err)
	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	directive, err := strconv.Atoi(lines[len(lines)-1][1:])
	console.Must(t, err)
	offers = lines[:len(lines)-1]
	switch d := cobra.ShellCompDirective(directive); {
	case d == cobra.ShellCompDirectiveFilterDirs:
		return []string{"dir"}
	case d == cobra.ShellCompDirectiveFilterFileExt:
		console.Equal(t, offers, []string{"log"})
		return []string{"a.log", "dir"}
	case d == cobra.ShellCompDirectiveDefault && len(offers) == 0:
		return []string{"a.log", "b.txt", "dir"}
	}
	return offers
}

func TestEveryCommandAndFlagCompletesAsInAShell(t *testing.T) {
	program, err := os.Executable()
	console.Must(t, err)
	isolate(t)
	lines := [][]string{{""}, {"--"}}
	for _, cmd := range newRoot().Commands() {
		name := cmd.Name()
		if !cmd.IsAvailableCommand() {
			continue
		}
		lines = append(lines, []string{name[:2]}, []string{name, ""}, []string{name, "-"}, []string{name, "x", "--l"}, []string{"help", name[:1]})
		add := func(f *pflag.Flag) {
			lines = append(lines, []string{name, "--" + f.Name, ""})
			if f.NoOptDefVal == "" {
				lines = append(lines, []string{name, "--" + f.Name + "="})
			}
		}
		cmd.LocalFlags().VisitAll(add)
		cmd.InheritedFlags().VisitAll(add)
	}
	completer, offering := cobrashell.Completer(newRoot), 0
	for _, args := range lines {
		text := strings.Join(args, " ")
		result, err := completer.Complete(t.Context(), completion.Syntax{Quoting: true}.Request(text, len(text)))
		var got []string
		for _, c := range result.Candidates {
			got = append(got, strings.TrimSpace(c.Text+"\t"+c.Description))
		}
		if want := inAShell(t, program, args); !slices.Equal(got, want) || err != nil {
			t.Errorf("%q offers %q, %v; want %q", text, got, err, want)
		}
		offering += min(len(got), 1)
	}
	t.Logf("%d lines compared, %d of them with candidates", len(lines), offering)
}

func TestASessionOnATerminal(t *testing.T) {
	c := console.Open(t, 100, 60, "")
	isolate(t)
	c.Adopt()
	result := console.Go(c, func() (bool, error) { return true, cobrashell.Run(t.Context(), newRoot, readline.Options{}) })
	step := func(want string, keys ...string) {
		t.Helper()
		c.Type(keys...)
		c.Await(want)
	}
	step("dlv> ▏")
	step("dlv> debug --backend=native --wd dir/▏", "deb", "TAB", "--back", "TAB", "DEL", "=n", "TAB", "--wd ", "TAB")
	step("^C\ndlv> ▏", "C-c")
	step("Error: unknown command \"versio\" for \"dlv\"\n\nDid you mean this?\n  version\ndlv> ▏", "versio", "RET")
	step("Error: you must provide a PID\ndlv> ▏", "attach", "RET")
	step("Build Details", "version --verbose", "RET")
	step("\ndlv> ▏")
	c.Type("C-l")
	c.Until("a clear screen", func() bool { return strings.HasPrefix(c.Screen.Text(), "dlv> ▏") })
	step("Version: 1.27.2", "version", "RET")
	step("\ndlv> ▏")
	if strings.Contains(c.Screen.Text(), "Build Details") {
		t.Error("--verbose carried over")
	}
	c.Type("exit", "RET")
	_, err := result()
	console.Must(t, err)
}
