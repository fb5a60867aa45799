package stream

import (
	"bytes"
	"strconv"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/escape"
)

// A Wrapper breaks lines between words as they are streamed. The zero Wrapper is at the start of a row.
// It leaves the last column free, since terminals differ on where the cursor is after it.
type Wrapper struct {
	col       int
	word      []byte // what has been given out since the last place at which a row may end
	wordWidth int
	afterWide bool
}

// Append adds text, in which nothing is cut, to out, the output that has not been sent yet. A word that turns out
// not to fit moves to the next row; if its start has been sent already, that is erased.
func (w *Wrapper) Append(out []byte, text string, cols int, metrics cluster.Metrics) []byte {
	chars := metrics.Text(text)
	for pos, next := 0, 0; pos < len(text); pos = next {
		next = chars.Next(pos)
		width := 0
		switch b := text[pos]; {
		case b == '\x1b':
			next = pos + escape.Len(text[pos:])
		case b == '\n' || b == '\r':
			*w, out = Wrapper{word: w.word[:0]}, append(out, b)
			continue
		case b == ' ' || b == '\t':
			out = w.addBlank(out, b, cols)
			continue
		case b > ' ':
			width = metrics.Columns(text[pos:next])
			// Chinese and Japanese put no blanks between words, and begin no row with a closing mark.
			if (width > 1 || w.afterWide) && !cluster.Closes(chars.Rune(pos)) {
				w.beginWord()
			}
			w.afterWide = width > 1
		}
		if w.col+width >= cols && w.col > w.wordWidth && width > 0 {
			out = w.moveWord(out)
		}
		if w.wordWidth < cols { // a longer one is left to the terminal, so that it copies whole
			w.word = append(w.word, text[pos:next]...)
		}
		out, w.col, w.wordWidth = append(out, text[pos:next]...), w.col+width, w.wordWidth+width
		if len(w.word) > maxSequence {
			w.beginWord()
		}
	}
	return out
}

func (w *Wrapper) beginWord() { w.word, w.wordWidth = w.word[:0], 0 }

func (w *Wrapper) addBlank(out []byte, blank byte, cols int) []byte {
	w.beginWord()
	if w.col > cols {
		w.col = (w.col-1)%cols + 1
	}
	w.col++
	if blank == '\t' {
		w.col = (w.col + 7) &^ 7
	}
	if w.col >= cols {
		blank, w.col = '\n', 0
	}
	return append(out, blank)
}

func (w *Wrapper) moveWord(out []byte) []byte {
	if rest, unsent := bytes.CutSuffix(out, w.word); unsent {
		out = bytes.TrimSuffix(rest, []byte(" "))
	} else if w.wordWidth > 0 {
		out = append(out, "\x1b["+strconv.Itoa(w.wordWidth)+"D\x1b[K"...)
	}
	w.col = w.wordWidth
	return append(append(out, '\n'), w.word...)
}
