package tealine_test

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	tea "charm.land/bubbletea/v2"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"

	"github.com/readline/readline"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/tealine"
)

// A host is a real Bubble Tea program on a fake clock. A test may use its inputs whenever it has settled.
type host struct {
	tealine.Model
	t       *testing.T
	program *tea.Program
	others  []tealine.Model // that are given each message too
	lines   []string
	endings []tea.Msg
	bells   int
	onEnd   func()
}

func (h *host) Init() tea.Cmd  { return h.Focus() }
func (h *host) View() tea.View { return tea.NewView(h.Model.View()) }

func (h *host) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tealine.SubmitMsg:
		h.lines, h.endings = append(h.lines, msg.Text), append(h.endings, msg)
		if h.onEnd != nil {
			h.onEnd()
		}
	case tealine.CancelMsg:
		h.endings = append(h.endings, msg)
	case func(): // a call that cancels work must not race with that work's message
		msg()
	case tea.RawMsg:
		h.bells++
	}
	var cmds []tea.Cmd
	for _, input := range append([]tealine.Model{h.Model}, h.others...) {
		_, cmd := input.Update(msg)
		cmds = append(cmds, cmd)
	}
	return h, tea.Batch(cmds...)
}

// newInput returns an input of 20 columns, which sees nothing of the environment of the tests.
func newInput(t testing.TB, opts readline.Options) tealine.Model {
	t.Helper()
	if opts.Getenv == nil {
		opts.Getenv = func(string) string { return "" }
	}
	if opts.InitFile == "" {
		opts.InitFile = os.DevNull
	}
	input, err := tealine.New(opts)
	if err != nil {
		t.Fatal(err)
	}
	input.SetWidth(20)
	return input
}

func run(t *testing.T, opts readline.Options, test func(h *host)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		h := &host{Model: newInput(t, opts), t: t}
		h.program = tea.NewProgram(h, tea.WithInput(nil), tea.WithOutput(io.Discard), tea.WithoutRenderer(), tea.WithoutSignalHandler())
		ended := make(chan error)
		go func() {
			_, err := h.program.Run()
			ended <- err
		}()
		defer func() {
			h.send(h.Reset) // which cancels its timeouts
			h.program.Quit()
			if err := <-ended; err != nil {
				t.Error(err)
			}
		}()
		synctest.Wait()
		test(h)
	})
}

func (h *host) send(msg tea.Msg) {
	h.program.Send(msg)
	synctest.Wait()
}

// press types keys in the notation of internal/keys, as Bubble Tea decodes them.
func (h *host) press(names ...string) {
	for _, name := range names {
		if text, ok := strings.CutPrefix(name, "paste:"); ok {
			h.send(tea.PasteMsg{Content: text})
			continue
		}
		for _, stroke := range keys.Strokes(name) {
			for _, msg := range decode(stroke) {
				h.send(msg)
			}
		}
	}
}

// decode returns the messages that Bubble Tea makes of a terminal's bytes.
func decode(sent string) (msgs []tea.Msg) {
	var decoder uv.EventDecoder
	for rest := []byte(sent); len(rest) > 0; {
		n, event := decoder.Decode(rest)
		rest = rest[n:]
		events, several := event.(uv.MultiEvent)
		if !several {
			events = uv.MultiEvent{event}
		}
		for _, event := range events {
			if key, ok := event.(uv.KeyPressEvent); ok {
				event = tea.KeyPressMsg(key)
			}
			msgs = append(msgs, event)
		}
	}
	return msgs
}

// shown returns the rows of an input's View without styles and padding, with ▏ at the cursor.
func shown(input tealine.Model) []string {
	rows := strings.Split(ansi.Strip(input.View()), "\n")
	if c := input.Cursor(); c != nil {
		rows[c.Y] = ansi.Truncate(rows[c.Y], c.X, "") + "▏" + ansi.TruncateLeft(rows[c.Y], c.X, "")
	}
	for i := range rows {
		rows[i] = strings.TrimRight(rows[i], " ")
	}
	return rows
}

func (h *host) want(rows ...string) {
	h.t.Helper()
	if got := shown(h.Model); !slices.Equal(got, rows) || h.Height() != len(rows) {
		h.t.Errorf("the view is %q and its height %d, want %q", got, h.Height(), rows)
	}
}
