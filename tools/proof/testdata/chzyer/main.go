// This program prints what each read of chzyer/readline returns. Its arguments turn options on.
package main

import (
	"fmt"
	"log"
	"os"
	"slices"

	"github.com/chzyer/readline"
)

func on(option string) bool { return slices.Contains(os.Args[1:], option) }

func main() {
	cfg := &readline.Config{Prompt: "> ", UniqueEditLine: on("unique"), VimMode: on("vi"), DisableAutoSaveHistory: on("manual")}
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
	rl, err := readline.NewEx(cfg)
	if err != nil {
		log.Fatal(err)
	}
	defer rl.Close()
	for _, entry := range []string{"first one", "second two", "first three"} {
		rl.SaveHistory(entry)
	}
	for {
		if on("partial") {
			fmt.Print("partial")
		}
		line, err := rl.Readline()
		if on("password") {
			secret, err := rl.ReadPassword("password: ")
			fmt.Printf("= %q %v\n", secret, err)
		}
		fmt.Printf("= %q %v %d\n", line, err, heard)
		heard = nil
	}
}
