package history_test

import (
	"slices"
	"testing"

	"github.com/readline/readline/history"
)

func TestACloneAndItsOriginalChangeApart(t *testing.T) {
	add := func(h *history.History, entries ...string) {
		for _, entry := range entries {
			if err := h.Add(entry); err != nil {
				t.Fatal(err)
			}
		}
	}
	want := func(h *history.History, entries ...string) {
		t.Helper()
		var got []string
		for _, entry := range h.All() {
			got = append(got, entry)
		}
		if !slices.Equal(got, entries) {
			t.Errorf("got %q, want %q", got, entries)
		}
	}
	original := history.NewWith(history.Options{Limit: 2})
	add(original, "a", "b")
	clone := original.Clone()
	add(original, "c")
	add(clone, "d")
	want(original, "b", "c")
	want(clone, "a", "b", "d")
}
