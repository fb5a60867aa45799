package fuzzy

import (
	"math"
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"
)

// People abbreviate a name by typing the first letters of some of its words, or by dropping its vowels.
// So a matched character is free if it follows the one before, cheap if it begins a word or lies further on
// in the same one, and dear elsewhere. A score is the sum of these costs, negated.
// Tune with one seed of tools/fuzzy, and measure with another.
const (
	skipCost      = 2  // for each word passed over within a name
	skipNameCost  = 3  // and for each that begins a name
	midWordCost   = 20 // to land inside a word
	dropCost      = 5  // to pass over letters within a word
	cutCost       = 2  // to leave a word before its end
	lateCost      = 3  // to begin anywhere but at the start of a name or after a dot
	directoryCost = 5  // to end before a path's last element
	apartCost     = 8  // to match the terms of a pattern each by itself, and not as one phrase
)

// A class is the part that a character plays in dividing a text into words.
type class uint8

const (
	separator class = iota // a blank or a slash, which ends a name
	punctuation
	lower // also the letters that have no case, and marks
	upper
	digit
)

var asciiClasses = func() (table [utf8.RuneSelf]class) {
	for c := range table {
		table[c] = classify(rune(c))
	}
	return table
}()

func classify(c rune) class {
	switch {
	case c == '/' || c == '\\' || unicode.IsSpace(c):
		return separator
	case unicode.IsUpper(c):
		return upper
	case unicode.IsLetter(c) || unicode.IsMark(c):
		return lower
	case unicode.IsDigit(c):
		return digit
	}
	return punctuation
}

// classAt returns the class of the character at an offset. The end of the text is a separator.
func classAt(text string, offset int) class {
	switch {
	case offset == len(text):
		return separator
	case text[offset] < utf8.RuneSelf:
		return asciiClasses[text[offset]]
	}
	r, _ := charAt(text, offset)
	return classify(r)
}

// continues reports whether a character of class c goes on with the word of the one before it.
func continues(before, c class) bool {
	return c >= lower && (c == before || c == lower && before == upper)
}

// A walker reads a text character by character, and knows where its words begin.
type walker struct {
	class  class // of the last character
	before class // of the one before that
	inside bool  // the last character is in a word, and not its first
	words  int   // how many have begun
	toll   int   // the cost of passing over them all
}

// walkFrom returns a walker whose next character is at an offset.
func walkFrom(text string, offset int) (w walker) {
	if offset > 0 {
		before, _ := utf8.DecodeLastRuneInString(text[:offset])
		w.class = classify(before)
	}
	return w
}

// advance takes in a character of class c, which ends at next.
func (w *walker) advance(c class, text string, next int) {
	w.before, w.class, w.inside = w.class, c, continues(w.class, c)
	if w.inside && c == upper && classAt(text, next) == lower {
		w.inside = false // the S of HTTPServer
	}
	if c >= lower && !w.inside {
		w.words++
		if w.before == separator {
			w.toll += skipNameCost
		} else {
			w.toll += skipCost
		}
	}
}

// landing returns the cost of coming to the last character from another word.
func (w *walker) landing() int {
	if w.inside {
		return midWordCost
	}
	return 0
}

// beginning returns the further cost of starting a match with the last character, which is at an offset.
func (w *walker) beginning(text string, offset int) int {
	if w.before == separator || text[offset-1] == '.' {
		return 0
	}
	return lateCost
}

// leaving returns the cost of going no further in the word of the last character, which ends at next.
func (w *walker) leaving(text string, next int) int {
	if continues(w.class, classAt(text, next)) {
		return cutCost
	}
	return 0
}

// A match is a way to match the first characters of a pattern.
type match struct {
	score int
	step  int // its last character in the trail
}

// A step is a matched character, linked to the one before it.
type step struct{ offset, previous int }

// A row holds the matches that end with one character of the pattern.
type row struct {
	latest match // the one that ends furthest on
	end    int   // the offset after it
	inWord match // the best that ends in the same word as latest
	word   int   // the number of that word
	best   match // the best to jump from; its score is raised by the toll up to its end
}

// align finds the best match in a text that is known to have one. It records its steps if trail is not nil.
func (p *sequence) align(text string, trail *[]step) match {
	var reached uint64 // the rows that hold a match
	best, leaf, last := match{score: math.MinInt}, leafOf(text), len(p.chars)-1
	w := walkFrom(text, p.at[0])
	for offset, next := p.at[0], 0; offset < len(text); offset = next {
		var places uint64
		var c class
		if b := text[offset]; b < utf8.RuneSelf {
			places, c, next = p.ascii[b], asciiClasses[b], offset+1
		} else {
			r, size := charAt(text, offset)
			places, c, next = p.placesOf(r), classify(r), offset+size
		}
		passed := w.toll
		w.advance(c, text, next)
		places &= reached<<1 | 1
		if places == 0 {
			continue
		}
		landing, leaving := w.landing(), w.leaving(text, next)
		// The last place goes first, so that each row sees the one before as it was at the previous character.
		for places != 0 {
			i := bits.Len64(places) - 1
			places &^= 1 << i
			m := match{score: -landing - w.beginning(text, offset)}
			if i > 0 {
				before := &p.rows[i-1]
				m = match{before.best.score - passed - landing, before.best.step}
				if w.inside && before.word == w.words && before.inWord.score-dropCost > m.score {
					m = match{before.inWord.score - dropCost, before.inWord.step}
				}
				if before.end == offset && before.latest.score >= m.score {
					m = before.latest
				}
			}
			if trail != nil {
				*trail = append(*trail, step{offset, m.step})
				m.step = len(*trail) - 1
			}
			r, first := &p.rows[i], reached&(1<<i) == 0
			reached |= 1 << i
			r.latest, r.end = m, next
			if first || r.word != w.words || m.score > r.inWord.score {
				r.inWord, r.word = m, w.words
			}
			m.score -= leaving
			if raised := m.score + w.toll; first || raised >= r.best.score {
				r.best = match{raised, m.step}
			}
			if offset < leaf {
				m.score -= directoryCost
			}
			if i == last && m.score > best.score {
				best = m
			}
		}
	}
	return best
}

// placesOf returns the places in the pattern that a character beyond ASCII matches.
func (p *sequence) placesOf(c rune) (places uint64) {
	if !p.wide {
		return 0
	}
	for i, want := range p.chars {
		if matches(want, c) {
			places |= 1 << i
		}
	}
	return places
}

// leafOf returns where the last element of a path begins. A text with blanks is more
// likely a command line than a path, so all of it counts.
func leafOf(text string) int {
	leaf := strings.LastIndexByte(text[:len(text)-1], '/') + 1
	if leaf > 0 && strings.IndexByte(text, ' ') >= 0 {
		return 0
	}
	return leaf
}

// scoreOf scores the match of the characters at the given offsets, as align does.
func scoreOf(text string, offsets []int) (score int) {
	start := offsets[0]
	if offsets[len(offsets)-1] < leafOf(text) {
		score -= directoryCost
	}
	w := walkFrom(text, start)
	var end, word, toll, leaving int // of the last matched character
	for offset, next := start, 0; len(offsets) > 0; offset = next {
		r, size := charAt(text, offset)
		next = offset + size
		passed := w.toll - toll
		w.advance(classify(r), text, next)
		if offset != offsets[0] {
			continue
		}
		jump := leaving + passed + w.landing()
		switch {
		case offset == start:
			score -= w.landing() + w.beginning(text, offset)
		case offset == end:
		case w.inside && w.words == word:
			score -= min(jump, dropCost)
		default:
			score -= jump
		}
		end, word, toll, leaving, offsets = next, w.words, w.toll, w.leaving(text, next), offsets[1:]
	}
	return score - leaving
}
