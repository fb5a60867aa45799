// Questions asks with promptui the questions that its arguments name, and writes the answers to the file $ANSWERS.
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"github.com/chzyer/readline"
	"github.com/manifoldco/promptui"
)

// muffler silences the bell.
type muffler struct{}

func (muffler) Close() error { return nil }

func (muffler) Write(p []byte) (int, error) {
	if string(p) == "\a" {
		return 0, nil
	}
	return os.Stdout.Write(p)
}

// shouter shows that the output goes where readline.Stdout says.
type shouter struct{ muffler }

func (s shouter) Write(p []byte) (int, error) {
	return s.muffler.Write([]byte(strings.ReplaceAll(string(p), "Day", "DAY")))
}

func ask(question string) (string, error) {
	days := []string{"Mon", "Tue", "Wed"}
	text, list := promptui.Prompt{Label: "Text"}, promptui.Select{Label: "Day", Items: days}
	switch question {
	case "default":
		text.Default = "draft"
	case "editable":
		text.Default, text.AllowEdit = "draft", true
	case "password":
		text.Mask = '*'
	case "vi":
		text.IsVimMode = true
	case "confirm":
		text.IsConfirm = true
	case "stdin":
		text.Label, text.Stdin = "Again", os.Stdin
	case "long":
		text.Validate = func(answer string) error {
			if len(answer) < 3 {
				return errors.New("too short")
			}
			return nil
		}
	case "select-quiet":
		list.Stdout = muffler{}
	case "select-global":
		readline.Stdout = shouter{}
	case "select-search":
		list.Searcher = func(typed string, i int) bool { return strings.Contains(days[i], typed) }
	}
	if !strings.HasPrefix(question, "select") {
		return text.Run()
	}
	_, day, err := list.Run()
	return day, err
}

func main() {
	var answers []string
	for _, question := range os.Args[1:] {
		answer, err := ask(question)
		answers = append(answers, fmt.Sprintf("%q %v", answer, err))
		time.Sleep(100 * time.Millisecond) // chzyer/readline may still be calling the Listener, which draws
	}
	if err := os.WriteFile(os.Getenv("ANSWERS"), []byte(strings.Join(answers, ", ")), 0o600); err != nil {
		log.Fatal(err)
	}
}
