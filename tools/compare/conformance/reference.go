package conformance

import (
	_ "embed"
	"fmt"

	"github.com/readline/readline/tools/compare/driver"
)

// disputedFile holds Readline 8.3's transcripts of the cases that it plays otherwise than 8.2,
// among the first 250 of each basic family for seeds 1 to 3.
//
//go:embed disputed.jsonl
var disputedFile []byte

// A Reference says what GNU Readline does: 8.3's transcript for a disputed case, else what the system's does now.
type Reference struct {
	probe    driver.Probe
	disputed map[string]Transcript // by Case.String
}

// NewReference returns the reference behind GNU Readline's probe.
func NewReference(gnu driver.Probe) (*Reference, error) {
	recordings, err := Parse(disputedFile)
	if err != nil {
		return nil, fmt.Errorf("disputed.jsonl: %w", err)
	}
	ref := &Reference{gnu, map[string]Transcript{}}
	for _, r := range recordings {
		ref.disputed[r.Case.String()] = r.Transcript
	}
	return ref, nil
}

func (ref *Reference) play(c Case) (t Transcript, disputed bool, err error) {
	t, disputed = ref.disputed[c.String()]
	if !disputed {
		t, err = play(ref.probe, c)
	}
	return t, disputed, err
}

// Record returns each case with the reference's transcript.
func (ref *Reference) Record(cases []Case) ([]Recording, error) {
	return inParallel(cases, func(c Case) (Recording, error) {
		t, _, err := ref.play(c)
		return Recording{c, t}, err
	})
}
