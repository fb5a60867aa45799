//go:build linux || darwin || freebsd

package readline_test

import (
	"cmp"
	"fmt"
	"os"
	"strings"
	"testing"
	"unicode"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

// listen records each call of the Listener as "line pos key".
func listen(cfg *readline.Config) *[]string {
	var calls []string
	cfg.SetListener(func(line []rune, pos int, key rune) ([]rune, int, bool) {
		calls = append(calls, fmt.Sprintf("%s %d %d", string(line), pos, key))
		return nil, 0, false
	})
	return &calls
}

func TestTheFilterSeesDecodedKeys(t *testing.T) {
	var seen []rune
	s := open(t, "", &readline.Config{FuncFilterInputRune: func(key rune) (rune, bool) {
		seen = append(seen, key)
		return key, key == readline.CharEnter
	}})
	s.read().Ends("", nil, "Up", "Down", "Left", "raw:\x1bOC", "Home", "End", "Delete",
		"M-b", "M-f", "M-d", "M-DEL", "M-C-t", "é", "C-c", "C-d", "C-z", "TAB", "RET")
	console.Equal(t, seen, []rune{16, 14, 2, 6, 1, 5, 4, -1, -2, -3, -4, -5, 'é', 3, 4, 26, 9, 13})
}

func TestTheFiltersRuneIsWhatRuns(t *testing.T) {
	swaps := map[rune]rune{'a': 'b', 'b': 'a', '<': readline.CharBackward, '[': readline.MetaBackward, ';': readline.CharEnter}
	for _, vi := range []bool{false, true} {
		s := open(t, "", &readline.Config{VimMode: vi, FuncFilterInputRune: func(key rune) (rune, bool) {
			if other, ok := swaps[key]; ok {
				return other, true
			}
			return key, key != 'x'
		}})
		calls := listen(s.rl.Config)
		s.read().Ends("ba", nil, "axb<[;")
		console.Equal(t, *calls, []string{" 0 0", "b 1 98", "ba 2 97", "ba 1 2", "ba 0 -1", " 0 13"})
	}
}

func TestTheFilterMayInventRunes(t *testing.T) {
	s := open(t, "", &readline.Config{FuncFilterInputRune: func(key rune) (rune, bool) {
		return cmp.Or(map[rune]rune{' ': -99}[key], key), true
	}})
	calls := listen(s.rl.Config)
	s.read().Ends("", nil, "SPC", "RET")
	console.Equal(t, *calls, []string{" 0 0", " 0 -99", " 0 13"})
}

func TestTheListenerIsCalledBeforeThePromptAndAfterEachKey(t *testing.T) {
	s := open(t, "", &readline.Config{})
	calls := listen(s.rl.Config)
	s.read().Ends("é\t", nil, "é", "TAB", "RET")
	s.read().Ends("a", readline.ErrInterrupt, "a", "C-c")
	console.Equal(t, *calls, []string{" 0 0", "é 1 233", "é\t 2 9", " 0 13", " 0 0", "a 1 97", " 0 3"})

	s.rl.Config.SetListener(func(line []rune, _ int, key rune) ([]rune, int, bool) {
		if key == 0 && line == nil {
			fmt.Fprintln(os.Stdout, "first")
		}
		return []rune("(é)"), 2, key == '('
	})
	s.read().Ends("(éx)", nil, "(x", "RET")
	s.Await("first\n> (éx)")
}

func TestAPasteGoesThroughTheFilterToTheListener(t *testing.T) {
	s := open(t, "", &readline.Config{FuncFilterInputRune: func(key rune) (rune, bool) { return unicode.ToUpper(key), key != 'x' }})
	calls := listen(s.rl.Config)
	s.read().Ends("AB", nil, "paste:axb", "RET")
	console.Equal(t, *calls, []string{" 0 0", "A 1 65", "AB 2 66", " 0 13"})
	s.read().Ends(strings.Repeat("A", 5000), nil, "paste:"+strings.Repeat("ax", 5000), "RET")
}

type painterFunc func(line []rune, pos int) []rune

func (f painterFunc) Paint(line []rune, pos int) []rune { return f(line, pos) }

func (s shell) awaitStyled(text string) {
	s.Until(text, func() bool { return strings.Contains(s.Screen.Snapshot(), text) })
}

func TestThePainterColoursTheLineAndItsMarker(t *testing.T) {
	var last string
	s := open(t, "", &readline.Config{})
	s.rl.Config.SetPainter(painterFunc(func(line []rune, pos int) []rune {
		last += "|" + string(line)
		return []rune("\x1b[1m\x1b[31m" + string(line[:pos]) + "\x1b[0;32m" + string(line[pos:]) + "\x1b[m hint")
	}))
	r := s.read()
	s.Type("éab", "Left")
	s.awaitStyled("> «bold fg1»éa")
	s.awaitStyled("«fg2»b«»\n«dim»hint")
	r.Ends("éab", readline.ErrInterrupt, "End", "C-c")
	s.awaitStyled("«fg2»^C")
	s.Want("> éab^C", "▏")
	console.Equal(t, strings.Contains(last, "|éab^C\n"), true)

	last, s.rl.Config.EnableMask = "", true
	s.read().Ends("secret", nil, "secret", "RET")
	console.Equal(t, last, "")
}

func TestThePainterMayChangeCharacters(t *testing.T) {
	s := open(t, "", &readline.Config{Painter: painterFunc(func(line []rune, _ int) []rune {
		drawn := strings.NewReplacer("->", "\x1b[31m→\x1b[m", "s", "*", "!", "‼ hint\b\b\b\b\b").Replace(string(line))
		return []rune(drawn)
	})})
	r := s.read()
	s.Type("a->sb", "Left")
	s.Want("> a→*▏b")
	s.awaitStyled("«fg1»→«»*")
	s.Type("DEL", "DEL")
	s.Want("> a-▏b")
	s.Type("End", "!")
	s.Want("> a-b‼▏", "hint")
	r.Ends("a-bs", nil, "DEL", "s", "RET")
	s.Want("> a-b*", "▏")
}

func TestThePainterGetsOneLineAndNoEscapes(t *testing.T) {
	s := open(t, "", &readline.Config{Painter: painterFunc(func(line []rune, _ int) []rune {
		return []rune("<" + string(line) + ">")
	})})
	r := s.read()
	s.Type("paste:a\r\x1b[8mb\rc", "Left")
	s.Want("> <a>", "^[[8mb", "<c▏>")
	r.Ends("a", nil, "RET")
}

func TestOutputColoursTheLine(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.rl.Config.Output = func(line string) string { return "\x1b[32m" + strings.Replace(line, "'", "'\x1b[0m", 1) }
	r := s.read()
	s.Type("open';")
	s.awaitStyled("> «fg2»open'«»;")
	r.Ends("open';", nil, "RET")
}

type completerFunc func(line []rune, pos int) ([][]rune, int)

func (f completerFunc) Do(line []rune, pos int) ([][]rune, int) { return f(line, pos) }

func TestCompletionInsertsThenListsThenSelects(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.read().Ends("\ta\t", nil, "TAB", "a", "TAB", "RET")

	s.rl.Config.AutoComplete = completerFunc(func(line []rune, pos int) (suffixes [][]rune, length int) {
		for _, word := range []string{"éclat", "éclair", "go"} {
			if suffix, ok := strings.CutPrefix(word, string(line[:pos])); ok {
				suffixes = append(suffixes, []rune(suffix))
			}
		}
		return suffixes, pos
	})
	s.read().Ends("go!", nil, "g!", "Left", "TAB", "RET")
	r := s.read()
	s.Type("C-l", "é", "TAB")
	s.Want("> écla▏")
	s.Type("TAB")
	s.Await("> écla▏\néclat")
	s.Await("éclair")
	s.Type("TAB", "TAB")
	s.Await("> éclair▏")
	r.Ends("éclair", nil, "RET", "RET")
}

func TestACompleterMayCountInBytes(t *testing.T) {
	s := open(t, "", &readline.Config{AutoComplete: completerFunc(func(line []rune, _ int) ([][]rune, int) {
		return [][]rune{{' '}}, len(string(line))
	})})
	s.read().Ends("été ", nil, "été", "TAB", "RET")
}

func TestTheSegmentCompleter(t *testing.T) {
	words := []rune("vivisual")
	var asked string
	s := open(t, "", &readline.Config{AutoComplete: readline.SegmentFunc(func(segments [][]rune, length int) [][]rune {
		asked = fmt.Sprintf("%c %d", segments, length)
		return [][]rune{words[:2], []rune("emacs")}
	})})
	s.read().Ends("set  vi !", nil, "set  v!", "Left", "TAB", "RET")
	console.Equal(t, asked, "[[s e t] [] [v]] 1")
	console.Equal(t, string(words), "vivisual")
}

func TestThePrefixCompleter(t *testing.T) {
	item := readline.PcItem
	var asked string
	names := readline.PcItemDynamic(func(line string) []string { asked = line; return []string{"aa", "ab"} }, item("with"))
	tree := readline.NewPrefixCompleter(
		item("mode", item("vi"), item("emacs", item("x", item("y")))), item("mod"), item("login"), item("log in", item("k")),
		item("say", names, item("hello")))
	// These are chzyer/readline's answers.
	for line, want := range map[string]string{
		"": `["mode " "mod " "login " "log in " "say "] 0`, "mod": `["e " " "] 3`, "mod ": `[] 0`, "mode": `[" "] 4`,
		"mode ": `["vi " "emacs "] 0`, "mode  v": `["i "] 1`, "  mode e": `["macs "] 1`, "mode vi x": `[] 0`, "x": `[] 0`,
		"log": `["in " " in "] 3`, "log i": `["n "] 5`, "log in ": `["k "] 0`,
		"say ": `["aa " "ab " "hello "] 0`, "say aa": `[" "] 2`, "say aa w": `["ith "] 1`, "say zz ": `[] 0`,
	} {
		suffixes, length := tree.Do([]rune(line), len(line))
		texts := []string{}
		for _, suffix := range suffixes {
			texts = append(texts, string(suffix))
		}
		if got := fmt.Sprintf("%q %d", texts, length); got != want {
			t.Errorf("%q gives %s, want %s", line, got, want)
		}
	}
	tree.Do([]rune("say a tail"), 5)
	console.Equal(t, asked, "say a tail")

	tree.SetChildren([]readline.PrefixCompleterInterface{tree.Children[0], tree.Children[4]})
	console.Equal(t, tree.Tree(">"), ">mode \n>├── vi \n>├── emacs \n>├────── x \n>├────────── y \n>say \n>├── with \n>├── hello \n")
}
