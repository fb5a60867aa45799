package main

import (
	"os"
	"strings"
	"testing"
	"testing/synctest"

	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"
)

// watched keeps the last view of a running program.
type watched struct {
	tea.Model
	view tea.View
}

func (w *watched) Update(msg tea.Msg) (_ tea.Model, cmd tea.Cmd) {
	w.Model, cmd = w.Model.Update(msg)
	w.view = w.View()
	return w, cmd
}

func TestTheProgram(t *testing.T) {
	t.Setenv("INPUTRC", os.DevNull)
	synctest.Test(t, func(t *testing.T) {
		m, err := newModel()
		if err != nil {
			t.Fatal(err)
		}
		w := &watched{Model: m}
		program, ended := tea.NewProgram(w, tea.WithInput(nil), tea.WithoutRenderer(), tea.WithoutSignalHandler()), make(chan error)
		go func() {
			_, err := program.Run()
			ended <- err
		}()
		synctest.Wait() // for the program's own message of its size
		after := func(want string, msgs ...tea.Msg) {
			t.Helper()
			for _, msg := range msgs {
				program.Send(msg)
				synctest.Wait()
			}
			if width, height := lipgloss.Size(w.view.Content); width != 40 || height != 14 || !strings.Contains(w.view.Content, want) {
				t.Errorf("the screen is not 40 by 14 with %q:\n%s", want, w.view.Content)
			}
		}
		text := func(s string) tea.Msg { return tea.KeyPressMsg{Text: s} }
		enter, escape := tea.KeyPressMsg{Code: tea.KeyEnter}, tea.KeyPressMsg{Code: tea.KeyEscape}

		after("1: one", tea.WindowSizeMsg{Width: 40, Height: 14}, text("one"), enter)
		after("3 matches", text("/"))
		after("> /x", escape, text("x"), escape, text("ignored"))
		if w.view.Cursor != nil {
			t.Error("the second ESC has not taken the focus away")
		}
		after("> /!x", tea.MouseClickMsg{X: 4, Y: 12, Button: tea.MouseLeft}, text("!"))
		if c := w.view.Cursor; c == nil || c.X != 5 || c.Y != 12 {
			t.Errorf("the cursor is %v", c)
		}
		after("Say something", tea.KeyPressMsg{Code: 'c', Mod: tea.ModCtrl})
		program.Send(tea.KeyPressMsg{Code: 'd', Mod: tea.ModCtrl})
		if err := <-ended; err != nil {
			t.Error(err)
		}
	})
}
