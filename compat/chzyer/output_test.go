//go:build linux || darwin || freebsd

package readline_test

import (
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"go.uber.org/goleak"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

func TestOutputAppearsAboveTheLine(t *testing.T) {
	s := open(t, "", &readline.Config{})
	fmt.Fprint(s.rl, "idle\x01")
	console.Equal(t, s.Sent(), "idle\x01")

	r := s.read()
	s.Type("half")
	s.Want("> half▏")
	fmt.Fprintln(s.rl.Stdout(), "out")
	fmt.Fprintln(s.rl.Stderr(), "err")
	s.Want("out", "err", "> half▏")
	r.Ends("half", nil, "RET")
}

func TestAnErrorOutputOfTheProgramsOwnGetsItsBytes(t *testing.T) {
	var log strings.Builder
	s := open(t, "", &readline.Config{})
	s.rl.Config.Stderr = io.MultiWriter(&log, s.TTY)
	r := s.read()
	s.Type("half")
	s.Want("> half▏")
	fmt.Fprintln(s.rl.Stderr(), "err")
	s.Want("err", "> half▏")
	r.Ends("half", nil, "RET")
	console.Equal(t, log.String(), "err\n")
}

func TestCleanAndRefresh(t *testing.T) {
	s := open(t, "", &readline.Config{})
	r := s.read()
	s.Type("half")
	s.Want("> half▏")
	s.rl.Clean()
	s.Want("▏")
	fmt.Fprintln(s.TTY, "foreign")
	s.rl.Refresh()
	s.Want("foreign", "> half▏")
	s.rl.Clean()
	s.Type("!")
	s.Want("foreign", "> half!▏")
	r.Ends("half!", nil, "RET")
}

func TestATitleIsOnlyText(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.rl.Operation.SetTitle("a\a\x1b[2J")
	console.Equal(t, s.Sent(), "\x1b]2;a^G^[[2J\a")
}

func TestThePackagesOwnInstance(t *testing.T) {
	c := console.Open(t, 40, 12, "")
	history := console.File(t, "old\n")
	wait := c.Start(child(t, "package functions", history))
	for _, step := range [][]string{{"> ▏", "se", "TAB", "RET"}, {"pw: ▏", "sesame", "RET"}, {"$ ▏", "Up", "Up", "RET"}} {
		c.Await(step[0])
		c.Type(step[1:]...)
	}
	console.Equal(t, wait(), 0)
	c.Want("> select", "pw:", "$ old", `"select " "sesame" "old"`, "▏")
	console.Equal(t, console.Content(t, history), "old\nselect \n")
}

func TestTerminalFunctions(t *testing.T) {
	c := newConsole(t, "")
	fd := readline.GetStdin()
	width, height, err := readline.GetSize(fd)
	console.Must(t, err)
	console.Equal(t, []int{width, height, readline.GetScreenWidth()}, []int{40, 12, 40})
	console.Equal(t, readline.IsTerminal(fd) && readline.DefaultIsTerminal(), true)

	running := goleak.IgnoreCurrent()
	state, err := readline.MakeRaw(fd)
	console.Must(t, err)
	c.WantModes(console.Raw)
	console.Must(t, readline.Restore(fd, state))
	c.WantModes(console.Cooked)
	goleak.VerifyNone(t, running)

	password := console.Go(c, text(func() ([]byte, error) { return readline.ReadPassword(fd) }))
	c.Until("echo to be off", func() bool { return !strings.Contains(c.Modes(), "echo") })
	c.Type("sesame", "RET")
	console.Returns(t, password, "sesame", nil)

	fmt.Fprintln(c.TTY, "debris")
	_, err = readline.ClearScreen(c.TTY)
	console.Must(t, err)
	c.Sent()
	c.Want("▏")

	console.Swap(t, &os.Stdout, console.Output(t))
	console.Equal(t, readline.DefaultIsTerminal(), true)
	console.Swap(t, &os.Stderr, os.Stdout)
	console.Equal(t, readline.DefaultIsTerminal(), false)
	console.Equal(t, readline.GetScreenWidth(), -1)
	if _, err := readline.MakeRaw(int(os.Stdout.Fd())); err == nil {
		t.Error("a file was made raw")
	}
}

func TestStatesCanBeCompared(t *testing.T) {
	newConsole(t, "")
	state, err := readline.MakeRaw(readline.GetStdin())
	console.Must(t, err)
	kept := *state
	console.Equal(t, []bool{kept == *state, kept == readline.State{}}, []bool{true, false})
	console.Must(t, readline.Restore(readline.GetStdin(), &kept))
}
