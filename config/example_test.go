package config_test

import (
	"fmt"
	"log"
	"os"

	"github.com/readline/readline"
)

func Example() {
	ed, err := readline.New(readline.Options{InitFile: os.DevNull})
	if err != nil {
		log.Fatal(err)
	}
	settings := ed.Config()
	if err := settings.Set("editing-mode", "vi"); err != nil {
		log.Fatal(err)
	}
	fmt.Println(settings.Text("keymap"))

	err = settings.Apply("startup", "set autopairs on\nset colour red")
	fmt.Println(settings.On("autopairs"))
	fmt.Println(err)
	// Output:
	// vi-insert
	// true
	// startup:2: no variable is named "colour"
}
