package config

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/readline/readline/keymap"
)

func TestLookUpOrder(t *testing.T) {
	dir := home(t, map[string]string{".inputrc": "set comment-begin home", "env": "set comment-begin env", "own": "set comment-begin own"})
	for _, tt := range []struct{ initFile, inputrc, want string }{{"", "", "home"}, {"", "~/env", "env"}, {"~/own", "~/env", "own"}} {
		setup := testSetup(map[string]string{"HOME": dir, "INPUTRC": tt.inputrc})
		setup.InitFile = tt.initFile
		c := New(setup)
		if err := c.Load(); err != nil || c.Text("comment-begin") != tt.want {
			t.Errorf("read %s, %v; want %s", c.Text("comment-begin"), err, tt.want)
		}
	}
}

func TestANamedFileMustExist(t *testing.T) {
	c := New(testSetup(map[string]string{"INPUTRC": filepath.Join(t.TempDir(), "missing")}))
	if err := c.Load(); !errors.Is(err, fs.ErrNotExist) || len(c.Diagnostics()) != 1 {
		t.Errorf("got %v, and the diagnostics %v", err, c.Diagnostics())
	}
}

func TestInclude(t *testing.T) {
	c := loaded(t, map[string]string{
		".inputrc":  "$include ~/first\n$include \"beside it\" # a remark\n$include missing\nset comment-begin last",
		"first":     "set autopairs on\nset comment-begin first\nset nothing",
		"beside it": "set autocomplete on",
	})
	if !c.On("autopairs") || !c.On("autocomplete") || c.Text("comment-begin") != "last" {
		t.Errorf("got\n%s", c.DumpVariables(InitFile))
	}
	var places []string
	for _, d := range c.Diagnostics() {
		places = append(places, fmt.Sprint(filepath.Base(d.File), ":", d.Line))
	}
	if got := strings.Join(places, " "); got != "first:3 .inputrc:3" {
		t.Errorf("the diagnostics are at %s", got)
	}
}

func TestLimits(t *testing.T) {
	chain := func(levels, width int) map[string]string {
		files := map[string]string{fmt.Sprint(levels): ""}
		for i := range levels {
			files[fmt.Sprint(i)] = strings.Repeat(fmt.Sprintf("$include ~/%d\n", i+1), width)
		}
		return files
	}
	for _, tt := range []struct {
		files map[string]string
		want  string
	}{
		{chain(maxIncludeDepth-1, 1), ""},
		{chain(maxIncludeDepth, 1), "more than 16 levels"},
		{chain(15, 9), "more than 1024 files"},
		{map[string]string{"0": "$include ~/.inputrc"}, "includes itself"},
		{map[string]string{"0": "$include ~"}, "is a directory"},
		{map[string]string{"0": strings.Repeat("#", maxFileSize)}, ""},
		{map[string]string{"0": strings.Repeat("#", maxFileSize+1)}, "limit of 4 MiB"},
		{map[string]string{"0": strings.Repeat("bad\n", 10_000)}, "no colon"},
	} {
		tt.files[".inputrc"] = "$include ~/0\nset autopairs on"
		c := loaded(t, tt.files)
		found := c.Diagnostics()
		if (len(found) == 0) != (tt.want == "") || !strings.Contains(fmt.Sprint(found), tt.want) || len(found) > maxDiagnostics || !c.On("autopairs") {
			t.Errorf("got %.200v and autopairs %s; want %q", fmt.Sprint(found), c.Text("autopairs"), tt.want)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "set autopairs on\n$if Go\n\"\\C-o\": \"café ☕\"\n$endif\nset comment-begin --\n"
	inUTF16 := func(order binary.AppendByteOrder, text string) string {
		var data []byte
		for _, unit := range utf16.Encode([]rune(text)) {
			data = order.AppendUint16(data, unit)
		}
		return string(data)
	}
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	want := dump(loaded(t, map[string]string{".inputrc": clean}))
	if !strings.Contains(want, "café ☕") {
		t.Fatalf("the clean file gives\n%s", want)
	}
	for name, saved := range map[string]string{
		"a byte-order mark":     "\ufeff" + clean,
		"CRLF":                  crlf,
		"CR":                    strings.ReplaceAll(clean, "\n", "\r"),
		"no last newline":       strings.TrimSpace(clean),
		"trailing blanks":       strings.ReplaceAll(clean, "\n", " \t\n"),
		"no-break spaces":       strings.ReplaceAll(clean, "set ", "\u00a0set\u00a0"),
		"an end-of-file byte":   crlf + "\x1a",
		"UTF-16LE":              inUTF16(binary.LittleEndian, "\ufeff"+crlf),
		"UTF-16BE":              inUTF16(binary.BigEndian, "\ufeff"+clean),
		"UTF-16LE with no mark": inUTF16(binary.LittleEndian, clean),
	} {
		if c := loaded(t, map[string]string{".inputrc": saved}); dump(c) != want || len(c.Diagnostics()) > 0 {
			t.Errorf("with %s the file reads differently; %v", name, c.Diagnostics())
		}
	}
}

func TestAFileInWindows1252(t *testing.T) {
	const file = "# f\xfcr mich\n\xa0set autopairs on\n\"\\C-o\": \"M\xfcller #1 \x80\"\nset autocomplete on # gr\xf6\xdfer\n\"\\C-t\": \"ü\"\n"
	for _, tt := range []struct {
		locale, macro string
		lines         []int
	}{
		{"de_DE.UTF-8", "Müller #1 €", []int{2, 3}}, {"", "Müller #1 €", []int{2, 3}}, {"C", "Müller #1 €", []int{2, 3}},
		{"de_DE.ISO-8859-1", "M\xfcller #1 \x80", nil}, {"de_DE", "M\xfcller #1 \x80", nil},
	} {
		c := New(testSetup(map[string]string{"LANG": tt.locale, "HOME": home(t, map[string]string{".inputrc": file})}))
		if err := c.Load(); err != nil {
			t.Fatal(err)
		}
		var lines []int
		for _, d := range c.Diagnostics() {
			if strings.Contains(d.Cause, "Windows-1252") {
				lines = append(lines, d.Line)
			}
		}
		emacs := c.Keymap("emacs")
		if emacs.Lookup("\x0f") != macro(tt.macro) || emacs.Lookup("\x14") != macro("ü") || !slices.Equal(lines, tt.lines) {
			t.Errorf("in %q the macro is %+v, with %v", tt.locale, emacs.Lookup("\x0f"), c.Diagnostics())
		}
	}
}

func TestTheCLocaleHasUTF8UnlessConversionIsAskedFor(t *testing.T) {
	for text, want := range map[string]bool{"": false, "set convert-meta off": false, "set convert-meta on": true} {
		c := New(testSetup(map[string]string{"LC_ALL": "C"}))
		if err := c.Apply("rc", text); err != nil || c.On("byte-oriented") != want {
			t.Errorf("after %q, byte-oriented is %v; %v", text, !want, err)
		}
	}
}

func TestACommandInQuotesIsAMacroAndIsReported(t *testing.T) {
	for text, reports := range map[string]int{"kill-region": 1, "yank": 0, "ls -l": 0, "no-such-command": 0} {
		c := loaded(t, map[string]string{".inputrc": `TAB: "` + text + `"`})
		got, found := c.Keymap(keymap.Emacs).Lookup("\t"), c.Diagnostics()
		if got != macro(text) || len(found) != reports || reports > 0 && !strings.Contains(found[0].Cause, "in quotes") {
			t.Errorf("%s gave %+v and %v", text, got, found)
		}
	}
}
