package menu

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/fuzzy"
)

// A Source finds the candidates that match a pattern. It may be used from several goroutines at once.
type Source interface {
	// Len returns how many there are to look through.
	Len() int
	// Find may return anything once ctx is done.
	Find(ctx context.Context, pattern string) Found
}

// Found is the answer of a Source, the best first.
type Found struct {
	Candidates []completion.Candidate
	Origins    []int // the place of each in the source's list; nil if it is the same
	More       bool  // there are others, which a longer pattern brings
}

// A sieve is the Source of a fixed list.
type sieve struct {
	all     []completion.Candidate
	opening string                 // the pattern that all of them answer
	last    atomic.Pointer[sifted] // a longer pattern need look no further
}

// Sieve returns the Source of a fixed list.
func Sieve(all []completion.Candidate) Source { return &sieve{all: all} }

type sifted struct {
	pattern string
	indexes []int
}

func (s *sieve) Len() int { return len(s.all) }

func (s *sieve) Find(ctx context.Context, pattern string) Found {
	if pattern == s.opening {
		return Found{Candidates: s.all}
	}
	n, index := len(s.all), func(i int) int { return i }
	if last := s.last.Load(); last != nil && strings.HasPrefix(pattern, last.pattern) {
		n, index = len(last.indexes), func(i int) int { return last.indexes[i] }
	}
	best := fuzzy.Filter(ctx, pattern, n, func(i int) string { return s.all[index(i)].Text })
	if ctx.Err() != nil {
		return Found{}
	}
	for at, i := range best {
		best[at] = index(i)
	}
	s.last.Store(&sifted{pattern, slices.Sorted(slices.Values(best))})
	s.keepGroupsTogether(best)
	return Found{Candidates: pickOut(s.all, best), Origins: best}
}

func (s *sieve) keepGroupsTogether(indexes []int) {
	if len(s.all) == 0 || s.all[0].Group == s.all[len(s.all)-1].Group {
		return
	}
	rank := make([]int32, len(s.all))
	for at, i := range indexes {
		rank[i] = int32(at)
	}
	slices.SortFunc(indexes, func(i, j int) int { // a stable sort would be linked for this alone
		if s.all[i].Group == s.all[j].Group {
			return int(rank[i] - rank[j])
		}
		return i - j
	})
}
