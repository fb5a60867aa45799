package buffer_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/cluster"
)

// pieces returns the text in pieces: each chip with its label, and each other byte.
func pieces(c buffer.Clip) (all []string) {
	text := cluster.Text{Bytes: []byte(c.Text), Chips: c.Chips}
	for pos := 0; pos < text.Len(); pos = text.Next(pos) {
		chip, _ := text.ChipAt(pos)
		all = append(all, chip.Label+c.Text[pos:text.Next(pos)])
	}
	return all
}

func TestUndoAndRedoPassThroughEveryState(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := buffer.New("ab")
		now := func() string { return fmt.Sprint(pieces(b.Copy(0, b.Len()))) }
		model, states := []string{"a", "b"}, []string{now()}
		for range rapid.IntRange(1, 12).Draw(t, "edits") {
			from := rapid.IntRange(0, len(model)).Draw(t, "from")
			to := rapid.IntRange(from, len(model)).Draw(t, "to")
			chip := buffer.Clip{Text: "xyz", Chips: []cluster.Chip{{End: 3, Label: fmt.Sprint(len(states))}}}
			clip := buffer.Join(buffer.Plain("c"), chip).Repeat(rapid.IntRange(0, 2).Draw(t, "copies"))
			text := cluster.Text{Bytes: b.Bytes(), Chips: b.Chips()}
			start, end := text.Step(0, from), text.Step(0, to)
			b.Begin(0)
			b.Delete(start, end)
			b.Insert(start, clip)
			b.End()
			model = append(append(model[:from:from], pieces(clip)...), model[to:]...)
			if states = append(states, now()); now() != fmt.Sprint(model) {
				t.Fatalf("the text is %s, want %s", now(), model)
			}
		}
		for i := len(states) - 2; i >= 0; i-- {
			if _, ok := b.Undo(0); !ok || now() != states[i] {
				t.Fatalf("undoing gives %s, want %s", now(), states[i])
			}
		}
		for _, state := range states[1:] {
			if _, ok := b.Redo(0); !ok || now() != state {
				t.Fatalf("redoing gives %s, want %s", now(), state)
			}
		}
	})
}

func TestTwentyTypedBytesAreOneStep(t *testing.T) {
	b := buffer.New("")
	for i := range 22 {
		b.Insert(i, buffer.Plain("x"))
	}
	if point, _ := b.Undo(22); point != 20 || b.Len() != 20 {
		t.Errorf("%d bytes are left, and the point is at %d", b.Len(), point)
	}
	b.Insert(0, buffer.Plain("y"))
	if _, ok := b.Redo(0); ok {
		t.Error("a step was redone after a change")
	}
}

func TestTheLogForgetsWholeStepsAndKeepsTheLast(t *testing.T) {
	const budget = 16 << 10
	b := buffer.New(strings.Repeat("a", budget))
	b.Budget = budget
	for _, letter := range "bcdefg" {
		b.Begin(0)
		b.Delete(0, budget)
		b.Insert(0, buffer.Plain(strings.Repeat(string(letter), budget)))
		b.End()
	}
	size := b.Size()
	for b.Modified() {
		b.Undo(0)
	}
	if got := string(b.Bytes()); got != strings.Repeat("f", budget) || size > 3*budget {
		t.Errorf("a buffer of %d bytes went back to %d bytes of %.1q", size, len(got), got)
	}
}

func TestUnchangedEndsAtTheFirstEdit(t *testing.T) {
	b := buffer.New("abcdef")
	b.TakeUnchanged()
	b.Delete(4, 5)
	b.Insert(2, buffer.Plain("x"))
	if first, second := b.TakeUnchanged(), b.TakeUnchanged(); first != 2 || second != 6 {
		t.Errorf("%d bytes are unchanged, and then %d", first, second)
	}
}

func TestASecretLeavesNoTrace(t *testing.T) {
	b := buffer.NewSecret()
	b.Insert(0, buffer.Plain("sesame"))
	memory := b.Bytes()
	b.Delete(3, 6)
	b.Wipe()
	if b.Modified() || b.Len() != 0 || strings.Trim(string(memory), "\x00") != "" {
		t.Errorf("%q is left", memory)
	}
}
