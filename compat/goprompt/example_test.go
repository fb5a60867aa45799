package prompt_test

import (
	"fmt"

	prompt "github.com/readline/readline/compat/goprompt"
)

func Example() {
	verbs := []prompt.Suggest{{Text: "start", Description: "begin the work"}, {Text: "stop", Description: "end it"}}
	prompt.New(
		func(line string) { fmt.Println("got", line) },
		func(d prompt.Document) []prompt.Suggest {
			return prompt.FilterHasPrefix(verbs, d.GetWordBeforeCursor(), true)
		},
		prompt.OptionPrefix("work> "),
		prompt.OptionSetExitCheckerOnInput(func(line string, entered bool) bool { return entered && line == "stop" }),
	).Run()
}

// A completer can be tested without a terminal.
func ExampleBuffer() {
	b := prompt.NewBuffer()
	b.InsertText("git sw", false, true)
	commands := []prompt.Suggest{{Text: "show"}, {Text: "status"}, {Text: "switch"}}
	fmt.Println(prompt.FilterFuzzy(commands, b.Document().GetWordBeforeCursor(), false))
	// Output: [{show } {switch }]
}
