package main

import (
	"math/rand/v2"
	"strconv"
	"strings"
)

const (
	words     = "select a from t where x_1 = 42 f(a,b) (c) {d} é naïve Foo BAR, end; a.b ( ) { }"
	lineMoves = "gg G { } j k + -"
	moves     = "h l w b e W B E ge ^ $ fa Fa te Te ; ,"
	bareMoves = "0 % gg G" // a count would be another command, or is seldom given
	objects   = "ip ap ip ap iw aw i( a( i{"
	operators = "d d d y y c > > < < gU gu g~"
)

type generator struct{ *rand.Rand }

func (g generator) pick(choices string) string {
	all := strings.Fields(choices)
	return all[g.IntN(len(all))]
}

func (g generator) trial() trial {
	lines := make([]string, 3+g.IntN(7))
	for i := range lines {
		lines[i] = g.line()
	}
	at := g.IntN(len(lines))
	chars := []rune(lines[at])
	column := g.IntN(max(len(chars), 1))
	lines[at] = string(chars[:column]) + cursor + string(chars[column:])
	t := trial{Before: strings.Join(lines, "\n")}
	for range 1 + g.IntN(6) {
		t.Commands = append(t.Commands, g.command()...)
	}
	return t
}

func (g generator) line() string {
	if g.IntN(5) == 0 {
		return strings.Repeat("  ", g.IntN(7)/6)
	}
	parts := make([]string, 1+g.IntN(4))
	for i := range parts {
		parts[i] = g.pick(words)
	}
	return strings.Repeat("  ", max(g.IntN(7)-3, 0)) + strings.Join(parts, " ") + strings.Repeat(" ", g.IntN(12)/11)
}

func (g generator) count() string {
	if g.IntN(4) > 0 {
		return ""
	}
	return strconv.Itoa(2 + g.IntN(3))
}

func (g generator) motion() string {
	switch g.IntN(7) {
	case 0:
		return g.pick(bareMoves)
	case 1, 2, 3:
		return g.count() + g.pick(lineMoves)
	}
	return g.count() + g.pick(moves)
}

func (g generator) target() string {
	if g.IntN(4) > 0 {
		return g.motion()
	}
	object := g.pick(objects)
	if strings.HasSuffix(object, "p") {
		return g.count() + object
	}
	return object
}

// typing ends a command that may insert. If the command has failed, these keys do nothing in command mode.
func (g generator) typing(command string) string {
	if !strings.ContainsAny(command, "csSCiaIAoOR") {
		return ""
	}
	return g.pick("é é§ §é§") + "\x1b"
}

// command returns one command, or a few that belong together.
func (g generator) command() []string {
	var keys string
	switch operator := g.pick(operators); g.IntN(16) {
	case 0, 1, 2:
		keys = g.motion()
	case 3, 4, 5:
		keys = g.count() + operator
		if target := g.target(); target == "%" || target == "0" {
			keys = operator + target
		} else {
			keys += target
		}
		keys += g.typing(operator)
	case 6, 7:
		keys = g.count() + operator + operator[len(operator)-1:] + g.typing(operator)
	case 8, 9:
		keys = g.pick("V V v")
		for range g.IntN(3) {
			keys += g.target()
		}
		action := g.pick(operators + " J J x ~ U rz p 2> ojd Y D")
		keys += action + g.typing(strings.TrimPrefix(action, "oj"))
	case 10:
		keys = g.count() + g.pick("J J J Y Y x X D ~ rz")
	case 11:
		action := g.pick("i a I A o O s S C R")
		keys = g.count() + action + g.typing(action)
	case 12:
		keys = g.count() + g.pick("p P")
	case 13:
		return append(g.command(), g.count()+".")
	case 14:
		return append(g.command(), g.count()+"u")
	default:
		return append(g.command(), g.count()+"u", g.count()+"\x12")
	}
	return []string{keys}
}
