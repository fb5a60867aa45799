package completion

import (
	"context"
	"strings"

	"github.com/readline/readline/internal/compose"
)

// Words completes from a fixed list, which the caller must not change afterwards.
func Words(words ...string) Completer { return wordList(words) }

type wordList []string

func (words wordList) Complete(_ context.Context, req Request) (Result, error) {
	n := 0 // counted first, since growing a long list costs more than matching twice
	for _, word := range words {
		if req.matches(word) {
			n++
		}
	}
	candidates := make([]Candidate, 0, n)
	for _, word := range words {
		if req.matches(word) {
			candidates = append(candidates, Candidate{Text: word})
		}
	}
	return Result{Candidates: candidates}, nil
}

// Extremes returns the first and the last match in byte order, which share just what all the matches do.
// It spares the editor a long list when it only wants that.
func (words wordList) Extremes(req Request) Result {
	var ends []Candidate
	// In the usual request a prefix is all that counts, which is worth finding out once for a long list.
	before := req.Text[:min(req.Start, len(req.Text))]
	usual := (before == "" || strings.HasSuffix(before, " ")) && !req.IgnoreCase && !compose.Matters(req.Word)
	for _, word := range words {
		switch {
		case usual && !strings.HasPrefix(word, req.Word), !usual && !req.matches(word):
		case !usual && req.overlap(word) > 0: // what is inserted is then in another order
			all, _ := words.Complete(context.Background(), req)
			return all
		case ends == nil:
			ends = []Candidate{{Text: word}, {Text: word}}
		case word < ends[0].Text:
			ends[0].Text = word
		case word > ends[1].Text:
			ends[1].Text = word
		}
	}
	return Result{Candidates: ends}
}
