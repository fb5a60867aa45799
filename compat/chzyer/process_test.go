//go:build linux || darwin || freebsd

package readline_test

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
	"testing"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

// programs are for what needs a process of its own: signals, and the package's Instance.
var programs = map[string]func(){
	"package functions": func() {
		readline.SetHistoryPath(os.Args[1])
		readline.SetAutoComplete(readline.NewPrefixCompleter(readline.PcItem("select")))
		first, _ := readline.Line("> ")
		_ = readline.AddHistory(first)
		password, _ := readline.Password("pw: ")
		second, _ := readline.Line("$ ")
		fmt.Printf("%q %q %q\n", first, password, second)
	},
	"signals": func() {
		signals := make(chan os.Signal, 9)
		signal.Notify(signals, syscall.SIGINT, syscall.SIGTSTP)
		rl, _ := readline.New("> ")
		readline.DefaultOnWidthChanged(func() { fmt.Println("an older callback") })
		line, err := rl.Readline()
		readline.DefaultOnWidthChanged(func() { signals <- syscall.SIGWINCH })
		fmt.Println(line, err, <-signals == syscall.SIGTSTP)
		fmt.Println(<-signals == syscall.SIGINT)
		fmt.Println(<-signals == syscall.SIGWINCH)
		readline.SuspendMe()
		fmt.Println(<-signals == syscall.SIGTSTP)
	},
	"exit signal": func() {
		rl, _ := readline.New("> ")
		rl.CaptureExitSignal()
		_, err := rl.Readline()
		fmt.Println(err)
	},
}

func TestMain(m *testing.M) {
	if program, ok := programs[os.Getenv("PROGRAM")]; ok {
		program()
		return
	}
	m.Run()
}

func child(t *testing.T, program string, args ...string) *exec.Cmd {
	t.Setenv("PROGRAM", program)
	return exec.Command(os.Args[0], args...)
}

func TestWhichKeysRaiseSignals(t *testing.T) {
	c := console.Open(t, 40, 12, "")
	wait := c.Start(child(t, "signals"))
	c.Want("> ▏")
	c.Type("half", "C-z")
	c.Until("the line to come back", func() bool {
		_, after, _ := strings.Cut(c.Sent(), "^Z")
		return strings.Contains(after, "> half")
	})
	c.Type("C-c")
	c.Await("half Interrupt true\n▏")
	c.Type("C-c")
	c.Await("^Ctrue\n▏")
	c.Resize(50, 12)
	console.Equal(t, wait(), 0)
	c.Await("^Ctrue\ntrue\ntrue\n▏")
}

func TestACapturedSignalClosesTheInstance(t *testing.T) {
	c := console.Open(t, 40, 12, "")
	cmd := child(t, "exit signal")
	wait := c.Start(cmd)
	c.Want("> ▏")
	console.Must(t, cmd.Process.Signal(syscall.SIGTERM))
	console.Equal(t, wait(), 0)
	c.Want(">", "EOF", "▏")
}
