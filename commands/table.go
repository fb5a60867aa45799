// Package commands holds every named command, as a function on the editing [State].
// An application adds its own through the editor's options:
//
//	func shout(s *commands.State) { s.Replace(0, s.Point(), strings.ToUpper(s.Text()[:s.Point()])) }
//
// An [Engine] feeds keys to the commands and tells what to show. It does no I/O and needs no terminal.
// It, [Setup], [Host], [Start] and [Wait] are for the editor's loop; a command needs only [Func] and [State].
package commands

import (
	"fmt"
	"maps"
	"strings"
	"sync"
)

// A Func is a command. It runs on the goroutine that reads the line, and no key is handled until it returns.
type Func func(*State)

// A command is one line of the reference.
type command struct {
	names string // its name, then any aliases; those after = share their keys with it in a dump, as in GNU Readline
	run   Func
	doc   string
}

// A trait is something that the dispatcher must know of a command.
type trait uint8

const (
	moves        trait = 1 << iota // it can follow a vi operator
	readsHistory                   // it waits until the history has loaded
	counts                         // it builds the numeric argument
)

// A group is a section of the reference.
type group struct {
	title    string
	traits   trait
	commands []command
}

func groups() []group {
	return []group{
		{"Moving", moves, moveCommands()},
		{"Ending a read", 0, acceptCommands()},
		{"Changing text", 0, changeCommands()},
		{"Killing and yanking", 0, killCommands()},
		{"The mark and undo", 0, markCommands()},
		{"Numeric arguments", counts, argumentCommands()},
		{"Keyboard macros", 0, macroCommands()},
		{"Moving in the history", readsHistory, recallCommands()},
		{"Searching the history", readsHistory, searchCommands()},
		{"Words from the history", readsHistory, historyWordCommands()},
		{"Suggestions", 0, suggestionCommands()},
		{"Completing", 0, completionCommands()},
		{"The menu", 0, menuCommands()},
		{"The screen and settings", 0, settingCommands()},
		{"vi: modes", 0, viModeCommands()},
		{"vi: motions", moves, viMotionCommands()},
		{"vi: text objects", moves, viObjectCommands()},
		{"vi: operators", 0, viOperatorCommands()},
		{"vi: changing text", 0, viChangeCommands()},
	}
}

type entry struct {
	name   string // by which modes know it
	run    Func
	traits trait
}

// A table finds commands by name. It is never changed once made, so editors can share one.
type table struct {
	entries map[string]entry
	meaning map[string]string // from every name to its entry
}

// shared is not a sync.OnceValue, which would link every command into a program that makes no editor.
var shared struct {
	once sync.Once
	table
}

func builtIn() table {
	shared.once.Do(func() { shared.table = newTable() })
	return shared.table
}

func newTable() table {
	const room = 256
	t := table{make(map[string]entry, room), make(map[string]string, room)}
	for _, g := range groups() {
		for _, c := range g.commands {
			name, _, _ := strings.Cut(c.names, " ")
			for alias := range strings.FieldsSeq(c.names) {
				if synonym, ok := strings.CutPrefix(alias, "="); ok {
					t.meaning[synonym] = name
				} else {
					t.entries[alias], t.meaning[alias] = entry{name, c.run, g.traits}, alias
				}
			}
		}
	}
	return t
}

// with returns t and an application's commands, which replace any of the same name.
func (t table) with(own map[string]Func) (table, error) {
	if len(own) > 0 {
		t = table{maps.Clone(t.entries), maps.Clone(t.meaning)}
	}
	for name, run := range own {
		if run == nil || name == "" || strings.ContainsAny(name, " \t\r\n\"'#") {
			return table{}, fmt.Errorf("command %q needs a function, and a name without blanks, quotes or #", name)
		}
		t.entries[name], t.meaning[name] = entry{name: name, run: run}, name
	}
	return t, nil
}
