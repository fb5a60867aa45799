package wincon

import (
	"testing"
	"unsafe"
)

func TestTranslateKey(t *testing.T) {
	const (
		ctrl, alt, shift = leftCtrlPressed, leftAltPressed, shiftPressed
		altGr            = leftCtrlPressed | rightAltPressed
		vkEnd, vkHome    = 0x23, 0x24
		vkLeft, vkUp     = 0x25, 0x26
	)
	press := func(vk, char uint16, state uint32) consoleKey {
		return consoleKey{down: 1, repeat: 1, virtualKey: vk, char: char, state: state}
	}
	release := func(vk, char uint16) consoleKey { return consoleKey{repeat: 1, virtualKey: vk, char: char} }
	type records = []consoleKey
	for name, c := range map[string]struct {
		records records
		want    string
	}{
		"letter":          {records{press('A', 'a', 0), release('A', 'a')}, "a"},
		"Shift":           {records{press(0x10, 0, shift), press('A', 'A', shift)}, "A"},
		"Control":         {records{press(0x11, 0, ctrl), press('A', 1, ctrl)}, "\x01"},
		"Alt":             {records{press(vkMenu, 0, alt), press('F', 'f', alt), release(vkMenu, 0)}, "\x1bf"},
		"Control and Alt": {records{press('H', 0, ctrl|alt), press('Y', 0x19, ctrl|alt)}, "\x1b\b\x1b\x19"},
		"AltGr":           {records{press('Q', '@', altGr), press('E', '€', ctrl|alt)}, "@€"},
		"AltGr and Space": {records{press(vkSpace, '_', altGr), press(vkSpace, 0x202f, altGr|shift), press(vkSpace, ' ', altGr), press(vkSpace, 0, altGr)}, "_\u202f "},
		"M-C-Space":       {records{press(vkSpace, ' ', ctrl|alt)}, "\x1b\x00"},
		"empty AltGr":     {records{press('A', 0, altGr)}, ""},
		"dead key":        {records{press(0xdd, 0, 0), press('E', 'é', 0)}, "é"},
		"NUL":             {records{press(vkSpace, ' ', ctrl), press('2', 0, ctrl|shift)}, "\x00\x00"},
		"Escape":          {records{press(vkEscape, esc, 0), press(vkEscape, 0, 0)}, "\x1b\x1b"},
		"unknown key":     {records{press(0, 0, 0)}, ""},
		"undo":            {records{press(vkOEMMinus, 0, ctrl), press(vkOEMSlash, 0, ctrl)}, "\x1f\x1f"},
		"Backspace":       {records{press(vkBack, 8, 0), press(vkBack, del, ctrl), press(vkBack, 8, alt)}, "\x7f\x1b[127;5u\x1b\x7f"},
		"Tab":             {records{press(vkTab, 9, 0), press(vkTab, 9, shift)}, "\t\x1b[Z"},
		"Shift-Enter":     {records{press('\r', '\r', shift)}, "\x1b[13;2u"},
		"Enter":           {records{press('\r', '\r', 0), press('\r', '\n', ctrl)}, "\r\n"},
		"arrows": {
			records{press(vkUp, 0, 0), press(vkDown, 0, 0), press(vkLeft, 0, ctrl), press(vkLeft+2, 0, alt|enhancedKey)},
			"\x1b[A\x1b[B\x1b[1;5D\x1b[1;3C",
		},
		"editing keys": {
			records{press(vkHome, 0, 0), press(vkEnd, 0, 0), press(vkInsert, 0, 0), press(vkDelete, 0, ctrl), press(vkPageUp, 0, 0), press(vkPageUp+1, 0, 0)},
			"\x1b[H\x1b[F\x1b[2~\x1b[3;5~\x1b[5~\x1b[6~",
		},
		"function keys": {records{press(vkF1, 0, 0), press(vkF5, 0, 0), press(vkF12, 0, shift)}, "\x1bOP\x1b[15~\x1b[24;2~"},
		"repeat":        {records{{down: 1, repeat: 3, virtualKey: vkUp}, {down: 1, char: 'x'}}, "\x1b[A\x1b[A\x1b[Ax"},
		"surrogates":    {records{press(0, 0xd83d, 0), release(0, 0xd83d), press(0, 0xde00, 0), release(0, 0xde00)}, "😀"},
		"lone halves":   {records{press(0, 0xd83d, 0), press('A', 'a', 0), press(0, 0xde00, 0)}, "\ufffda\ufffd"},
		"Alt and number": {
			records{press(vkMenu, 0, alt), press(vkNumpad0+1, 0, alt), press(vkEnd, 0, alt), release(vkMenu, 'é')},
			"é",
		},
		"surrogates by number": {
			records{press(vkMenu, 0, alt), release(vkMenu, 0xd83d), press(vkMenu, 0, alt), release(vkMenu, 0xde00)},
			"😀",
		},
	} {
		var got []byte
		var high rune
		for _, record := range c.records {
			got, high = translateKey(got, record, high)
		}
		if string(got) != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestConsoleKeyHasWindowsLayout(t *testing.T) {
	var k consoleKey
	got := [...]uintptr{unsafe.Offsetof(k.virtualKey), unsafe.Offsetof(k.char), unsafe.Offsetof(k.state), unsafe.Sizeof(k)}
	if want := [...]uintptr{6, 10, 12, 16}; got != want {
		t.Errorf("offsets and size are %v, want %v", got, want)
	}
}

func TestCygwinPipeNames(t *testing.T) {
	for name, want := range map[string]bool{
		`\msys-1888ae32e00d56aa-pty0-from-master`: true, `\cygwin-e022582115c10879-pty12-to-master-nat`: true,
		`\Device\NamedPipe\msys-dd50a72ab4668b33-pty1-from-master`: true,
		`\msys-1888ae32e00d56aa-1234-pipe-0x1`:                     false, `\cmd-1-pty0-from-master`: false, `\msys-`: false, "": false,
	} {
		if isCygwinPipeName(name) != want {
			t.Errorf("%s is a terminal: got %v", name, !want)
		}
	}
}
