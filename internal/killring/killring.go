// Package killring keeps the most recently killed pieces of text.
package killring

import (
	"slices"

	"github.com/readline/readline/internal/buffer"
)

// size is as in GNU Readline, where it decides when yank-pop comes round.
const size = 10

// A Kill is a piece of text that was killed or copied.
type Kill struct {
	buffer.Clip
	Linewise bool // vi took it as whole lines, and it lacks the last one's newline
}

// A Ring holds kills, one of which is on top. The zero Ring is empty.
type Ring struct {
	kills []Kill
	top   int
}

// Push adds a kill and puts it on top. It forgets the oldest until the rest take no more than budget bytes.
func (r *Ring) Push(k Kill, budget int) {
	oldest := len(r.kills)
	r.kills = append(r.kills, k)
	for total := k.Size(); oldest > 0 && len(r.kills)-oldest < size; oldest-- {
		total += r.kills[oldest-1].Size()
		if total > budget {
			break
		}
	}
	r.kills = slices.Delete(r.kills, 0, oldest)
	r.top = len(r.kills) - 1
}

// Extend is Push, but joins c to the front or the back of the newest kill if the two fit in the budget.
func (r *Ring) Extend(c buffer.Clip, front bool, budget int) {
	if last := len(r.kills) - 1; last >= 0 && r.kills[last].Size()+c.Size() <= budget {
		if front {
			c = buffer.Join(c, r.kills[last].Clip)
		} else {
			c = buffer.Join(r.kills[last].Clip, c)
		}
		r.kills = r.kills[:last]
	}
	r.Push(Kill{Clip: c}, budget)
}

// Top returns the kill on top, if there is any.
func (r *Ring) Top() (k Kill, ok bool) {
	if len(r.kills) == 0 {
		return Kill{}, false
	}
	return r.kills[r.top], true
}

// Rotate puts the next older kill on top; after the oldest comes the newest.
func (r *Ring) Rotate() {
	if len(r.kills) > 0 {
		r.top = (r.top + len(r.kills) - 1) % len(r.kills)
	}
}
