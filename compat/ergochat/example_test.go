package readline_test

import (
	"fmt"
	"log"
	"strings"

	readline "github.com/readline/readline/compat/ergochat"
)

func Example() {
	rl, err := readline.NewFromConfig(&readline.Config{
		Prompt:       "> ",
		AutoComplete: readline.NewPrefixCompleter(readline.PcItem("start"), readline.PcItem("help")),
		// A real program leaves these two out, and reads its terminal.
		Stdin:          strings.NewReader("he\tme\n"),
		FuncIsTerminal: func() bool { return false },
	})
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = rl.Close() }()
	for {
		line, err := rl.ReadLine()
		if err != nil {
			return
		}
		fmt.Println(line)
	}
	// Output: help me
}

func ExamplePrefixCompleter() {
	branches := func(string) []string { return []string{"main", "mend"} }
	git := readline.NewPrefixCompleter(readline.PcItem("remote", readline.PcItem("add")), readline.PcItem("switch", readline.PcItemDynamic(branches)))
	rests, typed := git.Do([]rune("switch m"), 8)
	fmt.Printf("%q %q %d\n", string(rests[0]), string(rests[1]), typed)
	fmt.Printf("%q\n", git.Tree(""))
	// Output:
	// "ain " "end " 1
	// "remote \n├── add \nswitch \n"
}
