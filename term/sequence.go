package term

import "strings"

const (
	bel = 0x07
	esc = 0x1b
	del = 0x7f
)

// sequenceLength returns the length of the key at the start of p, which begins
// with ESC: 1 if the ESC opens no sequence, and 0 if more bytes must decide.
// The first scanned bytes are known not to end the sequence.
func sequenceLength(p []byte, scanned int) int {
	if len(p) < 2 {
		return 0
	}
	switch p[1] {
	case '[':
		return csiLength(p, scanned)
	case 'O':
		return ss3Length(p)
	case ']':
		return oscLength(p, scanned)
	case 'P':
		return dcsLength(p, scanned)
	}
	return 1
}

func csiLength(p []byte, scanned int) int {
	if len(p) < 3 {
		return 0
	}
	switch p[2] {
	case '[':
		return linuxFunctionKeyLength(p)
	case 'M':
		return x10MouseLength(p)
	}
	for i := max(scanned, 2); i < len(p); i++ {
		switch b := p[i]; {
		case b < ' ' || b >= del:
			return i
		case b >= '@':
			return i + 1
		case b == '$' && isRxvtKeyNumber(p[2:i]):
			return i + 1
		}
	}
	return 0
}

// isRxvtKeyNumber tells rxvt's shifted keys, which end in $, from replies such
// as "\e[4;1$y", in which $ is not the end.
func isRxvtKeyNumber(p []byte) bool {
	return (len(p) == 1 || len(p) == 2) && isDigit(p[0]) && isDigit(p[len(p)-1])
}

// linuxFunctionKeyLength measures F1 to F5 of the Linux console, "\e[[A" to "\e[[E".
func linuxFunctionKeyLength(p []byte) int {
	switch {
	case len(p) < 4:
		return 0
	case 'A' <= p[3] && p[3] <= 'E':
		return 4
	}
	return 3
}

// x10MouseLength measures "\e[M" and its three bytes, each offset by 32.
func x10MouseLength(p []byte) int {
	for i := 3; i < len(p); i++ {
		if p[i] < ' ' {
			return i
		}
		if i == 5 {
			return 6
		}
	}
	return 0
}

// ss3Length is strict, because in vi mode ESC O is also typed before text.
func ss3Length(p []byte) int {
	const (
		finals    = "ABCDEFHIMPQRSXabcdjklmnopqrstuvwxy"
		maxLength = len("\x1bO1;16A")
	)
	for i := 2; i < maxLength; i++ {
		switch {
		case i == len(p):
			return 0
		case strings.IndexByte(finals, p[i]) >= 0:
			return i + 1
		case !isDigit(p[i]) && (p[i] != ';' || i == 2):
			return 1
		}
	}
	return 1
}

// oscLength wants a digit, so that M-] stays a key.
func oscLength(p []byte, scanned int) int {
	switch {
	case len(p) < 3:
		return 0
	case !isDigit(p[2]):
		return 1
	}
	return stringLength(p, scanned)
}

// dcsLength knows only the openings of real replies, so that M-P stays a key.
func dcsLength(p []byte, scanned int) int {
	for _, opening := range [...]string{">|", "!|", "1$r", "0$r", "1+r", "0+r"} {
		n := min(len(p)-2, len(opening))
		if string(p[2:2+n]) == opening[:n] {
			return stringLength(p, scanned)
		}
	}
	return 1
}

// stringLength measures up to BEL or ST. Any other control byte ends the string
// too, so that one left unterminated cannot swallow typing for ever.
func stringLength(p []byte, scanned int) int {
	for i := max(scanned, 2); i < len(p); i++ {
		switch b := p[i]; {
		case b == bel:
			return i + 1
		case b == esc && i+1 == len(p):
			return 0
		case b == esc && p[i+1] == '\\':
			return i + 2
		case b < ' ' || b == del:
			return i
		}
	}
	return 0
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
