package recall

import (
	"context"
	"iter"
	"maps"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/fuzzy"
)

// MaxRanked is the most entries that a Ranking gives. Typing brings the others.
const MaxRanked = 1000

// A Ranking orders entries by fuzzy match. Its methods may be called from any goroutine.
type Ranking struct {
	entries     *history.History
	filter      Filter
	first, end  int
	newestFirst bool
	last        atomic.Pointer[matched] // a longer pattern need look no further
}

type matched struct {
	pattern string
	indexes []int32
}

// Ranking returns a Ranking of the entries on offer now. Among equal matches the newest comes first, or the oldest.
func (r *Recall) Ranking(newestFirst bool) *Ranking {
	k := &Ranking{entries: r.History().Clone(), filter: r.Filter, newestFirst: newestFirst}
	k.end = k.entries.Len()
	if r.Size >= 0 {
		k.first = max(k.end-r.Size, 0)
	}
	return k
}

// Len returns the number of entries.
func (k *Ranking) Len() int { return k.end - k.first }

// Nearest returns a Ranking of the n entries that come first among equals.
func (k *Ranking) Nearest(n int) *Ranking {
	part := &Ranking{entries: k.entries, filter: k.filter, first: k.first, end: min(k.first+n, k.end), newestFirst: k.newestFirst}
	if k.newestFirst {
		part.first, part.end = max(k.end-n, k.first), k.end
	}
	return part
}

// Best returns the entries that match pattern, the best first and each once. It stops short once ctx is done.
func (k *Ranking) Best(ctx context.Context, pattern string) (best []history.Record) {
	seen := map[string]bool{}
	for i := range k.ranked(ctx, pattern) {
		entry := k.entries.At(i)
		if !seen[entry] && entry != "" && k.filter.passes(k.entries, i) {
			seen[entry], best = true, append(best, k.entries.Record(i))
		}
		if len(best) == MaxRanked || ctx.Err() != nil {
			break
		}
	}
	return best
}

func (k *Ranking) ranked(ctx context.Context, pattern string) iter.Seq[int] {
	return func(yield func(int) bool) {
		inOrder := func(n int, at func(int) int) bool {
			for i := range n {
				if k.newestFirst {
					i = n - 1 - i
				}
				if !yield(at(i)) {
					return false
				}
			}
			return true
		}
		if pattern == "" {
			inOrder(k.Len(), func(i int) int { return k.first + i })
			return
		}
		byScore := k.score(ctx, pattern)
		for _, score := range slices.Backward(slices.Sorted(maps.Keys(byScore))) {
			equals := byScore[score]
			if !inOrder(len(equals), func(i int) int { return int(equals[i]) }) {
				return
			}
		}
	}
}

// score returns the indexes of the matches, oldest first, for each score.
func (k *Ranking) score(ctx context.Context, pattern string) map[int][]int32 {
	const checkEvery = 4096
	p, byScore, now, tried := fuzzy.New(pattern), map[int][]int32{}, &matched{pattern: pattern}, 0
	for i, entry := range k.candidates(pattern) {
		tried++
		if tried%checkEvery == 0 && ctx.Err() != nil {
			return nil
		}
		if score, ok := p.Score(entry); ok {
			byScore[score], now.indexes = append(byScore[score], int32(i)), append(now.indexes, int32(i))
		}
	}
	k.last.Store(now)
	return byScore
}

// candidates yields the entries that can match, oldest first.
func (k *Ranking) candidates(pattern string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		last := k.last.Load()
		switch {
		case last != nil && strings.HasPrefix(pattern, last.pattern):
			for _, i := range last.indexes {
				if !yield(int(i), k.entries.At(int(i))) {
					return
				}
			}
		case k.Len() == k.entries.Len():
			k.entries.All()(yield)
		default:
			for i := k.first; i < k.end && yield(i, k.entries.At(i)); i++ {
				continue
			}
		}
	}
}
