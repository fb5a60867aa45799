package prompt

import "slices"

// An Option changes a Prompt that New is making.
type Option func(prompt *Prompt) error

func set(change func(*Prompt)) Option {
	return func(p *Prompt) error {
		change(p)
		return nil
	}
}

// OptionPrefix sets what is shown before the line, by default "> ". An ESC in it is drawn as "?".
func OptionPrefix(x string) Option { return set(func(p *Prompt) { p.prefix = x }) }

// OptionLivePrefix has f asked for the prefix at each drawing. If it returns false, that of OptionPrefix is used.
func OptionLivePrefix(f func() (prefix string, useLivePrefix bool)) Option {
	return set(func(p *Prompt) { p.livePrefix = f })
}

// OptionTitle names the terminal's window during Run and Input.
func OptionTitle(x string) Option { return set(func(p *Prompt) { p.title = x }) }

// OptionInitialBufferText puts text in the first line.
func OptionInitialBufferText(x string) Option {
	return set(func(p *Prompt) { p.next.InsertText(x, false, true) })
}

// OptionHistory sets the entries of the history, oldest first. Each line that is not empty is added to them, in memory.
func OptionHistory(x []string) Option { return set(func(p *Prompt) { p.entries = slices.Clone(x) }) }

// OptionMaxSuggestion sets how many suggestions show at a time, by default 6.
func OptionMaxSuggestion(x uint16) Option { return set(func(p *Prompt) { p.list.rows = int(x) }) }

// OptionCompletionWordSeparator sets the characters after which the text that a suggestion replaces begins.
// By default that is the space.
func OptionCompletionWordSeparator(x string) Option { return set(func(p *Prompt) { p.separators = x }) }

// OptionShowCompletionAtStart shows suggestions before the first key.
func OptionShowCompletionAtStart() Option { return set(func(p *Prompt) { p.suggestsAtStart = true }) }

// OptionCompletionOnDown has Down select a suggestion, as TAB does, when there is one.
func OptionCompletionOnDown() Option { return set(func(p *Prompt) { p.selectsOnDown = true }) }

// OptionBreakLineCallback has fn called with each line that has ended, by Return, C-c, C-d or the exit checker.
func OptionBreakLineCallback(fn func(*Document)) Option {
	return set(func(p *Prompt) { p.onBreak = fn })
}

// OptionSetExitCheckerOnInput lets fn end Run.
func OptionSetExitCheckerOnInput(fn ExitChecker) Option {
	return set(func(p *Prompt) { p.exitChecker = fn })
}

// OptionAddKeyBind adds key binds.
func OptionAddKeyBind(b ...KeyBind) Option {
	return set(func(p *Prompt) { p.keyBinds = append(p.keyBinds, b...) })
}

// OptionAddASCIICodeBind adds to Prompt.ASCIICodeBindings.
func OptionAddASCIICodeBind(b ...ASCIICodeBind) Option {
	return set(func(p *Prompt) { p.ASCIICodeBindings = append(p.ASCIICodeBindings, b...) })
}

// OptionSwitchKeyBindMode chooses the default keys.
func OptionSwitchKeyBindMode(m KeyBindMode) Option { return set(func(p *Prompt) { p.mode = m }) }

// SwitchKeyBindMode is another name for OptionSwitchKeyBindMode.
//
// Deprecated: Use [OptionSwitchKeyBindMode].
var SwitchKeyBindMode = OptionSwitchKeyBindMode

// OptionParser sets where keys come from, by default the standard input.
func OptionParser(x ConsoleParser) Option { return set(func(p *Prompt) { p.parser = x }) }

// OptionWriter sets where the line is drawn, by default on the standard output. Only its WriteRaw and Flush are used.
func OptionWriter(x ConsoleWriter) Option { return set(func(p *Prompt) { p.writer = x }) }
