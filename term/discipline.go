package term

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode"

	"github.com/readline/readline/internal/cluster"
)

// readTypedLine is ReadLine where no driver edits the line for us.
// A tty's Suspend and Quit keys come back as Key events, for the editor to act on.
func (t *Terminal) readTypedLine(screen io.Writer, limit int) (Event, error) {
	// Brackets were not asked for, so the lines of a paste are as good as typed.
	t.decoder.reclaim(nil)
	t.decoder.keysOnly = true
	defer func() { t.decoder.keysOnly = false }()

	d := discipline{Terminal: t, screen: screen, limit: limit}
	defer d.show()
	if t.held && !t.line.echoed { // an earlier hold left the text under an earlier prompt
		d.echo = append(d.echo, d.shown(t.line.text)...)
	}
	t.line.typed, t.line.echoed = true, true
	for {
		if len(d.echo) >= blockSize || !t.Waiting() {
			d.show()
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
		event, err = d.take(event.Text)
		if event.Kind != 0 || err != nil {
			return event, err
		}
	}
}

// A discipline does a driver's work on the Terminal's line.
type discipline struct {
	*Terminal
	screen io.Writer
	limit  int
	echo   []byte // not yet shown
}

// show loses only the echo to a broken output; the input reports its own end.
func (d *discipline) show() {
	if len(d.echo) > 0 && !d.modes.NoEcho {
		_, _ = d.screen.Write(d.echo)
	}
	d.echo = d.echo[:0]
}

// take handles a key, and returns the zero Event while the line goes on.
func (d *discipline) take(key string) (Event, error) {
	line, special := &d.line, d.special
	lastKey, afterCR := line.lastKey, line.afterCR
	line.lastKey, line.afterCR = key, key == "\r" && !d.returns.active
	switch {
	case lastKey == special.LiteralNext && lastKey != "" && d.returns.active:
		line.lastKey = ""
		d.insert(key)
	case afterCR && (key == "\n" || key == "\x00"): // telnet sends CR NUL
	case key == "\r" || key == "\n":
		d.echo = append(d.echo, '\n')
		if line.end() {
			return line.take(Line), nil
		}
	case key == special.Interrupt:
		return line.take(Interrupt), nil
	case key == special.Suspend || key == special.Quit:
		return Event{Key, key}, nil
	case key == special.EOF || key == "\x1a" && !d.remote && !d.returns.active: // C-z on Windows
		if len(line.text) == 0 && !line.skipping {
			return Event{}, io.EOF
		}
		if lastKey == key && d.returns.active && !line.skipping { // on a tty, twice ends a line that has no line end
			return line.take(Line), nil
		}
	case key == special.LiteralNext && d.returns.active:
	default:
		d.edit(key)
	}
	if line.exceeds(d.limit) {
		return Event{}, line.refuse(d.limit)
	}
	return Event{}, nil
}

// edit applies a key to the text. Escape sequences are dropped, and so are control keys that mean nothing here,
// except from a secret, whose owner cannot see what was taken.
func (d *discipline) edit(key string) {
	text := d.line.text
	switch {
	case key == d.special.Erase || key == "\b":
		d.eraseFrom(d.characters(text).Rubout(len(text)))
	case key == d.special.WordErase:
		d.eraseFrom(bytes.LastIndexAny(bytes.TrimRight(text, " \t"), " \t") + 1)
	case key == d.special.Kill:
		d.eraseFrom(0)
	case key == "\t", strings.IndexFunc(key, unicode.IsControl) < 0, d.modes.NoEcho && (key[0] != esc || len(key) == 1):
		d.insert(key)
	}
}

func (d *discipline) insert(key string) {
	if !d.line.skipping {
		d.line.text = append(d.line.text, key...)
		d.echo = append(d.echo, d.shown([]byte(key))...)
	}
}

func (d *discipline) eraseFrom(start int) {
	erased := d.line.text[start:]
	columns := len(erased) // nearly every character of a legacy encoding has as many bytes as columns
	if !d.decoder.eightBit {
		columns = addWidths(d.shown(erased), false)
	}
	d.echo = append(d.echo, strings.Repeat("\b \b", columns)...)
	d.line.text = d.line.text[:start]
}

func (d *discipline) characters(text []byte) cluster.Text {
	return cluster.Text{Bytes: text, Bytewise: d.decoder.eightBit, Charset: d.decoder.charset()}
}

// shown returns the echo of text, in which a tab or a byte that cannot be drawn takes one cell.
func (d *discipline) shown(text []byte) string {
	var shown []byte
	if d.decoder.eightBit {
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
