package display

import (
	"bytes"
	"testing"

	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/view"
)

func TestLocateAndOffsetAt(t *testing.T) {
	p := New(vt.New(8, 5), nil)
	p.Resize(8, 5, false)
	v := &view.View{Prompt: "db\n> ", Text: []byte("abcdefg世h\nxy"), Suggestion: "a long suggestion"}
	for pos, want := range map[int]place{0: {0, 2}, 5: {0, 7}, 6: {1, 0}, 7: {1, 1}, 10: {1, 3}, 11: {1, 4}, 14: {2, 2}} {
		if row, col := p.Geometry(v).Locate(pos); (place{row, col}) != want || p.layout.columnOf(pos) != col {
			t.Errorf("offset %d is at %d,%d, want %v", pos, row, col, want)
		}
	}
	for at, want := range map[place]int{{0, 0}: 0, {0, 3}: 1, {0, 99}: 5, {1, 2}: 7, {1, 7}: 11, {2, 0}: 12, {2, 6}: 14} {
		if pos, ok := p.Geometry(v).OffsetAt(at.row, at.col); pos != want || !ok {
			t.Errorf("at %v is offset %d (%v), want %d", at, pos, ok, want)
		}
	}
	for most, want := range []int{0, 1, 2, 2, 2, 2, 2} {
		if last := p.Geometry(v).LastRow(most); last != want {
			t.Errorf("the last row up to %d is %d, want %d", most, last, want)
		}
	}
	for _, row := range []int{-1, 3} {
		if _, ok := p.Geometry(v).OffsetAt(row, 0); ok {
			t.Errorf("the text has a row %d", row)
		}
	}
}

func TestFindingAPlaceMeasuresNoFurtherThanItsRow(t *testing.T) {
	p := New(vt.New(8, 5), nil)
	p.Resize(8, 5, false)
	g := p.Geometry(&view.View{Text: bytes.Repeat([]byte("世界 "), 1000)})
	if pos, ok := g.OffsetAt(1, 0); pos != 10 || !ok || len(p.layout.starts) > 4 {
		t.Errorf("offset %d (%v), after measuring %d rows", pos, ok, len(p.layout.starts))
	}
}
