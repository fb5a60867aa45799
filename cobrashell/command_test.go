package cobrashell_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/user"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/readline/readline"
	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/internal/console"
	"github.com/readline/readline/term"
)

func TestAScriptOfChildProcesses(t *testing.T) {
	const plain = "[] none [] 0 false false .\n"
	for _, c := range []struct{ name, traits, args, script, want string }{
		{"no flag carries over", "", "shell", "show -vv --tag a -p x y\nshow", `["y"] x ["a"] 2 false false .` + "\n" + plain},
		{"flags before and after shell hold", "", "-vpprod --tag a,b shell --tag=-c -v --json", "show\nshow -- -p",
			`[] prod ["a,b" "-c"] 2 true false .` + "\n" + `["-p"] prod ["a,b" "-c"] 2 true false .` + "\n"},
		{"the line's own replace them", "", "-vv --tag a --profile prod --json shell", "show -vpdev --tag b --yaml\nshow",
			`[] dev ["b"] 1 false true .` + "\n" + `[] prod ["a"] 2 true false .` + "\n"},
		{"a value may look like a flag or a command", "", "--tag shell --profile --json shell", "show --tag -p",
			`[] --json ["-p"] 0 false false .` + "\n"},
		{"a flag of the same name", "", "-p prod shell", "own\nown --profile dev", "prod none\ndev none\n"},
		{"a root's own flag", "traverse", "--region eu -p prod shell", "show\n--region us show\nown --profile dev",
			"[] prod [] 0 false false eu.\n[] prod [] 0 false false us.\ndev prod\n"},
		{"a flag that some commands lack", "nested", "tools --kit shell", "tools list\nshow", "kit true\n" + plain},
		{"a required flag is left to the line", "required", "shell", "own --profile x\nshow",
			"x none\nError: required flag(s) \"profile\" not set\nError: line 2: exit status 1\nexit status 1"},
		{"hooks run for lines alone", "noisy", "shell", "show", "loading\nwarning\nloading\nwarning\nbefore show\n" + plain + "after\n:1\n"},
		{"main sees the line", "default", "shell", ".a b", "default [.a b]\n"},
		{"a failure ends it", "", "shell", "# remark\ndie\nshow", "dying\nError: line 2: exit status 3\nexit status 3"},
		{"exit ends it", "", "-p x shell", "exit\nshow", ""},
		{"a command reads it", "", "shell", "ask\nyes\nshow", "got yes\n" + plain},
		{"as Notepad saves it", "", "shell", "\ufeffshow\r\n\r\nshow\r\n", plain + plain},
		{"no second console", "", "shell", "shell", "Error: line 1: this is the console already\nexit status 1"},
		{"NUL", "", "shell", "show a\x00", `Error: line 1: an argument cannot hold a NUL character: "a\x00"` + "\nexit status 1"},
		{"an unknown flag", "", "shell --odd", "show", "Error: unknown flag: --odd\nexit status 1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			cmd, home := launch(t, c.traits, strings.Fields(c.args)...)
			cmd.Stdin = strings.NewReader(c.script)
			out, err := cmd.CombinedOutput()
			if err != nil {
				out = append(out, err.Error()...)
			}
			console.Equal(t, string(out), c.want)
			if left, _ := os.ReadDir(home); len(left) > 0 {
				t.Errorf("a script has made %v", left)
			}
		})
	}
}

func TestWhatAnInitializerDoesToTheConsoleStaysThere(t *testing.T) {
	cmd, _ := launch(t, "", "-p", "prod", "-C", "sub", "shell")
	console.Must(t, errors.Join(os.Mkdir("sub", 0o700), os.WriteFile("sub/f", []byte("text"), 0o600)))
	cmd.Stdin = strings.NewReader("cat f\ncat f -p dev")
	out, _ := cmd.CombinedOutput()
	console.Equal(t, string(out), "text prod\ntext dev\n")
}

func TestTildes(t *testing.T) {
	cmd, home := launch(t, "", "shell")
	sep := string(filepath.Separator)
	words := [][2]string{
		{"~", home}, {"~/a", home + "/a"}, {"~" + sep + "a", home + sep + "a"}, {`~/"a b"`, home + "/a b"},
		{"--file=~/a", "--file=" + home + "/a"}, {"-f=~", "-f=" + home}, {"-vf~/a", "-vf" + home + "/a"},
		{"'~'", "~"}, {`~''`, "~"}, {"--file='~/a'", "--file=~/a"},
		{"a~/b", "a~/b"}, {"a=~", "a=~"}, {"-d~", "-d~"}, {"~no-such-user/a", "~no-such-user/a"},
	}
	if onWindows {
		words = append(words, [2]string{`"~\a b"`, home + `\a b`})
	} else {
		me, err := user.Current()
		console.Must(t, err)
		words = append(words, [][2]string{{"~" + me.Username + "/a", filepath.Join(me.HomeDir, "a")}, {`\~`, "~"}, {`"~/a"`, "~/a"}}...)
	}
	script, want := "show --", []string{}
	for _, w := range words {
		script, want = script+" "+w[0], append(want, w[1])
	}
	cmd.Stdin = strings.NewReader(script)
	out, _ := cmd.CombinedOutput()
	console.Equal(t, string(out), fmt.Sprintf("%q none [] 0 false false .\n", want))
}

func TestACommandThatCannotStartChildrenSaysWhy(t *testing.T) {
	remote := term.NewRemote(strings.NewReader(""), io.Discard, "xterm", term.Size{Cols: 80, Rows: 24})
	root := &cobra.Command{Use: "app"}
	root.AddCommand(cobrashell.Command(cobrashell.Options{Editor: readline.Options{Terminal: remote}}))
	root.SetArgs([]string{"shell"})
	alone := cobrashell.Command(cobrashell.Options{})
	alone.SetArgs([]string{})
	for want, cmd := range map[string]*cobra.Command{"use Run for a remote one": root, "must be added to the program's root command": alone} {
		cmd.SilenceErrors = true
		if err := cmd.Execute(); err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("got %v, want it to end in %q", err, want)
		}
	}
}
