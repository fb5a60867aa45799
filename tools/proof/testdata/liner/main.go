// This program prints what each prompt of liner returns. Its arguments turn options on.
package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/peterh/liner"
)

func on(option string) bool { return slices.Contains(os.Args[1:], option) }

func main() {
	state := liner.NewLiner()
	defer state.Close()
	state.SetCtrlCAborts(on("aborts"))
	if on("prints") {
		state.SetTabCompletionStyle(liner.TabPrints)
	}
	state.SetCompleter(func(line string) []string {
		return slices.DeleteFunc([]string{"start", "status", "stop", "help"}, func(word string) bool { return !strings.HasPrefix(word, line) })
	})
	for _, entry := range []string{"first one", "second two", "first three"} {
		state.AppendHistory(entry)
	}
	for {
		if on("partial") {
			fmt.Print("partial")
		}
		line, err := state.Prompt("> ")
		if line != "" {
			state.AppendHistory(line)
		}
		fmt.Printf("= %q %v\n", line, err)
	}
}
