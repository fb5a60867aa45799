package readline

import (
	"strings"
	"unicode/utf8"

	core "github.com/readline/readline"
	"github.com/readline/readline/style"
)

// A Painter returns the line as it is to be drawn, with colours or with other characters. As many runes follow the
// cursor as do in the line. Text that it adds at the end is shown under the line. It is not called for a masked line.
type Painter interface {
	Paint(line []rune, pos int) []rune
}

type paintState struct {
	line     string   // as the key in hand found it
	painting painting // of the text when it last changed
}

// A painting is how the Painter wants a text drawn.
type painting struct {
	text     string
	point    int
	spans    []style.Span
	addition string // what the Painter put after the text
}

func (c *Config) paints() bool { return !c.EnableMask && (c.Output != nil || c.Painter != nil) }

func (c *Config) paint(line string, point int) (plain string, spans []style.Span) {
	if c.Output != nil {
		return splitStyles(c.Output(line))
	}
	return splitStyles(string(c.Painter.Paint([]rune(line), utf8.RuneCountInString(line[:point]))))
}

// paintLine tells what the Painter has done to a line: coloured it, added to it, or changed it.
func (c *Config) paintLine(line string, point int) painting {
	if strings.Contains(line, esc) { // the user's own sequences would pass for the Painter's
		return painting{text: line, point: point}
	}
	plain, spans := c.paint(line, point)
	p := painting{text: line, point: point}
	addition, unchanged := strings.CutPrefix(plain, line)
	if !unchanged {
		// A Painter takes the cursor back over its addition with a backspace for each rune.
		drawn := strings.TrimRight(plain, "\b\r\n")
		addition = lastRunes(drawn, strings.Count(plain[len(drawn):], "\b"))
		p.text = drawn[:len(drawn)-len(addition)]
		p.point = len(p.text) - len(lastRunes(p.text, utf8.RuneCountInString(line[point:])))
	}
	p.addition = strings.Trim(addition, " \b\r\n")
	for _, span := range spans {
		span.End = min(span.End, len(p.text))
		if span.Start < span.End {
			p.spans = append(p.spans, span)
		}
	}
	return p
}

// paintText shows the Painter one line at a time, since it has never had to expect more.
func (c *Config) paintText(text string, point int) painting {
	var whole painting
	var drawn strings.Builder
	for line := range strings.SplitSeq(text, "\n") {
		hasCursor := 0 <= point && point <= len(line)
		cursor := len(line)
		if hasCursor {
			cursor = point
		}
		p, start := c.paintLine(line, cursor), drawn.Len()
		if hasCursor {
			whole.point, whole.addition = start+p.point, p.addition
		}
		for _, span := range p.spans {
			whole.spans = append(whole.spans, style.Span{Start: start + span.Start, End: start + span.End, Style: span.Style})
		}
		drawn.WriteString(p.text + "\n")
		point -= len(line) + 1
	}
	whole.text = strings.TrimSuffix(drawn.String(), "\n")
	return whole
}

// highlight runs the Painter, whose other results the editor asks for next.
func (r *read) highlight(status core.Status) []style.Span {
	r.painting = painting{text: status.Text, point: status.Point}
	cfg := r.config()
	if cfg.paints() && r.device.shown {
		r.painting = cfg.paintText(status.Text, status.Point)
	}
	return r.painting.spans
}

// paintMarker shows the Painter the finished line with its ending, and returns the marker in the style that it gets.
func (r *read) paintMarker(marker string) string {
	cfg := r.config()
	if !cfg.paints() || !r.device.shown {
		return marker
	}
	_, spans := cfg.paint(r.line+marker+"\n", len(r.line))
	for _, span := range spans {
		if marker != "" && span.Start <= len(r.line) && len(r.line) < span.End {
			return span.Style.Wrap(marker)
		}
	}
	return marker
}

// showAgain puts back the prompt and the line that the editor has erased. Even with UniqueEditLine, C-c leaves them.
func (r *read) showAgain(line string) {
	r.op.mu.Lock()
	prompt := r.op.prompt
	r.op.mu.Unlock()
	if r.request.Secret {
		line = "" // the editor keeps a password to itself
	}
	painted := painting{text: line}
	if cfg := r.config(); cfg.paints() {
		painted = cfg.paintText(line, len(line))
	}
	drawn, from := prompt, 0
	for _, span := range painted.spans {
		drawn += style.Visible(painted.text[from:span.Start]) + span.Style.Wrap(style.Visible(painted.text[span.Start:span.End]))
		from = span.End
	}
	_, _ = writeEscapes(r.device.screen, []byte(drawn+style.Visible(painted.text[from:]))) // the next read reports a broken output
}
