package cobrashell

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

// maxHighlighted bounds the work at each key, in bytes.
const maxHighlighted = 16 << 10

// mistake is underlined too, so that it shows without colours.
const mistake = style.Red + style.Underline

func (g grammar) highlight(s readline.Status) (spans []style.Span) {
	text := s.Text[:min(len(s.Text), maxHighlighted)]
	for _, fields := range commandLines(text) {
		words, cmd := g.parse(expander(literal).arguments(text, fields))
		for i, w := range words {
			f := fields[i]
			var st style.Style
			unfinished := f.End == s.Point || f.End == maxHighlighted
			switch w.role {
			case command:
				st = style.Bold
			case flag, flagAlone:
				st = style.Color(32) // a blue that can be read on black too
			case unknownCommand:
				if !unfinished || !beginsCommand(w.cmd, w.text) {
					st = mistake
				}
			case unknownFlag:
				if !cmd.FParseErrWhitelist.UnknownFlags && (!unfinished || !beginsFlag(cmd, w.text)) {
					st = mistake
				}
			}
			if st != "" {
				spans = append(spans, style.Span{Start: f.Start, End: f.End, Style: st})
			}
			if w.role == unknownCommand {
				break // nothing can be said of its flags
			}
		}
	}
	return spans
}

func beginsCommand(parent *cobra.Command, text string) bool {
	begins := func(name string) bool { return strings.HasPrefix(name, text) }
	return slices.ContainsFunc(parent.Commands(), func(sub *cobra.Command) bool {
		return begins(sub.Name()) || slices.ContainsFunc(sub.Aliases, begins)
	})
}

func beginsFlag(cmd *cobra.Command, text string) (begins bool) {
	flagsOf(cmd).VisitAll(func(f *pflag.Flag) { begins = begins || strings.HasPrefix("--"+f.Name, text) })
	return begins
}
