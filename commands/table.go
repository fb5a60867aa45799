// Package commands is for an application that adds commands of its own. A command is a [Func], which works on
// the editing [State]. Name it in readline's Options.Commands, and bind a key to it in Options.Defaults:
//
//	func shout(s *commands.State) { s.Replace(0, s.Point(), strings.ToUpper(s.Text()[:s.Point()])) }
//
//	Commands: map[string]commands.Func{"shout": shout},
//	Defaults: `"\es": shout`,
//
// A command reads the line with [State.Text] and [State.Point], and edits it with [State.Insert] and [State.Replace].
// [State.Run] runs another command, [State.Notify] shows a message, and [State.Finish] ends the read. The built-in
// commands are listed in docs/commands.md in the repository.
//
// # For the library's own use
//
// Applications need only Func, State and [Mode]. [Engine], [Setup], [Host], [Start] and [Wait] are how the editor runs
// commands. To edit without a terminal, use readline's Input.
package commands

import (
	"fmt"
	"maps"
	"strings"
	"sync"

	"github.com/readline/readline/internal/recall"
)

// A Func is a command. It runs on the goroutine that reads the line, and no key is handled until it returns.
type Func func(*State)

// A command is one line of the reference. It says all that the modes need to know of it. A command that says
// nothing of a mode ends that mode before it runs, which is always safe.
type command struct {
	names string // its name, then any aliases; those after = share their keys with it in a dump, as in GNU Readline
	run   Func
	doc   string

	traits trait
	lines  int // -1 or 1 if it moves up or down between the lines of the text
	// inMenu is what it does instead while a menu is open. If it reports false, the menu closes and the command runs.
	// A command that has nothing else to run opens the menu first.
	inMenu func(*State, *listMode) bool
	// inSearch is what it does instead during an incremental search. If it reports false, the bell rings.
	inSearch func(*State, *recall.Incremental) bool

	name    string   // by which the table knows it
	builtIn *command // the one that it overrides
}

// A trait is something that the dispatcher or a mode must know of a command.
type trait uint16

const (
	moves          trait = 1 << iota // it can follow a vi operator, and makes a selection longer
	readsHistory                     // it waits until the history has loaded
	counts                           // it builds the numeric argument
	keepsMenu                        // it leaves the text alone, so an open menu stays
	keepsSelection                   // it works on vi's selection, or leaves it alone
	ignoresModes                     // it runs at once, whatever is open or pending
	types                            // it changes the word being typed, so the list that follows the typing opens
	cancels                          // it closes that list, and does nothing else
	entersList                       // it selects in that list
	ownsArrows                       // it decides itself whether Up and Down move between the lines of the text
	accepts                          // it is what Return does, so it waits for a list from which that takes
)

func (c *command) is(t trait) bool { return c.traits&t != 0 }

// A group is a section of the reference. Its traits are those of all its commands.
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
		{"Numeric arguments", counts | keepsSelection, argumentCommands()},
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
		{"vi: several lines", 0, viLineCommands()},
		{"vi: operators", 0, viOperatorCommands()},
		{"vi: changing text", 0, viChangeCommands()},
	}
}

// A table finds commands by name. It is never changed once made, so editors can share one.
type table struct {
	commands map[string]*command
	meaning  map[string]string // from every name to its key in commands
}

// builtIns is not a sync.OnceValue, which would link every command into a program that makes no editor.
var builtIns struct {
	once sync.Once
	table
}

func builtIn() table {
	builtIns.once.Do(func() { builtIns.table = newTable() })
	return builtIns.table
}

func newTable() table {
	const room = 256
	t := table{make(map[string]*command, room), make(map[string]string, room)}
	for _, g := range groups() {
		for i := range g.commands {
			c := &g.commands[i]
			c.name, _, _ = strings.Cut(c.names, " ")
			c.traits |= g.traits
			if c.run == nil {
				c.run, c.inMenu, c.traits = onMenu(c.inMenu), nil, c.traits|keepsMenu
			}
			t.add(c)
		}
	}
	return t
}

func (t table) add(c *command) {
	for alias := range strings.FieldsSeq(c.names) {
		if synonym, ok := strings.CutPrefix(alias, "="); ok {
			t.meaning[synonym] = c.name
		} else {
			t.commands[alias], t.meaning[alias] = c, alias
		}
	}
}

// with returns t and an application's commands. One that has a built-in's name takes its place and its traits.
func (t table) with(own map[string]Func) table {
	if len(own) == 0 {
		return t
	}
	extended := table{maps.Clone(t.commands), maps.Clone(t.meaning)}
	for name, run := range own {
		c := command{name: name}
		if overridden := t.commands[t.meaning[name]]; overridden != nil {
			c = *overridden
			c.builtIn = overridden
		}
		c.name, c.run = name, ownCommand(&c, run)
		extended.commands[name], extended.meaning[name] = &c, name
	}
	return extended
}

func checkCommands(own map[string]Func) error {
	for name, run := range own {
		if run == nil || name == "" || strings.ContainsAny(name, " \t\r\n\"'#") {
			return fmt.Errorf("command %q needs a function, and a name without blanks, quotes or #", name)
		}
	}
	return nil
}
