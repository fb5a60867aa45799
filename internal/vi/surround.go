package vi

import (
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// pairFor returns what surrounds text. As in Vim's surround plugin, an opening bracket brings blanks.
func pairFor(key string) (opener, closer string) {
	opener, closer = motion.Pair(key)
	if key == opener && opener != closer && key != "<" {
		return opener + " ", " " + closer
	}
	return opener, closer
}

func (e *Editor) surround(t target) {
	e.host.ReadChar(func(key string) {
		t.Range = e.line.Range(t.Start, t.End) // a hook may have changed the text meanwhile
		t.End = max(motion.SkipBack(e.line.Chars(), t.End, motion.IsBlank), t.Start)
		e.wrap(t.Range, t.Range, key)
	})
}

// wrap puts the text of inner in place of r, inside the pair that key names, or inside none for "".
func (e *Editor) wrap(r, inner line.Range, key string) {
	opener, closer := pairFor(key)
	e.line.ReplaceClip(r.Start, r.End, buffer.Join(buffer.Plain(opener), e.line.Copy(inner.Start, inner.End), buffer.Plain(closer)))
	e.line.MoveTo(r.Start)
	e.Changed()
}

// Surrounding works on a pair itself. After a yank it waits for a motion, and adds a pair; after a
// change it replaces the nth pair, and after another operator deletes it. With none, the pair goes to selectPair.
func (e *Editor) Surrounding(n int, selectPair func(line.Range)) {
	op := e.operator
	if op != nil && op.operation == Yank {
		op.operation, op.by.Command, op.by.Key, op.moving = Surround, e.command.Command, e.command.Key, false
		return
	}
	e.host.ReadChar(func(key string) {
		first, last, ok := motion.Enclosing(e.line.Chars(), e.line.Point(), max(n, 1), key)
		pair := line.Between(first, last+1)
		switch {
		case !ok:
			e.noTarget()
		case op == nil:
			selectPair(pair)
		default:
			e.operator = nil
			e.replacePair(pair, key, op.operation)
		}
	})
}

func (e *Editor) replacePair(pair line.Range, key string, operation Operation) {
	inner := line.Between(pair.Start+1, pair.End-1)
	if opener, _ := pairFor(key); len(opener) > 1 {
		isSpace := func(r rune) bool { return r == ' ' }
		inner.Start = motion.Skip(e.line.Chars(), inner.Start, isSpace)
		inner.End = max(motion.SkipBack(e.line.Chars(), inner.End, isSpace), inner.Start)
	}
	if operation == Change {
		e.host.ReadChar(func(key string) { e.wrap(pair, inner, key) })
	} else {
		e.wrap(pair, inner, "")
	}
}
