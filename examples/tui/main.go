// Tui is a Bubble Tea program of two panes: a viewport with what has been said, and a tealine input in a border.
// The input follows your init file. Type / for the commands or @ for a file, and M-RET for a new line.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/tealine"
)

const welcome = "Return sends, / and @ open lists, ESC or a click changes the pane, C-d quits."

type model struct {
	input         tealine.Model
	pane          viewport.Model
	said          []string
	width, height int
}

func newModel() (model, error) {
	input, err := tealine.New(readline.Options{
		Name: "tui", Defaults: readline.Modern, MultiLine: true, WordWrap: true, Continuation: "  ",
		Placeholder: "Say something", Triggers: "/@", Completer: completion.Func(complete), EditorSuffix: ".md",
	})
	if err != nil {
		return model{}, err
	}
	input.SetHeight(5)
	input.SetOverlay(true)
	input.Focus()
	pane := viewport.New()
	pane.SoftWrap = true
	pane.SetContent(welcome)
	return model{input: input, pane: pane}, nil
}

func complete(ctx context.Context, req completion.Request) (completion.Result, error) {
	if strings.HasPrefix(req.Word, "/") {
		return completion.Words("/clear", "/help", "/quit").Complete(ctx, req)
	}
	return completion.Find(os.DirFS(".")).Complete(ctx, req)
}

func (m model) Init() tea.Cmd { return nil }

func (m model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var paneCmd, inputCmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case tealine.SubmitMsg:
		paneCmd = m.say(msg.Text)
	case tealine.CancelMsg:
		if !errors.Is(msg.Err, readline.ErrInterrupt) || msg.Text == "" {
			return m, tea.Quit
		}
	case tea.MouseClickMsg:
		m.focus(msg.Y >= m.inputTop()-1)
	case tea.MouseWheelMsg:
		m.pane, paneCmd = m.pane.Update(msg)
	case tea.KeyPressMsg:
		switch {
		case msg.String() == "esc" && !m.input.Uses(msg):
			m.focus(!m.input.Focused())
			return m, nil
		case m.input.Focused():
		case msg.String() == "ctrl+c" || msg.String() == "ctrl+d":
			return m, tea.Quit
		default:
			m.pane, paneCmd = m.pane.Update(msg)
		}
	}
	m.input, inputCmd = m.input.Update(msg)
	m.layOut()
	return m, tea.Batch(paneCmd, inputCmd)
}

func (m *model) focus(input bool) {
	if input {
		m.input.Focus()
	} else {
		m.input.Blur()
	}
}

func (m *model) say(text string) tea.Cmd {
	switch strings.TrimSpace(text) {
	case "":
	case "/quit":
		return tea.Quit
	case "/clear":
		m.said = nil
	case "/help":
		m.said = append(m.said, welcome)
	default:
		m.said = append(m.said, fmt.Sprintf("%d: %s", len(m.said)+1, strings.Map(printable, text)))
	}
	m.pane.SetContent(strings.Join(m.said, "\n"))
	m.pane.GotoBottom()
	return nil
}

// printable keeps a pasted control character from reaching the terminal.
func printable(r rune) rune {
	if r != '\n' && r != '\t' && (r < ' ' || 0x7f <= r && r < 0xa0) {
		return '\ufffd'
	}
	return r
}

// layOut gives the viewport the rows that the input and the two borders leave.
func (m *model) layOut() {
	m.input.SetWidth(m.width - 2)
	atBottom := m.pane.AtBottom()
	m.pane.SetWidth(max(m.width-2, 1))
	m.pane.SetHeight(max(m.height-m.input.Height()-4, 1))
	if atBottom {
		m.pane.GotoBottom()
	}
	m.input.SetListHeight(min(m.pane.Height(), 8))
	m.input.SetPosition(1, m.inputTop())
}

func (m model) inputTop() int { return m.pane.Height() + 3 }

func bordered(content string, focused bool) string {
	box := lipgloss.NewStyle().Border(lipgloss.RoundedBorder())
	if focused {
		box = box.BorderForeground(lipgloss.Cyan)
	}
	return box.Render(content)
}

func (m model) View() tea.View {
	focused := m.input.Focused()
	screen := bordered(m.pane.View(), !focused) + "\n" + bordered(m.input.View(), focused)
	if list, x, _ := m.input.List(); list != "" { // the input is at the bottom, so its list goes above it
		list = bordered(list, focused)
		overlay := lipgloss.NewLayer(list).X(x).Y(max(m.inputTop()-1-lipgloss.Height(list), 0)).Z(1)
		screen = lipgloss.NewCompositor(lipgloss.NewLayer(screen), overlay).Render()
	}
	view := tea.NewView(screen)
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	if view.Cursor = m.input.Cursor(); view.Cursor != nil {
		view.Cursor.X++
		view.Cursor.Y += m.inputTop()
	}
	return view
}

func main() {
	m, err := newModel()
	if err == nil {
		_, err = tea.NewProgram(m).Run()
	}
	if err != nil {
		log.Fatal(err)
	}
}
