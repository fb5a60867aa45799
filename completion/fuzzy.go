package completion

import (
	"context"
	"strings"
	"unicode"

	"github.com/readline/readline/internal/fuzzy"
)

// Fuzzy gives c fuzzy matching: "sbp" finds "set-breakpoint". It asks c for all that could follow
// the word's last slash, or its start, and keeps the candidates that hold the typed characters
// in order. Those that match at the starts of words and in runs come first, and then the shortest.
// A lower-case letter matches either case, and parts with blanks between them match in any order.
//
// If c answers with a range of its own, such as the last item of asia,eur, that range takes the word's place.
// To learn of one, Fuzzy may call c up to three times.
func Fuzzy(c Completer) Completer { return fuzzyCompleter{c} }

type fuzzyCompleter struct{ inner Completer }

func (f fuzzyCompleter) Complete(ctx context.Context, req Request) (Result, error) {
	dir, typed := cutDirectory(req.Word)
	if typed == "" {
		return f.inner.Complete(ctx, req)
	}
	words, isList := f.inner.(wordList)
	if isList && dir == "" { // spares a candidate for each word that does not match
		return ranked(ctx, req.fuzzyPattern(typed), len(words), func(i int) string { return words[i] }, func(i int) Candidate { return Candidate{Text: words[i]} })
	}
	result, err := f.inner.Complete(ctx, req.without(typed))
	mayHaveParts := strings.ContainsFunc(typed, func(c rune) bool {
		return (unicode.IsPunct(c) || unicode.IsSymbol(c)) && !strings.ContainsRune("-_", c)
	})
	if err == nil && (result.hasRange() || mayHaveParts && !isList) {
		asTyped, err := f.inner.Complete(ctx, req)
		if err != nil {
			return asTyped, err
		}
		if asTyped.hasRange() {
			return f.completeRange(ctx, req, asTyped)
		}
	}
	if err != nil {
		return result, err
	}
	return narrowed(ctx, result, dir, req.fuzzyPattern(typed))
}

// completeRange asks again, as if nothing had been typed in the range of asTyped.
func (f fuzzyCompleter) completeRange(ctx context.Context, req Request, asTyped Result) (Result, error) {
	if asTyped.Start < 0 || asTyped.Start >= req.Point {
		return asTyped, nil
	}
	dir, typed := cutDirectory(req.Text[asTyped.Start:req.Point])
	cut := req.without(typed)
	cut.Point -= len(typed)
	cut.Text = req.Text[:cut.Point] + req.Text[req.Point:]
	if cut.Point < req.Start {
		cut.Start, cut.Word = cut.Point, ""
	}
	result, err := f.inner.Complete(ctx, cut)
	if !result.hasRange() {
		result.Start = cut.Start
	}
	if err != nil || result.Start != asTyped.Start {
		return asTyped, err
	}
	result.End = asTyped.End
	return narrowed(ctx, result, dir, req.fuzzyPattern(typed))
}

func (r Result) hasRange() bool { return r.Start != 0 || r.End != 0 }

// without returns the request for all that could stand in place of typed, the end of the word.
func (r Request) without(typed string) Request {
	r.Word = strings.TrimSuffix(r.Word, typed)
	r.Files.MatchHidden = r.Files.MatchHidden || strings.HasPrefix(typed, ".")
	return r
}

// narrowed keeps the candidates that match pattern after dir, the best first.
func narrowed(ctx context.Context, result Result, dir, pattern string) (Result, error) {
	if pattern == "" {
		return result, nil
	}
	all := result.Candidates
	kept, err := ranked(ctx, pattern, len(all), func(i int) string { return afterDir(all[i].Text, dir) }, func(i int) Candidate { return all[i] })
	result.Candidates, result.Ordered = kept.Candidates, true
	return result, err
}

// fuzzyPattern returns the pattern for some typed text, by the user's setting for case.
func (r Request) fuzzyPattern(typed string) string {
	if r.IgnoreCase {
		return strings.ToLower(typed)
	}
	return typed
}

// afterDir returns the part of a candidate that follows the typed directory, which the completer may have expanded.
func afterDir(candidate, dir string) string {
	if rest, ok := strings.CutPrefix(candidate, dir); ok {
		return rest
	}
	_, name := cutDirectory(candidate)
	return name
}

// ranked returns the candidates for those of n texts that match pattern, the best first.
func ranked(ctx context.Context, pattern string, n int, text func(i int) string, candidate func(i int) Candidate) (Result, error) {
	order := fuzzy.Filter(ctx, pattern, n, text)
	if order == nil {
		return Result{}, ctx.Err()
	}
	candidates := make([]Candidate, len(order))
	for at, i := range order {
		candidates[at] = candidate(i)
	}
	return Result{Candidates: candidates, Ordered: true}, nil
}
