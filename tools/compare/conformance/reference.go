package conformance

import (
	"slices"

	"github.com/readline/readline/tools/compare/driver"
)

// A Reference says what GNU Readline does.
type Reference struct {
	System driver.Probe
	// Newer, if not nil, is a later version. A case that it plays otherwise is disputed, and is held to it.
	Newer *driver.Probe
}

func (ref *Reference) play(c Case) (t Transcript, disputed bool, err error) {
	t, err = play(ref.System, c)
	if err != nil || ref.Newer == nil {
		return t, false, err
	}
	newer, err := play(*ref.Newer, c)
	same := t.Ended == newer.Ended && slices.Equal(t.Lines, newer.Lines) && slices.Equal(t.Screens, newer.Screens)
	return newer, !same, err
}

// Record returns each case with the reference's transcript.
func (ref *Reference) Record(cases []Case) ([]Recording, error) {
	return inParallel(cases, func(c Case) (Recording, error) {
		t, _, err := ref.play(c)
		return Recording{c, t}, err
	})
}
