package fuzzy

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Cost reports whether the characters of pattern occur in text in order, and how loosely:
// 0 for a prefix, more for a later start and most for gaps. Lower-case letters match either case.
func Cost(pattern, text string) (cost int, ok bool) {
	const lateStart, gap, midWord = 1, 3, 2
	if at := strings.Index(text, pattern); at >= 0 {
		return min(at, lateStart), true
	}
	want, size := utf8.DecodeRuneInString(pattern)
	var before rune
	adjacent, begun := true, false
	for _, r := range text {
		if r != want && unicode.ToLower(r) != want {
			before, adjacent = r, false
			continue
		}
		switch {
		case adjacent:
		case !begun:
			cost += lateStart
		case unicode.IsLetter(before) && !unicode.IsUpper(r):
			cost += gap + midWord
		default:
			cost += gap
		}
		if pattern = pattern[size:]; pattern == "" {
			return cost, true
		}
		want, size = utf8.DecodeRuneInString(pattern)
		before, adjacent, begun = r, true, true
	}
	return 0, false
}

// Rank returns the items whose text matches pattern, the closest first and otherwise in their order.
func Rank[T any](pattern string, items []T, text func(T) string) []T {
	type match struct{ index, cost int }
	var matches []match
	for i, item := range items {
		if cost, ok := Cost(pattern, text(item)); ok {
			matches = append(matches, match{i, cost})
		}
	}
	slices.SortFunc(matches, func(a, b match) int { return cmp.Or(a.cost-b.cost, a.index-b.index) })
	ranked := make([]T, len(matches))
	for i, m := range matches {
		ranked[i] = items[m.index]
	}
	return ranked
}
