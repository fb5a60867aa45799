package decode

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
	case ']', 'P', '_', '^', 'X': // OSC, DCS, APC, PM and SOS
		return stringLength(p, scanned)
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

// x10MouseLength measures "\e[M" and its three bytes, each offset by 32. xterm sends 0 for a place out of range.
func x10MouseLength(p []byte) int {
	for i := 3; i < len(p); i++ {
		if p[i] < ' ' && (p[i] != 0 || i == 3) {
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

// stringLength measures a control string up to ST, or BEL. Any other control byte ends it too, so that one left
// unterminated cannot swallow typing for ever. Its opening is also a Meta key, such as M-_, so it counts as a
// string only if it is terminated, or opens as a known report does, or is too long to have been typed.
func stringLength(p []byte, scanned int) int {
	for i := max(scanned, 2); i < len(p); i++ {
		b := p[i]
		if b >= ' ' && b != del {
			continue
		}
		known := opensKnownReport(p) || i > maxSequence
		switch {
		case b == bel && (known || p[1] == ']' && i > 2):
			return i + 1
		case b == esc && i+1 == len(p) && i > 2:
			return 0
		case b == esc && i > 2 && p[i+1] == '\\':
			return i + 2
		case known:
			return i
		}
		return 1
	}
	return 0
}

// opensKnownReport reports whether p begins as the answers of xterm and kitty do.
func opensKnownReport(p []byte) bool {
	if len(p) > 2 && p[1] == ']' && isDigit(p[2]) {
		return true
	}
	for _, opening := range [...]string{"P>|", "P!|", "P1$r", "P0$r", "P1+r", "P0+r", "_Gi=", "_GI="} {
		if len(p) > len(opening) && string(p[1:1+len(opening)]) == opening {
			return true
		}
	}
	return false
}

// MayBeTyped reports whether p, which is unfinished, could be either a control string or a Meta key and text.
func MayBeTyped(p []byte) bool {
	return len(p) >= 2 && len(p) <= maxSequence && p[0] == esc && strings.IndexByte("]P_^X", p[1]) >= 0 && !opensKnownReport(p)
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
