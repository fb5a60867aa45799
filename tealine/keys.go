package tealine

import (
	"fmt"
	"strings"
	"unicode"

	tea "charm.land/bubbletea/v2"

	"github.com/readline/readline/keymap"
)

const esc = "\x1b"

// sequence returns the bytes that a key stands for. Terminals differ in what they send for some keys, and a message
// does not say which it was. So if xterm's sequence is not bound and another terminal's is, that one is taken.
func (e *editor) sequence(msg tea.KeyPressMsg) string {
	usual := spell(msg.Key())
	if others := otherSpellings(usual); others != nil {
		config := e.input.Config()
		keys := config.Keymap(config.Text("keymap"))
		for _, key := range append([]string{usual}, others...) {
			if keys.Lookup(key) != (keymap.Binding{}) {
				return key
			}
		}
	}
	return usual
}

// otherSpellings returns what rxvt, the Linux console and older terminals send in place of one of xterm's sequences.
func otherSpellings(key string) []string {
	rest, ok := strings.CutPrefix(key, esc)
	if !ok || len(rest) < 2 {
		return nil
	}
	head, final := rest[:len(rest)-1], rest[len(rest)-1:]
	isArrow := "A" <= final && final <= "D"
	switch {
	case head == "O":
		n := final[0] - 'P'
		return []string{fmt.Sprintf("\x1b[%d~", 11+n), fmt.Sprintf("\x1b[[%c", 'A'+n), "\x1b[" + final}
	case rest == "[H":
		return []string{"\x1bOH", "\x1b[1~", "\x1b[7~"}
	case rest == "[F":
		return []string{"\x1bOF", "\x1b[4~", "\x1b[8~"}
	case isArrow && head == "[":
		return []string{"\x1bO" + final}
	case isArrow && head == "[1;2":
		return []string{"\x1b[" + strings.ToLower(final)}
	case isArrow && head == "[1;3":
		return []string{"\x1b\x1b[" + final}
	case isArrow && head == "[1;5":
		return []string{"\x1b[5" + final, "\x1bO" + strings.ToLower(final)}
	}
	return nil
}

// spell returns what xterm sends for a key, which is what init files bind. A key that xterm cannot tell from another,
// such as Shift-Return, is spelled as kitty does; the editor takes it for the plainer key unless it is bound.
// A key that is no input, such as Shift alone, gives "".
func spell(k tea.Key) string {
	if k.Text != "" {
		return k.Text
	}
	k.Code, k.Mod = offKeypad(k.Code), k.Mod&^(tea.ModCapsLock|tea.ModNumLock|tea.ModScrollLock)
	number, final := functionKey(k.Code)
	switch {
	case final == 0:
		return spellCharacter(k)
	case k.Mod != 0:
		return fmt.Sprintf("\x1b[%d;%d%c", number, modifiers(k.Mod), final)
	case final == '~':
		return fmt.Sprintf("\x1b[%d~", number)
	case final >= 'P':
		return "\x1bO" + string(final)
	}
	return "\x1b[" + string(final)
}

func spellCharacter(k tea.Key) string {
	if k.Code <= 0 || k.Code > unicode.MaxRune {
		return ""
	}
	meta := ""
	if k.Mod&tea.ModAlt != 0 {
		meta = esc
	}
	switch code, mod := k.Code, k.Mod&^tea.ModAlt; {
	case mod == 0 && (code <= unicode.MaxASCII || meta == ""):
		return meta + string(code)
	case mod == tea.ModShift && 'a' <= code && code <= 'z':
		return meta + string(unicode.ToUpper(code))
	case mod == tea.ModShift && code == tea.KeyTab:
		return meta + "\x1b[Z"
	case mod == tea.ModCtrl && ('a' <= code && code <= 'z' || '[' <= code && code <= '_' || code == '@' || code == ' '):
		return meta + string(code&0x1f)
	}
	if k.ShiftedCode == k.BaseCode { // Bubble Tea reports a key's place on a US keyboard as both
		k.ShiftedCode = 0
	}
	if k.BaseCode == 0 && (k.ShiftedCode == 0 || k.Mod&tea.ModShift == 0) {
		return fmt.Sprintf("\x1b[%d;%du", k.Code, modifiers(k.Mod))
	}
	return fmt.Sprintf("\x1b[%d:%d:%d;%du", k.Code, k.ShiftedCode, k.BaseCode, modifiers(k.Mod))
}

// modifiers returns the parameter by which a sequence tells of held keys.
func modifiers(mod tea.KeyMod) int {
	sum := 1
	for bit, held := range [...]tea.KeyMod{tea.ModShift, tea.ModAlt, tea.ModCtrl, tea.ModSuper, tea.ModHyper, tea.ModMeta} {
		if mod&held != 0 {
			sum += 1 << bit
		}
	}
	return sum
}

// functionKey returns the parts of a key's sequence. The final is 0 for a key that has none.
func functionKey(code rune) (number int, final rune) {
	for _, k := range [...]struct {
		code   rune
		number int
		final  rune
	}{
		{tea.KeyUp, 1, 'A'}, {tea.KeyDown, 1, 'B'}, {tea.KeyRight, 1, 'C'}, {tea.KeyLeft, 1, 'D'}, {tea.KeyBegin, 1, 'E'},
		{tea.KeyHome, 1, 'H'}, {tea.KeyEnd, 1, 'F'}, {tea.KeyFind, 1, '~'}, {tea.KeyInsert, 2, '~'}, {tea.KeyDelete, 3, '~'},
		{tea.KeySelect, 4, '~'}, {tea.KeyPgUp, 5, '~'}, {tea.KeyPgDown, 6, '~'},
	} {
		if k.code == code {
			return k.number, k.final
		}
	}
	switch {
	case tea.KeyF1 <= code && code <= tea.KeyF4:
		return 1, 'P' + code - tea.KeyF1
	case tea.KeyF5 <= code && code <= tea.KeyF20:
		return [...]int{15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34}[code-tea.KeyF5], '~'
	}
	return 0, 0
}

// offKeypad returns the twin that a key of the keypad has on the main keyboard.
func offKeypad(code rune) rune {
	if tea.KeyKp0 <= code && code <= tea.KeyKp9 {
		return '0' + code - tea.KeyKp0
	}
	for _, twins := range [...][2]rune{
		{tea.KeyKpEnter, tea.KeyEnter}, {tea.KeyKpEqual, '='}, {tea.KeyKpMultiply, '*'}, {tea.KeyKpPlus, '+'}, {tea.KeyKpComma, ','},
		{tea.KeyKpMinus, '-'}, {tea.KeyKpDecimal, '.'}, {tea.KeyKpDivide, '/'}, {tea.KeyKpSep, ','},
		{tea.KeyKpUp, tea.KeyUp}, {tea.KeyKpDown, tea.KeyDown}, {tea.KeyKpLeft, tea.KeyLeft}, {tea.KeyKpRight, tea.KeyRight},
		{tea.KeyKpPgUp, tea.KeyPgUp}, {tea.KeyKpPgDown, tea.KeyPgDown}, {tea.KeyKpHome, tea.KeyHome}, {tea.KeyKpEnd, tea.KeyEnd},
		{tea.KeyKpInsert, tea.KeyInsert}, {tea.KeyKpDelete, tea.KeyDelete}, {tea.KeyKpBegin, tea.KeyBegin},
	} {
		if twins[0] == code {
			return twins[1]
		}
	}
	return code
}
