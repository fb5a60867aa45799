//go:build linux || darwin || freebsd

package prompt_test

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	prompt "github.com/readline/readline/compat/goprompt"
	"github.com/readline/readline/internal/console"
)

func verbs(d prompt.Document) []prompt.Suggest {
	all := []prompt.Suggest{{Text: "start", Description: "begin"}, {Text: "status", Description: "tell"}, {Text: "stop"}}
	if d.Text == "" {
		return nil
	}
	return prompt.FilterHasPrefix(all, d.GetWordBeforeCursor(), false)
}

// A shell is a Prompt on a terminal.
type shell struct {
	*console.Console
	*prompt.Prompt
}

func open(t *testing.T, inputrc string, completer prompt.Completer, opts ...prompt.Option) shell {
	c := console.Open(t, 30, 8, inputrc)
	c.Adopt()
	return shell{c, prompt.New(nil, completer, opts...)}
}

func (s shell) input() (string, error) { return s.Input(), nil }
func (s shell) read() console.Read     { return s.Read(s.input) }

// run starts Run, and returns a function that waits for the lines that it has executed.
func run(c *console.Console, completer prompt.Completer, opts ...prompt.Option) func() ([]string, error) {
	return console.Go(c, func() (lines []string, _ error) {
		prompt.New(func(line string) { lines = append(lines, line) }, completer, opts...).Run()
		return lines, nil
	})
}

func TestTheListFollowsTheTyping(t *testing.T) {
	s := open(t, "", verbs)
	r := s.read()
	s.Type("st")
	list := []string{"     start   begin", "     status  tell", "     stop"}
	for _, step := range [][2]string{{"", "> st▏"}, {"TAB", "> start▏"}, {"Down", "> status▏"}, {"Up", "> start▏"}, {"S-TAB", "> st▏"}, {"S-TAB", "> stop▏"}} {
		s.Type(step[0])
		s.Want(append([]string{step[1]}, list...)...)
	}
	s.Type("DEL")
	s.Want("> sto▏", "      stop")
	r.Ends("stop", nil, "TAB", "RET")
	s.Want("> stop", "▏")
	s.WantModes(console.Cooked)
}

func TestWhatASuggestionReplaces(t *testing.T) {
	always := func(prompt.Document) []prompt.Suggest { return []prompt.Suggest{{Text: "a b"}} }
	s := open(t, "", always)
	s.read().Ends("x a b!tail", nil, "x y/ztail", "M-4", "Left", "TAB", "!", "RET")
	s = open(t, "", always, prompt.OptionCompletionWordSeparator("/"), prompt.OptionCompletionOnDown())
	s.read().Ends("x y/a b", nil, "x y/z z", "Down", "RET")
}

func TestColoursAndScrolling(t *testing.T) {
	s := open(t, "", verbs, prompt.OptionMaxSuggestion(2), prompt.OptionSelectedSuggestionBGColor(prompt.Red), prompt.OptionInputTextColor(prompt.Yellow))
	r := s.read()
	s.Type("x st", "S-TAB")
	s.Want("> x stop▏", "       status  tell", "       stop")
	for _, part := range []string{"«fg12»>", "«fg11»x", "«fg10»stop▏", "«fg15 bg6»status", "«bold fg0 bg9»stop"} {
		if !strings.Contains(s.Screen.Snapshot(), part) {
			t.Errorf("no %s in\n%s", part, s.Screen.Snapshot())
		}
	}
	r.Ends("x stop", nil, "RET")
}

func TestTheListFitsASmallWindow(t *testing.T) {
	many := func(prompt.Document) (all []prompt.Suggest) {
		for i := range 50 {
			all = append(all, prompt.Suggest{Text: fmt.Sprint("日本", i), Description: strings.Repeat("long ", 20)})
		}
		return all
	}
	s := open(t, "", many, prompt.OptionShowCompletionAtStart())
	s.Resize(24, 3)
	r := s.read()
	s.Type("S-TAB")
	s.Want("> 日本49▏", "   日本48  long lo...", "   日本49  long lo...")
	r.Ends("日本49", nil, "RET")
}

func TestControlCharactersAreEscaped(t *testing.T) {
	const attack = "\x1b[2J"
	s := open(t, "", func(prompt.Document) []prompt.Suggest {
		return []prompt.Suggest{{Text: attack, Description: "a\n" + attack}}
	},
		prompt.OptionPrefix(attack), prompt.OptionTitle("\a"+attack), prompt.OptionShowCompletionAtStart())
	r := s.read()
	s.Want("?[2J▏", "     ^[[2J  a^[[2J")
	r.Ends(attack, nil, "TAB", "RET")
	sent := s.Sent()
	console.Equal(t, []bool{strings.Contains(sent, attack), strings.Contains(sent, "\x1b]2;^G^[[2J\a"), strings.HasSuffix(sent, "\x1b]2;\a")}, []bool{false, true, true})
}

func TestTheEditorsFeaturesAndTheInitFile(t *testing.T) {
	s := open(t, "", verbs, prompt.OptionHistory([]string{"earlier one", "later"}))
	s.read().Ends("earlier one", nil, "C-r", "one", "RET")
	s.read().Ends("a b", nil, "a b", "C-w", "C-_", "RET")
	s = open(t, "set editing-mode vi\nset autocomplete on\n", verbs)
	s.read().Ends("tart", nil, "st", "TAB", "ESC", "0x", "RET")
	s = open(t, "TAB: complete\n\"\\e[15~\": \"stop\\r\"\n", verbs)
	s.read().Ends("status", nil, "raw:statu\t\r")
	s.read().Ends("stop", nil, "F5")
}

func TestEscapeOnlyKeepsTheSelection(t *testing.T) {
	s := open(t, "", verbs)
	r := s.read()
	s.Type("sto", "TAB", "ESC")
	s.Want("> stop▏", "       stop")
	r.Ends("stopb", nil, "b", "RET")
}

func TestHistoryKeysOnlyKeepTheSelection(t *testing.T) {
	s := open(t, "", verbs, prompt.OptionHistory([]string{"earlier"}))
	s.read().Ends("start", nil, "st", "TAB", "C-p", "RET")
}

func insert(text string) prompt.KeyBindFunc {
	return func(b *prompt.Buffer) { b.InsertText(text, false, true) }
}

func TestKeyBinds(t *testing.T) {
	var modes string
	var s shell
	s = open(t, `"\C-t": beginning-of-line`+"\n", nil,
		prompt.OptionAddKeyBind(
			prompt.KeyBind{Key: prompt.ControlA, Fn: insert("1")}, prompt.KeyBind{Key: prompt.ControlA, Fn: insert("2")},
			prompt.KeyBind{Key: prompt.ControlR, Fn: insert("r")}, prompt.KeyBind{Key: prompt.ControlS, Fn: insert("s")},
			prompt.KeyBind{Key: prompt.ControlZ, Fn: insert("z")}, prompt.KeyBind{Key: prompt.ControlT, Fn: insert("t")},
			prompt.KeyBind{Key: prompt.ControlC, Fn: func(b *prompt.Buffer) {
				modes = s.Modes()
				b.InsertText("c", false, true)
			}}),
		prompt.OptionAddASCIICodeBind(
			prompt.ASCIICodeBind{ASCIICode: []byte("?"), Fn: insert("!")}, prompt.ASCIICodeBind{ASCIICode: []byte("\x1bd"), Fn: insert("d")}))
	s.read().Ends("t12rsz!dx", nil, "x", "C-a", "C-r", "C-s", "C-z", "?", "M-d", "C-t", "RET")
	r := s.read()
	s.Type("half", "C-c")
	s.Await("> half\n> c▏")
	r.Ends("c", nil, "RET")
	console.Equal(t, modes, console.Cooked)

	s = open(t, "", nil, prompt.OptionSwitchKeyBindMode(prompt.CommonKeyBind))
	s.read().Ends("a b!", nil, "a b", "C-a", "C-w", "!", "RET")
}

func TestTheExitChecker(t *testing.T) {
	c := open(t, "", nil).Console
	var broken []string
	opts := []prompt.Option{
		prompt.OptionSetExitCheckerOnInput(func(in string, entered bool) bool { return in == "now" || entered && in == "later" }),
		prompt.OptionBreakLineCallback(func(d *prompt.Document) { broken = append(broken, fmt.Sprint(d.Text, " ", d.LastKeyStroke())) }),
	}
	for keys, want := range map[string][]string{"now": nil, "later\r": {"later"}, "\x04": nil} {
		wait := run(c, nil, opts...)
		c.AwaitRaw()
		c.Type(keys)
		lines, _ := wait()
		console.Equal(t, lines, want)
		c.WantModes(console.Cooked)
	}
	slices.Sort(broken)
	console.Equal(t, broken, []string{" ControlD", "later ControlM", "now NotDefined"})
}

// The log has no lock, so the race detector also checks that no callback overlaps another.
func TestTheCompleterSeesEachLineFirst(t *testing.T) {
	for name, feed := range map[string]func(*testing.T, *console.Console){
		"a burst": func(_ *testing.T, c *console.Console) { c.Type("raw:one\rtwo\r") },
		"a paste": func(_ *testing.T, c *console.Console) { c.Type("paste:one\ntwo", "RET") },
		"a pipe":  func(t *testing.T, _ *console.Console) { console.Swap(t, &os.Stdin, console.Pipe(t, "one\r\ntwo")) },
	} {
		t.Run(name, func(t *testing.T) {
			c := open(t, "", nil).Console
			var seen string
			var log []string
			start := func() func() (bool, error) {
				return console.Go(c, func() (bool, error) {
					prompt.New(func(line string) { log = append(log, seen+"="+line) }, func(d prompt.Document) []prompt.Suggest {
						seen = d.Text
						return nil
					}, prompt.OptionSetExitCheckerOnInput(func(in string, entered bool) bool { return entered && in == "two" })).Run()
					return true, nil
				})
			}
			var wait func() (bool, error)
			if name == "a pipe" {
				feed(t, c)
				wait = start()
			} else {
				wait = start()
				c.AwaitRaw()
				feed(t, c)
			}
			_, _ = wait()
			console.Equal(t, log, []string{"one=one", "two=two"})
		})
	}
}

func TestEachInputGoesOnInAPipe(t *testing.T) {
	c := open(t, "", nil).Console
	var encoded []byte
	for _, unit := range utf16.Encode([]rune("\ufeffé\r\ntwo\r\n")) {
		encoded = append(encoded, byte(unit), byte(unit>>8))
	}
	console.Swap(t, &os.Stdin, console.Pipe(t, string(encoded)))
	for _, want := range []string{"é", "two", ""} {
		console.Equal(t, prompt.Input("> ", verbs, prompt.OptionTitle("unseen")), want)
	}
	console.Equal(t, c.Sent(), "")
}

// A remote is a program's own parser and writer, as for an SSH session.
type remote struct {
	prompt.ConsoleWriter
	screen io.Writer
	keys   chan string
	calls  []string
}

func (r *remote) WriteRaw(data []byte)        { _, _ = r.screen.Write(data) }
func (r *remote) Flush() error                { return nil }
func (r *remote) GetWinSize() *prompt.WinSize { return &prompt.WinSize{Row: 8, Col: 16} }

func (r *remote) Setup() error {
	r.calls = append(r.calls, "Setup")
	return nil
}

func (r *remote) TearDown() error {
	r.calls = append(r.calls, "TearDown")
	return nil
}

func (r *remote) Read() ([]byte, error) {
	select {
	case keys, ok := <-r.keys:
		if !ok {
			return nil, io.EOF
		}
		return []byte(keys), nil
	default:
		return []byte{0}, nil
	}
}

func TestAProgramsOwnParserAndWriter(t *testing.T) {
	c := console.Open(t, 16, 8, "")
	r := &remote{screen: c.Screen, keys: make(chan string, 2)}
	wait := run(c, verbs, prompt.OptionParser(r), prompt.OptionWriter(r))
	r.keys <- "x x x sto"
	c.Want("> x x x sto▏", "         stop")
	r.keys <- "\t\r"
	close(r.keys)
	lines, _ := wait()
	console.Equal(t, lines, []string{"x x x stop"})
	console.Equal(t, r.calls, []string{"Setup", "TearDown", "Setup", "TearDown"})
}
