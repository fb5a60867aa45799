package runes_test

import (
	"fmt"

	"github.com/readline/readline/compat/chzyer/runes"
)

func Example() {
	prompt := []rune("\x1b[1m日本\x1b[0m> ")
	fmt.Println(runes.WidthAll(runes.ColorFilter(prompt)))
	// Output: 6
}
