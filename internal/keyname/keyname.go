// Package keyname writes keys as people do, and reads them back: C-a, M-f, RET, C-Left.
package keyname

import "strings"

const esc = "\x1b"

// names has a line for each key: its name, then its sequences, of which xterm sends the first.
const names = "RET \r\nTAB \t\nDEL \x7f\nS-TAB \x1b[Z\nS-RET \x1b[13;2u\nC-Backspace \x1b[127;5u \x1b[8;5u\n(paste) \x1b[200~\n" +
	"Up \x1b[A \x1bOA\nDown \x1b[B \x1bOB\nRight \x1b[C \x1bOC\nLeft \x1b[D \x1bOD\nHome \x1bOH \x1b[H\nEnd \x1bOF \x1b[F\n" +
	"Insert \x1b[2~\nDelete \x1b[3~\nPageUp \x1b[5~\nPageDown \x1b[6~\n" +
	"F1 \x1bOP\nF2 \x1bOQ\nF3 \x1bOR\nF4 \x1bOS\nF5 \x1b[15~\nF6 \x1b[17~\nF7 \x1b[18~\nF8 \x1b[19~\n" +
	"F9 \x1b[20~\nF10 \x1b[21~\nF11 \x1b[23~\nF12 \x1b[24~"

// modifiers are in the order of xterm's parameter, from 2.
const modifiers = "S- M- M-S- C- C-S- M-C- M-C-S-"

func each(yield func(name, sequence string) bool) {
	for entry := range strings.SplitSeq(names, "\n") {
		name, sequences, _ := strings.Cut(entry, " ")
		for sequence := range strings.SplitSeq(sequences, " ") {
			if !yield(name, sequence) {
				return
			}
		}
	}
	for entry := range strings.SplitSeq(names, "\n") {
		fields := strings.Split(entry, " ")
		name, plain := fields[0], fields[1]
		if len(plain) < 3 || strings.ContainsAny(name, "-(") {
			continue
		}
		number, final := plain[2:len(plain)-1], plain[len(plain)-1:]
		if number == "" {
			number = "1"
		}
		for i, modifier := range strings.Fields(modifiers) {
			if !yield(modifier+name, esc+"["+number+";"+string(rune('2'+i))+final) {
				return
			}
		}
	}
}

// Sequence returns what xterm sends for a named key, such as Up, S-RET or C-Delete.
func Sequence(name string) (string, bool) {
	for known, sequence := range each {
		if known == name {
			return sequence, true
		}
	}
	return "", false
}

// Spell writes a key sequence as Emacs does.
func Spell(keys string) string {
	for name, sequence := range each {
		if sequence == keys {
			return name
		}
	}
	switch {
	case keys == "":
		return ""
	case keys == esc:
		return "ESC"
	case keys == " ":
		return "SPC"
	case keys[0] == esc[0]:
		return "M-" + Spell(keys[1:])
	case keys[0] < ' ' && len(keys) > 1:
		return Spell(keys[:1]) + " " + Spell(keys[1:])
	case keys[0] < ' ':
		return "C-" + strings.ToLower(string(keys[0]|0x40))
	}
	return keys
}
