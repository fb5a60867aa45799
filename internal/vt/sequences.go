package vt

import (
	"cmp"
	"strconv"
	"strings"
)

func (s *Screen) control(b byte) {
	const tabStop = 8
	x, y := s.cursor.x, s.cursor.y
	switch b {
	case bel:
		s.rang = true
	case '\b':
		s.moveTo(x-1, y)
	case '\t':
		if x < s.cols-1 {
			s.moveTo(x+tabStop-x%tabStop, y)
		}
	case '\n':
		s.lineFeed()
	case '\r':
		s.moveTo(0, y)
	default:
		s.reject(string(rune(b)))
	}
}

// escape obeys ESC followed by name.
func (s *Screen) escape(name string) (known bool) {
	switch name {
	case "=", ">": // DECKPAM, DECKPNM
		s.modes[modeKeypad] = name == "="
	case "7": // DECSC
		s.saved = s.cursor
	case "8": // DECRC
		s.moveTo(s.saved.x, s.saved.y)
		s.cursor.pen = s.saved.pen
	case "D": // IND
		s.lineFeed()
	case "M": // RI
		s.reverseLineFeed()
	case "(B": // ASCII, the only character set; part of xterm's sgr0
	default:
		return false
	}
	return true
}

// A csi is a parsed control sequence.
type csi struct {
	name   string  // the private prefix, the intermediates and the final byte
	params [][]int // at least one, each with its subparameters; an omitted number is 0
}

// parseCSI parses what follows ESC [.
func parseCSI(body string) (c csi, ok bool) {
	rest := strings.TrimLeft(body, "<=>?")
	suffix := strings.TrimLeft(rest, "0123456789:;")
	c.name = body[:len(body)-len(rest)] + suffix
	for param := range strings.SplitSeq(strings.TrimSuffix(rest, suffix), ";") {
		var numbers []int
		for digits := range strings.SplitSeq(param, ":") {
			n, err := strconv.ParseUint(cmp.Or(digits, "0"), 10, 30)
			if err != nil {
				return c, false
			}
			numbers = append(numbers, int(n))
		}
		c.params = append(c.params, numbers)
	}
	return c, true
}

func (c csi) arg(i int) int {
	if i >= len(c.params) {
		return 0
	}
	return c.params[i][0]
}

// count returns an argument whose default is 1.
func (c csi) count(i int) int { return max(c.arg(i), 1) }

func (s *Screen) csi(c csi) (known bool) {
	x, y, n := s.cursor.x, s.cursor.y, c.count(0)
	switch c.name {
	case "A": // CUU
		s.moveTo(x, y-n)
	case "B": // CUD
		s.moveTo(x, y+n)
	case "C": // CUF
		s.moveTo(x+n, y)
	case "D": // CUB
		s.moveTo(x-n, y)
	case "E": // CNL
		s.moveTo(0, y+n)
	case "F": // CPL
		s.moveTo(0, y-n)
	case "G": // CHA
		s.moveTo(n-1, y)
	case "H", "f": // CUP, HVP
		s.moveTo(c.count(1)-1, n-1)
	case "J": // ED
		return s.eraseInDisplay(c.arg(0))
	case "K": // EL
		return s.eraseInLine(c.arg(0))
	case "@": // ICH
		s.row().insert(x, min(n, s.cols-x), s.cursor.pen)
		s.row().wrapped = false // Alacritty notes a soft wrap in the last cell, which has now moved
	case "P": // DCH
		s.row().remove(x, min(n, s.cols-x), s.cursor.pen)
		s.row().wrapped = false
	case "n": // DSR
		const cursorPosition = 6
		if c.arg(0) != cursorPosition {
			return false
		}
		s.answer("\x1b[%d;%dR", y+1, x+1)
	case ">c": // DA2
		if s.model.Identity != "" {
			s.answer("\x1b[>%sc", s.model.Identity)
		}
	case "X": // ECH
		s.row().erase(x, min(x+n, s.cols), s.cursor.pen)
	case "m": // SGR
		return s.cursor.pen.apply(c.params)
	case "?h", "?l": // DECSET, DECRST
		return s.setModes(c.params, c.name == "?h")
	case " q": // DECSCUSR
		s.cursorShape = c.arg(0)
	case ">u":
		s.kittyFlags = append(s.kittyFlags, c.arg(0))
	case "<u":
		s.kittyFlags = s.kittyFlags[:max(0, len(s.kittyFlags)-n)]
	case ">m": // XTMODKEYS
		const otherKeys = 4
		if c.arg(0) != otherKeys {
			return false
		}
		s.modifyOtherKeys = c.arg(1)
	default:
		return false
	}
	return true
}

// setModes records every mode. It knows autowrap, and those that leave the cells alone.
func (s *Screen) setModes(params [][]int, on bool) (known bool) {
	known = true
	for _, param := range params {
		s.modes[param[0]] = on
		switch param[0] {
		case modeAutowrap, modeCursorVisible, modeKeypad:
		case 1, 1004, 1034, 2004: // cursor keys, focus events, eight-bit Meta, bracketed paste
		case 5, 12, 2026, 2027: // flash, blinking cursor, synchronized output, grapheme clusters
		default:
			known = false
		}
	}
	return known
}
