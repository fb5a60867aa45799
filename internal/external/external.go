// Package external hands a text to the user's own editor, through a file.
package external

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/textfile"
)

// An Edit is a text in a file that only the user can read. It must be ended with Finish.
type Edit struct {
	Command      []string // the program and its arguments, of which the file is the last
	editor, path string
}

// Begin writes the file. The suffix may be empty.
func Begin(text, suffix string, getenv func(string) string) (*Edit, error) {
	editor := cmp.Or(strings.TrimSpace(getenv("VISUAL")), strings.TrimSpace(getenv("EDITOR")), defaultEditor)
	words, err := command(editor)
	if err != nil {
		return nil, fmt.Errorf("%w (the editor was %s)", err, editor)
	}
	file, err := os.CreateTemp("", "readline-*"+cmp.Or(suffix, ".txt"))
	if err != nil {
		return nil, err
	}
	_, err = io.WriteString(file, text+"\n")
	if err = errors.Join(err, file.Close()); err != nil {
		return nil, errors.Join(err, os.Remove(file.Name()))
	}
	return &Edit{Command: append(words, file.Name()), editor: editor, path: file.Name()}, nil
}

// Finish is told how the editor ended. It returns the edited text, and removes the file.
func (e *Edit) Finish(exit error, limit int) (string, error) {
	defer func() { _ = os.Remove(e.path) }() // the editor may have removed it
	if exit != nil {                         // the cause comes first, since a long command is cut at the edge of the screen
		return "", fmt.Errorf("%w (the editor was %s)", exit, e.editor)
	}
	info, err := os.Stat(e.path)
	if err == nil && info.Size() > int64(limit)+1 {
		return "", line.TooLong("the edited text", limit)
	}
	data, err := os.ReadFile(e.path)
	text := strings.ReplaceAll(string(textfile.Decode(data)), "\r\n", "\n")
	return strings.TrimSuffix(text, "\n"), err
}
