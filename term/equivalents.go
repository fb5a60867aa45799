package term

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// modifiers are held keys. A sequence carries their sum plus one.
type modifiers int

const (
	modShift modifiers = 1 << iota
	modAlt
	modControl
	modSuper // Meta in xterm, and Option in iTerm2
	modHyper
	modMeta
	modCapsLock
	modNumLock
)

// A keystroke is a key apart from how a terminal spells it.
type keystroke struct {
	final  byte // of the CSI sequence; 'u' if number is a character
	number int
	mods   modifiers
	// With final 'u', the character with Shift and the character in the same
	// place on a US keyboard, where the terminal says; otherwise 0.
	shifted, base rune
}

// Equivalents returns other spellings of key, to be tried in order when key
// itself is unbound. They lead from each terminal's dialect to xterm's, and from
// kitty's keyboard protocol and modifyOtherKeys to the traditional bytes, which
// may be two keys: "\x1b[102;3u" gives "\x1bf". Most keys have none, nor has the
// release of a key.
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
	if key[1] == 'O' && k.final == 'u' && k.mods == 0 {
		return []string{k.traditional()} // the application keypad
	}
	k.mods &^= modCapsLock | modNumLock
	add(k.String())
	k = k.offKeypad()
	add(k.String())
	if k.mods&(modSuper|modMeta) != 0 && (k.final != 'u' || k.mods&modSuper == 0) {
		k.mods = k.mods&^(modSuper|modMeta) | modAlt
		add(k.String())
	}
	if k.final == 'u' {
		if k.mods&modControl == 0 {
			add(k.traditional())
		}
		if k.mods&(modControl|modAlt) != 0 {
			add(k.onLatinLayout().traditional())
		}
	}
	return spellings
}

func parseKeystroke(key string) (keystroke, bool) {
	if len(key) < 3 || key[0] != esc || key[1] != '[' && key[1] != 'O' {
		return keystroke{}, false
	}
	k := keystroke{final: key[len(key)-1]}
	fields, ok := parseFields(key[2 : len(key)-1])
	const release = 3
	if !ok || fields[1][1] == release {
		return k, false
	}
	k.number, k.mods = fields[0][0], modifiers(max(fields[1][0]-1, 0))
	ss3 := key[1] == 'O'

	switch {
	case 'a' <= k.final && k.final <= 'd' && len(key) == 3: // rxvt's arrows
		k.final, k.number, k.mods = k.final-'a'+'A', 1, modShift
		if ss3 {
			k.mods = modControl
		}
	case strings.IndexByte("ABCDEFH", k.final) >= 0, ss3 && 'P' <= k.final && k.final <= 'S':
		if k.number > 1 && fields[1][0] != 0 {
			return k, false
		}
		k.mods |= modifiers(max(k.number-1, 0)) // the old form, "\e[5C"
		k.number = 1
	case ss3:
		k.mods |= modifiers(max(k.number-1, 0))
		k.final, k.number = 'u', int(keypadCharacter(k.final))
	case k.final == 'P' || k.final == 'Q' || k.final == 'S': // with R it is a cursor report
		k.number = cmp.Or(k.number, 1)
		return k, k.number == 1
	case k.final == 'u':
		k.shifted, k.base = rune(fields[0][1]), rune(fields[0][2])
	case k.final == '~' && k.number == 27: // modifyOtherKeys has applied Shift
		k.final, k.number, k.shifted = 'u', fields[2][0], rune(fields[2][0])
	default:
		return k.numbered()
	}
	return k, k.number > 0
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
func (k keystroke) numbered() (keystroke, bool) {
	switch k.final {
	case '~':
	case '$': // rxvt's, as are the next two
		k.mods |= modShift
	case '^':
		k.mods |= modControl
	case '@':
		k.mods |= modShift | modControl
	default:
		return k, false
	}
	k.final = '~'
	switch k.number {
	case 1, 7:
		k.final, k.number = 'H', 1
	case 4, 8:
		k.final, k.number = 'F', 1
	case 11, 12, 13, 14:
		k.final, k.number = 'P'+byte(k.number-11), 1
	}
	return k, k.number > 0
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
func (k keystroke) offKeypad() keystroke {
	const (
		firstCode  = 57399
		characters = "0123456789./*-+\r=,"
		finals     = "DCAB~~HF~~E"
		numbers    = "11115611231"
	)
	i := k.number - firstCode
	switch {
	case k.final != 'u' || i < 0:
	case i < len(characters):
		k.number, k.shifted = int(characters[i]), rune(characters[i])
	case i < len(characters)+len(finals):
		i -= len(characters)
		k.final, k.number = finals[i], int(numbers[i]-'0')
	}
	return k
}

// String returns xterm's spelling, or kitty's for a character.
func (k keystroke) String() string {
	number, final := strconv.Itoa(k.number), string(rune(k.final))
	switch {
	case k.mods != 0:
		return "\x1b[" + number + ";" + strconv.Itoa(int(k.mods)+1) + final
	case k.final == '~' || k.final == 'u':
		return "\x1b[" + number + final
	case 'P' <= k.final && k.final <= 'S':
		return "\x1bO" + final
	}
	return "\x1b[" + final
}

// onLatinLayout returns the key in the same place on a US keyboard, so that C-c and M-b work while another
// alphabet is chosen. kitty names that key. xterm does not, so the usual Russian and Greek layouts are assumed.
func (k keystroke) onLatinLayout() keystroke {
	const (
		foreign = "йцукенгшщзхъфывапролджэячсмитьбю" + "ςερτυθιοπασδφγηξκλζχψωβνμ"
		latin   = "qwertyuiop[]asdfghjkl;'zxcvbnm,." + "wertyuiopasdfghjklzxcvbnm"
	)
	r := rune(k.number)
	if r < utf8.RuneSelf || unicode.Is(unicode.Latin, r) && k.mods&modControl == 0 {
		return k
	}
	base := k.base
	before, _, found := strings.Cut(foreign, string(unicode.ToLower(r)))
	if base == 0 && found {
		base = rune(latin[utf8.RuneCountInString(before)])
	}
	if base != 0 {
		k.number, k.shifted = int(base), 0
	}
	return k
}

// traditional returns what a terminal with no extended protocol sends for a
// character key, or "".
func (k keystroke) traditional() string {
	r := rune(k.number)
	if k.mods&modShift != 0 {
		r = cmp.Or(k.shifted, withShift(r))
	}
	isFunctionKey := 0xe000 <= r && r <= 0xf8ff // kitty numbers them in the private use area
	if k.mods&^(modShift|modAlt|modControl) != 0 || isFunctionKey || !utf8.ValidRune(r) {
		return ""
	}
	if k.mods&modControl != 0 {
		r = withControl(r)
	}
	text := string(r)
	if r == '\t' && k.number == '\t' && k.mods&modShift != 0 {
		text = "\x1b[Z"
	}
	if k.mods&modAlt != 0 {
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

// withControl follows xterm, where Control leaves many keys as they are.
func withControl(r rune) rune {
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
