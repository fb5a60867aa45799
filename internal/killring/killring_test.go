package killring

import (
	"strings"
	"testing"

	"github.com/readline/readline/internal/buffer"
)

func held(r *Ring) (texts string) {
	for _, k := range r.kills {
		texts += k.Text + " "
	}
	return texts
}

func TestTheOldestKillsAreForgotten(t *testing.T) {
	const budget = 12
	var r Ring
	for _, text := range strings.Fields("a b c d e f g h i j k") {
		r.Push(Kill{Clip: buffer.Plain(text)}, budget)
	}
	if got := held(&r); got != "b c d e f g h i j k " {
		t.Errorf("the ring holds %s", got)
	}
	r.Push(Kill{Clip: buffer.Plain("12345678")}, budget)
	r.Extend(buffer.Plain("<"), true, budget)
	r.Extend(buffer.Plain(">"), false, budget)
	if got := held(&r); got != "j k <12345678> " {
		t.Errorf("the ring holds %s", got)
	}
	r.Rotate()
	if top, _ := r.Top(); top.Text != "k" {
		t.Errorf("%s is on top", top.Text)
	}
	r.Extend(buffer.Plain("xyz"), false, budget)
	if got := held(&r); got != "xyz " {
		t.Errorf("past the budget, the ring holds %s", got)
	}
}
