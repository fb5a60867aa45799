// This program prints what go-prompt gives its callbacks. Its arguments turn options on.
package main

import (
	"fmt"
	"os"
	"slices"
	"time"

	prompt "github.com/c-bata/go-prompt"
)

func on(option string) bool { return slices.Contains(os.Args[1:], option) }

var words = []prompt.Suggest{
	{Text: "start", Description: "begin the work"}, {Text: "status", Description: "tell how it goes"}, {Text: "stop"}, {Text: "help"},
	{Text: "list"}, {Text: "load", Description: "read a file"}, {Text: "look"}, {Text: "loop"},
}

func main() {
	if on("long") {
		words[0].Description = "a description that is much too long to fit in a window of this width"
	}
	var seen string
	complete := func(d prompt.Document) []prompt.Suggest {
		if d.Text != "" {
			seen = fmt.Sprintf("%q %v", d.Text, d.LastKeyStroke())
		}
		if on("separator") {
			return prompt.FilterContains(words, d.GetWordBeforeCursorUntilSeparator("/"), false)
		}
		return prompt.FilterHasPrefix(words, d.GetWordBeforeCursor(), true)
	}
	lines := 0
	execute := func(line string) {
		lines++
		if on("seen") {
			fmt.Printf("the completer saw %s\n", seen)
		}
		fmt.Printf("= %q\n", line)
	}
	mark := func(text string) prompt.KeyBindFunc {
		return func(b *prompt.Buffer) { b.InsertText(text, false, true) }
	}
	options := []prompt.Option{prompt.OptionHistory([]string{"first one", "second two", "first three"})}
	for name, option := range map[string]prompt.Option{
		"start":     prompt.OptionShowCompletionAtStart(),
		"down":      prompt.OptionCompletionOnDown(),
		"two":       prompt.OptionMaxSuggestion(2),
		"separator": prompt.OptionCompletionWordSeparator("/"),
		"initial":   prompt.OptionInitialBufferText("preset"),
		"common":    prompt.OptionSwitchKeyBindMode(prompt.CommonKeyBind),
		"live":      prompt.OptionLivePrefix(func() (string, bool) { return fmt.Sprint(lines, "> "), lines != 1 }),
		"checker":   prompt.OptionSetExitCheckerOnInput(func(in string, entered bool) bool { return in == "now" || entered && in == "later" }),
		"break":     prompt.OptionBreakLineCallback(func(d *prompt.Document) { fmt.Printf("break %q %v\r\n", d.Text, d.LastKeyStroke()) }),
		"keys": prompt.OptionAddKeyBind(
			prompt.KeyBind{Key: prompt.ControlA, Fn: mark("1")}, prompt.KeyBind{Key: prompt.ControlA, Fn: mark("2")},
			prompt.KeyBind{Key: prompt.ControlR, Fn: mark("r")}, prompt.KeyBind{Key: prompt.ControlX, Fn: mark("x")},
			prompt.KeyBind{Key: prompt.ControlC, Fn: mark("c")}, prompt.KeyBind{Key: prompt.ControlM, Fn: mark("m")},
			prompt.KeyBind{Key: prompt.Escape, Fn: mark("e")}, prompt.KeyBind{Key: prompt.F5, Fn: mark("f")},
			prompt.KeyBind{Key: prompt.ControlS, Fn: mark("s")},
			prompt.KeyBind{Key: prompt.ControlZ, Fn: mark("z")}, prompt.KeyBind{Key: prompt.ControlLeft, Fn: prompt.GoLeftWord}),
		"codes": prompt.OptionAddASCIICodeBind(
			prompt.ASCIICodeBind{ASCIICode: []byte("\x1bb"), Fn: prompt.GoLeftWord}, prompt.ASCIICodeBind{ASCIICode: []byte("?"), Fn: mark("!")},
			prompt.ASCIICodeBind{ASCIICode: []byte{1}, Fn: mark("never")}),
	} {
		if on(name) {
			options = append(options, option)
		}
	}
	if on("partial") {
		fmt.Print("partial")
	}
	for on("input") {
		execute(prompt.Input("? ", complete, options...))
	}
	prompt.New(execute, complete, options...).Run()
	fmt.Println("Run returned")
	time.Sleep(time.Hour) // until the test has seen the screen
}
