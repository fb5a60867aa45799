package fuzzy

import (
	"context"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/readline/readline/internal/compose"
)

// batchSize is how many texts are scored between two looks at the context.
const batchSize = 4096

// Filter returns the indexes of those of n texts that match pattern: the best first, then the
// shortest, then the earliest. An empty pattern keeps them all in their order. Several goroutines
// may call text at once. Accents match whether they are composed or not.
// The result is nil if ctx is done, and only then.
func Filter(ctx context.Context, pattern string, n int, text func(i int) string) []int {
	if compose.Matters(pattern) {
		stored := text
		pattern, text = compose.String(pattern), func(i int) string { return compose.String(stored(i)) }
	}
	batches := make([][]rank, (n+batchSize-1)/batchSize)
	var taken atomic.Int64
	work := func() {
		p := New(pattern)
		found := make([]rank, 0, min(n, batchSize))
		for ctx.Err() == nil {
			batch := int(taken.Add(1)) - 1
			if batch >= len(batches) {
				return
			}
			found = found[:0]
			for i := batch * batchSize; i < min(n, (batch+1)*batchSize); i++ {
				t := text(i)
				if score, ok := p.Score(t); ok {
					found = append(found, rankOf(score, len(t), i))
				}
			}
			batches[batch] = slices.Clone(found)
		}
	}
	var helpers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(batches)) - 1 {
		helpers.Go(work)
	}
	work()
	helpers.Wait()
	if ctx.Err() != nil {
		return nil
	}
	ranks := slices.Concat(batches...)
	if pattern != "" {
		ranks = sortRanks(ranks)
	}
	indexes := make([]int, len(ranks))
	for i, r := range ranks {
		indexes[i] = int(uint32(r))
	}
	return indexes
}

// A rank packs a match's cost (16 bits), length (16 bits) and index (32 bits), so that the lowest is the best.
type rank uint64

func rankOf(score, length, index int) rank {
	return rank(min(-score, math.MaxUint16))<<48 | rank(min(length, math.MaxUint16))<<32 | rank(index)
}

// sortRanks sorts ranks that are in the order of their indexes. It is a radix sort, since
// comparing a million ranks takes longer than finding them.
func sortRanks(ranks []rank) []rank {
	spare := make([]rank, len(ranks))
	for shift := 32; shift < 64 && len(ranks) > 1; shift += 8 {
		var starts [256]int
		for _, r := range ranks {
			starts[byte(r>>shift)]++
		}
		if starts[byte(ranks[0]>>shift)] == len(ranks) {
			continue
		}
		total := 0
		for b, count := range starts {
			starts[b], total = total, total+count
		}
		for _, r := range ranks {
			spare[starts[byte(r>>shift)]] = r
			starts[byte(r>>shift)]++
		}
		ranks, spare = spare, ranks
	}
	return ranks
}
