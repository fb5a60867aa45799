package prompt

import "strings"

// A Filter returns, in their order, the suggestions whose Text matches a word, with or without regard to case.
// An empty word matches all.
type Filter func([]Suggest, string, bool) []Suggest

// FilterHasPrefix is the [Filter] for texts that begin with sub.
func FilterHasPrefix(completions []Suggest, sub string, ignoreCase bool) []Suggest {
	return filter(completions, sub, ignoreCase, strings.HasPrefix)
}

// FilterHasSuffix is the [Filter] for texts that end with sub.
func FilterHasSuffix(completions []Suggest, sub string, ignoreCase bool) []Suggest {
	return filter(completions, sub, ignoreCase, strings.HasSuffix)
}

// FilterContains is the [Filter] for texts that hold sub.
func FilterContains(completions []Suggest, sub string, ignoreCase bool) []Suggest {
	return filter(completions, sub, ignoreCase, strings.Contains)
}

// FilterFuzzy is the [Filter] for texts that hold the characters of sub in order, as "set-breakpoint" does "sbp".
func FilterFuzzy(completions []Suggest, sub string, ignoreCase bool) []Suggest {
	return filter(completions, sub, ignoreCase, holdsInOrder)
}

func holdsInOrder(text, characters string) bool {
	for _, r := range characters {
		var found bool
		if _, text, found = strings.Cut(text, string(r)); !found {
			return false
		}
	}
	return true
}

func filter(all []Suggest, word string, ignoreCase bool, matches func(text, word string) bool) []Suggest {
	if word == "" {
		return all
	}
	fold := func(text string) string { return text }
	if ignoreCase {
		fold = strings.ToUpper
	}
	word = fold(word)
	kept := []Suggest{} // never nil, which programs' tests tell from empty
	for _, suggest := range all {
		if matches(fold(suggest.Text), word) {
			kept = append(kept, suggest)
		}
	}
	return kept
}
