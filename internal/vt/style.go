package vt

import (
	"strconv"
	"strings"
)

// A color is the terminal's default, or a palette index, or 1<<24 plus 0xRRGGBB.
type color struct {
	value int32
	set   bool
}

func indexed(n int) color { return color{int32(n), true} }

type style struct {
	fg, bg                                color
	bold, dim, italic, underline, reverse bool
}

// apply obeys the parameters of an SGR sequence.
func (st *style) apply(params [][]int) (known bool) {
	known = true
	for len(params) > 0 {
		param := params[0]
		params = params[1:]
		switch n := param[0]; {
		case n == 0:
			*st = style{}
		case n == 1:
			st.bold = true
		case n == 2:
			st.dim = true
		case n == 22:
			st.bold, st.dim = false, false
		case n == 3, n == 23:
			st.italic = n == 3
		case n == 4, n == 21:
			st.underline = len(param) == 1 || param[1] != 0
		case n == 24:
			st.underline = false
		case n == 7, n == 27:
			st.reverse = n == 7
		case n == 5, n == 25, n == 9, n == 29: // blink and strike-through, which no view shows
		case 30 <= n && n <= 37:
			st.fg = indexed(n - 30)
		case 40 <= n && n <= 47:
			st.bg = indexed(n - 40)
		case 90 <= n && n <= 97:
			st.fg = indexed(n - 90 + 8)
		case 100 <= n && n <= 107:
			st.bg = indexed(n - 100 + 8)
		case n == 39:
			st.fg = color{}
		case n == 49:
			st.bg = color{}
		case n == 38, n == 48:
			var c color
			c, params = extendedColor(param[1:], params)
			if !c.set {
				return false
			}
			if n == 38 {
				st.fg = c
			} else {
				st.bg = c
			}
		default:
			known = false
		}
	}
	return known
}

// extendedColor reads a 256-color or RGB value from the subparameters of SGR 38 or 48, or else from the parameters
// that follow it, and returns those left over. A malformed color is not set.
func extendedColor(args []int, following [][]int) (c color, rest [][]int) {
	const palette, rgb = 5, 2
	if len(args) == 5 && args[0] == rgb {
		args = []int{rgb, args[2], args[3], args[4]} // without the color space
	}
	complete := func() bool { return len(args) == 2 && args[0] == palette || len(args) == 4 && args[0] == rgb }
	if len(args) == 0 {
		for len(following) > 0 && !complete() {
			args, following = append(args, following[0][0]), following[1:]
		}
	}
	if !complete() {
		return color{}, nil
	}
	if args[0] == rgb {
		c.value = 1
	}
	for _, n := range args[1:] {
		if n > 255 {
			return color{}, nil
		}
		c.value = c.value<<8 | int32(n)
	}
	c.set = true
	return c, following
}

// styleName names what is visible of a cell's style: a blank shows neither weight nor foreground.
func (c cell) styleName() string {
	st := c.style
	if st == (style{}) {
		return ""
	}
	var names []string
	add := func(visible bool, name string) {
		if visible {
			names = append(names, name)
		}
	}
	inked := c.visible() != " " || st.reverse
	add(inked && st.bold, "bold")
	add(inked && st.dim, "dim")
	add(inked && st.italic, "italic")
	add(inked && st.fg.set, "fg"+strconv.Itoa(int(st.fg.value)))
	add(st.reverse, "reverse")
	add(st.underline, "underline")
	add(st.bg.set, "bg"+strconv.Itoa(int(st.bg.value)))
	return strings.Join(names, " ")
}
