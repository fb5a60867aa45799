package conformance

import (
	"bytes"
	"compress/gzip"
	_ "embed"
	"fmt"
	"io"

	"github.com/readline/readline/tools/compare/driver"
)

// disputedFile holds Readline 8.3's transcripts of the cases that it plays otherwise than 8.2,
// among the first 250 of each family for seeds 1 to 3.
//
//go:embed disputed.jsonl.gz
var disputedFile []byte

// A Reference says what GNU Readline does: 8.3's transcript for a disputed case, else what the system's does now.
type Reference struct {
	probe    driver.Probe
	disputed map[string]Transcript // by Case.String
}

// NewReference returns the reference behind GNU Readline's probe.
func NewReference(gnu driver.Probe) (*Reference, error) {
	recordings, err := disputedRecordings()
	if err != nil {
		return nil, fmt.Errorf("disputed.jsonl.gz: %w", err)
	}
	ref := &Reference{gnu, map[string]Transcript{}}
	for _, r := range recordings {
		ref.disputed[r.Case.String()] = r.Transcript
	}
	return ref, nil
}

func disputedRecordings() ([]Recording, error) {
	r, err := gzip.NewReader(bytes.NewReader(disputedFile))
	if err != nil {
		return nil, err
	}
	text, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	return Parse(text)
}

func (ref *Reference) play(c Case) (t Transcript, disputed bool, err error) {
	if t, disputed = ref.disputed[c.String()]; !disputed {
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
