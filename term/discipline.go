package term

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"
)

// readTypedLine is ReadLine where no driver stands between us and the keyboard.
func (t *Terminal) readTypedLine(screen io.Writer, limit int) (Event, error) {
	t.line.typed = true
	// Brackets were not asked for, so the lines of a paste are as good as typed.
	t.decoder.reclaim(nil)
	t.decoder.keysOnly = true
	defer func() { t.decoder.keysOnly = false }()
	var echo []byte
	// A broken output loses only the echo; the input reports its own end.
	show := func() {
		if len(echo) > 0 && !t.modes.NoEcho {
			_, _ = screen.Write(echo)
		}
		echo = echo[:0]
	}
	defer show()
	for {
		if len(echo) >= blockSize || !t.Waiting() {
			show()
		}
		event, err := t.Next(forever)
		switch {
		case errors.Is(err, io.EOF):
			t.readErr = err
			return t.endOfLines()
		case err != nil || event.Kind == Wake:
			return event, err
		case event.Kind != Key:
			continue
		}

		key, line := event.Text, &t.line
		afterCR := line.afterCR
		line.afterCR = key == "\r"
		switch {
		case afterCR && (key == "\n" || key == "\x00"): // telnet sends CR NUL
		case key == "\r" || key == "\n":
			echo = append(echo, "\r\n"...)
			if line.end() {
				return line.take(Line), nil
			}
		case key == t.special.Interrupt:
			return line.take(Interrupt), nil
		case key == t.special.EOF || key == "\x1a" && !t.remote: // C-z on Windows
			if len(line.text) == 0 && !line.skipping {
				return Event{}, io.EOF
			}
		case !line.skipping:
			echo = line.edit(key, t.special, echo)
			if line.exceeds(limit) {
				return Event{}, line.refuse(limit)
			}
		}
	}
}

// edit applies a key to the text, and appends to echo what shows the change.
// Control keys without a meaning here, and escape sequences, are dropped.
func (l *lineBuffer) edit(key string, special SpecialKeys, echo []byte) []byte {
	keep := len(l.text)
	switch {
	case key == special.Erase || key == "\b":
		_, n := utf8.DecodeLastRune(l.text)
		keep -= n
	case key == special.WordErase:
		keep = bytes.LastIndexAny(bytes.TrimRight(l.text, " \t"), " \t") + 1
	case key == special.Kill:
		keep = 0
	case key == "\t":
		l.text = append(l.text, key...)
		return append(echo, ' ') // one cell, so that it can be erased
	case strings.IndexFunc(key, unicode.IsControl) < 0:
		l.text = append(l.text, key...)
		return append(echo, strings.ToValidUTF8(key, "?")...)
	}
	for _, r := range string(l.text[keep:]) {
		for range cells(r) {
			echo = append(echo, "\b \b"...)
		}
	}
	l.text = l.text[:keep]
	return echo
}

// cells estimates the width of r from the main blocks of wide characters. A
// dumb terminal does not merit the display's tables.
func cells(r rune) int {
	switch {
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		return 0
	case 0x1100 <= r && r <= 0x115f, 0x2e80 <= r && r <= 0xa4cf, 0xac00 <= r && r <= 0xd7a3,
		0xf900 <= r && r <= 0xfaff, 0xff01 <= r && r <= 0xff60, 0x1f300 <= r && r <= 0x1faff,
		0x20000 <= r && r <= 0x3fffd:
		return 2
	}
	return 1
}
