package external

import (
	"os/exec"
	"strings"

	"golang.org/x/sys/windows"
)

const defaultEditor = "notepad"

// command takes the variable for a program's path, which may have blanks, and else for a command line.
// The program may be in single quotes too, as Git's instructions have it.
func command(editor string) ([]string, error) {
	if _, err := exec.LookPath(editor); err == nil {
		return []string{editor}, nil
	}
	if editor[0] == '\'' {
		editor = strings.Replace(editor, "'", `"`, 2)
	}
	return windows.DecomposeCommandLine(editor)
}
