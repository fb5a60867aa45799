//go:build linux || darwin || freebsd

package liner_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
	"testing"

	"github.com/readline/readline/compat/liner"
	"github.com/readline/readline/internal/console"
)

// Each test here uses the package in the way of the program that it names.

const asDelve = "AS_DELVE"

func TestMain(m *testing.M) {
	if os.Getenv(asDelve) == "" {
		m.Run()
		return
	}
	signals := make(chan os.Signal, 9)
	signal.Notify(signals, syscall.SIGINT, syscall.SIGTSTP)
	state := liner.NewLiner()
	state.SetCtrlZStop(true)
	fmt.Print("\x1b[34m")
	line, _ := state.Prompt("(dlv) ")
	fmt.Print("\x1b[0m")
	fmt.Println(line, <-signals == syscall.SIGTSTP)
	fmt.Println("halted", <-signals == syscall.SIGINT)
	fmt.Println(state.Close(), state.Close())
}

func TestDelve(t *testing.T) {
	c := console.Open(t, 30, 12, "")
	t.Setenv(asDelve, "yes")
	wait := c.Start(exec.Command(os.Args[0]))
	c.Want("(dlv) ▏")
	c.Type("C-c", "cont", "C-z")
	c.Want("(dlv) ^C", "(dlv) cont^Z", "(dlv) cont▏")
	console.Equal(t, strings.Count(c.Screen.Snapshot(), "«fg4»(dlv)"), 3)
	c.Type("RET")
	c.Await("\ncont true\n▏")
	c.Type("C-c")
	console.Equal(t, wait(), 0)
	c.Await("\nhalted true\n<nil> <nil>\n▏")
}

func TestGeth(t *testing.T) {
	c := newConsole(t, "")
	c.Type("typed early", "RET")
	c.Want("typed early", "▏")
	normal, err := liner.TerminalMode()
	console.Must(t, err)
	s := shell{c, liner.NewLiner()}
	raw, err := liner.TerminalMode()
	console.Must(t, err)
	console.Must(t, normal.ApplyMode())
	s.WantModes(console.Cooked)
	console.Equal(t, s.Sent(), "typed early\r\n")

	s.SetCtrlCAborts(true)
	s.SetTabCompletionStyle(liner.TabPrints)
	s.SetMultiLineMode(true)
	s.SetWordCompleter(liner.WordCompleter(func(line string, pos int) (string, []string, string) {
		start := strings.LastIndexByte(line[:pos], ' ') + 1
		return line[:start], []string{"eth.gas", "eth.get"}, line[pos:]
	}))
	around := func(prompt func() (string, error)) func() (string, error) {
		return func() (string, error) {
			_ = raw.ApplyMode() // WantModes sees a failure
			defer func() { _ = normal.ApplyMode() }()
			return prompt()
		}
	}
	console.Returns(t, console.Go(c, around(s.line)), "typed early", nil)
	s.Read(around(s.line)).Ends("x = eth.g;", nil, "x = e;", "Left", "TAB", "TAB", "RET")
	s.Await("\neth.gas  eth.get\n")
	s.Read(around(s.password)).Ends("sesame", nil, "sesame", "RET")

	_, err = s.ReadHistory(strings.NewReader("one\ntwo"))
	console.Must(t, err)
	s.AppendHistory("if (a) {\n}")
	s.Read(around(s.line)).Ends("if (a) {\n}", nil, "Up", "RET")
	s.Read(around(s.line)).Ends("", liner.ErrPromptAborted, "C-c")
	s.WantModes(console.Cooked)

	os.Stdin = console.Pipe(t, "")
	if _, err := liner.TerminalMode(); err == nil {
		t.Error("a pipe has a mode")
	}
}

func TestGore(t *testing.T) {
	s := open(t, "")
	s.SetCtrlCAborts(true)
	s.SetWordCompleter(func(line string, pos int) (string, []string, string) {
		if strings.TrimSpace(line) == "" {
			return line[:pos], []string{"    "}, line[pos:]
		}
		return "", nil, ""
	})
	s.read().Ends("    }", nil, "TAB", "}", "TAB", "RET")
	fmt.Print("\x1b[1A\r> }\x1b[K\n")
	s.read().Ends("", io.EOF, "C-d")
	fmt.Println()
	exact := strings.Repeat("x", 28)
	s.read().Ends(exact, nil, exact, "RET")
	fmt.Print("\x1b[1A\r> rewritten\x1b[K\n")
	s.Want("> }", ">", "> rewritten", "▏")
}
