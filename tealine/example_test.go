package tealine_test

import (
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/tealine"
)

type model struct {
	input tealine.Model
	said  string
}

func (m model) Init() tea.Cmd { return m.input.Focus() }

func (m model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.input.SetWidth(msg.Width)
	case tealine.SubmitMsg:
		m.said = msg.Text
		return m, tea.Quit
	case tealine.CancelMsg: // C-c or C-d
		return m, tea.Quit
	}
	var cmd tea.Cmd
	m.input, cmd = m.input.Update(msg)
	return m, cmd
}

func (m model) View() tea.View {
	view := tea.NewView(m.input.View())
	view.Cursor = m.input.Cursor()
	return view
}

// This program asks for one line. To run it on a terminal, leave out the InitFile and the program's options.
func Example() {
	input, err := tealine.New(readline.Options{Completer: completion.Words("hello"), InitFile: os.DevNull})
	if err != nil {
		log.Fatal(err)
	}
	keys := strings.NewReader("he\tworld\r")
	last, err := tea.NewProgram(model{input: input}, tea.WithInput(keys), tea.WithOutput(io.Discard)).Run()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(last.(model).said)
	// Output: hello world
}
