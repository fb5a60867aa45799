package vi_test

import (
	"testing"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/killring"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/internal/vi"
)

// A host is the least that drives an Editor: a few commands, each named by its key.
type host struct {
	*vi.Editor
	line      *line.Line
	inserting bool
	bells     string
	reader    func(string)
	count     vi.Count
}

func (h *host) Bell()                      { h.bells += " (bell)" }
func (h *host) IndentUnit() string         { return "" }
func (h *host) InCommandMode() bool        { return !h.inserting }
func (h *host) SetCommandMode(on bool)     { h.inserting = !on }
func (h *host) ReadChar(then func(string)) { h.reader = then }

func (h *host) commands(n int) map[string]func() {
	return map[string]func(){
		"d": func() { h.Operate(vi.Delete) }, "c": func() { h.Operate(vi.Change) }, "y": func() { h.Operate(vi.Yank) },
		"w": func() { h.NextWord(motion.Small, n) }, "f": func() { h.Find("f", n) }, "x": func() { h.DeleteChars(n) },
		"p": func() { h.Put(true, n) }, "v": func() { h.Select(false) }, "u": func() { h.line.Undo() }, "\x1b": h.Escape,
		`"`: func() { h.ReadChar(h.ChooseRegister) }, ".": func() { h.Repeat(h.count, h.play) },
	}
}

// play takes a step, and reports whether the command needs another.
func (h *host) play(step vi.Step) bool {
	taken := step.Command == ""
	if reader := h.reader; taken {
		h.reader = nil
		h.NoteKey(step.Key)
		reader(step.Key)
	} else if h.CommandCame(); h.Pending() {
		step.Count, taken = h.Offer(step, vi.Role{Moves: step.Key == "w" || step.Key == "f"})
	}
	if !taken {
		h.Note(step)
		h.commands(step.Count.N)[step.Command]()
	}
	return h.reader != nil || h.AwaitsCommand() || h.Pending() && !h.Complete()
}

func (h *host) press(key string) {
	step := vi.Step{Command: key, Key: key, Count: h.count}
	switch {
	case h.inserting && key != "\x1b":
		h.line.Insert(key)
		return
	case h.reader != nil:
		step.Command = ""
	case "1" <= key && key <= "9":
		h.count = vi.Count{N: int(key[0] - '0'), Given: true}
		return
	}
	if !h.play(step) {
		h.Settle(true)
	}
	h.count = vi.Count{N: 1}
}

func TestTheGrammar(t *testing.T) {
	for _, c := range []struct{ name, text, keys, want string }{
		{"counts multiply", "a b c d e f g h", "2d3w", "▏g h"},
		{"a doubled operator takes lines", "a\nb\nc", "2dd", "▏c"},
		{"lines are put as lines", "a\nb", "yyp", "a\n▏a\nb"},
		{"a find is inclusive", "a,世,c", "d2f,", "▏c"},
		{"a failed motion cancels its operator", "abc", "dfz", "▏abc (bell)"},
		{"a change is one step to undo", "one two", "cwnew\x1bu", "one▏ two"},
		{"a change is repeated with its text", "one two end", "cwx\x1bw.", "x x▏ end"},
		{"a repeat takes a new count", "abcdef", "x3.", "▏ef"},
		{"a repeat reads no key", "a,b,c", "df,.", "▏c"},
		{"a selection holds both its ends", "one two", "vwd", "▏wo"},
		{"a capital adds to a register", "abc", `"ax"Ax"ap`, "ca▏b"},
		{"the black hole keeps nothing", "abc", `x"_xp`, "c▏a"},
	} {
		h := &host{line: line.New(buffer.New(c.text), line.Rules{MultiLine: true}), count: vi.Count{N: 1}}
		h.Editor = vi.New(h.line, &vi.Memory{}, &killring.Ring{}, h)
		h.line.MoveTo(0)
		for _, key := range c.keys {
			h.press(string(key))
		}
		if got := h.line.Slice(0, h.line.Point()) + "▏" + h.line.Slice(h.line.Point(), h.line.Len()) + h.bells; got != c.want {
			t.Errorf("%s: %q gives %q, want %q", c.name, c.keys, got, c.want)
		}
	}
}
