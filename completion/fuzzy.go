package completion

import (
	"context"
	"strings"

	"github.com/readline/readline/internal/fuzzy"
)

// Fuzzy makes c match loosely: "sbp" finds "set-breakpoint". It asks c for all that could follow
// the word's last slash, or its start, and keeps the candidates that hold the typed characters
// in order, the closest first.
func Fuzzy(c Completer) Completer {
	return Func(func(ctx context.Context, req Request) (Result, error) {
		split := strings.LastIndexByte(req.Word, '/') + 1
		dir, pattern := req.Word[:split], req.Word[split:]
		req.Word = dir
		result, err := c.Complete(ctx, req)
		if err != nil || pattern == "" {
			return result, err
		}
		if req.IgnoreCase {
			pattern = strings.ToLower(pattern)
		}
		result.Candidates = fuzzy.Rank(pattern, result.Candidates, func(c Candidate) string { return strings.TrimPrefix(c.Text, dir) })
		result.Ordered = true
		return result, nil
	})
}
