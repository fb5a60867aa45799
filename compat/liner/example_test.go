package liner_test

import (
	"fmt"
	"strings"

	"github.com/readline/readline/compat/liner"
)

func Example() {
	state := liner.NewLiner()
	defer func() { _ = state.Close() }()
	state.SetCtrlCAborts(true)
	state.SetCompleter(func(line string) (matches []string) {
		for _, word := range []string{"start", "stop"} {
			if strings.HasPrefix(word, line) {
				matches = append(matches, word)
			}
		}
		return matches
	})
	for {
		line, err := state.Prompt("> ")
		if err != nil {
			return
		}
		state.AppendHistory(line)
		fmt.Println("got", line)
	}
}
