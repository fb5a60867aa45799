package prompt_test

import (
	"fmt"
	"testing"

	prompt "github.com/readline/readline/compat/goprompt"
	"github.com/readline/readline/internal/console"
)

// tools/proof compares all of Document and Buffer with the original on ASCII. These tests have the rest.

func bufferOf(before, after string) *prompt.Buffer {
	b := prompt.NewBuffer()
	b.InsertText(before, false, true)
	b.InsertText(after, false, false)
	return b
}

func TestTheUnitsOfADocument(t *testing.T) {
	d := bufferOf("é\n日本 語x", "ü ß").Document()
	console.Equal(t, []int{d.CursorPositionRow(), d.CursorPositionCol(), d.GetEndOfLinePosition(), d.TranslateRowColToIndex(1, 2)}, []int{1, 5, 3, 4})
	console.Equal(t, []int{d.FindStartOfPreviousWord(), d.FindEndOfCurrentWord(), d.DisplayCursorPosition()}, []int{10, 2, 9})
	console.Equal(t, []string{d.GetWordBeforeCursor(), d.GetWordBeforeCursorUntilSeparator("語"), d.GetWordAfterCursor()}, []string{"語x", "x", "ü"})
	console.Equal(t, []rune{d.GetCharRelativeToCursor(0), d.GetCharRelativeToCursor(1), d.GetCharRelativeToCursor(9)}, []rune{'x', 'ü', 0})
	d.Text = "é" // programs shorten the text of their copy
	console.Equal(t, d.TextBeforeCursor()+"|"+d.TextAfterCursor(), "é|")
}

func TestEditsCountRunes(t *testing.T) {
	for want, edit := range map[string]prompt.KeyBindFunc{
		" \xff |語 ü\né":      prompt.DeleteWord,
		" \xff |日本語 ü\né":    prompt.GoLeftWord,
		" \xff 日本語| ü\né":    prompt.GoRightWord,
		" \xff 本日|語 ü\né":    (*prompt.Buffer).SwapCharactersBeforeCursor,
		" \xff 日本1234|\né":   func(b *prompt.Buffer) { b.InsertText("1234", true, true) },
		" \xff 日本\n |語 ü\né": func(b *prompt.Buffer) { b.NewLine(true) },
		" \xff 日本語 ü\né|":    func(b *prompt.Buffer) { b.CursorDown(1) },
		" \xff 日本語 ü|+é":     func(b *prompt.Buffer) { b.JoinNextLine("+") },
	} {
		b := bufferOf(" \xff 日本", "語 ü\né")
		edit(b)
		console.Equal(t, b.Document().TextBeforeCursor()+"|"+b.Document().TextAfterCursor(), want)
	}
}

func TestKeys(t *testing.T) {
	for keys, want := range map[string]string{
		"\r": "ControlM", "\n": "Enter", "\t": "Tab", "\x1bOH": "Home", "\x1b[1;5D": "ControlLeft", "\x1b[24~": "F12", "\x1b[1;2P": "F13", "a": "NotDefined",
	} {
		console.Equal(t, prompt.GetKey([]byte(keys)).String(), want)
	}
}

func TestAHistoryKeepsEditsUntilAnEntryIsAdded(t *testing.T) {
	h := prompt.NewHistory()
	h.Add("entry")
	b, _ := h.Older(bufferOf("typed", ""))
	b.InsertText("!", false, true)
	b, _ = h.Newer(b)
	console.Equal(t, b.Text(), "typed")
	b, _ = h.Older(b)
	b, moved := h.Older(b)
	console.Equal(t, fmt.Sprint(b.Text(), moved), "entry!false")
	h.Clear()
	b, _ = h.Older(b)
	console.Equal(t, b.Text(), "entry")
}
