package cobrashell_test

import (
	"context"
	"log"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/readline/readline"
	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/term"
)

func ExampleRun() {
	newRoot := func() *cobra.Command {
		greet := &cobra.Command{Use: "greet", Short: "say hello"}
		name := greet.Flags().String("name", "world", "whom to greet")
		greet.Run = func(cmd *cobra.Command, _ []string) { cmd.Println("hello,", *name) }
		root := &cobra.Command{Use: "app"}
		root.AddCommand(greet)
		return root
	}
	// Without a Terminal, the console is on the standard input and output.
	script := term.New(strings.NewReader("greet --name 'new moon'\ngreet\n"), os.Stdout)
	if err := cobrashell.Run(context.Background(), newRoot, readline.Options{Terminal: script}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// hello, new moon
	// hello, world
}
