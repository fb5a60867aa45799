package main

import (
	"os/exec"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

// These can be read on white and on black.
var green, amber, teal, blue = style.Color(28), style.Color(130), style.Color(30), style.Color(32)

// shellBuiltins are commands of sh that are no files.
const shellBuiltins = " . : alias break continue eval exec export read return set shift trap type ulimit umask unset wait "

// maxHighlighted bounds the work at each key, which looks up commands on the PATH.
const maxHighlighted = 4 << 10

func highlight(s readline.Status) (spans []style.Span) {
	for t := range tokens(s.Text[:min(len(s.Text), maxHighlighted)]) {
		spans = append(spans, style.Span{Start: t.start, End: t.start + len(t.text), Style: t.style()})
	}
	return spans
}

func (t token) style() style.Style {
	switch {
	case t.kind == comment:
		return style.Dim
	case t.kind == keyword || t.kind == operator:
		return style.Magenta
	case t.kind == command:
		_, own := builtins()[t.text]
		_, err := exec.LookPath(expand(t.text))
		if err == nil || own || isDirectory(t.text) || strings.Contains(shellBuiltins, " "+t.text+" ") {
			return green
		}
		return style.Red
	case t.kind == document || strings.ContainsAny(t.text, `"'`):
		return amber
	case t.text[0] == '-' || t.text[0] == '$':
		return teal
	}
	return ""
}
