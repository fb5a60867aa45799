package plainline

import (
	"bytes"
	"io"
	"strings"
	"unicode"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/quirks"
)

// An Outcome is what a key has done to the line.
type Outcome int

// The outcomes.
const (
	Continues Outcome = iota
	Ended
	Interrupted
	Signalled // the key is a tty's Suspend or Quit
	EOF
)

// A Discipline does a driver's work on a Buffer, during one call that reads a line.
type Discipline struct {
	Line    *Buffer
	Decoder *decode.Decoder // says what a character is
	Special device.SpecialKeys
	Screen  io.Writer
	NoEcho  bool
	// TTY and Windows say whose conventions to follow, where the input is local.
	TTY, Windows bool

	echo []byte // not yet shown
}

// Begin echoes again what an earlier hold left under an earlier prompt.
func (d *Discipline) Begin(held bool) {
	if held && !d.Line.echoed {
		d.echo = append(d.echo, d.shown(d.Line.text)...)
	}
	d.Line.typed, d.Line.echoed = true, true
}

// Show writes the echo, unless there is little of it and more keys are waiting.
// It loses only the echo to a broken output; the input reports its own end.
func (d *Discipline) Show(moreKeys bool) {
	if moreKeys && len(d.echo) < 4<<10 {
		return
	}
	if len(d.echo) > 0 && !d.NoEcho {
		_, _ = d.Screen.Write(d.echo)
	}
	d.echo = d.echo[:0]
}

// Take handles a key.
func (d *Discipline) Take(key string) Outcome {
	line, special := d.Line, d.Special
	lastKey, afterCR := line.lastKey, line.afterCR
	line.lastKey, line.afterCR = key, key == "\r" && !d.TTY
	switch {
	case lastKey == special.LiteralNext && lastKey != "" && d.TTY:
		line.lastKey = ""
		d.insert(key)
	case afterCR && (key == "\n" || key == "\x00"): // telnet sends CR NUL
	case key == "\r" || key == "\n" || key == decode.ShiftReturn:
		d.echo = append(d.echo, '\n')
		if line.end() {
			return Ended
		}
	case key == special.Interrupt:
		return Interrupted
	case key == special.Suspend || key == special.Quit:
		return Signalled
	case key == special.EOF || key == "\x1a" && d.Windows:
		if len(line.text) == 0 && !line.skipping {
			return EOF
		}
		if lastKey == key && d.TTY && !line.skipping { // twice ends a line that has no line end
			return Ended
		}
	case key == special.LiteralNext && d.TTY:
	default:
		d.edit(key)
	}
	return Continues
}

// edit applies a key to the text. Escape sequences are dropped, and so are control keys that mean nothing here,
// except from a secret, whose owner cannot see what was taken.
func (d *Discipline) edit(key string) {
	text := d.Line.text
	switch {
	case key == d.Special.Erase || key == "\b":
		d.eraseFrom(d.characters(text).Rubout(len(text)))
	case key == d.Special.WordErase:
		d.eraseFrom(bytes.LastIndexAny(bytes.TrimRight(text, " \t"), " \t") + 1)
	case key == d.Special.Kill:
		d.eraseFrom(0)
	case key == "\t", strings.IndexFunc(key, unicode.IsControl) < 0, d.NoEcho && (key[0] != '\x1b' || len(key) == 1):
		d.insert(key)
	}
}

func (d *Discipline) insert(key string) {
	if !d.Line.skipping {
		d.Line.text = append(d.Line.text, key...)
		d.echo = append(d.echo, d.shown([]byte(key))...)
	}
}

func (d *Discipline) eraseFrom(start int) {
	erased := d.Line.text[start:]
	columns := len(erased) // nearly every character of a legacy encoding has as many bytes as columns
	if !d.Decoder.EightBit {
		columns = quirks.AddWidths(d.shown(erased), false)
	}
	d.echo = append(d.echo, strings.Repeat("\b \b", columns)...)
	d.Line.text = d.Line.text[:start]
}

func (d *Discipline) characters(text []byte) cluster.Text {
	return cluster.Text{Bytes: text, Bytewise: d.Decoder.EightBit, Charset: d.Decoder.Charset}
}

// shown returns the echo of text, in which a tab or a byte that cannot be drawn takes one cell.
func (d *Discipline) shown(text []byte) string {
	var shown []byte
	if d.Decoder.EightBit {
		characters := d.characters(text)
		for pos, next := 0, 0; pos < len(text); pos = next {
			next = characters.Next(pos)
			if next == pos+1 && unicode.IsControl(rune(text[pos])) {
				shown = append(shown, standIn(rune(text[pos])))
			} else {
				shown = append(shown, text[pos:next]...)
			}
		}
		return string(shown)
	}
	for _, r := range string(text) {
		if cluster.IsControl(r) || r == unicode.ReplacementChar {
			r = rune(standIn(r))
		}
		shown = append(shown, string(r)...)
	}
	return string(shown)
}

func standIn(r rune) byte {
	if r == '\t' {
		return ' '
	}
	return '?'
}
