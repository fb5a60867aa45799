package readline

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	core "github.com/readline/readline"
	"github.com/readline/readline/style"
)

// A Painter returns the line with escape sequences that colour it. Text that it adds at the end is shown
// under the line; it cannot change the line's own characters. It is not called for a masked line.
type Painter interface {
	Paint(line []rune, pos int) []rune
}

type paintState struct {
	line     string // as the key in hand found it
	addition string // what the Painter put after the line
}

func (c *Config) paints() bool { return !c.EnableMask && (c.Output != nil || c.Painter != nil) }

func (c *Config) paint(line string, point int) (plain string, spans []style.Span) {
	if c.Output != nil {
		return splitStyles(c.Output(line))
	}
	return splitStyles(string(c.Painter.Paint([]rune(line), utf8.RuneCountInString(line[:point]))))
}

func (r *read) highlight(status core.Status) []style.Span {
	cfg := r.config()
	r.addition = ""
	if !cfg.paints() || !r.device.shown {
		return nil
	}
	plain, spans := cfg.paint(status.Text, status.Point)
	if addition, ok := strings.CutPrefix(plain, status.Text); ok {
		r.addition = strings.Trim(addition, " \b\r\n")
	}
	return spans
}

// paintMarker shows the Painter the finished line with its ending, and returns the marker in the look that it gets.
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

// escapeSequence matches one sequence, and captures the parameters of one that sets the look of text.
var escapeSequence = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\x1b(?:\[([0-9:;]*)m|\[[ -?]*[@-~]|\][^\a\x1b]*(?:\a|\x1b\\)|[0-~])`)
})

// splitStyles takes the escape sequences out of painted text, and returns its colours as spans.
func splitStyles(painted string) (string, []style.Span) {
	var plain strings.Builder
	var spans []style.Span
	var look style.Style
	keep := func(text string) {
		if look != "" && text != "" {
			spans = append(spans, style.Span{Start: plain.Len(), End: plain.Len() + len(text), Style: look})
		}
		plain.WriteString(text)
	}
	from := 0
	for _, at := range escapeSequence().FindAllStringSubmatchIndex(painted, -1) {
		keep(painted[from:at[0]])
		from = at[1]
		if at[2] >= 0 {
			look = restyle(look, painted[at[2]:at[3]])
		}
	}
	keep(painted[from:])
	return plain.String(), spans
}

// restyle returns the look after an SGR sequence.
func restyle(look style.Style, params string) style.Style {
	first, rest, _ := strings.Cut(params, ";")
	if strings.Trim(first, "0") == "" {
		look, params = "", rest
	}
	if params == "" {
		return look
	}
	return look + style.Style(params+";")
}
