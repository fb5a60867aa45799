// Package wincon is the device on Windows: the console's modes and key records, and mintty's pipes.
package wincon

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/readline/readline/internal/decode"
)

// This file has no build constraint, so that its tests run everywhere.

// consoleKey is the Windows console's KEY_EVENT_RECORD.
type consoleKey struct {
	down       int32
	repeat     uint16
	virtualKey uint16
	_          uint16 // the scan code
	char       uint16
	state      uint32
}

const esc, del = 0x1b, 0x7f

// Bits of consoleKey.state.
const (
	rightAltPressed  = 0x0001
	leftAltPressed   = 0x0002
	rightCtrlPressed = 0x0004
	leftCtrlPressed  = 0x0008
	shiftPressed     = 0x0010
	enhancedKey      = 0x0100 // not on the numeric keypad
)

// Virtual key codes. Those of letters and digits are their ASCII codes.
const (
	vkBack     = 0x08
	vkTab      = 0x09
	vkClear    = 0x0c
	vkReturn   = 0x0d
	vkMenu     = 0x12 // Alt
	vkEscape   = 0x1b
	vkSpace    = 0x20
	vkPageUp   = 0x21
	vkDown     = 0x28
	vkInsert   = 0x2d
	vkDelete   = 0x2e
	vkNumpad0  = 0x60
	vkNumpad9  = 0x69
	vkF1       = 0x70
	vkF5       = 0x74
	vkF12      = 0x7b
	vkOEMMinus = 0xbd
	vkOEMSlash = 0xbf
)

// translateKey appends to buf the bytes that xterm would send for k. A
// character outside the BMP comes in two records: high is the first half, or 0,
// as returned by the call before.
func translateKey(buf []byte, k consoleKey, high rune) (_ []byte, newHigh rune) {
	mods := k.held()
	switch {
	case k.down == 0 && k.virtualKey == vkMenu && k.char != 0:
		// A character entered by number arrives as Alt is released.
		k.virtualKey, k.repeat, mods = 0, 1, 0
	case k.down == 0, mods == decode.Alt && k.isNumpadDigit():
		return buf, high
	}

	r := rune(k.char)
	if high != 0 && r != 0 {
		pair := utf16.DecodeRune(high, r)
		high = 0
		if pair == utf8.RuneError {
			buf = utf8.AppendRune(buf, utf8.RuneError)
		} else {
			r = pair
		}
	}
	if 0xd800 <= r && r < 0xdc00 {
		return buf, r
	}
	start := len(buf)
	buf = k.appendOnce(buf, r, mods)
	once := buf[start:]
	for range int(k.repeat) - 1 {
		buf = append(buf, once...)
	}
	return buf, high
}

func (k consoleKey) held() decode.Modifiers {
	var mods decode.Modifiers
	if k.state&shiftPressed != 0 {
		mods |= decode.Shift
	}
	if k.state&(leftAltPressed|rightAltPressed) != 0 {
		mods |= decode.Alt
	}
	if k.state&(leftCtrlPressed|rightCtrlPressed) != 0 {
		mods |= decode.Control
	}
	return mods
}

// isNumpadDigit is true with Num Lock off too, when the digits are cursor keys.
func (k consoleKey) isNumpadDigit() bool {
	vk := k.virtualKey
	isCursorKey := vkPageUp <= vk && vk <= vkDown || vk == vkInsert || vk == vkClear
	return vkNumpad0 <= vk && vk <= vkNumpad9 || isCursorKey && k.state&enhancedKey == 0
}

func (k consoleKey) appendOnce(buf []byte, r rune, mods decode.Modifiers) []byte {
	if named, ok := namedKey(k.virtualKey); ok && r == 0 {
		named.Mods = mods
		return append(buf, named.String()...)
	}
	const altGr = decode.Control | decode.Alt
	control := mods&decode.Control != 0
	switch vk := rune(k.virtualKey); {
	case vk == vkBack && control: // which falls back to C-h where it is not bound
		return append(buf, "\x1b[127;5u"...)
	case vk == vkBack:
		r = del
	case vk == vkReturn && mods == decode.Shift:
		return append(buf, decode.ShiftReturn...)
	case vk == vkTab && mods&decode.Shift != 0:
		return append(buf, "\x1b[Z"...)
	case mods&altGr == altGr && (r > ' ' || r == ' ' && k.state&rightAltPressed != 0):
		mods = 0 // the layout has used both to choose the character, as BÉPO does for _ on the space bar
	case vk == vkSpace && control && (mods&altGr != altGr || k.state&rightAltPressed == 0):
		r = 0
	case r != 0:
	case vk == vkEscape: // Wine gives it no character
		r = esc
	case !control || k.state&rightAltPressed != 0:
		return buf // a modifier, a dead key, or AltGr where it gives nothing
	case 'A' <= vk && vk <= 'Z', '2' <= vk && vk <= '8':
		r = decode.WithControl(vk)
	case vk == vkOEMMinus, vk == vkOEMSlash:
		r = decode.WithControl('_')
	default:
		return buf
	}
	if mods&decode.Alt != 0 {
		buf = append(buf, esc)
	}
	return utf8.AppendRune(buf, r)
}

// namedKey returns the cursor, editing or function key with a virtual key code.
func namedKey(vk uint16) (decode.Keystroke, bool) {
	switch {
	case vk == vkPageUp, vk == vkPageUp+1:
		return decode.Keystroke{Final: '~', Number: 5 + int(vk-vkPageUp)}, true
	case vkPageUp < vk && vk <= vkDown:
		return decode.Keystroke{Final: "FHDACB"[vk-vkPageUp-2], Number: 1}, true
	case vk == vkInsert, vk == vkDelete:
		return decode.Keystroke{Final: '~', Number: 2 + int(vk-vkInsert)}, true
	case vkF1 <= vk && vk < vkF5:
		return decode.Keystroke{Final: 'P' + byte(vk-vkF1), Number: 1}, true
	case vkF5 <= vk && vk <= vkF12:
		return decode.Keystroke{Final: '~', Number: [...]int{15, 17, 18, 19, 20, 21, 23, 24}[vk-vkF5]}, true
	}
	return decode.Keystroke{}, false
}

// isCygwinPipeName knows names such as \msys-1888ae32e00d56aa-pty0-from-master, which Cygwin may follow with -nat.
func isCygwinPipeName(name string) bool {
	parts := strings.Split(name[strings.LastIndexByte(name, '\\')+1:], "-")
	return len(parts) >= 5 && (parts[0] == "msys" || parts[0] == "cygwin") && strings.HasPrefix(parts[2], "pty") &&
		(parts[3] == "from" || parts[3] == "to") && parts[4] == "master"
}
