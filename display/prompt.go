package display

import (
	"strings"

	"github.com/readline/readline/internal/escape"
)

const (
	tabStop = 8
	endLink = "\x1b]8;;\x1b\\"
	// noWrap is a width that no prompt reaches and a cell's column can hold.
	noWrap = 1 << 15
)

// A prompt is a prompt string laid out. Its last row is open: the text goes on there.
type prompt struct {
	frame
	source string
	cols   int
	starts []int // the offset in source at which each row after the first begins
	pen    penID // what the prompt leaves turned on, which then colours the text

	lastLine   int  // the row on which its last line begins
	brokeEarly bool // a row ends before the margin, for a disputed character
	wrapped    bool // its last line has been broken between the prompts of its rows
}

func (p *prompt) last() *row { return &p.rows[len(p.rows)-1] }

// layPrompt lays source out in p, unless p holds it already.
func (l *layout) layPrompt(p *prompt, source string, cols int) {
	if p.source == source && p.cols == cols {
		return
	}
	*p = prompt{frame: frame{rows: p.rows[:0]}, source: source, cols: cols}
	p.addRow()
	var style promptStyle
	t := l.metrics.Text(source)
	invisible := false
	for pos, next := 0, 0; pos < len(source); pos = next {
		next = t.Next(pos)
		rows := len(p.rows)
		switch b := source[pos]; {
		case b == '\x01' || b == '\x02':
			invisible = b == '\x01'
		case b == '\x1b':
			next = pos + escape.Len(source[pos:])
			if style.take(source[pos:next]) {
				p.pen = l.pens.id(style.pen())
			} else {
				p.last().add(t.Bytes[pos:next], 0, p.pen)
			}
		case b == '\n':
			p.lastLine = len(p.rows)
			p.addRow()
		case b == '\r' || b == '\b':
		case invisible || b == '\a' || b == '\x0e' || b == '\x0f':
			p.last().add(t.Bytes[pos:next], 0, p.pen)
		case b == '\t':
			for range tabStop - p.last().width()%tabStop {
				p.put([]byte{' '}, 1, false)
			}
		default:
			standIn, width, disputed := l.glyph(&t, t.Bytes[pos:next])
			if standIn == "" {
				p.put(t.Bytes[pos:next], width, disputed)
			}
			for i := range len(standIn) {
				p.put([]byte{standIn[i]}, 1, false)
			}
		}
		for range len(p.rows) - rows {
			p.starts = append(p.starts, pos)
		}
	}
	p.makeRoom(1, false, cols)
}

func (p *prompt) put(char []byte, width int, disputed bool) {
	p.makeRoom(width, disputed, p.cols)
	r := p.last()
	r.add(char, width, p.pen)
	if disputed {
		r.dispute(len(r.cells) - 1)
	}
}

// makeRoom begins a new row if a character does not fit, as walkTo does in the text.
func (p *prompt) makeRoom(width int, disputed bool, cols int) {
	r := p.last()
	edge := margin(cols, disputed || r.disputed())
	switch {
	case r.width()+width <= edge:
		return
	case edge < cols:
		p.brokeEarly = true
	default:
		r.padTo(cols)
		r.soft = true
	}
	p.addRow()
}

// A promptStyle follows the colours and the hyperlink of a prompt, so that any part of it can be redrawn alone.
type promptStyle struct{ colors, link string }

// take reports whether seq changes the style, and notes it if so.
func (k *promptStyle) take(seq string) bool {
	params, isSGR := escape.SGR(seq)
	if isSGR {
		first, _, _ := strings.Cut(params, ";")
		switch {
		case strings.Trim(params, "0;") == "":
			k.colors = ""
		case strings.Trim(first, "0") == "":
			k.colors = seq
		default:
			k.colors += seq
		}
		return true
	}
	rest, ok := strings.CutPrefix(seq, "\x1b]8;")
	if ok {
		k.link = seq
		_, target, _ := strings.Cut(rest, ";")
		if target == "\a" || target == "\x1b\\" {
			k.link = ""
		}
	}
	return ok
}

func (k *promptStyle) pen() (p pen) {
	if k.colors != "" {
		p = pen{k.colors, plainText}
	}
	if k.link != "" {
		p = pen{p.on + k.link, endLink + p.off}
	}
	return p
}
