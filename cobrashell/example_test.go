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

// With the one line that adds the Command, "app --profile prod shell" opens a console in which every line has that profile.
func Example() {
	rootCmd := &cobra.Command{Use: "app"}
	profile := rootCmd.PersistentFlags().String("profile", "dev", "whose settings to use")
	rootCmd.AddCommand(&cobra.Command{Use: "status", Run: func(cmd *cobra.Command, _ []string) { cmd.Println("using", *profile) }})

	rootCmd.AddCommand(cobrashell.Command(cobrashell.Options{}))

	if rootCmd.Execute() != nil {
		os.Exit(1)
	}
}

// This console has another name, a menu for TAB, and no history file.
func ExampleCommand() {
	rootCmd := &cobra.Command{Use: "app"}

	console := cobrashell.Command(cobrashell.Options{
		Editor:      readline.Options{Defaults: readline.Modern},
		HistoryFile: os.DevNull,
	})
	console.Use = "console"
	rootCmd.AddCommand(console)

	cobra.CheckErr(rootCmd.Execute())
}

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
