// This program prints what each read of ergochat/readline returns. Its arguments turn options on.
package main

import (
	"fmt"
	"log"
	"os"
	"slices"

	"github.com/ergochat/readline"
)

func on(option string) bool { return slices.Contains(os.Args[1:], option) }

func main() {
	cfg := &readline.Config{Prompt: "> ", VimMode: on("vi"), DisableAutoSaveHistory: on("manual"), Undo: true}
	if !on("bare") {
		cfg.AutoComplete = readline.NewPrefixCompleter(
			readline.PcItem("start", readline.PcItem("now")), readline.PcItem("status"), readline.PcItem("stop"), readline.PcItem("help"))
	}
	var heard []rune
	if on("filter") {
		cfg.FuncFilterInputRune = func(key rune) (rune, bool) {
			heard = append(heard, key)
			return key, true
		}
	}
	if on("listener") {
		cfg.Listener = func(line []rune, pos int, key rune) ([]rune, int, bool) {
			heard = append(heard, key, rune(pos))
			return nil, 0, false
		}
	}
	rl, err := readline.NewFromConfig(cfg)
	if err != nil {
		log.Fatal(err)
	}
	defer rl.Close()
	for _, entry := range []string{"first one", "second two", "first three"} {
		rl.SaveToHistory(entry)
	}
	for {
		if on("partial") {
			fmt.Print("partial")
		}
		if on("default") {
			rl.SetDefault("preset")
		}
		if on("reconfigure") {
			next := rl.GetConfig()
			next.Prompt = "+" + next.Prompt
			rl.SetConfig(next)
		}
		line, err := rl.ReadLine()
		if on("password") {
			secret, err := rl.ReadPassword("password: ")
			fmt.Printf("= %q %v\n", secret, err)
		}
		if on("once") {
			once := rl.GetConfig()
			once.Prompt = "once: "
			line, err := rl.ReadLineWithConfig(once)
			fmt.Printf("= %q %v\n", line, err)
		}
		fmt.Printf("= %q %v %d\n", line, err, heard)
		heard = nil
	}
}
