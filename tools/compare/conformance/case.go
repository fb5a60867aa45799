// Package conformance types the same keys into GNU Readline and another editor, and compares what they do.
package conformance

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/internal/textfile"
	"github.com/readline/readline/tools/compare/driver"
)

// A Case is a terminal, a configuration and what is typed, in the notation of package keys.
type Case struct {
	Name    string   `json:"name"`
	Cols    int      `json:"cols,omitempty"`
	Rows    int      `json:"rows,omitempty"`
	Prompt  string   `json:"prompt,omitempty"`
	Env     []string `json:"env,omitempty"`
	Inputrc []string `json:"inputrc,omitempty"`
	History []string `json:"history,omitempty"`
	Words   []string `json:"words,omitempty"`
	Keys    []string `json:"keys"`
}

// String returns the case as a line of JSON.
func (c Case) String() string { return jsonLine(c) }

func jsonLine[T Case | Recording](v T) string {
	var b strings.Builder
	enc := json.NewEncoder(&b)
	enc.SetEscapeHTML(false)
	_ = enc.Encode(v) // strings and numbers always encode
	return strings.TrimSpace(b.String())
}

const keyseqTimeout = 15 * time.Millisecond

func (c Case) setup() driver.Setup {
	setup := driver.Setup{Cols: c.Cols, Rows: c.Rows, Prompt: c.Prompt, Env: c.Env}
	setup.Inputrc = append([]string{
		fmt.Sprint("set keyseq-timeout ", keyseqTimeout.Milliseconds()),
		strings.TrimSuffix(keys.Bindings(c.Keys), "\n"),
	}, c.Inputrc...)
	if len(c.History) > 0 {
		setup.History = slices.Values(c.History)
	}
	if len(c.Words) > 0 {
		setup.Words = slices.Values(c.Words)
	}
	return setup.WithDefaults()
}

// A Recording is a case with its transcript.
type Recording struct {
	Case
	Transcript
}

// String returns the recording as a line of JSON.
func (r Recording) String() string { return jsonLine(r) }

// Parse reads one case a line, each with or without a transcript.
func Parse(file []byte) ([]Recording, error) {
	var all []Recording
	for i, line := range bytes.Split(textfile.Decode(file), []byte("\n")) {
		line = bytes.TrimSpace(line)
		if len(line) == 0 {
			continue
		}
		r, err := parseLine(line)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
		all = append(all, r)
	}
	return all, nil
}

func parseLine(line []byte) (r Recording, err error) {
	const maxSide = 1000
	dec := json.NewDecoder(bytes.NewReader(line))
	dec.DisallowUnknownFields()
	switch err := dec.Decode(&r); {
	case err != nil:
		return r, err
	case dec.InputOffset() < int64(len(line)):
		return r, errors.New("text after the case")
	case min(r.Cols, r.Rows) < 0 || max(r.Cols, r.Rows) > maxSide:
		return r, fmt.Errorf("cols and rows must be from 1 to %d", maxSide)
	}
	return r, nil
}
