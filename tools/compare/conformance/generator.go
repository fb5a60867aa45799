package conformance

import (
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"slices"
	"strings"
)

// Generate returns n cases of each family that is named, or whose suite is.
// The same seed always gives the same cases.
func Generate(names []string, seed uint64, n int) ([]Case, error) {
	known := append(Suites(), Families()...)
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("no suite or family %q: choose from %s", name, strings.Join(known, ", "))
		}
	}
	var cases []Case
	for _, f := range familiesNamed(names...) {
		for i := range n {
			g := generator{Case: Case{Name: fmt.Sprintf("%s/%d/%d", f.name, seed, i)}}
			g.Rand = rand.New(rand.NewPCG(seed, uint64(crc32.ChecksumIEEE([]byte(g.Name)))))
			f.build(&g)
			g.press("RET")
			cases = append(cases, g.Case)
		}
	}
	return cases, nil
}

// A generator builds one random case out of things that people type.
type generator struct {
	*rand.Rand
	Case
	asciiOnly bool
}

func (g *generator) one(items ...string) string { return items[g.IntN(len(items))] }
func (g *generator) field(list string) string   { return g.one(strings.Fields(list)...) }
func (g *generator) chance(n int) bool          { return g.IntN(n) == 0 }
func (g *generator) press(keys ...string)       { g.Keys = append(g.Keys, keys...) }

// chord presses one item of list; commas join the keys of an item.
func (g *generator) chord(list string) { g.press(strings.Split(g.field(list), ",")...) }

func (g *generator) times(least, most int, f func()) {
	for range least + g.IntN(most-least+1) {
		f()
	}
}

// maybeSet sets each "variable value" with a chance of one in n.
func (g *generator) maybeSet(n int, settings ...string) {
	for _, setting := range settings {
		if g.chance(n) {
			g.Inputrc = append(g.Inputrc, "set "+setting)
		}
	}
}

const (
	plainWords = `select from users where id = 42 print foo.bar(x) a_b --flag=on /usr/local/bin "two" 'one' [1,2] {k:v} Hello WORLD x echo`
	wideWords  = `café naïve Größe привет 日本語 世界 한글 😀`
)

func (g *generator) sentence(least, most int) string {
	var words []string
	g.times(least, most, func() {
		if !g.asciiOnly && g.chance(8) {
			words = append(words, g.field(wideWords))
		} else {
			words = append(words, g.field(plainWords))
		}
	})
	return strings.Join(words, g.one(" ", " ", " ", "  "))
}

func (g *generator) pastLines() {
	g.times(3, 7, func() { g.History = append(g.History, g.sentence(1, 5)) })
}
