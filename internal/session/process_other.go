//go:build !unix || aix

package session

import (
	"os"
	"os/exec"
	"strings"
)

func keySignals() []os.Signal   { return []os.Signal{os.Interrupt} }
func fatalSignals() []os.Signal { return nil }
func raise(os.Signal)           {}

// Of these systems, only Windows has a local terminal that edits lines.
const defaultEditor = "notepad"

// runEditor takes the variable for a path, which may have blanks, and else for a command with arguments.
func (*turn) runEditor(editor, path string, in, out *os.File) error {
	words := []string{editor}
	_, err := exec.LookPath(editor)
	if err != nil {
		words = strings.Fields(editor)
	}
	cmd := exec.Command(words[0], append(words[1:], path)...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = in, out, out
	return cmd.Run()
}
