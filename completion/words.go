package completion

import "context"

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
	for _, word := range words {
		switch {
		case !req.matches(word):
		case req.overlap(word) > 0: // what is inserted is then in another order
			all, _ := words.Complete(context.Background(), req)
			return all
		case ends == nil:
			ends = []Candidate{{Text: word}, {Text: word}}
		default:
			ends[0].Text, ends[1].Text = min(ends[0].Text, word), max(ends[1].Text, word)
		}
	}
	return Result{Candidates: ends}
}
