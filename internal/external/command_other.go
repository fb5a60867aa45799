//go:build !windows

package external

const defaultEditor = "vi"

// command has a shell read the variable, which often has arguments.
func command(editor string) ([]string, error) {
	// The trap keeps the shell waiting for an editor that survives C-c, as ed does.
	return []string{"/bin/sh", "-c", `trap 'exit $?' INT QUIT; ` + editor + ` "$1"`, "sh"}, nil
}
