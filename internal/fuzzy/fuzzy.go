// Package fuzzy matches a few typed letters against longer text, and ranks the matches.
package fuzzy

import (
	"slices"
	"strings"
)

// A Pattern matches the texts that hold its characters in order. A lower-case letter matches
// either case, and any other character only itself. Terms with blanks between them match in any order.
// One goroutine at a time may use a Pattern.
type Pattern struct {
	whole *sequence
	terms []*sequence // nil if the pattern is one phrase
}

// maxTerms is the most terms that match in any order. A pattern with more, such as a pasted page, is one phrase.
const maxTerms = 64

// New prepares a pattern.
func New(pattern string) *Pattern {
	p := &Pattern{whole: newSequence(pattern)}
	if strings.Contains(pattern, " ") {
		p.terms = []*sequence{}
		for term := range strings.FieldsFuncSeq(pattern, func(c rune) bool { return c == ' ' }) {
			if len(p.terms) == maxTerms {
				p.terms = nil
				break
			}
			p.terms = append(p.terms, newSequence(term))
		}
	}
	return p
}

// Score reports whether text matches, and how well: higher is better. It does not allocate.
// The length of text plays no part, so the order of equal scores is the caller's choice.
func (p *Pattern) Score(text string) (score int, ok bool) {
	if p.terms == nil {
		return p.whole.score(text)
	}
	score, _, ok = p.scoreTerms(text)
	return score, ok
}

// scoreTerms returns the better of the scores as one phrase and as terms apart, and which that is.
func (p *Pattern) scoreTerms(text string) (score int, apart, ok bool) {
	for _, term := range p.terms {
		if !term.findFirst(text) {
			return 0, false, false
		}
	}
	phrase, inOrder := p.whole.score(text)
	score = -apartCost
	for _, term := range p.terms {
		if inOrder && phrase >= score {
			break // a term can only lower the score
		}
		termScore, _ := term.score(text)
		score += termScore
	}
	if inOrder && phrase >= score {
		return phrase, false, true
	}
	return score, true, true
}

// Positions returns the byte offsets of the characters of the best match in order, or nil if there is none.
func (p *Pattern) Positions(text string) (positions []int) {
	if p.terms == nil {
		return p.whole.positions(text)
	}
	_, apart, _ := p.scoreTerms(text)
	if !apart {
		return p.whole.positions(text)
	}
	for _, term := range p.terms {
		positions = append(positions, term.positions(text)...)
	}
	slices.Sort(positions)
	return slices.Compact(positions)
}
