// Package pattern finds regular expressions and a shell's patterns in a text. It stands in for package regexp,
// which with its Unicode tables would add half a megabyte to every program that reads a line.
package pattern

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Pattern is a program that follows every way of matching at once, so its time grows only with the text.
// It is not safe for concurrent use.
type Pattern struct {
	program []step
	needed  string // a text that every match holds

	visited   []int // for each step, the round in which a thread last reached it
	round     int
	now, next []thread
}

// A step takes a character, tests a place, or else jumps. After the last step the pattern has matched.
type step struct {
	takes func(r rune) bool
	holds func(before, after rune) bool
	// jumps are the distances to the steps that may follow, the preferred one first.
	jumps [2]int
}

// edge stands before the first character of a text and after the last.
const edge = -1

// A thread is one way of matching that is still open.
type thread struct{ step, start int }

// Find returns the leftmost match in text.
func (p *Pattern) Find(text string) (start, end int, ok bool) {
	if !strings.Contains(text, p.needed) {
		return 0, 0, false
	}
	p.now = p.now[:0]
	p.round++
	before := rune(edge)
	for pos := 0; pos <= len(text) && (!ok || len(p.now) > 0); {
		r, size := runeAt(text, pos)
		if !ok {
			p.now = p.follow(p.now, thread{0, pos}, before, r)
		}
		after, _ := runeAt(text, pos+size)
		p.next = p.next[:0]
		p.round++
		for _, t := range p.now {
			if t.step == len(p.program) { // the threads after this one are less preferred
				start, end, ok = t.start, pos, true
				break
			}
			if r != edge && p.program[t.step].takes(r) {
				p.next = p.follow(p.next, thread{t.step + 1, t.start}, r, after)
			}
		}
		p.now, p.next, before, pos = p.next, p.now, r, pos+size
	}
	return start, end, ok
}

func runeAt(text string, pos int) (r rune, size int) {
	if pos >= len(text) {
		return edge, 1
	}
	return utf8.DecodeRuneInString(text[pos:])
}

// follow adds to threads all that t reaches without taking a character.
func (p *Pattern) follow(threads []thread, t thread, before, after rune) []thread {
	if p.visited[t.step] == p.round {
		return threads
	}
	p.visited[t.step] = p.round
	if t.step == len(p.program) || p.program[t.step].takes != nil {
		return append(threads, t)
	}
	s := &p.program[t.step]
	if s.holds != nil && !s.holds(before, after) {
		return threads
	}
	for _, distance := range s.jumps {
		threads = p.follow(threads, thread{t.step + distance, t.start}, before, after)
	}
	return threads
}

func newPattern(program []step, needed string) *Pattern {
	return &Pattern{program: program, needed: needed, visited: make([]int, len(program)+1)}
}

func jump(first, second int) step { return step{jumps: [2]int{first, second}} }

func place(holds func(before, after rune) bool) step { return step{holds: holds, jumps: [2]int{1, 1}} }

func atStart(before, _ rune) bool { return before == edge }

func anyRune(rune) bool { return true }

// inAnyCase returns a test that passes a character if test passes it in some case.
func inAnyCase(test func(rune) bool) func(rune) bool {
	return func(r rune) bool {
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			if test(other) {
				return true
			}
		}
		return test(r)
	}
}
