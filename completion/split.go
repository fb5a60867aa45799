package completion

import (
	"errors"
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Field is one of the blank-separated words of a text.
type Field struct {
	Start, End int    // its bytes in the text, with their quoting
	Word       string // what they mean
}

// Split returns the blank-separated words of text. With Quoting it undoes what Quote does,
// and fails if text ends inside quotes or in a backslash. Breaks play no part: --env=prod is one word.
func (s Syntax) Split(text string) ([]string, error) {
	var words []string
	for f := range s.Fields(text) {
		words = append(words, f.Word)
	}
	if !s.Quoting {
		return words, nil
	}
	var q quoting
	for i := 0; i < len(text); {
		_, size, _ := q.next(text, i)
		i += size
	}
	switch {
	case q.quote != 0:
		return nil, fmt.Errorf("the %c at character %d is not closed", q.quote, utf8.RuneCountInString(text[:q.opened])+1)
	case q.dangling:
		return nil, errors.New("nothing follows the last backslash")
	}
	return words, nil
}

// Fields is Split for a text that is still being typed, as a highlighter sees it.
// It gives each word's place, and lets an open quote run to the end.
func (s Syntax) Fields(text string) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		var q quoting
		var word []byte
		start := -1
		for i, size := 0, 0; i < len(text); i += size {
			var meaning string
			var blank bool
			if s.Quoting {
				var bare bool
				meaning, size, bare = q.next(text, i)
				blank = bare && strings.ContainsAny(meaning, " \t\n") || start < 0 && !onWindows && strings.HasPrefix(text[i:], "\\\n")
			} else {
				var r rune
				r, size = utf8.DecodeRuneInString(text[i:])
				meaning, blank = text[i:i+size], unicode.IsSpace(r)
			}
			switch {
			case !blank:
				if start < 0 {
					start = i
				}
				word = append(word, meaning...)
			case start >= 0:
				if !yield(Field{start, i, string(word)}) {
					return
				}
				start, word = -1, word[:0]
			}
		}
		if start >= 0 {
			yield(Field{start, len(text), string(word)})
		}
	}
}

// Words returns the blank-separated words up to the cursor, without their quoting. The current one
// is empty after a blank, and is longer than Word if it holds a break: it is "--env=pr" where Word is "pr".
func (r Request) Words() (earlier []string, current string) {
	if r.Point <= r.Start { // nothing is typed, or the request was made by hand
		earlier, current = r.Syntax.splitLast(r.Text[:r.Start])
		return earlier, current + r.Word
	}
	return r.Syntax.splitLast(r.Text[:r.Point])
}

// splitLast returns the finished words of text, and the one that reaches its end.
func (s Syntax) splitLast(text string) (finished []string, last string) {
	for f := range s.Fields(text) {
		if f.End == len(text) {
			return finished, f.Word
		}
		finished = append(finished, f.Word)
	}
	return finished, ""
}
