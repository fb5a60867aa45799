package readline

import (
	"regexp"
	"strings"
	"sync"

	"github.com/readline/readline/style"
)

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
