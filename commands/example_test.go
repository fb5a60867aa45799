package commands_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/term"
)

func Example() {
	shout := func(s *commands.State) { s.Replace(0, s.Point(), strings.ToUpper(s.Text()[:s.Point()])) }
	keys := strings.NewReader("select\x1bs 1\r") // \x1bs is M-s
	ed, err := readline.New(readline.Options{
		Commands: map[string]commands.Func{"shout": shout},
		Defaults: `"\es": shout`,
		InitFile: os.DevNull,
		Terminal: term.NewRemote(keys, io.Discard, "xterm", term.Size{Cols: 80, Rows: 24}),
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(ed.ReadLine(context.Background(), "> "))
	// Output: SELECT 1 <nil>
}
