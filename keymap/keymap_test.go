package keymap

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestUnescape(t *testing.T) {
	for notation, want := range map[string]string{
		`\C-a\C-A\C-?\C-@`: "\x01\x01\x7f\x00", `\M-x\M-\C-x\C-\M-x`: "\x1bx\x1b\x18\x1b\x18",
		`\a\b\d\e\f\n\r\t\v`: "\a\b\x7f\x1b\f\n\r\t\v", `\\\"\'\q`: `\"'q`,
		`\0\101\1011\x41\x411\xg`: "\x00AA1AA1xg", `é\`: `é\`,
	} {
		if got := Unescape(notation, MetaPrefix); got != want {
			t.Errorf("%s is %q, want %q", notation, got, want)
		}
	}
	if got := Unescape(`\M-a`, MetaBit); got != "\xe1" {
		t.Errorf("with the eighth bit, M-a is %q", got)
	}
}

func TestEscapeReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		keys := string(rapid.SliceOf(rapid.Byte()).Draw(t, "bytes")) + rapid.String().Draw(t, "text")
		if spelled := Escape(keys); Unescape(spelled, MetaPrefix) != keys || strings.ContainsAny(spelled, "\x00\x1b\r\n\x7f") {
			t.Fatalf("%q is spelled %q", keys, spelled)
		}
	})
}

func TestParseName(t *testing.T) {
	for name, want := range map[string]string{
		"Control-o": "\x0f", "C-?": "\x7f", "M-Control-u": "\x1b\x15", "Meta--": "\x1b-", "meta-rubout": "\x1b\x7f", "Return": "\r", "é": "é",
	} {
		if got, err := ParseName(name, MetaPrefix); got != want || err != nil {
			t.Errorf("%s is %q, %v; want %q", name, got, err, want)
		}
	}
}

func TestAnOfferGivesWay(t *testing.T) {
	for _, used := range []bool{false, true} { // a keymap is built at its first use
		k := New(ViCommand)
		if used {
			k.Lookup("x")
		}
		k.Offer("x", "offered")
		k.Offer("Z", "offered")
		k.Bind("g", Binding{Command: "own"})
		if got := fmt.Sprint(k.Lookup("x").Command, " ", k.Lookup("Z").Command, " ", k.IsPrefix("g")); got != "vi-delete offered false" {
			t.Errorf("used %v: x, Z and whether g is a prefix are %s", used, got)
		}
	}
}

// commandsOf feeds keys and returns the commands that they give.
func commandsOf(d *Dispatcher, k *Keymap, keys ...string) (names string, err error) {
	for _, key := range keys {
		d.Feed(key)
	}
	for d.Pending() {
		m, ok := d.Next([]*Keymap{k})
		if !ok {
			break
		}
		if err = errors.Join(err, m.Err); m.Keys != "" {
			names += m.Command + "(" + m.Keys + ")"
		}
	}
	return names, err
}

func TestOnlyRealAmbiguityWaitsForATimeout(t *testing.T) {
	k, d := New(Emacs), new(Dispatcher)
	k.Bind("jk", Binding{Command: "leave"})
	for _, step := range []struct {
		key, want string
		ambiguous bool
	}{
		{"j", "", true}, {"k", "leave(jk)", false},
		{"j", "", true}, {"x", "self-insert(j)self-insert(x)", false},
		{"j", "", true}, {"pause", "self-insert(j)", false},
		{"\x18", "", false}, {"pause", "", false}, {"\x15", "undo(\x18\x15)", false},
		{"\x1b[99~", "(\x1b[99~)", false}, {"\x1b[97;5u", "beginning-of-line(\x01)", false},
	} {
		if step.key == "pause" {
			d.Pause()
		} else {
			d.Feed(step.key)
		}
		if got, _ := commandsOf(d, k); got != step.want || d.Ambiguous([]*Keymap{k}, "") != step.ambiguous {
			t.Fatalf("%q gives %q, want %q; ambiguous should be %v", step.key, got, step.want, step.ambiguous)
		}
	}
}

func TestMacrosStopAtTheirLimitsAndKeepTypedKeys(t *testing.T) {
	k := New(Emacs)
	k.Bind("a", Binding{Macro: "bb", IsMacro: true})
	k.Bind("b", Binding{Macro: "\x01", IsMacro: true})
	k.Bind("r", Binding{Macro: "r", IsMacro: true})
	var d Dispatcher
	if got, err := commandsOf(&d, k, "a"); got != strings.Repeat("beginning-of-line(\x01)", 2) || err != nil {
		t.Errorf("nested macros give %q, %v", got, err)
	}
	if got, err := commandsOf(&d, k, "r", "x"); got != "self-insert(x)" || !errors.Is(err, errMacroDepth) {
		t.Errorf("a macro that calls itself gives %q, %v", got, err)
	}
	if err := d.Play([]string{"1", "2", "3", "4", "5"}, 1_000_000); !errors.Is(err, errMacroSize) || d.Pending() {
		t.Errorf("a huge macro gives %v", err)
	}
}

func TestDiscardFromCutsAMacroInItsRepetitions(t *testing.T) {
	for taken, want := range map[int]string{0: "xab", 4: "cab", 3: ""} {
		var d Dispatcher
		d.Feed("z")
		if err := errors.Join(d.Play([]string{"a", "b", "\r", "c"}, 3), d.Play([]string{"x"}, 1)); err != nil {
			t.Fatal(err)
		}
		for range taken {
			d.Take()
		}
		d.DiscardFrom("\r")
		got := ""
		for d.Pending() {
			got += d.Take()
		}
		if got != want {
			t.Errorf("after %d keys it leaves %q, want %q", taken, got, want)
		}
	}
}
