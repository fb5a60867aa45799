// Package killring keeps the most recently killed pieces of text.
package killring

import (
	"slices"

	"github.com/readline/readline/internal/buffer"
)

const (
	// size is as in GNU Readline, where it decides when yank-pop comes round.
	size = 10
	// maxBytes bounds all the kills together.
	maxBytes = buffer.Limit
)

// A Ring holds kills, one of which is on top. The zero Ring is empty.
type Ring struct {
	kills []string
	top   int
}

// Push adds a kill and puts it on top.
func (r *Ring) Push(text string) {
	r.kills = append(r.kills, text)
	r.trim()
}

// trim forgets the oldest kills until the rest fit, and puts the newest on top.
func (r *Ring) trim() {
	oldest := len(r.kills) - 1
	for total := len(r.kills[oldest]); oldest > 0 && len(r.kills)-oldest < size; oldest-- {
		total += len(r.kills[oldest-1])
		if total > maxBytes {
			break
		}
	}
	r.kills = slices.Delete(r.kills, 0, oldest)
	r.top = len(r.kills) - 1
}

// Extend joins text to the front or the back of the newest kill, unless that would be too long.
func (r *Ring) Extend(text string, front bool) {
	last := len(r.kills) - 1
	switch {
	case last < 0 || len(r.kills[last])+len(text) > maxBytes:
		r.kills = append(r.kills, text)
	case front:
		r.kills[last] = text + r.kills[last]
	default:
		r.kills[last] += text
	}
	r.trim()
}

// Top returns the kill on top, if there is any.
func (r *Ring) Top() (text string, ok bool) {
	if len(r.kills) == 0 {
		return "", false
	}
	return r.kills[r.top], true
}

// Rotate puts the next older kill on top; after the oldest comes the newest.
func (r *Ring) Rotate() {
	if len(r.kills) > 0 {
		r.top = (r.top + len(r.kills) - 1) % len(r.kills)
	}
}
