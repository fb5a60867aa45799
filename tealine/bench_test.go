package tealine_test

import (
	"fmt"
	"strings"
	"testing"

	"charm.land/bubbles/v2/textarea"
	tea "charm.land/bubbletea/v2"

	"github.com/readline/readline"
)

// An input is what tealine and textarea have in common. That both fit it shows that the methods have the same shapes.
type input[M any] interface {
	*M
	Update(tea.Msg) (M, tea.Cmd)
	View() string
	Cursor() *tea.Cursor
	SetVirtualCursor(bool)
	VirtualCursor() bool
	Focus() tea.Cmd
	Blur()
	Focused() bool
	SetWidth(int)
	Width() int
	SetHeight(int)
	Height() int
	SetValue(string)
	Value() string
	InsertString(string)
	Reset()
}

// BenchmarkKey measures one key, with the View and the Cursor after it, at the end of a text in 80 columns and up to 10 rows.
// The keys are a letter and Backspace in turn, so that the text keeps its size.
func BenchmarkKey(b *testing.B) {
	for _, lines := range []int{1, 1000} {
		text := strings.Repeat("\nthe quick brown fox jumps over the lazy dog", lines)[1:]
		b.Run(fmt.Sprintf("lines=%d/tealine", lines), func(b *testing.B) {
			typeInto(b, newInput(b, readline.Options{MultiLine: true, WordWrap: true}), text)
		})
		b.Run(fmt.Sprintf("lines=%d/textarea", lines), func(b *testing.B) {
			area := textarea.New()
			area.MaxHeight, area.ShowLineNumbers = 0, false
			area.SetVirtualCursor(false)
			typeInto(b, area, text)
		})
	}
}

func typeInto[M any, P input[M]](b *testing.B, model M, text string) {
	in := P(&model)
	in.SetWidth(80)
	in.SetHeight(min(strings.Count(text, "\n")+1, 10)) // so that textarea draws no empty rows
	in.SetValue(text)
	in.Focus()
	keys, typed := [...]tea.KeyPressMsg{{Code: 'x', Text: "x"}, {Code: tea.KeyBackspace}}, 0
	b.ReportAllocs()
	for b.Loop() {
		model, _ = in.Update(keys[typed%2])
		if typed++; in.View() == "" || in.Cursor() == nil {
			b.Fatal("nothing is shown")
		}
	}
	if in.Value() != text+"x"[:typed%2] {
		b.Fatal("the keys have not had their effect")
	}
}
