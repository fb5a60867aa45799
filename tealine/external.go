package tealine

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"
	"golang.org/x/term"

	"github.com/readline/readline"
)

var errRemote = errors.New("an external editor needs a local terminal")

// edit returns the command that runs the user's editor. Only tea.Exec tells what a program reads, but it restarts the
// program's reader, which on a network connection loses a key. So a refusal that is certain does without it.
func (e *editor) edit(task readline.Task) tea.Cmd {
	exited := func(err error) tea.Msg { return &resultMsg{e, func() { task.Exited(err) }} }
	return func() tea.Msg {
		if !ownTerminalIsInUse() {
			return exited(errRemote)
		}
		return tea.Exec(localProcess{exec.Command(task.Command[0], task.Command[1:]...)}, exited)()
	}
}

// A localProcess is what tea.ExecProcess runs, but refuses a remote user, who would get a shell on the server from it.
type localProcess struct{ cmd *exec.Cmd }

func (p localProcess) SetStdin(r io.Reader)  { p.cmd.Stdin = r }
func (p localProcess) SetStdout(w io.Writer) { p.cmd.Stdout = w }
func (p localProcess) SetStderr(w io.Writer) { p.cmd.Stderr = w }

func (p localProcess) Run() error {
	if !isOwnTerminal(p.cmd.Stdin) {
		return errRemote
	}
	// As with tea.ExecProcess, the editor must not take the program's token for its own.
	p.cmd.Env = slices.DeleteFunc(p.cmd.Environ(), func(setting string) bool {
		return strings.HasPrefix(setting, ansi.ProgramResumeTokenEnv+"=")
	})
	return p.cmd.Run()
}

// isOwnTerminal reports whether input is the standard input and a terminal, or the one that tea.OpenTTY opens.
// A pseudo-terminal that a server has made for a session is neither.
func isOwnTerminal(input io.Reader) bool {
	file, ok := input.(*os.File)
	if !ok || !isTerminal(file) {
		return false
	}
	if file == os.Stdin || file.Name() == "/dev/tty" || file.Name() == "CONIN$" {
		return true
	}
	info, err := file.Stat()
	stdin, stdinErr := os.Stdin.Stat()
	return err == nil && stdinErr == nil && os.SameFile(info, stdin)
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// ownTerminalIsInUse reports whether some program may be reading keys from this process's terminal.
// A daemon has none, and a server that was started from a shell leaves its own in line mode.
func ownTerminalIsInUse() bool {
	if isTerminal(os.Stdin) {
		return mayBeRaw(os.Stdin)
	}
	in, out, err := tea.OpenTTY()
	if err != nil {
		return false
	}
	defer func() { _, _ = in.Close(), out.Close() }() // nothing was written, and they may be one file
	return mayBeRaw(in)
}
