package commands

import (
	"math"

	"github.com/readline/readline/internal/vi"
	"github.com/readline/readline/keymap"
)

func viLineCommands() []command {
	return []command{
		{names: "vi-first-line", run: func(s *State) { s.vi.GoToLine(s.Count()) }, traits: moves,
			doc: "Move to the first line, or to the one whose number is the count."},
		{names: "vi-last-line", run: viLastLine, traits: moves,
			doc: "Move to the last line, or to the one whose number is the count. `G` runs it in a text of several lines."},
		{names: "vi-next-paragraph", run: viParagraph, traits: moves, doc: "Move to the empty line after this paragraph."},
		{names: "vi-prev-paragraph", run: reversed(viParagraph), traits: moves, doc: "Move to the empty line before this paragraph."},
		{names: "select-in-paragraph", run: func(s *State) { s.vi.ParagraphObject(s.Count(), false) }, traits: moves,
			doc: "The lines of this paragraph, as a text object."},
		{names: "select-a-paragraph", run: func(s *State) { s.vi.ParagraphObject(s.Count(), true) }, traits: moves,
			doc: "This paragraph and its blank lines, as a text object."},
		{names: "vi-join-lines", run: func(s *State) { s.vi.Join(s.Count()) }, traits: keepsSelection,
			doc: "Join this line and the next, or the selected lines, with one space."},
		{names: "vi-indent", run: operating(vi.Indent), traits: keepsSelection,
			doc: "Indent the lines of the selection or of a motion by the application's unit, or by four spaces; doubled, this line."},
		{names: "vi-dedent", run: operating(vi.Dedent), traits: keepsSelection, doc: "Remove a level of indentation from the lines of the selection or of a motion; doubled, from this line."},
	}
}

// asInVim returns the command that a key runs in a text of several lines, where GNU Readline's would leave it for the history.
// A command that the application has overridden keeps its keys.
func asInVim(s *State, c *command) *command {
	switch {
	case !c.is(readsHistory) || c.builtIn != nil || s.keymap != keymap.ViCommand || !s.vi.InLines():
	case s.Mode() == ModeSearch || s.Mode() == ModeMenu:
	case c.name == "vi-fetch-history":
		return s.command("vi-last-line")
	case s.key == "\x12":
		return s.command("redo")
	}
	return c
}

func viLastLine(s *State) {
	if s.HasCount() {
		s.vi.GoToLine(s.Count())
	} else {
		s.vi.GoToLine(math.MaxInt)
	}
}

func viParagraph(s *State) { s.vi.Paragraph(s.Count()) }
