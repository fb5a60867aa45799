package liner

import (
	"context"
	"strings"
	"unicode/utf8"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/keymap"
)

// A Completer is given the text before the cursor, and returns whole replacements for it.
type Completer func(line string) []string

// A WordCompleter is given the line and the cursor's index in runes. The line becomes head, a completion and tail.
type WordCompleter func(line string, pos int) (head string, completions []string, tail string)

// A TabStyle says what TAB does with several candidates.
type TabStyle int

const (
	// TabCircular puts each in the line in turn. Shift-TAB goes back, and ESC gives up.
	TabCircular TabStyle = iota
	// TabPrints inserts their shared start, and lists them at the second TAB.
	TabPrints
)

// SetTabCompletionStyle sets what TAB does, unless the user's init file binds it.
func (s *State) SetTabCompletionStyle(style TabStyle) {
	s.change(func() { s.settings.tabStyle = style })
}

// SetWordCompleter sets the function that answers TAB, or with nil removes it.
func (s *State) SetWordCompleter(f WordCompleter) { s.change(func() { s.completer = f }) }

// SetCompleter is SetWordCompleter for a Completer.
func (s *State) SetCompleter(f Completer) {
	if f == nil {
		s.SetWordCompleter(nil)
		return
	}
	s.SetWordCompleter(func(line string, pos int) (string, []string, string) {
		runes := []rune(line)
		return "", f(string(runes[:pos])), string(runes[pos:])
	})
}

// A choice is a completer's answer.
type choice struct {
	head, tail string
	words      []string
}

// ask calls the completer, if there is one.
func (s *State) ask(text string, point int) (c choice) {
	s.mu.Lock()
	completer := s.completer
	s.mu.Unlock()
	if completer == nil {
		return c
	}
	// A cancelled call may still be running, and a completer expects one at a time.
	s.completing.Lock()
	defer s.completing.Unlock()
	c.head, c.words, c.tail = completer(text, utf8.RuneCountInString(text[:point]))
	return c
}

// candidates serves TabPrints and the commands that an init file binds.
func (e *editor) candidates(_ context.Context, req completion.Request) (completion.Result, error) {
	c := e.state.ask(req.Text, req.Point)
	e.several.Store(len(c.words) > 1)
	// Whichever of head and tail the completer has changed becomes part of each candidate.
	result := completion.Result{End: len(req.Text), Ordered: true}
	if strings.HasPrefix(req.Text, c.head) {
		result.Start, c.head = len(c.head), ""
	}
	end := len(req.Text) - len(c.tail)
	if strings.HasSuffix(req.Text[result.Start:], c.tail) && (end > 0 || req.Point == 0) {
		result.End, c.tail = end, ""
	}
	for _, word := range c.words {
		result.Candidates = append(result.Candidates, completion.Candidate{Text: c.head + word + c.tail, Display: word, Partial: true})
	}
	return result, nil
}

// complete is TAB, in the style that the program has chosen.
func (e *editor) complete(s *commands.State) {
	again := e.tabbed == e.keys-1
	e.tabbed = e.keys
	switch c := s.Config(); {
	case e.settings.tabStyle == TabPrints && again && e.several.Load():
		s.Run("possible-completions")
	case e.settings.tabStyle == TabPrints, c.On("disable-completion"), c.On("completion-menu"):
		s.Run("complete")
	default:
		round := cycle{choice: e.state.ask(s.Text(), s.Point()), editor: e, text: s.Text(), point: s.Point()}
		if len(round.words) == 0 {
			s.Bell()
			return
		}
		round.show(s, 0)
	}
}

// A cycle is a run of TABs under TabCircular.
type cycle struct {
	choice
	editor *editor
	text   string // as it was before
	point  int
}

// show puts word i in the line, and lets the next key choose another.
func (c cycle) show(s *commands.State, i int) {
	s.Replace(0, len(s.Text()), c.head+c.words[i]+c.tail)
	s.SetPoint(len(c.head) + len(c.words[i]))
	if len(c.words) == 1 {
		return
	}
	s.ReadKey(func(key string) {
		switch {
		case key == "\t":
			c.show(s, (i+1)%len(c.words))
		case key == "\x1b[Z":
			c.show(s, (i+len(c.words)-1)%len(c.words))
		// In vi ESC leaves insert mode, and with a key close behind it is Meta.
		case key == "\x1b" && s.Keymap() == keymap.Emacs && !c.editor.terminal.Waiting():
			s.Replace(0, len(s.Text()), c.text)
			s.SetPoint(c.point)
		default:
			s.Type(key)
		}
	})
}
