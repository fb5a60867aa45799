package readline_test

import (
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/readline/readline"
)

// This host takes its keys from a list and prints its last frame. A real one selects on its own events and on results.
func ExampleInput_tasks() {
	in, err := readline.NewInput(readline.Options{InitFile: os.DevNull})
	if err != nil {
		log.Fatal(err)
	}
	in.Resize(40, 5, 5)
	in.Begin(readline.Request{Prompt: "> "})

	results, running := make(chan func()), 0
	startTasks := func() {
		for _, task := range in.Tasks() {
			if task.Run == nil {
				task.Exited(errors.ErrUnsupported) // this host runs no external editor
				continue
			}
			running++
			go func() { results <- task.Run() }()
		}
	}
	for _, keys := range []string{"world", "\x01", "hello ", "\r", "\x1b[A", "\x1bb"} { // with C-a, Return, Up and M-b
		in.Key(keys)
		if line, done, err := in.Result(); done {
			fmt.Println(line, err)
			in.Begin(readline.Request{Prompt: "> "})
		}
		for startTasks(); running > 0; startTasks() {
			apply := <-results
			running--
			apply()
		}
	}
	frame := in.Frame()
	fmt.Printf("%q, cursor at column %d\n", frame.Rows, frame.CursorCol)
	// Output:
	// hello world <nil>
	// ["> hello world"], cursor at column 8
}
