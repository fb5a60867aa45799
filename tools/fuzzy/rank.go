package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/readline/readline/internal/fuzzy"
)

// A kind is a way to abbreviate an item, given as its elements, each of which is a list of lower-case words.
type kind struct {
	name       string
	abbreviate func(r *rand.Rand, elements [][]string) string
}

// The examples are of src/net/http/client_test.go.
var kinds = []kind{
	{"last elements", lastElements(2, 4)}, // nethtclie
	{"some words", func(r *rand.Rand, elements [][]string) (typed string) { // netclte
		words := slices.Concat(elements...)
		chosen := r.Perm(len(words))[:min(len(words), 3)]
		slices.Sort(chosen)
		for _, i := range chosen {
			typed += start(r, words[i], 2, 4)
		}
		return typed
	}},
	{"words of the name", func(r *rand.Rand, elements [][]string) (typed string) { // clite
		for _, word := range elements[len(elements)-1] {
			typed += start(r, word, 1, 3)
		}
		return typed
	}},
	{"whole name", func(_ *rand.Rand, elements [][]string) string { // clienttest
		return strings.Join(elements[len(elements)-1], "")
	}},
	{"no vowels", func(_ *rand.Rand, elements [][]string) (typed string) { // httpclnttst
		for _, word := range slices.Concat(elements[max(len(elements)-2, 0):]...) {
			typed += word[:1] + vowels.Replace(word[1:])
		}
		return typed
	}},
	{"last elements, longer", lastElements(3, 8)}, // nethttpclientt
}

func lastElements(least, most int) func(*rand.Rand, [][]string) string {
	return func(r *rand.Rand, elements [][]string) (typed string) {
		for _, words := range elements[max(len(elements)-3, 0):] {
			typed += start(r, strings.Join(words, ""), least, most)
		}
		return typed
	}
}

var (
	vowels    = strings.NewReplacer("a", "", "e", "", "i", "", "o", "", "u", "")
	word      = regexp.MustCompile(`[A-Z]*[a-z0-9]+|[A-Z]+`)
	extension = regexp.MustCompile(`\.\w+$`)
)

func start(r *rand.Rand, word string, least, most int) string {
	return word[:min(len(word), least+r.IntN(most-least+1))]
}

type list struct {
	name  string
	items []string
	split func(item string) []string
}

func (l list) elements(item string) (elements [][]string) {
	for _, element := range l.split(item) {
		words := word.FindAllString(element, -1)
		for i := range words {
			words[i] = strings.ToLower(words[i])
		}
		if words != nil {
			elements = append(elements, words)
		}
	}
	return elements
}

func lists(root string) ([]list, error) {
	tree, err := goroot()
	if err != nil {
		return nil, err
	}
	if root != "" {
		tree = os.DirFS(root)
	}
	files, err := paths(tree)
	if err != nil {
		return nil, err
	}
	exported, err := names(tree, files)
	return []list{
		{"paths", files, func(item string) []string { return strings.Split(extension.ReplaceAllString(item, ""), "/") }},
		{"names", exported, func(item string) []string { return strings.Split(strings.ReplaceAll(item, ".", "/"), "/") }},
	}, err
}

func rank(root string, seed uint64, queries int) error {
	all, err := lists(root)
	if err != nil {
		return err
	}
	fmt.Println("| list | abbreviation | ours | fzf |\n| --- | --- | --- | --- |")
	worse := false
	for _, l := range all {
		l.items = slices.DeleteFunc(l.items, func(item string) bool { return l.elements(item) == nil })
		if len(l.items) == 0 {
			return fmt.Errorf("there are no %s", l.name)
		}
		for i, k := range kinds {
			ours, theirs, err := l.hits(k, rand.New(rand.NewPCG(seed, uint64(i))), queries)
			if err != nil {
				return err
			}
			percent := 100 / float64(queries)
			fmt.Printf("| %d %s | %s | %.1f%% | %.1f%% |\n", len(l.items), l.name, k.name, float64(ours)*percent, float64(theirs)*percent)
			worse = worse || ours < theirs
		}
	}
	if worse {
		return errors.New("fzf ranks better in some row")
	}
	return nil
}

// hits counts the abbreviations for which each matcher has the item meant among its first three.
func (l list) hits(k kind, r *rand.Rand, queries int) (ours, theirs int, err error) {
	const shown = 3
	input := strings.Join(l.items, "\n")
	for range queries {
		meant := r.IntN(len(l.items))
		pattern := k.abbreviate(r, l.elements(l.items[meant]))
		order := fuzzy.Filter(context.Background(), pattern, len(l.items), func(i int) string { return l.items[i] })
		if slices.Contains(order[:min(len(order), shown)], meant) {
			ours++
		}
		var out strings.Builder
		if err := fzf(pattern, strings.NewReader(input), &out); err != nil {
			return 0, 0, err
		}
		lines := strings.SplitN(out.String(), "\n", shown+1)
		if slices.Contains(lines[:min(len(lines), shown)], l.items[meant]) {
			theirs++
		}
	}
	return ours, theirs, nil
}
