//go:build linux || darwin || freebsd

package readline_test

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"go.uber.org/goleak"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

// A shell is an Instance on a terminal.
type shell struct {
	*console.Console
	rl *readline.Instance
}

func newConsole(t *testing.T, inputrc string) *console.Console {
	c := console.Open(t, 40, 12, inputrc)
	c.Adopt()
	console.Swap[io.ReadCloser](t, &readline.Stdin, c.TTY)
	console.Swap[io.WriteCloser](t, &readline.Stdout, c.TTY)
	console.Swap[io.WriteCloser](t, &readline.Stderr, c.TTY)
	return c
}

func instance(t *testing.T, cfg *readline.Config) *readline.Instance {
	rl, err := readline.NewEx(cfg)
	console.Must(t, err)
	t.Cleanup(func() { console.Must(t, rl.Close()) })
	return rl
}

func open(t *testing.T, inputrc string, cfg *readline.Config) shell {
	cfg.Prompt = "> "
	return shell{newConsole(t, inputrc), instance(t, cfg)}
}

func (s shell) read() console.Read { return s.Read(s.rl.Readline) }

func text(read func() ([]byte, error)) func() (string, error) {
	return func() (string, error) {
		line, err := read()
		return string(line), err
	}
}

func TestHowReadsEnd(t *testing.T) {
	for name, tc := range map[string]struct {
		cfg    readline.Config
		screen []string
	}{
		"default markers": {readline.Config{}, []string{"> one", "> half^C", "> ^D", "> two", "▏"}},
		"own markers":     {readline.Config{InterruptPrompt: "!", EOFPrompt: "exit"}, []string{"> one", "> half!", "> exit", "> two", "▏"}},
		"no markers":      {readline.Config{InterruptPrompt: "\n", EOFPrompt: "\n"}, []string{"> one", "> half", ">", "> two", "▏"}},
		"unique line":     {readline.Config{UniqueEditLine: true}, []string{"▏"}}, // the next read erases what C-c has left
	} {
		t.Run(name, func(t *testing.T) {
			s := open(t, "", &tc.cfg)
			s.read().Ends("one", nil, "one", "RET")
			s.read().Ends("half", readline.ErrInterrupt, "half", "C-c")
			s.read().Ends("", io.EOF, "C-d")
			s.read().Ends("two", nil, "twox", "Left", "C-d", `C-\`, "RET")
			s.Sent()
			s.Want(tc.screen...)
		})
	}
	console.Equal(t, readline.ErrInterrupt.Error(), "Interrupt")
}

func TestOtherFormsOfResult(t *testing.T) {
	rl := instance(t, &readline.Config{Stdin: console.Pipe(t, "é\nb\nc\x03\x03")})
	runes, err := rl.Operation.Runes()
	console.Must(t, err)
	console.Equal(t, runes, []rune{'é'})
	console.Returns(t, text(rl.ReadSlice), "b", nil)
	for _, want := range [][2]bool{{true, false}, {false, true}, {false, true}} {
		result := rl.Line()
		console.Equal(t, [2]bool{result.CanContinue(), result.CanBreak()}, want)
	}
}

func TestInterruptOnlyLeavesASearchOrAMenu(t *testing.T) {
	s := open(t, "", &readline.Config{AutoComplete: readline.NewPrefixCompleter(readline.PcItem("ab"), readline.PcItem("ac"))})
	console.Must(t, s.rl.SaveHistory("earlier"))
	s.read().Ends("typed!", nil, "typed", "C-r", "earl", "C-c", "!", "RET")
	r := s.read()
	s.Type("a", "TAB", "TAB")
	s.Await("> ab ▏")
	r.Ends("a!", readline.ErrInterrupt, "C-c", "!", "C-c")
	s.read().Ends("\x03", nil, "C-v", "C-c", "RET")
	s.read().Ends("x", readline.ErrInterrupt, "x", "C-]", "C-c")
}

func TestTheTerminalIsRawOnlyDuringARead(t *testing.T) {
	s := open(t, "", &readline.Config{})
	console.Equal(t, s.Sent(), "")
	s.WantModes(console.Cooked)
	r := s.read()
	s.WantModes(console.Raw)
	r.Ends("mine", nil, "raw:mine\rthe child's\r")
	s.WantModes(console.Cooked)
	console.Returns(t, console.Go(s.Console, func() (string, error) {
		rest := make([]byte, 64)
		n, err := s.TTY.Read(rest)
		return string(rest[:n]), err
	}), "the child's\n", nil)
}

func TestCloseEndsAReadAndLeavesTheInputOpen(t *testing.T) {
	s := open(t, "", &readline.Config{})
	r := s.read()
	s.Type("half")
	s.Want("> half▏")
	console.Must(t, s.rl.Close())
	s.WantModes(console.Cooked)
	r.Ends("", io.EOF)
	console.Returns(t, s.rl.Readline, "", io.EOF)

	s.rl = instance(t, &readline.Config{})
	s.read().Ends("next", nil, "next", "RET")
	r = s.read()
	console.Must(t, s.rl.Config.Stdin.Close())
	r.Ends("", io.EOF)
}

func TestCloseLeavesAGivenInputOpen(t *testing.T) {
	c := newConsole(t, "")
	for _, in := range []io.ReadCloser{os.Stdin, readline.NewCancelableStdin(os.Stdin)} {
		for range 2 {
			s := shell{c, instance(t, &readline.Config{Stdin: in})}
			s.read().Ends("line", nil, "line", "RET")
			console.Must(t, s.rl.Close())
		}
	}
}

func TestAFailingInputIsNamedOnce(t *testing.T) {
	broken := errors.New("broken")
	_, err := instance(t, &readline.Config{Stdin: io.NopCloser(iotest.ErrReader(broken))}).Readline()
	console.Equal(t, errors.Is(err, broken), true)
	console.Equal(t, err.Error(), "reading the terminal: broken")
}

func TestCloseLeavesNoReaderOnAPipe(t *testing.T) {
	c := newConsole(t, "")
	in, feed, err := os.Pipe()
	console.Must(t, err)
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	heard := make(chan rune, 9)
	rl := instance(t, &readline.Config{Stdin: readline.NewCancelableStdin(in), FuncFilterInputRune: func(r rune) (rune, bool) {
		heard <- r
		return r, true
	}})
	result := console.Go(c, rl.Readline)
	_, err = feed.WriteString("x")
	console.Must(t, err)
	<-heard
	console.Must(t, rl.Close())
	console.Returns(t, result, "", io.EOF)
	_, err = feed.WriteString("later\n")
	console.Must(t, err)
	console.Returns(t, func() (string, error) { return bufio.NewReader(in).ReadString('\n') }, "later\n", nil)
}

func TestCancelableStdin(t *testing.T) {
	c := newConsole(t, "")
	in, feed := io.Pipe()
	defer func() { console.Must(t, feed.Close()) }()
	go func() { _, _ = io.WriteString(feed, "one\n") }()
	stdin := readline.NewCancelableStdin(in)
	line := func() (string, error) { return bufio.NewReader(stdin).ReadString('\n') }
	console.Returns(t, line, "one\n", nil)
	pending := console.Go(c, line)
	console.Must(t, stdin.Close())
	console.Returns(t, pending, "", io.EOF)
}

func TestPipes(t *testing.T) {
	long := strings.Repeat("é", 20_000)
	for name, tc := range map[string]struct {
		input string
		lines []string
	}{
		"no last newline":   {"one\n\ntwo", []string{"one", "", "two"}},
		"CR, LF and CR LF":  {"a\rb\nc\r\n\r\nd\r\n", []string{"a", "b", "c", "", "d"}},
		"NUL":               {"a\x00b\n\x00c\n", []string{"a", "b"}},
		"tabs":              {"\tif x:\n", []string{"\tif x:"}},
		"keys":              {"ac\x02b\n\x1b[Ad\n", []string{"abc", "abcd"}},
		"a byte-order mark": {"\ufeffa\r\nb", []string{"a", "b"}},
		"UTF-16":            {"\xff\xfe\xe9\x00\r\x00\n\x00b\x00", []string{"é", "b"}},
		"not UTF-8":         {"caf\xe9\n", []string{"caf\xe9"}},
		"a long line":       {long + "\n", []string{long}},
	} {
		t.Run(name, func(t *testing.T) {
			newConsole(t, "a: \"the init file is for people\"\n")
			var out bytes.Buffer
			rl := instance(t, &readline.Config{Prompt: "> ", Stdin: console.Pipe(t, tc.input), Stdout: &out})
			for _, line := range tc.lines {
				console.Returns(t, rl.Readline, line, nil)
			}
			console.Returns(t, rl.Readline, "", io.EOF)
			console.Equal(t, out.String(), "")
		})
	}
}

func TestANewInstanceGoesOnInAPipe(t *testing.T) {
	for _, input := range []string{"é\r\nb\r\n", "\xff\xfe\xe9\x00\r\x00\n\x00b\x00"} {
		newConsole(t, "")
		readline.Stdin = console.Pipe(t, input)
		console.Returns(t, instance(t, &readline.Config{}).Readline, "é", nil)
		console.Returns(t, instance(t, &readline.Config{}).Readline, "b", nil)
		console.Returns(t, instance(t, &readline.Config{}).Readline, "", io.EOF)
	}
}

func TestTwoStandardInputsKeepTheirPlaces(t *testing.T) {
	newConsole(t, "")
	os.Stdin, readline.Stdin = console.Pipe(t, "a\r\nb\r\n"), io.NopCloser(strings.NewReader("c\nd\n"))
	first, second := instance(t, &readline.Config{Stdin: os.Stdin}), instance(t, &readline.Config{})
	console.Returns(t, first.Readline, "a", nil)
	console.Returns(t, second.Readline, "c", nil)
	console.Returns(t, first.Readline, "b", nil)
	console.Returns(t, second.Readline, "d", nil)
}

func TestANewConfigGoesOnInAStream(t *testing.T) {
	rl := instance(t, &readline.Config{Stdin: io.NopCloser(strings.NewReader("one\ntwo")), FuncIsTerminal: func() bool { return false }})
	console.Returns(t, rl.Readline, "one", nil)
	rl.SetConfig(rl.Config.Clone())
	console.Returns(t, rl.Readline, "two", nil)
}

func TestAPipeCompletesAndGivesPasswords(t *testing.T) {
	rl := instance(t, &readline.Config{
		Stdin: console.Pipe(t, "se\t1\nsesame"), AutoComplete: readline.NewPrefixCompleter(readline.PcItem("select")),
	})
	console.Returns(t, rl.Readline, "select 1", nil)
	console.Returns(t, text(func() ([]byte, error) { return rl.ReadPassword("") }), "sesame", nil)
	console.Returns(t, rl.Readline, "", io.EOF)
	console.Returns(t, rl.Readline, "", io.EOF)
}

func TestRedirectedOutputLeavesTheLineOnStderr(t *testing.T) {
	out := console.Output(t)
	s := open(t, "", &readline.Config{Stdout: out})
	r := s.read()
	s.Type("one")
	s.Want("> one▏")
	_, err := s.rl.Write([]byte("result\n"))
	console.Must(t, err)
	r.Ends("one", nil, "RET")
	s.Want("> one", "▏")
	console.Equal(t, console.Content(t, out.Name()), "result\n")
}

func TestWrappedStreamsStillEdit(t *testing.T) {
	c := newConsole(t, "set editing-mode vi\n")
	s := shell{c, instance(t, &readline.Config{Prompt: "> ", Stdin: io.NopCloser(struct{ io.Reader }{c.TTY}), Stdout: io.MultiWriter(c.TTY)})}
	r := s.read()
	s.WantModes(console.Raw)
	r.Ends("wo", readline.ErrInterrupt, "two", "ESC", "0x", "C-c")
	s.WantModes(console.Cooked)
	s.Want("> wo^C", "▏")
}

func TestATerminalBehindATransport(t *testing.T) {
	c := newConsole(t, "")
	in, keyboard := io.Pipe()
	var calls []string
	var widthChanged func()
	width := 40
	note := func(call string) func() error {
		return func() error { calls = append(calls, call); return nil }
	}
	s := shell{c, instance(t, &readline.Config{
		Prompt: "> ", Stdin: in, ForceUseInteractive: true, FuncIsTerminal: func() bool { return false },
		FuncMakeRaw: note("raw"), FuncExitRaw: note("cooked"),
		FuncGetWidth: func() int { return width }, FuncOnWidthChanged: func(f func()) { widthChanged = f },
	})}
	s.rl.IsVimMode() // makes the editor, before the width changes
	width = 10
	c.Resize(width, 12)
	widthChanged()
	r := s.read()
	_, err := io.WriteString(keyboard, "0123456789ab")
	console.Must(t, err)
	s.Want("> 01234567", "89ab▏")
	_, err = io.WriteString(keyboard, "\x01")
	console.Must(t, err)
	s.Want("> ▏01234567", "89ab")
	console.Must(t, keyboard.Close())
	r.Ends("0123456789ab", nil)
	console.Equal(t, calls, []string{"raw", "cooked"})
}

func TestADumbTerminalGetsPlainLines(t *testing.T) {
	s := open(t, "", &readline.Config{})
	t.Setenv("TERM", "dumb")
	result := console.Go(s.Console, s.rl.Readline)
	s.Want("> ▏")
	s.Type("plain", "RET")
	console.Returns(t, result, "plain", nil)
	console.Equal(t, s.Sent(), "> plain\r\n")
}

func TestPasswords(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.rl.SetPrompt("$ ")
	password := text(func() ([]byte, error) { return s.rl.ReadPassword("pw: ") })
	s.Read(password).Ends("sesame", nil, "sesame", "RET")
	s.Read(password).Ends("", readline.ErrInterrupt, "ses", "C-c")

	cfg := s.rl.GenPasswordConfig()
	cfg.MaskRune = '*'
	cfg.SetListener(func(line []rune, _ int, key rune) ([]rune, int, bool) {
		if key != readline.CharEnter {
			s.rl.SetPrompt(strings.Repeat("+", len(line)) + ": ")
		}
		return nil, 0, false
	})
	r := s.Read(text(func() ([]byte, error) { return s.rl.ReadPasswordWithConfig(cfg) }))
	s.Type("ab")
	s.Await("++: **▏")
	r.Ends("ab", nil, "RET")

	s.rl.Config.EnableMask = true
	s.rl.SetMaskRune('#')
	s.read().Ends("abc", nil, "abc", "RET")
	s.rl.Config.EnableMask = false
	s.read().Ends("", nil, "Up", "RET")
	s.Want("pw:", "pw:", "++: **", "$ ###", "$", "▏")
}

func TestTextAndKeysFromTheProgram(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.Read(func() (string, error) { return s.rl.ReadlineWithDefault("draft") }).Ends("draft!", nil, "!", "RET")

	_, err := s.rl.WriteStdin([]byte("one\rsesame\rtw"))
	console.Must(t, err)
	console.Returns(t, console.Go(s.Console, s.rl.Readline), "one", nil)
	console.Returns(t, console.Go(s.Console, text(func() ([]byte, error) { return s.rl.ReadPassword("") })), "sesame", nil)
	r := s.read()
	s.Await("> tw▏")
	_, err = io.WriteString(s.rl.Config.StdinWriter, "o")
	console.Must(t, err)
	s.Await("> two▏")
	s.rl.Operation.SetBuffer("three")
	s.rl.SetPrompt("$ ")
	s.Await("$ three▏")
	r.Ends("three", nil, "RET")
}

func TestNoInitFileChangesWhatTheProgramTypes(t *testing.T) {
	s := open(t, "set autopairs on\nf: \"macro\"\nC-j: kill-whole-line\n", &readline.Config{
		FuncFilterInputRune: func(key rune) (rune, bool) { return cmp.Or(map[rune]rune{';': '\r'}[key], key), key != '_' },
	})
	calls := listen(s.rl.Config)
	_, err := s.rl.WriteStdin([]byte("f(_\nac\x02b\r"))
	console.Must(t, err)
	console.Returns(t, console.Go(s.Console, s.rl.Readline), "f(", nil)
	console.Equal(t, *calls, []string{" 0 0", "f 1 102", "f( 2 40", " 0 10"})
	console.Returns(t, console.Go(s.Console, s.rl.Readline), "abc", nil)
	_, err = s.rl.WriteStdin([]byte("x;y;"))
	console.Must(t, err)
	console.Returns(t, console.Go(s.Console, s.rl.Readline), "x", nil)
	console.Returns(t, console.Go(s.Console, s.rl.Readline), "y", nil)
}

func TestFillableStdin(t *testing.T) {
	in, fill := readline.NewFillableStdin(strings.NewReader(" under"))
	_, err := io.WriteString(fill, "filled")
	console.Must(t, err)
	console.Returns(t, text(func() ([]byte, error) { return io.ReadAll(iotest.OneByteReader(in)) }), "filled under", nil)

	c := newConsole(t, "")
	in, fill = readline.NewFillableStdin(os.Stdin)
	s := shell{c, instance(t, &readline.Config{Prompt: "> ", Stdin: in})}
	r := s.read()
	_, err = io.WriteString(fill, "filled")
	console.Must(t, err)
	s.Want("> filled▏")
	r.Ends("filled!", nil, "!", "RET")

	r = s.read()
	console.Must(t, in.Close())
	r.Ends("", io.EOF)
	_, err = io.WriteString(fill, "late")
	console.Equal(t, err, io.ErrClosedPipe)
}

func TestTheInitFileKnowsTheProgram(t *testing.T) {
	inputrc := "$if " + filepath.Base(os.Args[0]) + "\nset editing-mode vi\n\"\\C-o\": \"macro\"\n$endif\n"
	s := open(t, inputrc, &readline.Config{})
	console.Equal(t, s.rl.IsVimMode(), true)
	s.read().Ends("acro", nil, "C-o", "ESC", "0x", "RET")

	s.rl.SetVimMode(false)
	s.rl.SetConfig(s.rl.Config.Clone())
	console.Equal(t, s.rl.IsVimMode(), false)
	s.read().Ends("ba", nil, "a", "C-a", "b", "RET")

	s.rl.Config.VimMode = true
	s.read().Ends("b", nil, "ab", "ESC", "0x", "RET")
}

func TestACharacterIsAGraphemeCluster(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.read().Ends("日e\u0301", nil, "日👨‍👩‍👧e\u0301", "Left", "DEL", "RET")
}

func TestAPasteWaitsForReturnAndComesALineAtATime(t *testing.T) {
	s := open(t, "", &readline.Config{AutoComplete: readline.NewPrefixCompleter(readline.PcItem("never"))})
	r := s.read()
	s.Type("paste:one\r\ttwo\x1b[2J\rsesame\r")
	s.Await("sesame\n▏")
	r.Ends("one", nil, "RET")
	s.rl.SetPrompt(". ")
	console.Returns(t, s.rl.Readline, "\ttwo\x1b[2J", nil)
	console.Returns(t, text(func() ([]byte, error) { return s.rl.ReadPassword("pw:") }), "sesame", nil)
	s.read().Ends("one", nil, "Up", "Up", "RET")
	s.Want("> one", ".       two^[[2J", "pw:", ". one", "▏")
}

func TestAPasteOutlivesItsInstance(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.read().Ends("one", nil, "paste:one\rtwo\rthree", "RET")
	console.Must(t, s.rl.Close())
	console.Returns(t, instance(t, &readline.Config{Stdin: console.Pipe(t, "other\n")}).Readline, "other", nil)
	console.Returns(t, instance(t, &readline.Config{Prompt: "> "}).Readline, "two", nil)
	console.Returns(t, owner(t, &readline.Config{}), "three", nil)
	s.Want("> one", "> two", "▏")
}
