package session

import (
	"os"
	"os/exec"
	"strings"

	"golang.org/x/sys/windows"
)

const defaultEditor = "notepad"

// runEditor ends the editor if the read is cancelled, which cannot end before it.
func (t *turn) runEditor(editor, path string, in, out *os.File) error {
	words, err := editorCommand(editor)
	if err != nil {
		return err
	}
	cmd := exec.CommandContext(t.ctx, words[0], append(words[1:], path)...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = in, out, out
	return cmd.Run()
}

// editorCommand takes the variable for a program's path, which may have blanks, and else for a command line.
// The program may be in single quotes too, as Git's instructions have it.
func editorCommand(editor string) ([]string, error) {
	if _, err := exec.LookPath(editor); err == nil {
		return []string{editor}, nil
	}
	if editor[0] == '\'' {
		editor = strings.Replace(editor, "'", `"`, 2)
	}
	return windows.DecomposeCommandLine(editor)
}
