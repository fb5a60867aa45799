package term

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xo/terminfo"
)

// compileEntry returns a terminfo file, as term(5) describes it.
func compileEntry(name string, capabilities map[int]string) []byte {
	offsets := make([]int16, terminfo.KeyEnd+1)
	var table []byte
	for i := range offsets {
		offsets[i] = -1
		if s, ok := capabilities[i]; ok {
			offsets[i] = int16(len(table))
			table = append(table, s+"\x00"...)
		}
	}
	header := []int16{0o432, int16(len(name) + 1), 0, 0, int16(len(offsets)), int16(len(table))}
	file, _ := binary.Append(nil, binary.LittleEndian, header)
	file = append(file, name+"\x00"...)
	file = append(file, make([]byte, len(file)%2)...)
	file, _ = binary.Append(file, binary.LittleEndian, offsets)
	return append(file, table...)
}

func installEntry(t *testing.T, name string, file []byte) {
	t.Helper()
	dir := t.TempDir()
	t.Setenv("TERMINFO", dir)
	must(t, os.Mkdir(filepath.Join(dir, name[:1]), 0o700))
	must(t, os.WriteFile(filepath.Join(dir, name[:1], name), file, 0o600))
}

var sampleEntry = map[int]string{
	terminfo.EnterStandoutMode: "<so>$<2>", terminfo.ExitStandoutMode: "$<2*></so>$<x>",
	terminfo.FlashScreen: "<flash>$<100/></flash>$<5>",
	terminfo.KeyUp:       "up", terminfo.KeyEnd: "end",
	terminfo.KeypadXmit: "<keypad>", terminfo.KeypadLocal: "</keypad>",
	terminfo.MetaOn: "<meta>", terminfo.MetaOff: "</meta>",
}

func capabilitiesOf(name string) Capabilities {
	return NewRemote(nil, nil, name, Size{}).Capabilities()
}

func TestCapabilities(t *testing.T) {
	installEntry(t, "sample", compileEntry("sample", sampleEntry))
	want := Capabilities{
		StandoutOn: "<so>", StandoutOff: "</so>$<x>", FlashOn: "<flash>", FlashOff: "</flash>",
		Up: "up", End: "end", Reflows: true,
	}
	if got := capabilitiesOf("sample"); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestCapabilitiesWithoutEntry(t *testing.T) {
	installEntry(t, "hidden", compileEntry("hidden", sampleEntry))
	for _, name := range []string{"", "no-such-terminal", "./h/hidden", "h/../hidden", "\x00"} {
		if got := capabilitiesOf(name); got.StandoutOn != "\x1b[7m" || got.Up != "\x1b[A" {
			t.Errorf("%q has %+v, want the ANSI defaults", name, got)
		}
	}
}

func TestDamagedEntry(t *testing.T) {
	file := compileEntry("broken", sampleEntry)
	for name, damaged := range map[string][]byte{
		"empty":    {},
		"cut":      file[:len(file)/2],
		"negative": append([]byte{0x1a, 1, 0xfe, 0xff}, file[4:]...),
	} {
		installEntry(t, name, damaged)
		if got := capabilitiesOf(name); got.StandoutOn != "\x1b[7m" {
			t.Errorf("%s: got %+v, want the ANSI defaults", name, got)
		}
	}
}

func TestOnlyANSITerminalsAreInteractive(t *testing.T) {
	interactive := func(name string) bool { return NewRemote(nil, nil, name, Size{}).Interactive() }
	for name, want := range map[string]bool{
		"": false, "dumb": false, "unknown": false, "emacs": false, "vt52": false, "xterm-vt52": false, "dumb-emacs-ansi": false,
		"xterm-ghostty": true, "vt100": true, "invented-tomorrow": true,
	} {
		if interactive(name) != want {
			t.Errorf("TERM=%s is interactive: got %v", name, !want)
		}
	}
	for name, erase := range map[string]string{"erases-as-ansi": "\x1b[K$<3>", "erases-otherwise": "\x1bT", "erases-nothing": ""} {
		installEntry(t, name, compileEntry(name, map[int]string{terminfo.CursorDown: "\n", terminfo.ClrEol: erase}))
		if got := interactive(name); got != (name == "erases-as-ansi") {
			t.Errorf("TERM=%s is interactive: got %v", name, got)
		}
	}
}

func TestXtermsMetaModeIsLeftAsItWasFound(t *testing.T) {
	installEntry(t, "meta", compileEntry("meta", map[int]string{terminfo.MetaOn: "\x1b[?1034h", terminfo.MetaOff: "\x1b[?1034l"}))
	var out strings.Builder
	term := NewRemote(nil, &out, "meta", Size{})
	must(t, term.Acquire(Modes{Meta: true}))
	must(t, term.Release())
	if want := "\x1b[?1034s\x1b[?1034h\x1b[?1034r"; out.String() != want {
		t.Errorf("sent %q, want %q", &out, want)
	}
}
