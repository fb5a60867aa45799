package fuzzy

import (
	"math"
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"
)

// People abbreviate a name by typing the first letters of some of its words. So a matched
// character is free if it follows the one before, cheap if it begins a word, and dear elsewhere.
const (
	jumpCost      = 4  // to leave a run of matched characters
	skipCost      = 1  // for each word begun between two matched characters
	innerCost     = 2  // to land on a word within a name, as in read_file or ReadFile
	midWordCost   = 14 // to land inside a word
	lateCost      = 1  // to begin anywhere but at the start of the text
	directoryCost = 5  // to end before a path's last element
)

// A class is the part that a character plays in dividing a text into words.
type class uint8

const (
	separator class = iota // a blank or a slash, which ends a name
	punctuation
	lower // also the letters that have no case, and marks
	upper
	digit
	classes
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

// landingCosts has the cost of a jump to a character, by the class before it and its own.
var landingCosts = [classes][classes]int{
	separator:   {},
	punctuation: {lower: innerCost, upper: innerCost, digit: innerCost},
	lower:       {lower: midWordCost, upper: innerCost, digit: innerCost},
	upper:       {lower: midWordCost, upper: midWordCost, digit: innerCost},
	digit:       {lower: innerCost, upper: innerCost, digit: midWordCost},
}

// A walker reads a text character by character, and knows where its words begin.
type walker struct {
	class class
	words int // how many have begun
}

// advance takes in a character of class c, which ends at next, and returns the cost of a jump to it.
func (w *walker) advance(c class, text string, next int) int {
	cost := landingCosts[w.class][c]
	if c == upper && w.class == upper && next < len(text) && 'a' <= text[next] && text[next] <= 'z' {
		cost = innerCost // the S of HTTPServer
	}
	if c >= lower && cost != midWordCost {
		w.words++
	}
	w.class = c
	return cost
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
	best   match // the best to jump from; its score is raised by skipCost for each word up to its end
}

// align finds the best match in a text that is known to have one. It records its steps if trail is not nil.
func (p *Pattern) align(text string, trail *[]step) match {
	var w walker
	var reached uint64 // the rows that hold a match
	best, leaf, last := match{score: math.MinInt}, leafOf(text), len(p.chars)-1
	start := p.at[0]
	if start > 0 {
		before, _ := utf8.DecodeLastRuneInString(text[:start])
		w.class = classify(before)
	}
	for offset, next := start, 0; offset < len(text); offset = next {
		var places uint64
		var c class
		if b := text[offset]; b < utf8.RuneSelf {
			places, c, next = p.ascii[b], asciiClasses[b], offset+1
		} else {
			r, size := charAt(text, offset)
			places, c, next = p.placesOf(r), classify(r), offset+size
		}
		skipped := w.words * skipCost
		landing := w.advance(c, text, next)
		// The last place goes first, so that each row sees the one before as it was at the previous character.
		for places &= reached<<1 | 1; places != 0; {
			i := bits.Len64(places) - 1
			places &^= 1 << i
			m := match{score: -landing - min(offset, 1)*lateCost}
			if i > 0 {
				before := &p.rows[i-1]
				m = match{before.best.score - skipped - jumpCost - landing, before.best.step}
				if before.end == offset && before.latest.score >= m.score {
					m = before.latest
				}
			}
			if trail != nil {
				*trail = append(*trail, step{offset, m.step})
				m.step = len(*trail) - 1
			}
			r := &p.rows[i]
			r.latest, r.end = m, next
			if raised := m.score + w.words*skipCost; reached&(1<<i) == 0 || raised >= r.best.score {
				r.best = match{raised, m.step}
			}
			reached |= 1 << i
			if i < last {
				continue
			}
			if offset < leaf {
				m.score -= directoryCost
			}
			if m.score > best.score {
				best = m
			}
		}
	}
	return best
}

// placesOf returns the places in the pattern that a character beyond ASCII matches.
func (p *Pattern) placesOf(c rune) (places uint64) {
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
	var w walker
	start := offsets[0]
	if start > 0 {
		before, _ := utf8.DecodeLastRuneInString(text[:start])
		w.class = classify(before)
		score -= lateCost
	}
	if offsets[len(offsets)-1] < leafOf(text) {
		score -= directoryCost
	}
	inRun, wordsAtMatch := false, 0
	for offset, next := start, 0; len(offsets) > 0; offset = next {
		r, size := charAt(text, offset)
		next = offset + size
		skipped := (w.words - wordsAtMatch) * skipCost
		landing := w.advance(classify(r), text, next)
		switch {
		case offset != offsets[0]:
			inRun = false
			continue
		case offset == start:
			score -= landing
		case !inRun:
			score -= jumpCost + skipped + landing
		}
		inRun, wordsAtMatch, offsets = true, w.words, offsets[1:]
	}
	return score
}
