package keymap_test

import (
	"fmt"
	"log"
	"os"

	"github.com/readline/readline"
	"github.com/readline/readline/keymap"
)

func Example() {
	ed, err := readline.New(readline.Options{InitFile: os.DevNull})
	if err != nil {
		log.Fatal(err)
	}
	emacs := ed.Config().Keymap(keymap.Emacs)
	emacs.Bind("\x14", keymap.Binding{Command: "kill-whole-line"}) // C-t
	for _, keys := range []string{"\x01", "\x14"} {
		fmt.Println(keymap.Escape(keys), emacs.Lookup(keys).Command)
	}
	// Output:
	// \C-a beginning-of-line
	// \C-t kill-whole-line
}
