package session

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/readline/readline/internal/textfile"
)

var errNoEditor = errors.New("an external editor needs a local terminal")

// editExternally has the user's editor change text, in a file that only the user can read.
func (t *turn) editExternally(text string) (string, error) {
	in, out, local := t.s.term.Files()
	if !local { // a remote user must not get to run programs here
		return "", errNoEditor
	}
	file, err := os.CreateTemp("", "readline-*"+cmp.Or(t.opts.EditorSuffix, ".txt"))
	if err != nil {
		return "", err
	}
	defer func() { _ = os.Remove(file.Name()) }() // the editor may have removed it
	_, err = io.WriteString(file, text+"\n")
	err = errors.Join(err, file.Close())
	if err != nil {
		return "", err
	}
	c := t.s.profile.Config
	editor := cmp.Or(strings.TrimSpace(c.Getenv("VISUAL")), strings.TrimSpace(c.Getenv("EDITOR")), defaultEditor)
	err = t.lendAlone(func() error { return t.runEditor(editor, file.Name(), in, out) })
	if err != nil { // the cause comes first, since a long command is cut at the edge of the screen
		return "", fmt.Errorf("%w (the editor was %s)", err, editor)
	}
	return readEdited(file.Name(), t.opts.MaxBytes)
}

func readEdited(path string, limit int) (string, error) {
	info, err := os.Stat(path)
	if err == nil && info.Size() > int64(limit)+1 {
		return "", fmt.Errorf("the edited text is longer than the limit of %d bytes", limit)
	}
	data, err := os.ReadFile(path)
	text := strings.ReplaceAll(string(textfile.Decode(data)), "\r\n", "\n")
	return strings.TrimSuffix(text, "\n"), err
}
