package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

func (sh *shell) prompt() string {
	dir, err := os.Getwd()
	home, _ := os.UserHomeDir()
	if err != nil {
		dir = "?"
	} else if dir == home {
		dir = "~"
	}
	return sh.paint(style.Bold+blue, style.Visible(filepath.Base(dir))) + " $ "
}

func (sh *shell) rightPrompt(readline.Status) string {
	if sh.status == 0 || sh.status == interrupted { // whoever pressed C-c knows
		return ""
	}
	return sh.paint(style.Red, fmt.Sprint("exit ", sh.status))
}

// hint shows how a built-in command is used, once its name has been typed.
func hint(s readline.Status) string {
	name, _, more := strings.Cut(s.Text, " ")
	if more {
		return builtins()[name].usage
	}
	return ""
}

func (sh *shell) paint(s style.Style, text string) string {
	if sh.plain || os.Getenv("NO_COLOR") != "" {
		return text
	}
	return s.Wrap(text)
}
