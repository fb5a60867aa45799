//go:build unix

package tealine_test

import (
	"io"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"
	"github.com/creack/pty"
	"golang.org/x/term"

	"github.com/readline/readline"
	"github.com/readline/readline/tealine"
)

// An editSession presses C-x C-e, and quits once the text has been entered or a message stands under it.
type editSession struct {
	input   tealine.Model
	entered string
}

func (s *editSession) View() tea.View { return tea.NewView(s.input.View()) }

func (s *editSession) Init() tea.Cmd {
	s.input.Focus()
	s.input.Update(tea.KeyPressMsg{Code: 'x', Mod: tea.ModCtrl})
	_, cmd := s.input.Update(tea.KeyPressMsg{Code: 'e', Mod: tea.ModCtrl})
	return cmd
}

func (s *editSession) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if msg, ok := msg.(tealine.SubmitMsg); ok {
		s.entered = msg.Text
		return s, tea.Quit
	}
	_, cmd := s.input.Update(msg)
	if strings.Contains(s.input.View(), "the editor was") {
		return s, tea.Quit
	}
	return s, cmd
}

func newTerminal(t *testing.T) *os.File {
	t.Helper()
	control, terminal, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	go func() { _, _ = io.Copy(io.Discard, control) }()
	t.Cleanup(func() { _, _ = terminal.Close(), control.Close() })
	return terminal
}

func TestTheExternalEditorRunsOnlyOnALocalTerminal(t *testing.T) {
	own, stdin := newTerminal(t), os.Stdin
	os.Stdin = own
	defer func() { os.Stdin = stdin }()
	connection, client := io.Pipe()
	defer func() { _ = client.Close() }()
	for _, c := range []struct {
		name    string
		in      io.Reader
		ownUsed bool // as by a server that has a screen of its own
	}{
		{"its own terminal", own, false},
		{"a session's terminal", newTerminal(t), false}, {"a connection", connection, false},
		{"a session's terminal beside its own", newTerminal(t), true}, {"a connection beside its own", connection, true},
	} {
		t.Run(c.name, func(t *testing.T) {
			in, released := c.in, false
			if c.ownUsed {
				modes, err := term.MakeRaw(int(own.Fd()))
				if err != nil {
					t.Fatal(err)
				}
				defer func() { _ = term.Restore(int(own.Fd()), modes) }()
			}
			watch := tea.WithFilter(func(_ tea.Model, msg tea.Msg) tea.Msg {
				released = released || reflect.TypeOf(msg) == reflect.TypeOf(tea.Exec(nil, nil)())
				return msg
			})
			ran, temp := filepath.Join(t.TempDir(), "ran"), t.TempDir()
			t.Setenv("TMPDIR", temp)
			env := map[string]string{"EDITOR": "test -t 0 && touch '" + ran + "' && echo more >>"}
			s := &editSession{input: newInput(t, readline.Options{MultiLine: true, Getenv: func(name string) string { return env[name] }})}
			s.input.SetWidth(500)
			s.input.SetValue("draft")
			program := tea.NewProgram(s, tea.WithInput(in), tea.WithOutput(io.Discard), tea.WithoutSignalHandler(), watch)
			defer time.AfterFunc(time.Minute, program.Kill).Stop()
			if _, err := program.Run(); err != nil {
				t.Fatal(err)
			}
			_, notRun := os.Stat(ran)
			view := ansi.Strip(s.input.View())
			switch {
			case in == own && s.entered != "draft\nmore":
				t.Errorf("%q was entered, and the view is %q", s.entered, view)
			case in != own && (notRun == nil || s.input.Value() != "draft" || !strings.Contains(view, "needs a local terminal")):
				t.Errorf("the editor's mark gives %v, and the view is %q", notRun, view)
			}
			if released != (in == own || c.ownUsed) {
				t.Errorf("that the program's reader was restarted is %v", released)
			}
			if left, _ := os.ReadDir(temp); len(left) > 0 {
				t.Errorf("%v is left behind", left)
			}
		})
	}
}
