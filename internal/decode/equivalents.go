package decode

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ShiftReturn is that key in kitty's spelling. It has no traditional one.
const ShiftReturn = "\x1b[13;2u"

// Modifiers are held keys. A sequence carries their sum plus one.
type Modifiers int

// The modifiers.
const (
	Shift Modifiers = 1 << iota
	Alt
	Control
	modSuper // Meta in xterm, and Option in iTerm2
	modHyper
	modMeta
	modCapsLock
	modNumLock
)

// A Keystroke is a key apart from how a terminal spells it.
type Keystroke struct {
	Final  byte // of the CSI sequence; 'u' if Number is a character
	Number int
	Mods   Modifiers
	// With Final 'u', the character with Shift and the character in the same
	// place on a US keyboard, where the terminal says; otherwise 0.
	shifted, base rune
}

// Equivalents is term.Equivalents: the other spellings of key, to be tried in order when key itself is unbound.
func Equivalents(key string) []string {
	k, ok := parseKeystroke(key)
	if !ok {
		return nil
	}
	var spellings []string
	add := func(s string) {
		if s != "" && s != key && !slices.Contains(spellings, s) {
			spellings = append(spellings, s)
		}
	}
	if key[1] == 'O' && k.Final == 'u' && k.Mods == 0 {
		return []string{k.traditional()} // the application keypad
	}
	k.Mods &^= modCapsLock | modNumLock
	add(k.String())
	k = k.offKeypad()
	add(k.String())
	if k.Mods&(modSuper|modMeta) != 0 && (k.Final != 'u' || k.Mods&modSuper == 0) {
		k.Mods = k.Mods&^(modSuper|modMeta) | Alt
		add(k.String())
	}
	if k.Final == 'u' {
		if k.Mods&Control == 0 {
			add(k.traditional())
		}
		if k.Mods&(Control|Alt) != 0 {
			add(k.onLatinLayout().traditional())
		}
	}
	return spellings
}

func parseKeystroke(key string) (Keystroke, bool) {
	if len(key) < 3 || key[0] != esc || key[1] != '[' && key[1] != 'O' {
		return Keystroke{}, false
	}
	k := Keystroke{Final: key[len(key)-1]}
	fields, ok := parseFields(key[2 : len(key)-1])
	const release = 3
	if !ok || fields[1][1] == release {
		return k, false
	}
	k.Number, k.Mods = fields[0][0], Modifiers(max(fields[1][0]-1, 0))
	ss3 := key[1] == 'O'

	switch {
	case 'a' <= k.Final && k.Final <= 'd' && len(key) == 3: // rxvt's arrows
		k.Final, k.Number, k.Mods = k.Final-'a'+'A', 1, Shift
		if ss3 {
			k.Mods = Control
		}
	case strings.IndexByte("ABCDEFH", k.Final) >= 0, ss3 && 'P' <= k.Final && k.Final <= 'S':
		if k.Number > 1 && fields[1][0] != 0 {
			return k, false
		}
		k.Mods |= Modifiers(max(k.Number-1, 0)) // the old form, "\e[5C"
		k.Number = 1
	case ss3:
		k.Mods |= Modifiers(max(k.Number-1, 0))
		k.Final, k.Number = 'u', int(keypadCharacter(k.Final))
	case k.Final == 'P' || k.Final == 'Q' || k.Final == 'S': // with R it is a cursor report
		k.Number = cmp.Or(k.Number, 1)
		return k, k.Number == 1
	case k.Final == 'u':
		k.shifted, k.base = rune(fields[0][1]), rune(fields[0][2])
	case k.Final == '~' && k.Number == 27: // modifyOtherKeys has applied Shift
		k.Final, k.Number, k.shifted = 'u', fields[2][0], rune(fields[2][0])
	default:
		return k.numbered()
	}
	return k, k.Number > 0
}

// parseFields reads up to three parameters of up to three parts each.
func parseFields(s string) (fields [3][3]int, ok bool) {
	field, part := 0, 0
	for i := range len(s) {
		switch b := s[i]; {
		case b == ';' && field < 2:
			field, part = field+1, 0
		case b == ':' && part < 2:
			part++
		case isDigit(b) && fields[field][part] <= unicode.MaxRune:
			fields[field][part] = fields[field][part]*10 + int(b-'0')
		default:
			return fields, false
		}
	}
	return fields, true
}

// numbered normalises an editing or function key such as "\e[3~".
func (k Keystroke) numbered() (Keystroke, bool) {
	switch k.Final {
	case '~':
	case '$': // rxvt's, as are the next two
		k.Mods |= Shift
	case '^':
		k.Mods |= Control
	case '@':
		k.Mods |= Shift | Control
	default:
		return k, false
	}
	k.Final = '~'
	switch k.Number {
	case 1, 7:
		k.Final, k.Number = 'H', 1
	case 4, 8:
		k.Final, k.Number = 'F', 1
	case 11, 12, 13, 14:
		k.Final, k.Number = 'P'+byte(k.Number-11), 1
	}
	return k, k.Number > 0
}

// keypadCharacter returns the character on the key that sends SS3 final, or 0.
func keypadCharacter(final byte) byte {
	switch {
	case final == 'M', final == 'I', 'j' <= final && final <= 'y':
		return final - 0x40
	case final == 'X':
		return '='
	}
	return 0
}

// offKeypad turns one of kitty's keypad keys into its twin on the main keyboard.
func (k Keystroke) offKeypad() Keystroke {
	const (
		firstCode  = 57399
		characters = "0123456789./*-+\r=,"
		finals     = "DCAB~~HF~~E"
		numbers    = "11115611231"
	)
	i := k.Number - firstCode
	switch {
	case k.Final != 'u' || i < 0:
	case i < len(characters):
		k.Number, k.shifted = int(characters[i]), rune(characters[i])
	case i < len(characters)+len(finals):
		i -= len(characters)
		k.Final, k.Number = finals[i], int(numbers[i]-'0')
	}
	return k
}

// String returns xterm's spelling, or kitty's for a character.
func (k Keystroke) String() string {
	number, final := strconv.Itoa(k.Number), string(rune(k.Final))
	switch {
	case k.Mods != 0:
		return "\x1b[" + number + ";" + strconv.Itoa(int(k.Mods)+1) + final
	case k.Final == '~' || k.Final == 'u':
		return "\x1b[" + number + final
	case 'P' <= k.Final && k.Final <= 'S':
		return "\x1bO" + final
	}
	return "\x1b[" + final
}

// onLatinLayout returns the key in the same place on a US keyboard, so that C-c and M-b work while another
// alphabet is chosen. kitty names that key. xterm does not, so the usual Russian and Greek layouts are assumed.
func (k Keystroke) onLatinLayout() Keystroke {
	const (
		foreign = "йцукенгшщзхъфывапролджэячсмитьбю" + "ςερτυθιοπασδφγηξκλζχψωβνμ"
		latin   = "qwertyuiop[]asdfghjkl;'zxcvbnm,." + "wertyuiopasdfghjklzxcvbnm"
	)
	r := rune(k.Number)
	if r < utf8.RuneSelf || unicode.Is(unicode.Latin, r) && k.Mods&Control == 0 {
		return k
	}
	base := k.base
	before, _, found := strings.Cut(foreign, string(unicode.ToLower(r)))
	if base == 0 && found {
		base = rune(latin[utf8.RuneCountInString(before)])
	}
	if base != 0 {
		k.Number, k.shifted = int(base), 0
	}
	return k
}

// traditional returns what a terminal with no extended protocol sends for a
// character key, or "".
func (k Keystroke) traditional() string {
	r := rune(k.Number)
	if k.Mods&Shift != 0 {
		r = cmp.Or(k.shifted, withShift(r))
	}
	isFunctionKey := 0xe000 <= r && r <= 0xf8ff // kitty numbers them in the private use area
	if k.Mods&^(Shift|Alt|Control) != 0 || isFunctionKey || !utf8.ValidRune(r) {
		return ""
	}
	if k.Mods&Control != 0 {
		r = WithControl(r)
	}
	text := string(r)
	if r == '\t' && k.Number == '\t' && k.Mods&Shift != 0 {
		text = "\x1b[Z"
	}
	if k.Mods&Alt != 0 {
		return "\x1b" + text
	}
	return text
}

// withShift assumes a US keyboard, for a terminal that names only the unshifted key.
func withShift(r rune) rune {
	const (
		lower = "`1234567890-=[]\\;',./"
		upper = "~!@#$%^&*()_+{}|:\"<>?"
	)
	i := strings.IndexRune(lower, r)
	if i >= 0 {
		return rune(upper[i])
	}
	return unicode.ToUpper(r)
}

// WithControl follows xterm, where Control leaves many keys as they are.
func WithControl(r rune) rune {
	switch {
	case '@' <= r && r <= '~':
		return r & 0x1f
	case r == ' ', r == '2':
		return 0
	case '3' <= r && r <= '7':
		return r - '3' + esc
	case r == '8', r == '?':
		return del
	case r == '/', r == '-':
		return 0x1f
	case r == del:
		return '\b'
	}
	return r
}
