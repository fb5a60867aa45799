package session

import (
	"errors"

	"github.com/readline/readline/internal/external"
)

var errNoEditor = errors.New("an external editor needs a local terminal")

// editExternally has the user's editor change text, in a file that only the user can read.
func (t *turn) editExternally(text string) (string, error) {
	in, out, local := t.s.term.Files()
	if !local { // a remote user must not get to run programs here
		return "", errNoEditor
	}
	edit, err := external.Begin(text, t.opts.EditorSuffix, t.s.profile.Config.Getenv)
	if err != nil {
		return "", err
	}
	return edit.Finish(t.lendAlone(func() error { return t.runEditor(edit.Command, in, out) }), t.opts.MaxBytes)
}
