package session

import (
	"os"
	"os/exec"
)

// runEditor ends the editor if the read is cancelled, which cannot end before it.
func (t *turn) runEditor(argv []string, in, out *os.File) error {
	cmd := exec.CommandContext(t.ctx, argv[0], argv[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = in, out, out
	return cmd.Run()
}
