package killring

import (
	"strings"
	"testing"
)

func TestTheOldestKillsMakeRoom(t *testing.T) {
	var r Ring
	for _, kill := range strings.Fields("a b c d e f g h i j k") {
		r.Push(kill)
	}
	if got := strings.Join(r.kills, ""); got != "bcdefghijk" {
		t.Errorf("the ring holds %s", got)
	}
	r.Push(strings.Repeat("x", maxBytes-3))
	r.Extend("y", true)
	if top, _ := r.Top(); len(r.kills) != 3 || r.kills[0] != "j" || top[:2] != "yx" {
		t.Errorf("the ring holds %d kills, from %s to %.2s", len(r.kills), r.kills[0], top)
	}
}
