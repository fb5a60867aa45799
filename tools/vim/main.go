// Vim compares vi mode with the real Vim, which must be installed. It generates texts of several lines and sequences
// of commands, and types them into both. A case agrees if the text and the cursor are the same after every command.
//
//	go run ./tools/vim -seed 1 -n 2000
//
// It exits with 1 if fewer than 98% agree. With -record it prints the cases that agree, for the tests to replay.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"math/rand/v2"
	"os"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/term"
)

// cursor stands before the cursor in the texts of a trial.
const cursor = "|"

// prelude gives both a register and a last search, since Vim would keep those of the trial before.
const prelude = "fqyy"

// A trial is a text, commands, and what Vim shows after each.
type trial struct {
	Before   string   `json:"before"`
	Commands []string `json:"commands"`
	After    []string `json:"after"`
}

func main() {
	seed, n := flag.Uint64("seed", 1, "of the generator"), flag.Int("n", 2000, "how many cases")
	show, record := flag.Int("show", 10, "how many failures to print"), flag.Bool("record", false, "print the cases that agree")
	flag.Parse()
	log.SetFlags(0)

	g, trials := generator{rand.New(rand.NewPCG(*seed, 0))}, make([]trial, max(*n, 1))
	for i := range trials {
		trials[i] = g.trial()
	}
	if err := askVim(trials); err != nil {
		log.Fatal(err)
	}
	failed, typed := 0, 0
	for _, t := range trials {
		t.endAtOneLine()
		typed += len(t.Commands)
		difference, err := t.difference()
		switch {
		case err != nil:
			log.Fatal(err)
		case difference != "":
			if failed++; failed <= *show {
				log.Print(difference)
			}
		case *record:
			line, _ := json.Marshal(map[string]string{"before": t.Before, "keys": prelude + strings.Join(t.Commands, ""), "after": t.After[len(t.After)-1]})
			fmt.Printf("%s\n", line)
		}
	}
	agreement := 100 - 100*float64(failed)/float64(len(trials))
	log.Printf("%.1f%% of %d cases agree (%d commands)", agreement, len(trials), typed)
	if agreement < 98 {
		os.Exit(1)
	}
}

// endAtOneLine drops the commands that would be typed into a text of one line, where vi mode is GNU Readline's.
func (t *trial) endAtOneLine() {
	for i, text := range t.After {
		if !strings.Contains(text, "\n") {
			t.Commands, t.After = t.Commands[:i+1], t.After[:i+1]
			return
		}
	}
}

// difference describes the first command after which the editor and Vim differ, if there is one.
func (t trial) difference() (string, error) {
	before := t.Before
	for i, want := range t.After {
		got, err := play(t.Before, strings.Join(t.Commands[:i+1], ""))
		if got != want || err != nil {
			return fmt.Sprintf("%q\n  from %q\n  vim  %q\n  ours %q", t.Commands[:i+1], before, want, got), err
		}
		before = want
	}
	return "", nil
}

// play types keys in command mode, and returns the text with its cursor.
func play(before, keys string) (string, error) {
	// A key that does nothing follows each ESC, which with an O would be the start of an arrow key.
	keyboard := strings.NewReader(strings.ReplaceAll("\x1b\x0f"+prelude+keys+"\x14", "\x1b", "\x1b\x02"))
	ed, err := readline.New(readline.Options{
		Terminal: term.NewRemote(keyboard, io.Discard, "xterm", term.Size{}), InitFile: os.DevNull, MultiLine: true,
		Defaults: "set editing-mode vi\nset keymap vi\nC-o: place-cursor\nC-t: show-cursor\nC-b: skip-csi-sequence",
		Commands: map[string]commands.Func{
			"place-cursor": func(s *commands.State) { s.SetPoint(strings.Index(before, cursor)) },
			"show-cursor":  func(s *commands.State) { s.Insert(cursor); s.Finish(nil) },
		},
	})
	if err != nil {
		return "", err
	}
	after, err := ed.Read(context.Background(), readline.Request{Text: strings.Replace(before, cursor, "", 1)})
	return after, errors.Join(err, ed.Close())
}
