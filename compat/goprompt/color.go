package prompt

import (
	"strconv"

	"github.com/readline/readline/style"
)

// A Color is one of the terminal's sixteen, or its default.
type Color int

// The colours. Black to LightGray are the dark ones, and DarkGray to White the bright ones.
const (
	DefaultColor Color = iota
	Black
	DarkRed
	DarkGreen
	Brown
	DarkBlue
	Purple
	Cyan
	LightGray
	DarkGray
	Red
	Green
	Yellow
	Blue
	Fuchsia
	Turquoise
	White
)

// The parameters of SGR for the default colour of text, and what is added for a background.
const (
	defaultForeground = 39
	toBackground      = 10
)

// foreground returns the parameter of SGR that gives text this colour.
func (c Color) foreground() int {
	switch {
	case Black <= c && c <= LightGray:
		return 30 + int(c-Black)
	case DarkGray <= c && c <= White:
		return 90 + int(c-DarkGray)
	}
	return defaultForeground
}

// A colorPair is the colours of one part of the screen.
type colorPair struct{ text, background Color }

func (p colorPair) style() (s style.Style) {
	if code := p.text.foreground(); code != defaultForeground {
		s += style.Style(strconv.Itoa(code) + ";")
	}
	if code := p.background.foreground(); code != defaultForeground {
		s += style.Style(strconv.Itoa(code+toBackground) + ";")
	}
	return s
}

// A theme is the colours of all that a Prompt draws.
type theme struct {
	prefix, input, preview           colorPair
	suggestion, selected             colorPair
	description, selectedDescription colorPair
	scrollbar, thumb                 colorPair
}

func defaultTheme() theme {
	light, dark := colorPair{Black, Turquoise}, colorPair{White, Cyan}
	return theme{
		prefix: colorPair{text: Blue}, preview: colorPair{text: Green},
		suggestion: dark, selected: light, description: light, selectedDescription: dark,
		scrollbar: colorPair{background: Cyan}, thumb: colorPair{background: DarkGray},
	}
}

// OptionPrefixTextColor sets the colour of the prefix.
func OptionPrefixTextColor(x Color) Option { return set(func(p *Prompt) { p.theme.prefix.text = x }) }

// OptionPrefixBackgroundColor sets the background of the prefix.
func OptionPrefixBackgroundColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.prefix.background = x })
}

// OptionInputTextColor sets the colour of the line.
func OptionInputTextColor(x Color) Option { return set(func(p *Prompt) { p.theme.input.text = x }) }

// OptionInputBGColor sets the background of the line.
func OptionInputBGColor(x Color) Option { return set(func(p *Prompt) { p.theme.input.background = x }) }

// OptionPreviewSuggestionTextColor sets the colour of the selected suggestion in the line.
func OptionPreviewSuggestionTextColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.preview.text = x })
}

// OptionPreviewSuggestionBGColor sets the background of the selected suggestion in the line.
func OptionPreviewSuggestionBGColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.preview.background = x })
}

// OptionSuggestionTextColor sets the colour of the suggestions in the list.
func OptionSuggestionTextColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.suggestion.text = x })
}

// OptionSuggestionBGColor sets the background of the suggestions in the list.
func OptionSuggestionBGColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.suggestion.background = x })
}

// OptionSelectedSuggestionTextColor sets the colour of the selected suggestion in the list.
func OptionSelectedSuggestionTextColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.selected.text = x })
}

// OptionSelectedSuggestionBGColor sets the background of the selected suggestion in the list.
func OptionSelectedSuggestionBGColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.selected.background = x })
}

// OptionDescriptionTextColor sets the colour of the descriptions.
func OptionDescriptionTextColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.description.text = x })
}

// OptionDescriptionBGColor sets the background of the descriptions.
func OptionDescriptionBGColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.description.background = x })
}

// OptionSelectedDescriptionTextColor sets the colour of the selected description.
func OptionSelectedDescriptionTextColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.selectedDescription.text = x })
}

// OptionSelectedDescriptionBGColor sets the background of the selected description.
func OptionSelectedDescriptionBGColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.selectedDescription.background = x })
}

// OptionScrollbarThumbColor sets the colour of the scrollbar's thumb.
func OptionScrollbarThumbColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.thumb.background = x })
}

// OptionScrollbarBGColor sets the colour of the rest of the scrollbar.
func OptionScrollbarBGColor(x Color) Option {
	return set(func(p *Prompt) { p.theme.scrollbar.background = x })
}
