//go:build linux || darwin || freebsd

package readline_test

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

// Each test here uses the package in the way of the program that it names.

func TestUsql(t *testing.T) {
	var stdin io.ReadCloser
	c := newConsole(t, "")
	s := shell{c, instance(t, &readline.Config{
		HistoryFile: console.File(t, ""), DisableAutoSaveHistory: true, InterruptPrompt: "^C", HistorySearchFold: true,
		Stdin: readline.NewCancelableStdin(stdin), Stdout: readline.Stdout, Stderr: readline.Stderr,
		FuncIsTerminal:      func() bool { return true },
		FuncFilterInputRune: func(r rune) (rune, bool) { return r, r != readline.CharCtrlZ },
	})}
	next := func() (string, error) {
		line, err := s.rl.Operation.Runes()
		return string(line), err
	}
	s.rl.Config.Output = func(line string) string { return "\x1b[32m" + strings.Replace(line, "'", "'\x1b[0m", 1) }
	s.rl.SetPrompt("=> ")
	r := s.Read(next)
	s.Type("open'", "C-z", ";")
	s.awaitStyled("=> «fg2»open'«»;")
	r.Ends("open';", nil, "RET")
	console.Must(t, s.rl.SaveHistory("SELECT 1"))

	cfg := s.rl.Config.Clone()
	cfg.AutoComplete = readline.NewPrefixCompleter(readline.PcItem("users"))
	s.rl.SetConfig(cfg)
	s.Read(next).Ends("users ", nil, "u", "TAB", "RET")
	s.Read(next).Ends("SELECT 1", nil, "C-r", "sel", "RET")
	s.Read(next).Ends("SELECT 1", nil, "Up", "Up", "RET")
}

func TestUsqlRunsAScript(t *testing.T) {
	out := console.Output(t)
	rl := instance(t, &readline.Config{
		Prompt: "=> ", Stdin: readline.NewCancelableStdin(strings.NewReader("\\connect db\nselect 1;")), Stdout: out,
		FuncIsTerminal: func() bool { return false },
	})
	console.Returns(t, rl.Readline, `\connect db`, nil)
	rl.SetConfig(rl.Config.Clone())
	console.Returns(t, rl.Readline, "select 1;", nil)
	console.Returns(t, rl.Readline, "", io.EOF)
	console.Equal(t, console.Content(t, out.Name()), "")
}

// ask draws a question and its choices itself, and uses an Instance only to decode keys.
func ask(question string, masked bool, choices ...string) (answer string, err error) {
	cfg := &readline.Config{EnableMask: masked, HistoryLimit: -1, UniqueEditLine: true}
	if err := cfg.Init(); err != nil {
		return "", err
	}
	cfg.Stdin = readline.NewCancelableStdin(cfg.Stdin)
	rl, err := readline.NewEx(cfg)
	if err != nil {
		return "", err
	}
	chosen, drawn, entered := 0, 0, false
	cfg.SetListener(func(line []rune, _ int, key rune) ([]rune, int, bool) {
		answer += string(line)
		chosen += map[rune]int{readline.CharNext: 1, readline.CharPrev: -1}[key]
		entered = key == readline.CharEnter || key == readline.CharCtrlJ
		rows := []string{question + answer}
		for i, choice := range choices {
			rows = append(rows, map[bool]string{true: "* ", false: "  "}[i == chosen]+choice)
		}
		// Only the first frame has newlines; later ones go over it with cursor moves.
		frame, down := strings.Repeat("\x1b[1A\x1b[2K\r", drawn), "\x1b[1B"
		if drawn == 0 {
			down = "\n"
		}
		for _, row := range rows {
			frame += "\x1b[2K\r" + row + down
		}
		drawn = len(rows)
		fmt.Fprint(rl, frame)
		return nil, 0, true
	})
	if _, err = rl.Readline(); entered && len(choices) > 0 {
		answer = choices[chosen]
	}
	rl.Operation.Close()
	return answer, err
}

func TestPromptui(t *testing.T) {
	c := newConsole(t, "set editing-mode vi\n\"\\e[A\": history-search-backward\n")
	r := c.Read(func() (string, error) { return ask("day?", false, "Mon", "Tue", "Wed") })
	c.Want("day?", "* Mon", "  Tue", "  Wed", "▏")
	c.Type("Down", "Down")
	c.Want("day?", "  Mon", "  Tue", "* Wed", "▏")
	r.Ends("Tue", nil, "Up", "RET")

	r = c.Read(func() (string, error) { return ask("pin? ", true) })
	c.Type("12", "paste:34")
	c.Want("day?", "  Mon", "* Tue", "  Wed", "pin? 1234", "▏")
	r.Ends("1234", readline.ErrInterrupt, "C-c")
	c.WantModes(console.Cooked)
}

func TestPromptuiOnAPipe(t *testing.T) {
	newConsole(t, "")
	readline.Stdin = console.Pipe(t, "\x1b[B\nAda\n")
	console.Returns(t, func() (string, error) { return ask("day?", false, "Mon", "Tue") }, "Tue", nil)
	console.Returns(t, func() (string, error) { return ask("name? ", false) }, "Ada", nil)
}

func TestIshell(t *testing.T) {
	s := open(t, "", &readline.Config{})
	fmt.Fprint(s.rl.Config.Stdout, "Name: ")
	s.rl.SetPrompt("Name: ")
	s.read().Ends("Ada", nil, "Ada", "RET")
	s.Want("Name: Ada", "▏")

	cfg := s.rl.Config.Clone()
	cfg.HistoryFile = console.File(t, "saved\n")
	cfg.AutoComplete = completerFunc(func(line []rune, _ int) ([][]rune, int) {
		if string(line) == "été" {
			return [][]rune{{' '}}, len("été")
		}
		return nil, len(string(line))
	})
	s.rl = instance(t, cfg)
	s.read().Ends("été é", nil, "été", "TAB", "é", "TAB", "RET")

	var keys []rune
	menu := s.rl.Config.Clone()
	menu.DisableAutoSaveHistory = true
	menu.FuncFilterInputRune = func(r rune) (rune, bool) {
		if other, ok := map[rune]rune{16: -1, 14: -2, 32: -3}[r]; ok {
			return other, true
		}
		return r, true
	}
	menu.Listener = readline.FuncListener(func(_ []rune, _ int, key rune) ([]rune, int, bool) {
		keys = append(keys, key)
		return nil, 0, false
	})
	old := s.rl.SetConfig(menu)
	s.read().Ends("", nil, "Down", "SPC", "Up", "RET")
	console.Equal(t, keys, []rune{0, -2, -3, -1, 13})
	s.rl.SetConfig(old)
	s.recalls(2, "saved")
}

func TestFq(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	s := open(t, "", &readline.Config{HistoryFile: path, HistorySearchFold: true, Undo: true})
	console.Equal(t, console.Content(t, path), "")
	const query = `.[] | "a\tb" # é`
	s.read().Ends(query, nil, query, "C-u", "C-_", "RET")
	console.Equal(t, console.Content(t, path), query+"\n")

	const binary = "\x00\xff\n\r\x1b[A"
	out := console.Output(t)
	s.rl.Config.Stdout = out
	fmt.Fprint(s.rl, binary)
	console.Equal(t, console.Content(t, out.Name()), binary)
}
