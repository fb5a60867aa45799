// Package style has colours and text attributes, for highlighters, completers and prompts.
//
// Styles combine with +. A highlighter returns a [Span] for each range of the text, and a prompt or output uses
// [Style.Wrap]:
//
//	span := style.Span{Start: 0, End: 6, Style: style.Bold + style.Blue}
//	prompt := style.Green.Wrap("db") + "> "
//
// [Visible] escapes the control characters in text that is not your own.
package style

import (
	"fmt"
	"strings"

	"github.com/readline/readline/internal/cluster"
)

// A Style is a list of SGR parameters, each ended by a semicolon. Styles combine
// by addition, as in Bold + Blue. The zero Style changes nothing.
//
// A Style can only set attributes and colours: one that holds anything but digits,
// colons and semicolons is ignored.
type Style string

// Attributes.
const (
	Bold      Style = "1;"
	Dim       Style = "2;"
	Italic    Style = "3;"
	Underline Style = "4;"
	Reverse   Style = "7;"
)

// Foreground colours from the terminal's own palette.
const (
	Black   Style = "30;"
	Red     Style = "31;"
	Green   Style = "32;"
	Yellow  Style = "33;"
	Blue    Style = "34;"
	Magenta Style = "35;"
	Cyan    Style = "36;"
	White   Style = "37;"
)

// Color returns colour n of the 256-colour palette as a foreground.
func Color(n uint8) Style { return Style(fmt.Sprintf("38;5;%d;", n)) }

// Background returns colour n of the 256-colour palette as a background.
func Background(n uint8) Style { return Style(fmt.Sprintf("48;5;%d;", n)) }

// RGB returns a 24-bit foreground colour.
func RGB(r, g, b uint8) Style { return Style(fmt.Sprintf("38;2;%d;%d;%d;", r, g, b)) }

// Sequence returns the escape sequence that turns s on, or "" if s is empty or malformed.
func (s Style) Sequence() string {
	if s == "" || strings.Trim(string(s), "0123456789:;") != "" {
		return ""
	}
	return "\x1b[" + strings.TrimSuffix(string(s), ";") + "m"
}

// Wrap returns text between the sequences that turn s on and off, for a prompt or for output.
func (s Style) Wrap(text string) string {
	if on := s.Sequence(); on != "" {
		return on + text + "\x1b[0m"
	}
	return text
}

// Visible returns text as an editor draws it, with control characters escaped, such as ^[ for ESC.
// Prompts and output reach the terminal as they are, so use it on any part of them that is not your own.
// It escapes newlines and tabs too, so give it a text of several lines one line at a time.
func Visible(text string) string { return cluster.Visible(text) }

// A Span gives a Style to the bytes from Start up to End. Where spans overlap,
// the later one is added to the earlier.
type Span struct {
	Start, End int
	Style      Style
}
