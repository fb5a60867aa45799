package e2e_test

import (
	"context"
	"errors"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/term"
)

// keyRecord is an INPUT_RECORD of a key.
type keyRecord struct {
	kind                        uint16
	down                        int32
	repeat, virtualKey, _, char uint16
	state                       uint32
}

func typed(text string) (records []keyRecord) {
	for _, unit := range utf16.Encode([]rune(text)) {
		records = append(records, keyRecord{kind: windows.KEY_EVENT, down: 1, repeat: 1, char: unit})
	}
	return records
}

func enter(char uint16, state uint32) []keyRecord {
	return []keyRecord{{kind: windows.KEY_EVENT, down: 1, repeat: 1, virtualKey: '\r', char: char, state: state}}
}

// readAtConsole presses keys on the process's console once a read has begun, and returns the line.
func readAtConsole(t *testing.T, opts readline.Options, keys ...[]keyRecord) string {
	t.Helper()
	t.Setenv("TERM", "")
	in, inErr := os.OpenFile("CONIN$", os.O_RDWR, 0)
	out, outErr := os.OpenFile("CONOUT$", os.O_RDWR, 0)
	defer func() { _, _ = in.Close(), out.Close() }()
	terminal := term.New(in, out)
	if !terminal.Interactive() {
		t.Skipf("no console: %v", errors.Join(inErr, outErr))
	}
	must(t, windows.FlushConsoleInputBuffer(windows.Handle(in.Fd())))
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	line, err := editorOn(t, terminal, opts).Read(ctx, readline.Request{Begin: func(*commands.State) {
		records, written := slices.Concat(keys...), uint32(0)
		write := windows.NewLazySystemDLL("kernel32.dll").NewProc("WriteConsoleInputW")
		if ok, _, err := write.Call(in.Fd(), uintptr(unsafe.Pointer(&records[0])), uintptr(len(records)), uintptr(unsafe.Pointer(&written))); ok == 0 {
			t.Error(err)
		}
	}})
	must(t, err)
	return line
}

func TestTheConsoleIsUnicodeInEveryLocale(t *testing.T) {
	for _, locale := range []string{"LANG=ja_JP.SJIS", "LC_ALL=de_DE.ISO-8859-1", "LC_CTYPE=zh_CN", "LANG=C"} {
		if got := readAtConsole(t, readline.Options{Getenv: environment(locale)}, typed("é世😀\x7fü\x02界\r")); got != "é世界ü" {
			t.Errorf("with %s the line is %q", locale, got)
		}
	}
}

func TestControlEnterAndShiftEnterBeginALine(t *testing.T) {
	control, shift := enter('\n', windows.LEFT_CTRL_PRESSED), enter('\r', windows.SHIFT_PRESSED)
	const records = "set enable-bracketed-paste off\n" // or else the console turns Shift-Enter into CR itself
	for _, c := range []struct {
		key      []keyRecord
		defaults string
	}{{control, ""}, {control, "set editing-mode vi"}, {shift, records}, {shift, records + "set editing-mode vi"}} {
		for multiLine, want := range map[bool]string{true: "a\nb", false: "a"} {
			if got := readAtConsole(t, readline.Options{MultiLine: multiLine, Defaults: c.defaults}, typed("a"), c.key, typed("b\r")); got != want {
				t.Errorf("%+v with MultiLine %v gives %q", c, multiLine, got)
			}
		}
	}
}

// playScene is an editor, which writes its options into its file.
func playScene(string) {
	last := len(os.Args) - 1
	if err := os.WriteFile(os.Args[last], []byte("ran "+strings.Join(os.Args[1:last], "|")), 0o600); err != nil {
		log.Fatal(err)
	}
}

func TestAnEditorUnderProgramFiles(t *testing.T) {
	self, err := os.Executable()
	must(t, err)
	program, err := os.ReadFile(self)
	must(t, err)
	path := filepath.Join(t.TempDir(), "Program Files", "x.exe")
	must(t, errors.Join(os.Mkdir(filepath.Dir(path), 0o700), os.WriteFile(path, program, 0o700)))
	t.Setenv(sceneVariable, "editor")
	for editor, want := range map[string]string{
		path: "ran ", `"` + path + `"`: "ran ", `"` + path + `" -w`: "ran -w", `'` + path + `' -w "a b" C:\x`: `ran -w|a b|C:\x`,
	} {
		if got := readAtConsole(t, readline.Options{Getenv: environment("EDITOR=" + editor)}, typed("\x18\x05")); got != want {
			t.Errorf("EDITOR=%s gives %q, want %q", editor, got, want)
		}
	}
}
