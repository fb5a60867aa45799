package display

import (
	"math"

	"github.com/readline/readline/style"
)

const plainText = "\x1b[0m"

// A pen is a style, as the escape sequences that turn it on and off.
type pen struct{ on, off string }

// A penID names a pen in a palette. Pen 0 sends nothing, and so leaves alone
// whatever colour the application set before the read.
type penID uint16

// A palette numbers pens, so that cells are small and quick to compare.
type palette struct {
	pens   []pen
	ids    map[pen]penID
	styles map[style.Style]penID
	mixes  map[[2]penID]penID
}

func newPalette() palette {
	return palette{[]pen{{}}, map[pen]penID{{}: 0}, map[style.Style]penID{}, map[[2]penID]penID{}}
}

// crowded reports whether the palette should be emptied, as after a highlighter that keeps inventing colours.
func (c *palette) crowded() bool { return len(c.pens)+len(c.styles) > 1<<13 }

func (c *palette) id(p pen) penID {
	id, ok := c.ids[p]
	if !ok && p.on != "" && len(c.pens) < math.MaxUint16 {
		id = penID(len(c.pens))
		c.pens, c.ids[p] = append(c.pens, p), id
	}
	return id
}

func (c *palette) ofStyle(s style.Style) penID {
	id, ok := c.styles[s]
	if !ok {
		id = c.id(pen{s.Sequence(), plainText})
		c.styles[s] = id
	}
	return id
}

// mix returns the pen that lays over on top of under.
func (c *palette) mix(under, over penID) penID {
	if under == 0 || over == 0 {
		return under | over
	}
	id, ok := c.mixes[[2]penID{under, over}]
	if !ok {
		a, b := c.pens[under], c.pens[over]
		mixed := pen{a.on + b.on, a.off}
		if a.off != b.off {
			mixed.off = b.off + a.off
		}
		id = c.id(mixed)
		c.mixes[[2]penID{under, over}] = id
	}
	return id
}
