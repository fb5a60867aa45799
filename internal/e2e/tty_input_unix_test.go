//go:build linux || darwin || freebsd

package e2e_test

import (
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
)

// enter types keys at a prompt, and returns the result of the read.
func (p tty) enter(ed *readline.Editor, req readline.Request, keys string) (string, error) {
	p.t.Helper()
	req.Prompt = fmt.Sprint(len(p.screen.Text()), "> ") // unlike those before it
	result := readInBackground(p.t.Context(), ed, req)
	p.await(req.Prompt + "▏")
	p.send(keys)
	return result()
}

func TestWithEchoOffTheLineIsEditedUnseen(t *testing.T) {
	for _, name := range []string{"xterm-256color", "dumb"} {
		p := openTTY(t)
		t.Setenv("TERM", name)
		p.stty("-echo")
		found := p.modes()
		ed := p.editor(readline.Options{Completer: completion.Words("zebra"), Hint: func(s readline.Status) string { return s.Text }})
		if line, err := p.enter(ed, readline.Request{}, "zebrx\x7fa\r"); line != "zebra" || err != nil {
			t.Errorf("got %q, %v", line, err)
		}
		fmt.Fprint(ed, "END")
		p.await("END")
		p.awaitRestored(found)
		if strings.Contains(p.screen.Text(), "z") {
			t.Errorf("the screen shows\n%s", p.screen.Text())
		}
	}
}

func TestTheInterruptRestartsStoppedOutput(t *testing.T) {
	for _, name := range []string{"xterm-256color", "dumb"} {
		for _, writes := range [][]string{{"\x13x\x03"}, {"\x13x", "\x03"}, {"\x13x", "\rblind\r", "\x03"}} {
			p := openTTY(t)
			t.Setenv("TERM", name)
			result := readInBackground(t.Context(), p.editor(readline.Options{}), readline.Request{Prompt: "> "})
			p.await("> ▏")
			p.send("abc")
			p.await("> abc▏")
			for _, keys := range writes {
				if p.screen.Text() != "> abc▏" {
					t.Errorf("the output has not stopped:\n%s", p.screen.Text())
				}
				p.send(keys)
				time.Sleep(300 * time.Millisecond) // for the echo to block
			}
			p.await("> abcx^C")
			if line, err := result(); line != "abcx" || !errors.Is(err, readline.ErrInterrupt) {
				t.Errorf("after %q: got %q, %v", writes, line, err)
			}
		}
	}
}

func TestKeysTypedAtStoppedOutputAreKept(t *testing.T) {
	p := openTTY(t)
	result := readInBackground(t.Context(), p.editor(readline.Options{}), readline.Request{Prompt: "> "})
	p.await("> ▏")
	for _, keys := range []string{"\x13a", "b\r", "\x11"} {
		p.send(keys)
		time.Sleep(300 * time.Millisecond)
	}
	if line, err := result(); line != "ab" || err != nil {
		t.Errorf("got %q, %v", line, err)
	}
}

func TestLineEndsInAPaste(t *testing.T) {
	p := openTTY(t)
	ed := p.editor(readline.Options{})
	for _, enter := range []string{"\r", "\n", "\n", "\r", "\r"} {
		line, err := p.enter(ed, readline.Request{}, "\x1b[200~a\r\nb\r\rc\n\nd\re\nf\x1b[201~"+enter)
		if line != "a\nb\n\nc\n\nd\ne\nf" || err != nil {
			t.Errorf("got %q, %v", line, err)
		}
		fmt.Fprint(ed, "\x1b[H\x1b[2Jcleared\n")
		p.await("cleared\n▏")
	}
}

func TestAProgramThatEndsLinesWithLFCanTypeAheadForAChild(t *testing.T) {
	p := openTTY(t)
	ed := p.editor(readline.Options{})
	for _, keys := range []string{"first\n", "second\nfor the child\n"} {
		_, err := p.enter(ed, readline.Request{}, keys)
		must(t, err)
	}
	child := exec.Command("sh", "-c", `read -r line; printf '%s' "$line"`)
	child.Stdin = p.file
	if got, err := child.Output(); string(got) != "for the child" || err != nil {
		t.Errorf("the child read %q, %v", got, err)
	}
}

func TestTypingInEachLocale(t *testing.T) {
	for _, c := range []struct{ locale, keys, want string }{
		{"C", "São a界界\x7f", "São a界"},
		{"POSIX", "pässwörd", "pässwörd"},
		{"de_DE", "gr\xfc\xdfe", "gr\xfc\xdfe"},
		{"de_DE", "\xe4\xf6\x7fb", "\xe4b"},
		{"de_DE", "grüß\x7fn", "grün"},
		{"de_DE@euro", "5\xa4", "5\xa4"},
		{"de_DE.ISO-8859-1", "\xc3\xa4\x7f", "\xc3"},
		{"ja_JP.eucJP", "\xa4\xa2\xa4\xa4\x7f", "\xa4\xa2"},
		{"ja_JP", "\xa4\xa2\xa4\xa4\x7f", "\xa4\xa2"},
		{"ja_JP.SJIS", "\x83\x41\x95\x5c\x7f", "\x83\x41"},
		{"ko_KR.EUC-KR", "\xc7\xd1\xb1\xdb\x7f", "\xc7\xd1"},
		{"zh_CN.GBK", "\xd6\xd0\x81\x40\x7f", "\xd6\xd0"},
		{"zh_TW.BIG5", "\xa4\xa4\xb3\x5c\x7f", "\xa4\xa4"},
		{"hi_IN.UTF-8", "कि\x7f น้ำ\x7f", "क น้"},
	} {
		for _, name := range []string{"xterm-256color", "dumb"} {
			for _, secret := range []bool{false, true} {
				p := openTTY(t)
				t.Setenv("TERM", name)
				ed := p.editor(readline.Options{Getenv: environment("LC_ALL=" + c.locale)})
				if line, err := p.enter(ed, readline.Request{Secret: secret}, c.keys+"\r"); line != c.want || err != nil {
					t.Errorf("%s on %s, secret %v: %q gave %q, %v", c.locale, name, secret, c.keys, line, err)
				}
			}
		}
	}
}

func TestAPasswordKeepsEveryByte(t *testing.T) {
	const password = "p\xe4ss\xfcw\xa3rd"
	for _, locale := range []string{"", "C", "C.UTF-8", "de_DE"} {
		for _, defaults := range []string{"", "set convert-meta on"} {
			p := openTTY(t)
			ed := p.editor(readline.Options{Getenv: environment("LC_ALL=" + locale), Defaults: defaults})
			if line, err := p.enter(ed, readline.Request{Secret: true}, password+"\r"); line != password || err != nil {
				t.Errorf("in %q after %q: got %q, %v", locale, defaults, line, err)
			}
		}
	}
}

func TestReportsAndMetaKeysThatOpenAlike(t *testing.T) {
	for keys, want := range map[string]string{
		"a\x1b_Gi=1;OK\x1b\\b": "ab", "a\x1b]lfoo\x1b\\b": "ab", "a\x1bP1!~0000\x1b\\": "a", "a\x1b^pm\x1b\\\x1bXsos\x1b\\b": "ab",
		"a \x1b_": "a last", "a \x1b_ and more": "a last and more",
	} {
		p := openTTY(t)
		ed := p.editor(readline.Options{History: historyOf("first last")})
		if line, err := p.enter(ed, readline.Request{}, keys+"\r"); line != want || err != nil {
			t.Errorf("%q gave %q, %v", keys, line, err)
		}
	}
}

func TestMetaUnderscoreActsWithoutAnotherKey(t *testing.T) {
	p := openTTY(t)
	result := readInBackground(t.Context(), p.editor(readline.Options{History: historyOf("first last")}), readline.Request{Prompt: "> "})
	p.await("> ▏")
	p.send("\x1b_")
	p.await("> last▏")
	p.send(" \x1b_!")
	p.await("> last last!▏")
	p.send("\r")
	_, err := result()
	must(t, err)
}
