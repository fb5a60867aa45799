//go:build linux || darwin || freebsd

package prompt_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	prompt "github.com/readline/readline/compat/goprompt"
	"github.com/readline/readline/internal/console"
)

// programs are for what needs a process of its own: signals, and a controlling terminal.
var programs = map[string]func(){
	"shell": func() {
		prompt.New(func(line string) {
			child := exec.Command("sh", "-c", line)
			child.Stdin, child.Stdout = os.Stdin, os.Stdout
			fmt.Println(child.Run())
		}, nil).Run()
		fmt.Println("after Run")
		_, _ = io.Copy(io.Discard, os.Stdin)
	},
	"filter": func() {
		os.Stdin = nil
		fmt.Println("got", prompt.Input("? ", nil, prompt.OptionParser(prompt.NewStandardInputParser()), prompt.OptionWriter(prompt.NewStderrWriter())))
	},
	"wrapper": func() {
		type wrapper struct{ prompt.ConsoleParser }
		fmt.Println("got", prompt.Input("? ", nil, prompt.OptionParser(wrapper{prompt.NewStandardInputParser()})))
	},
}

func TestMain(m *testing.M) {
	if program, ok := programs[os.Getenv("PROGRAM")]; ok {
		program()
		return
	}
	m.Run()
}

func start(t *testing.T, program string) (c *console.Console, cmd *exec.Cmd, wait func() int) {
	t.Setenv("PROGRAM", program)
	c, cmd = console.Open(t, 50, 12, ""), exec.Command(os.Args[0])
	wait = c.Start(cmd)
	c.Await(" ▏")
	c.AwaitRaw()
	return c, cmd, wait
}

func TestInterruptStopsACommandAndSparesTheConsole(t *testing.T) {
	c, cmd, wait := start(t, "shell")
	c.Type("echo begun; exec sleep 60", "RET")
	c.Await("\nbegun\n")
	c.WantModes(console.Cooked)
	c.Type("C-c")
	c.Await("signal: interrupt\n> ▏")
	c.Type("half", "C-c")
	c.Await("> half\n> ▏")
	c.Type("C-d")
	c.Await("after Run\n")
	c.Type("C-c")
	wait()
	console.Equal(t, strings.Contains(cmd.ProcessState.String(), "interrupt"), true)
}

func TestASignalAtThePromptExits(t *testing.T) {
	for sig, status := range map[syscall.Signal]int{syscall.SIGINT: 0, syscall.SIGQUIT: 0, syscall.SIGTERM: 1} {
		c, cmd, wait := start(t, "shell")
		console.Must(t, cmd.Process.Signal(sig))
		console.Equal(t, wait(), status)
		c.WantModes(console.Cooked)
	}
}

func TestTheStandardParserReadsTheControllingTerminal(t *testing.T) {
	for _, program := range []string{"filter", "wrapper"} {
		c, _, wait := start(t, program)
		c.Type("ac", "Left", "b", "RET")
		console.Equal(t, wait(), 0)
		c.Want("? abc", "got abc", "▏")
		c.WantModes(console.Cooked)
	}
}
