package completion

import (
	"context"
	"strings"

	"github.com/readline/readline/internal/fuzzy"
)

// Fuzzy makes c match loosely: "sbp" finds "set-breakpoint". It asks c for all that could follow
// the word's last slash, or its start, and keeps the candidates that hold the typed characters
// in order. Those that match at the starts of words and in runs come first, and then the shortest.
// A lower-case letter matches either case, and parts with blanks between them match in any order.
func Fuzzy(c Completer) Completer {
	return Func(func(ctx context.Context, req Request) (Result, error) {
		split := strings.LastIndexByte(req.Word, '/') + 1
		dir, pattern := req.Word[:split], req.loose(req.Word[split:])
		if words, ok := c.(wordList); ok && dir == "" && pattern != "" { // spares a candidate for each word that does not match
			return ranked(ctx, pattern, len(words), func(i int) string { return words[i] }, func(i int) Candidate { return Candidate{Text: words[i]} })
		}
		req.Word = dir
		req.Files.MatchHidden = req.Files.MatchHidden || strings.HasPrefix(pattern, ".")
		result, err := c.Complete(ctx, req)
		if err != nil || pattern == "" {
			return result, err
		}
		all := result.Candidates
		kept, err := ranked(ctx, pattern, len(all), func(i int) string { return afterDir(all[i].Text, dir) }, func(i int) Candidate { return all[i] })
		result.Candidates, result.Ordered = kept.Candidates, true
		return result, err
	})
}

// loose returns the fuzzy pattern for some typed text, by the user's setting for case.
func (r Request) loose(typed string) string {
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
	return candidate[strings.LastIndexByte(candidate, '/')+1:]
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
