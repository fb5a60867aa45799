package readline

import (
	"slices"

	"github.com/readline/readline/compat/chzyer/runes"
)

// A SegmentCompleter is given the words before the cursor and the length of the last, which may be empty.
// It returns whole words that could stand in the last one's place.
type SegmentCompleter interface {
	DoSegment(segments [][]rune, length int) [][]rune
}

// A SegmentComplete is the [AutoCompleter] of a SegmentCompleter.
type SegmentComplete struct {
	SegmentCompleter
}

// SegmentAutoComplete makes an [AutoCompleter] of a SegmentCompleter.
func SegmentAutoComplete(completer SegmentCompleter) *SegmentComplete {
	return &SegmentComplete{completer}
}

// SegmentFunc makes an [AutoCompleter] of a function like DoSegment.
func SegmentFunc(f func(segments [][]rune, length int) [][]rune) AutoCompleter {
	return SegmentAutoComplete(segmentFunc(f))
}

type segmentFunc func([][]rune, int) [][]rune

func (f segmentFunc) DoSegment(segments [][]rune, length int) [][]rune { return f(segments, length) }

// Do returns what could finish the word before pos, with a space after it.
func (c *SegmentComplete) Do(line []rune, pos int) (newLine [][]rune, offset int) {
	segments, length := SplitSegment(line, pos)
	newLine, offset = RetSegment(segments, c.DoSegment(segments, length), length)
	for i, suffix := range newLine {
		newLine[i] = append(slices.Clip(suffix), ' ') // the completer's own word must stay as it is
	}
	return newLine, offset
}

// SplitSegment cuts the text before pos at each space, and returns the words and the length of the last.
func SplitSegment(line []rune, pos int) (segments [][]rune, length int) {
	rest := runesBefore(line, pos)
	for {
		space := slices.Index(rest, ' ')
		if space < 0 {
			return append(segments, rest), len(rest)
		}
		segments, rest = append(segments, rest[:space]), rest[space+1:]
	}
}

// RetSegment returns the rest of each candidate that begins with the last segment, and length unchanged.
func RetSegment(segments, candidates [][]rune, length int) ([][]rune, int) {
	var typed []rune
	if len(segments) > 0 {
		typed = segments[len(segments)-1]
	}
	suffixes := [][]rune{}
	for _, candidate := range candidates {
		if runes.HasPrefix(candidate, typed) {
			suffixes = append(suffixes, candidate[len(typed):])
		}
	}
	return suffixes, length
}
