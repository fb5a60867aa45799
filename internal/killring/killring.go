// Package killring keeps the most recently killed pieces of text.
package killring

import "slices"

// size is as in GNU Readline, where it decides when yank-pop comes round.
const size = 10

// A Ring holds kills, one of which is on top. The zero Ring is empty.
type Ring struct {
	kills []string
	top   int
}

// Push adds a kill and puts it on top.
func (r *Ring) Push(text string) {
	if len(r.kills) == size {
		r.kills = slices.Delete(r.kills, 0, 1)
	}
	r.kills = append(r.kills, text)
	r.top = len(r.kills) - 1
}

// Extend joins text to the front or the back of the newest kill, unless that would pass limit bytes.
func (r *Ring) Extend(text string, front bool, limit int) {
	last := len(r.kills) - 1
	switch {
	case last < 0 || len(r.kills[last])+len(text) > limit:
		r.Push(text)
		return
	case front:
		r.kills[last] = text + r.kills[last]
	default:
		r.kills[last] += text
	}
	r.top = last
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
