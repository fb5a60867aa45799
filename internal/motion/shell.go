package motion

import "iter"

func endsShellWord(b byte) bool {
	switch b {
	case ' ', '\t', '\n', '(', ')', '<', '>', ';', '&', '|':
		return true
	}
	return false
}

// shellWords yields the extent of each word as a shell reads it: quotes and backslashes
// keep a word together, white space and operators end it.
func shellWords(t Text) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		start, quote := -1, byte(0)
		for i, text, plain := 0, t.Bytes, len(t.Chips) == 0; i < len(text); i++ {
			b := text[i]
			if !plain {
				b = t.Byte(i)
			}
			if quote == 0 && endsShellWord(b) {
				if start >= 0 && !yield(start, i) {
					return
				}
				start = -1
				continue
			}
			if start < 0 {
				start = i
			}
			switch {
			case b == '\\' && quote != '\'':
				i++
			case b == quote:
				quote = 0
			case quote == 0 && (b == '"' || b == '\''):
				quote = b
			}
		}
		if start >= 0 {
			yield(start, t.Len())
		}
	}
}

// ShellWord passes n shell words: to the end of the last, or if n is negative to its start.
func ShellWord(t Text, pos, n int) int {
	if n == 0 {
		return pos
	}
	var starts []int
	if n < 0 {
		t.Bytes = t.Bytes[:pos]
	}
	for start, end := range shellWords(t) {
		switch {
		case n < 0:
			if starts = append(starts, start); len(starts) > -2*n { // only the last -n matter
				starts = append(starts[:0], starts[len(starts)+n:]...)
			}
		case n > 0 && end > pos:
			n--
			if n == 0 {
				return end
			}
		}
	}
	switch {
	case n > 0:
		return t.Len()
	case len(starts)+n < 0:
		return 0
	}
	return starts[len(starts)+n]
}

// ShellWordAt returns the extent of the shell word that holds pos or follows it.
func ShellWordAt(t Text, pos int) (start, end int, ok bool) {
	for start, end := range shellWords(t) {
		if end > pos {
			return start, end, true
		}
	}
	return 0, 0, false
}
