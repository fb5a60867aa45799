package readline_test

import (
	"fmt"
	"io"
	"log"
	"strings"

	readline "github.com/readline/readline/compat/chzyer"
)

func Example() {
	rl, err := readline.NewEx(&readline.Config{
		Prompt:       "> ",
		AutoComplete: readline.NewPrefixCompleter(readline.PcItem("start"), readline.PcItem("help")),
		// A real program leaves these two out, and reads its terminal.
		Stdin:          io.NopCloser(strings.NewReader("he\tme\n")),
		FuncIsTerminal: func() bool { return false },
	})
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = rl.Close() }()
	for {
		line, err := rl.Readline()
		if err != nil {
			return
		}
		fmt.Println(line)
	}
	// Output: help me
}
