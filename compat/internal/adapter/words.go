package adapter

import (
	"strings"
	"unicode/utf8"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/keymap"
)

// Words is a library's rule for what a word is.
type Words struct {
	// IsBreak reports whether a character stands between words.
	IsBreak func(rune) bool
	// StopsAtStart has M-f go to the start of the next word, and M-d kill up to the character before that.
	// Otherwise both stop at the end of a word.
	StopsAtStart bool
}

// Bind adds the word commands, under names that begin with prefix, and gives them the usual keys.
func (w Words) Bind(opts *readline.Options, prefix string) {
	move, kill := (*commands.State).SetPoint, (*commands.State).KillTo
	for _, c := range []struct {
		name                string
		act                 func(*commands.State, int)
		motion, reversed    motion
		metaKeys, otherKeys []string // in vi, a Meta key is ESC and a command
	}{
		{"backward-word", move, w.backward, w.forward, []string{"\x1bb"}, []string{"\x1b[1;5D", "\x1b[1;3D"}},
		{"forward-word", move, w.forward, w.backward, []string{"\x1bf"}, []string{"\x1b[1;5C", "\x1b[1;3C"}},
		{"backward-kill-word", kill, w.backward, w.killEnd, []string{"\x1b\x7f", "\x1b\b"}, []string{"\x17"}},
		{"kill-word", kill, w.killEnd, w.backward, []string{"\x1bd"}, nil},
	} {
		opts.Commands[prefix+c.name] = func(s *commands.State) {
			if s.Count() < 0 {
				c.act(s, c.reversed.repeat(s.Text(), s.Point(), -s.Count()))
			} else {
				c.act(s, c.motion.repeat(s.Text(), s.Point(), s.Count()))
			}
		}
		Bind(opts, keymap.Emacs, prefix+c.name, c.metaKeys...)
		BindInserting(opts, prefix+c.name, c.otherKeys...)
	}
}

// A motion returns where the cursor goes from point.
type motion func(text string, point int) int

func (m motion) repeat(text string, point, count int) int {
	for previous := -1; count > 0 && point != previous; count-- {
		previous, point = point, m(text, point)
	}
	return point
}

func (w Words) inWord(r rune) bool { return !w.IsBreak(r) }

func (w Words) backward(text string, point int) int {
	return len(strings.TrimRightFunc(strings.TrimRightFunc(text[:point], w.IsBreak), w.inWord))
}

func (w Words) forward(text string, point int) int {
	if w.StopsAtStart {
		return skip(text, skip(text, point, w.inWord), w.IsBreak)
	}
	return w.wordEnd(text, point)
}

func (w Words) killEnd(text string, point int) int {
	end := w.wordEnd(text, point)
	if !w.StopsAtStart {
		return end
	}
	next := skip(text, end, w.IsBreak)
	if next == len(text) {
		return next
	}
	_, size := utf8.DecodeLastRuneInString(text[:next])
	return next - size
}

func (w Words) wordEnd(text string, point int) int {
	return skip(text, skip(text, point, w.IsBreak), w.inWord)
}

// skip returns the end of the run of characters from point on that match.
func skip(text string, point int, matches func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text[point:], matches))
}
