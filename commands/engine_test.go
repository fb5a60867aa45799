package commands_test

import (
	"bufio"
	"encoding/json"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/config"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

// A driver runs an Engine through its public API alone, as a host with no terminal would.
type driver struct {
	*commands.Engine
	start  commands.Start
	posted chan func()
	lines  []string
	bells  int
}

func drive(t *testing.T, setup commands.Setup, initLines string) *driver {
	t.Helper()
	d := &driver{posted: make(chan func(), 100)}
	d.start.Keys = term.SpecialKeys{Interrupt: "\x03", EOF: "\x04", Erase: "\x7f", Kill: "\x15", WordErase: "\x17", LiteralNext: "\x16"}
	setup.Config = config.Setup{Name: "probe", Term: "xterm-256color", InitFile: os.DevNull, Getenv: func(string) string { return "" }}
	unsupported := func() error { return errors.ErrUnsupported }
	var err error
	d.Engine, err = commands.NewEngine(setup, commands.Host{
		Bell: func() { d.bells++ }, Size: func() term.Size { return term.Size{Cols: 80, Rows: 24} },
		Leave: func(string) {}, Print: func([]view.Line) {}, Clear: func(bool) {}, Redraw: func() {},
		Lend: func(f func() error) error { return f() }, Edit: func(text string) (string, error) { return strings.ToUpper(text), nil },
		Suspend: unsupported, Quit: unsupported, Post: func(f func()) { d.posted <- f },
	})
	if err != nil {
		t.Fatal(err)
	}
	_ = d.State().Config().Apply("test", initLines) // a line that GNU Readline ignores is only a diagnostic
	_ = d.State().Config().Load()                   // it is empty
	d.Begin(d.start)
	return d
}

// settle waits for what the engine waits for, and begins the next read if one has ended.
func (d *driver) settle(h *history.History) {
	for d.Busy() || d.Done() {
		if d.Busy() {
			(<-d.posted)()
			continue
		}
		line, err := d.Result()
		d.End()
		if err == nil {
			d.lines = append(d.lines, line)
		}
		if err == nil && line != "" && h != nil {
			_ = h.Add(line) // it has no file
		}
		d.Begin(d.start)
	}
	d.Show(&view.View{})
}

func (d *driver) press(h *history.History, typed ...string) {
	for _, key := range typed {
		if text, isPaste := strings.CutPrefix(key, "paste:"); isPaste {
			d.Paste(text)
		} else if key == "ESC" {
			d.Expire("\x1b")
		} else {
			for _, stroke := range keys.Strokes(key) {
				for _, one := range term.Split(stroke) {
					d.Key(one)
					d.settle(h)
				}
			}
		}
		if key == "raw:" {
			d.Expire()
		}
		d.settle(h)
	}
}

func TestTheLinesOfGNUReadline(t *testing.T) {
	file, err := os.Open("../testdata/gnu.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	played := 0
	for decoder := json.NewDecoder(bufio.NewReader(file)); decoder.More(); {
		var c struct {
			Name                                      string
			Cols, Rows                                int
			Env, Inputrc, History, Words, Keys, Lines []string
			Ended                                     bool
		}
		if err := decoder.Decode(&c); err != nil {
			t.Fatal(err)
		}
		// The rest depend on files, the environment, the screen or the decoder, and are played through a terminal.
		typed := strings.Join(c.Keys, " ")
		usesFiles := len(c.Words) == 0 && (strings.Contains(c.Name, "files") || strings.ContainsAny(typed, `*\=~&`) || strings.Contains(typed, "TAB") || strings.Contains(typed, "complet"))
		if c.Ended || len(c.Env) > 0 || usesFiles || strings.Contains(typed, "screen-line") || strings.Contains(typed, "raw:\x1b") || c.Cols+c.Rows > 0 && len(c.Words) > 0 {
			continue
		}
		h := history.New()
		for _, entry := range c.History {
			_ = h.Add(entry) // it has no file
		}
		d := drive(t, commands.Setup{History: h, Completer: completion.Words(c.Words...)}, keys.Bindings(c.Keys)+strings.Join(c.Inputrc, "\n"))
		d.press(h, c.Keys...)
		if played++; !slices.Equal(d.lines, c.Lines) {
			t.Errorf("%s: %q gives %q, and in GNU Readline %q", c.Name, c.Keys, d.lines, c.Lines)
		}
	}
	if played < 300 {
		t.Errorf("only %d cases were played", played)
	}
}

func TestTheSetupAppliesToALineAndNotToAQuestion(t *testing.T) {
	hooks := 0
	d := drive(t, commands.Setup{
		Completer: completion.Words("select"), IsComplete: func(text string) bool { return strings.HasSuffix(text, ";") },
		Indent:    func(string) string { return "  " },
		BeforeKey: func(s *commands.State) bool { return s.Keys() != "#" }, AfterKey: func(*commands.State) { hooks++ },
	}, "")
	d.start.Question = true
	d.press(nil, "s#", "TAB", "RET", "1;", "RET", "s#", "TAB", "RET", "x", "C-x C-e")
	if want := []string{"select \n  1;", "s", "X"}; !slices.Equal(d.lines, want) || hooks == 0 || d.bells != 1 {
		t.Errorf("the lines are %q, want %q; %d hooks ran, and %d bells rang", d.lines, want, hooks, d.bells)
	}
}
