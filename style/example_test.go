package style_test

import (
	"fmt"

	"github.com/readline/readline/style"
)

func Example() {
	prompt := (style.Bold + style.Green).Wrap("db") + "> "
	fmt.Printf("%q\n", prompt)
	// Output: "\x1b[1;32mdb\x1b[0m> "
}

func ExampleStyle_Wrap() {
	fmt.Printf("%q\n", (style.Bold + style.Color(208) + style.Background(17)).Wrap("db"))
	fmt.Printf("%q\n", style.RGB(255, 128, 0).Wrap("db"))
	fmt.Printf("%q\n", style.Style("2J").Wrap("db")) // not a style
	// Output:
	// "\x1b[1;38;5;208;48;5;17mdb\x1b[0m"
	// "\x1b[38;2;255;128;0mdb\x1b[0m"
	// "db"
}

func ExampleVisible() {
	fmt.Println(style.Visible("name\x1b[2J\n"))
	// Output: name^[[2J^J
}
