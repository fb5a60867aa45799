package prompt

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/readline/readline/term"
)

// A Key is a key that has a name. Return is ControlM, C-j is Enter and C-i is Tab. Text is NotDefined.
type Key int

// The keys. No sequence stands for ControlI, ControlJ, or those from Any to BracketedPaste.
const (
	Escape Key = iota
	ControlA
	ControlB
	ControlC
	ControlD
	ControlE
	ControlF
	ControlG
	ControlH
	ControlI
	ControlJ
	ControlK
	ControlL
	ControlM
	ControlN
	ControlO
	ControlP
	ControlQ
	ControlR
	ControlS
	ControlT
	ControlU
	ControlV
	ControlW
	ControlX
	ControlY
	ControlZ
	ControlSpace
	ControlBackslash
	ControlSquareClose
	ControlCircumflex
	ControlUnderscore
	ControlLeft
	ControlRight
	ControlUp
	ControlDown
	Up
	Down
	Right
	Left
	ShiftLeft
	ShiftUp
	ShiftDown
	ShiftRight
	Home
	End
	Delete
	ShiftDelete
	ControlDelete
	PageUp
	PageDown
	BackTab
	Insert
	Backspace
	Tab
	Enter
	F1
	F2
	F3
	F4
	F5
	F6
	F7
	F8
	F9
	F10
	F11
	F12
	F13
	F14
	F15
	F16
	F17
	F18
	F19
	F20
	F21
	F22
	F23
	F24
	Any
	CPRResponse
	Vt100MouseEvent
	WindowsMouseEvent
	BracketedPaste
	Ignore
	NotDefined
)

var keyNames = strings.Fields(`
Escape ControlA ControlB ControlC ControlD ControlE ControlF ControlG ControlH ControlI ControlJ ControlK ControlL
ControlM ControlN ControlO ControlP ControlQ ControlR ControlS ControlT ControlU ControlV ControlW ControlX ControlY
ControlZ ControlSpace ControlBackslash ControlSquareClose ControlCircumflex ControlUnderscore ControlLeft ControlRight
ControlUp ControlDown Up Down Right Left ShiftLeft ShiftUp ShiftDown ShiftRight Home End Delete ShiftDelete
ControlDelete PageUp PageDown BackTab Insert Backspace Tab Enter F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16
F17 F18 F19 F20 F21 F22 F23 F24 Any CPRResponse Vt100MouseEvent WindowsMouseEvent BracketedPaste Ignore NotDefined`)

// String returns the name of the key's constant.
func (k Key) String() string {
	if k < 0 || int(k) >= len(keyNames) {
		return "Key(" + strconv.Itoa(int(k)) + ")"
	}
	return keyNames[k]
}

// An ASCIICode is the bytes that a terminal sends for a Key.
type ASCIICode struct {
	Key       Key
	ASCIICode []byte
}

// ASCIISequences is the table of GetKey, in which the first match counts. A program may add to it.
var ASCIISequences = sequences()

const csi = "\x1b["

// sequences returns what xterm sends, and the usual variants of rxvt and the Linux console.
func sequences() (all []*ASCIICode) {
	add := func(key Key, spellings ...string) {
		for _, spelling := range spellings {
			all = append(all, &ASCIICode{key, []byte(spelling)})
		}
	}
	for key := ControlA; key <= ControlZ; key++ {
		if key != ControlI && key != ControlJ {
			add(key, string(rune(key-ControlA+1)))
		}
	}
	for _, single := range []struct {
		key  Key
		keys string
	}{
		{Escape, "\x1b"}, {Tab, "\t"}, {Enter, "\n"}, {Backspace, "\x7f"}, {ControlSpace, "\x00"},
		{ControlBackslash, "\x1c"}, {ControlSquareClose, "\x1d"}, {ControlCircumflex, "\x1e"}, {ControlUnderscore, "\x1f"},
		{Insert, csi + "2~"}, {Delete, csi + "3~"}, {ShiftDelete, csi + "3;2~"}, {ControlDelete, csi + "3;5~"},
		{PageUp, csi + "5~"}, {PageDown, csi + "6~"}, {BackTab, csi + "Z"}, {Ignore, csi + "E"},
	} {
		add(single.key, single.keys)
	}
	add(Home, csi+"H", "\x1bOH", csi+"1~", csi+"7~")
	add(End, csi+"F", "\x1bOF", csi+"4~", csi+"8~")
	for i, arrow := range [][3]Key{
		{Up, ShiftUp, ControlUp}, {Down, ShiftDown, ControlDown}, {Right, ShiftRight, ControlRight}, {Left, ShiftLeft, ControlLeft},
	} {
		final := "ABCD"[i : i+1]
		add(arrow[0], csi+final, "\x1bO"+final)
		add(arrow[1], csi+"1;2"+final)
		add(arrow[2], csi+"1;5"+final, csi+"5"+final, "\x1bO"+strings.ToLower(final))
	}
	// F13 to F24 are F1 to F12 with Shift.
	for i, number := range []int{11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24} {
		add(F1+Key(i), fmt.Sprintf("%s%d~", csi, number))
		add(F13+Key(i), fmt.Sprintf("%s%d;2~", csi, number))
	}
	for i, final := range "PQRS" {
		add(F1+Key(i), "\x1bO"+string(final))
		add(F13+Key(i), csi+"1;2"+string(final))
	}
	for i, final := range "ABCDE" {
		add(F1+Key(i), csi+"["+string(final))
	}
	return all
}

// GetKey returns the Key for the bytes that a terminal has sent, or NotDefined.
func GetKey(b []byte) Key {
	for _, code := range ASCIISequences {
		if bytes.Equal(code.ASCIICode, b) {
			return code.Key
		}
	}
	return NotDefined
}

// keyOf is GetKey, and also knows the forms that the extended keyboard protocols give a key.
func keyOf(keys string) Key {
	for _, spelling := range append([]string{keys}, term.Equivalents(keys)...) {
		if key := GetKey([]byte(spelling)); key != NotDefined {
			return key
		}
	}
	return NotDefined
}

// sequencesOf returns all that a terminal may send for key.
func sequencesOf(key Key) (spellings []string) {
	for _, code := range ASCIISequences {
		if code.Key == key {
			spellings = append(spellings, string(code.ASCIICode))
		}
	}
	return spellings
}
